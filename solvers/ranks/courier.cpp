#include "solvers/ranks/courier.h"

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

void Courier::post(Letter letter) {
  const std::lock_guard lock(mutex_);
  posted_.push_back(std::move(letter));
  changed_.notify_one();
}

void Courier::wake() {
  const std::lock_guard lock(mutex_);
  woken_ = true;
  changed_.notify_one();
}

void Courier::sendPosted() {
  std::unique_lock lock(mutex_);
  std::vector<Letter> letters = std::exchange(posted_, {});
  lock.unlock();
  for (Letter& letter : letters) {
    channel_.send(letter.rank, pack(letter.topic, letter.engagement, letter.order, letter.body));
    sinceLetter_.lap();
  }
}

std::optional<Letter> Courier::await() {
  while (true) {
    sendPosted();
    if (const std::optional<Channel::Parcel> parcel = channel_.receive()) {
      Letter letter{parcel->from};
      unpack(parcel->bytes, letter.topic, letter.engagement, letter.order, letter.body);
      sinceLetter_.lap();
      return letter;
    }
    std::unique_lock lock(mutex_);
    changed_.wait_for(lock, pauseAfter(sinceLetter_.seconds()),
                      [this] { return woken_ || !posted_.empty(); });
    if (std::exchange(woken_, false)) {
      return std::nullopt;
    }
  }
}

}  // namespace sojourn
