#include "solvers/ranks/crew.h"

#include <algorithm>
#include <csignal>
#include <utility>

#include <fmt/format.h>

#include "solvers/common/archive.h"

namespace sojourn {

Crew::Engagement::Engagement(Crew& crew, Give give) : crew_(crew), give_(std::move(give)) {
  const std::lock_guard lock(crew_.mutex_);
  number_ = ++crew_.lastNumber_;
  crew_.engagements_[number_] = this;
  crew_.courier_.wake();
}

Crew::Engagement::~Engagement() {
  std::unique_lock lock(crew_.mutex_);
  crew_.engagements_.erase(number_);
  lock.unlock();
  cancel();
}

void Crew::Engagement::offerWork() {
  if (crew_.someAreIdle_) {
    crew_.courier_.wake();
  }
}

void Crew::Engagement::cancel() {
  const std::lock_guard lock(crew_.mutex_);
  for (const unsigned rank : std::exchange(ranks_, {})) {
    crew_.courier_.post({rank, Topic::Cancel, number_});
  }
}

Crew::Crew(Channel& channel, const Introduction& self)
    : courier_(channel), members_(channel.size()), busyThreads_(channel.size()) {
  std::vector<Introduction> ranks(channel.size(), self);
  for (std::size_t heard = 1; heard < ranks.size();) {
    if (const std::optional<Letter> letter = courier_.await();
        letter && letter->topic == Topic::Hello) {
      unpack(letter->body, ranks[letter->rank]);
      ++heard;
    } else {
      stop_.request_stop();
    }
  }
  try {
    requireAlike(ranks);
  } catch (const std::runtime_error&) {
    dismiss();
    throw;
  }
  const std::vector<unsigned> cores = dealCores(ranks);
  std::set<std::string> hosts;
  for (std::size_t rank = 0; rank < ranks.size(); ++rank) {
    members_[rank] = {ranks[rank].host, hosts.insert(ranks[rank].host).second, cores[rank]};
  }
  server_ = std::jthread([this](const std::stop_token& finished) { serve(finished); });
}

Crew::~Crew() {
  server_.request_stop();
  courier_.wake();
  server_.join();
  dismiss();
}

// Every letter is taken in, as one that is left would keep its sender waiting.
void Crew::dismiss() {
  for (unsigned rank = 1; rank < members_.size(); ++rank) {
    courier_.post({rank, Topic::Quit});
  }
  for (std::size_t gone = 1; gone < members_.size();) {
    const std::optional<Letter> letter = courier_.await();
    gone += letter && letter->topic == Topic::Goodbye ? 1 : 0;
  }
}

void Crew::begin(std::string plan, unsigned threads) {
  const std::lock_guard lock(mutex_);
  std::map<std::string, unsigned> threadsOnHost;
  for (Member& member : members_) {
    member.threads = member.threadsWithin(threads);
    threadsOnHost[member.host] += member.threads;
  }
  for (unsigned rank = 0; rank < members_.size(); ++rank) {
    members_[rank].threadsOnHost = threadsOnHost[members_[rank].host];
    if (rank > 0) {
      courier_.post({.rank = rank,
                     .topic = Topic::Plan,
                     .body = pack(members_[rank].threads, members_[rank].shareOfHost(), plan)});
    }
  }
}

unsigned Crew::threads() const {
  unsigned sum = 0;
  for (const Member& member : members_) {
    sum += member.threads;
  }
  return sum;
}

void Crew::serve(const std::stop_token& finished) {
  // This thread may be older than the program's handling of Ctrl-C, and must not take the signal.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  while (!finished.stop_requested()) {
    std::optional<Letter> letter = courier_.await();
    const std::lock_guard lock(mutex_);
    if (letter) {
      take(std::move(*letter));
    }
    handOut();
  }
}

void Crew::take(Letter letter) {
  const auto found = pending_.find(letter.order);
  if (found == pending_.end()) {
    if (letter.topic == Topic::Stop) {
      stop_.request_stop();
    }
    return;
  }
  if (letter.topic == Topic::Failed) {
    letter.body =
        fmt::format("on rank {} ({}): {}", letter.rank, members_[letter.rank].host, letter.body);
  }
  if (engagements_.contains(letter.engagement)) {
    found->second.hear(letter.topic, letter.body);
  }
  if (letter.topic == Topic::Done || letter.topic == Topic::Failed) {
    busyThreads_[letter.rank] -= found->second.threads;
    pending_.erase(found);
  }
}

// In turns, so that scarce work is spread: first to idle threads, then one order ahead for each.
void Crew::handOut() {
  someAreIdle_ = true;
  bool refused = false;
  for (const unsigned depth : {1U, 2U}) {
    for (bool given = true; given;) {
      given = false;
      refused = false;
      for (unsigned rank = 1; rank < members_.size(); ++rank) {
        if (busyThreads_[rank] < depth * members_[rank].threads) {
          (offer(rank) ? given : refused) = true;
        }
      }
    }
  }
  someAreIdle_ = refused;
}

bool Crew::offer(unsigned rank) {
  for (const auto& [number, engagement] : engagements_) {
    if (std::optional<Order> order = engagement->give_({members_[rank], busyThreads_[rank]})) {
      pending_[++lastNumber_] = {order->threads, std::move(order->hear)};
      busyThreads_[rank] += order->threads;
      engagement->ranks_.insert(rank);
      courier_.post({rank, order->topic, number, lastNumber_, std::move(order->body)});
      return true;
    }
  }
  return false;
}

}  // namespace sojourn
