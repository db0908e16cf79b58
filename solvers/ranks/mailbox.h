#pragma once

#include <condition_variable>
#include <cstdint>
#include <mutex>
#include <vector>

#include "solvers/common/stopwatch.h"
#include "solvers/ranks/channel.h"

namespace sojourn {

/// The first three keep their numbers, so that ranks of different versions can part.
enum class Tag : std::uint8_t {
  Hello,       ///< To rank 0, first: a Handshake.
  Quit,        ///< From rank 0, last.
  Goodbye,     ///< To rank 0, last.
  Plan,        ///< From rank 0, before a run's orders.
  Experiment,  ///< An order: solve a task.
  Job,         ///< An order: a solver's name, and a piece of its work for its JobServer.
  Cancel,      ///< From rank 0: stop a source's orders.
  Progress,    ///< Of an order.
  State,       ///< Of an order, for the checkpoint.
  Done,        ///< Each order ends with this,
  Failed,      ///< or with this and a reason.
  Stop,        ///< To rank 0: this rank got a signal.
};

struct Message {
  unsigned rank = 0;  ///< The other one.
  Tag tag = Tag::Hello;
  std::uint64_t source = 0;
  std::uint64_t order = 0;
  std::string body;
};

/// Lets many threads send over a channel that one of them serves. MPI's own waits spin, so this
/// sleeps between looks, the longer the less happens.
class Mailbox {
 public:
  explicit Mailbox(Channel& channel) : channel_(channel) {}

  /// Any thread may call these two.
  void post(Message message);
  void wake();

  /// Sends what is posted, until a message comes. Gives nothing if it is woken first.
  std::optional<Message> await();
  void sendPosted();

 private:
  Channel& channel_;
  std::mutex mutex_;
  std::condition_variable changed_;
  std::vector<Message> posted_;
  bool woken_ = false;
  Stopwatch sinceMessage_;
};

}  // namespace sojourn
