#include "solvers/ranks/mailbox.h"

#include <algorithm>
#include <utility>

#include "solvers/common/archive.h"

namespace sojourn {
namespace {

std::chrono::duration<double> pauseAfter(double quietSeconds) {
  const double longest = quietSeconds < 1 ? 0.005 : 0.025;
  return std::chrono::duration<double>(std::clamp(quietSeconds / 2, 0.0002, longest));
}

}  // namespace

void Mailbox::post(Message message) {
  const std::lock_guard lock(mutex_);
  posted_.push_back(std::move(message));
  changed_.notify_one();
}

void Mailbox::wake() {
  const std::lock_guard lock(mutex_);
  woken_ = true;
  changed_.notify_one();
}

void Mailbox::sendPosted() {
  std::unique_lock lock(mutex_);
  std::vector<Message> messages = std::exchange(posted_, {});
  lock.unlock();
  for (Message& message : messages) {
    channel_.send(message.rank, pack(message.tag, message.source, message.order, message.body));
    sinceMessage_.lap();
  }
}

std::optional<Message> Mailbox::await() {
  while (true) {
    sendPosted();
    if (const std::optional<Channel::Parcel> parcel = channel_.receive()) {
      Message message{parcel->from};
      unpack(parcel->bytes, message.tag, message.source, message.order, message.body);
      sinceMessage_.lap();
      return message;
    }
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, pauseAfter(sinceMessage_.seconds()),
                      [this] { return woken_ || !posted_.empty(); });
    if (std::exchange(woken_, false)) {
      return std::nullopt;
    }
  }
}

}  // namespace sojourn
