#pragma once

#include <csignal>
#include <stop_token>
#include <thread>

namespace sojourn::cli {

/// Ctrl-C, SIGTERM, and SIGHUP unless `nohup` has switched it off.
sigset_t stopSignals();

/// While it lives, one of those signals asks for a stop, and a later one ends the program at once.
/// Create it before any other thread.
class Interruption {
 public:
  Interruption();
  Interruption(const Interruption&) = delete;
  Interruption& operator=(const Interruption&) = delete;
  ~Interruption();

  std::stop_source& source() { return source_; }

 private:
  void watch(const std::stop_token& finished);

  sigset_t signals_ = stopSignals();
  std::stop_source source_;
  std::jthread watcher_;
};

}  // namespace sojourn::cli
