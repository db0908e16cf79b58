#include "solvers/ranks/rank_pool.h"

#include <csignal>
#include <utility>

#include <fmt/format.h>

#include "solvers/common/archive.h"

namespace sojourn {

RankPool::WorkSource::WorkSource(RankPool& pool, Give give) : pool_(pool), give_(std::move(give)) {
  const std::lock_guard lock(pool_.mutex_);
  number_ = ++pool_.lastNumber_;
  pool_.sources_[number_] = this;
  pool_.mailbox_.wake();
}

RankPool::WorkSource::~WorkSource() {
  std::unique_lock lock(pool_.mutex_);
  pool_.sources_.erase(number_);
  lock.unlock();
  cancel();
}

void RankPool::WorkSource::offerWork() {
  if (pool_.someAreIdle_) {
    pool_.mailbox_.wake();
  }
}

void RankPool::WorkSource::cancel() {
  const std::lock_guard lock(pool_.mutex_);
  for (const unsigned rank : std::exchange(ranks_, {})) {
    pool_.mailbox_.post({rank, Tag::Cancel, number_});
  }
}

RankPool::RankPool(Channel& channel, const Handshake& self)
    : mailbox_(channel), members_(channel.size()), busyThreads_(channel.size()) {
  std::vector<Handshake> ranks(channel.size(), self);
  for (std::size_t heard = 1; heard < ranks.size();) {
    if (const std::optional<Message> message = mailbox_.await();
        message && message->tag == Tag::Hello) {
      unpack(message->body, ranks[message->rank]);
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

RankPool::~RankPool() {
  server_.request_stop();
  mailbox_.wake();
  server_.join();
  dismiss();
}

// Every message is taken in, as one that is left would keep its sender waiting.
void RankPool::dismiss() {
  for (unsigned rank = 1; rank < members_.size(); ++rank) {
    mailbox_.post({rank, Tag::Quit});
  }
  for (std::size_t gone = 1; gone < members_.size();) {
    const std::optional<Message> message = mailbox_.await();
    gone += message && message->tag == Tag::Goodbye ? 1 : 0;
  }
}

void RankPool::begin(std::string plan, unsigned threads) {
  const std::lock_guard lock(mutex_);
  std::map<std::string, unsigned> threadsOnHost;
  for (Member& member : members_) {
    member.threads = member.threadsWithin(threads);
    threadsOnHost[member.host] += member.threads;
  }
  for (unsigned rank = 0; rank < members_.size(); ++rank) {
    members_[rank].threadsOnHost = threadsOnHost[members_[rank].host];
    if (rank > 0) {
      mailbox_.post({.rank = rank,
                     .tag = Tag::Plan,
                     .body = pack(members_[rank].threads, members_[rank].shareOfHost(), plan)});
    }
  }
}

unsigned RankPool::threads() const {
  unsigned sum = 0;
  for (const Member& member : members_) {
    sum += member.threads;
  }
  return sum;
}

void RankPool::serve(const std::stop_token& finished) {
  // This thread may be older than the program's handling of Ctrl-C, and must not take the signal.
  sigset_t all;
  sigfillset(&all);
  pthread_sigmask(SIG_BLOCK, &all, nullptr);
  while (!finished.stop_requested()) {
    std::optional<Message> message = mailbox_.await();
    const std::lock_guard lock(mutex_);
    if (message) {
      take(std::move(*message));
    }
    handOut();
  }
}

void RankPool::take(Message message) {
  const auto found = pending_.find(message.order);
  if (found == pending_.end()) {
    if (message.tag == Tag::Stop) {
      stop_.request_stop();
    }
    return;
  }
  if (message.tag == Tag::Failed) {
    message.body =
        fmt::format("on rank {} ({}): {}", message.rank, members_[message.rank].host, message.body);
  }
  if (sources_.contains(message.source)) {
    found->second.hear(message.tag, message.body);
  }
  if (message.tag == Tag::Done || message.tag == Tag::Failed) {
    busyThreads_[message.rank] -= found->second.threads;
    pending_.erase(found);
  }
}

// In turns, so that scarce work is spread: first to idle threads, then one order ahead for each.
void RankPool::handOut() {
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

bool RankPool::offer(unsigned rank) {
  for (const auto& [number, source] : sources_) {
    if (std::optional<Order> order = source->give_({members_[rank], busyThreads_[rank]})) {
      pending_[++lastNumber_] = {order->threads, std::move(order->hear)};
      busyThreads_[rank] += order->threads;
      source->ranks_.insert(rank);
      mailbox_.post({rank, order->tag, number, lastNumber_, std::move(order->body)});
      return true;
    }
  }
  return false;
}

}  // namespace sojourn
