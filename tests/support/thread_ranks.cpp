#include "tests/support/thread_ranks.h"

#include <deque>
#include <numeric>
#include <utility>

#include "solvers/runner/worker_rank.h"
#include "solvers/runs/records.h"

namespace sojourn::test {

struct ThreadRanks::Network {
  std::mutex mutex;
  std::vector<std::deque<Channel::Parcel>> boxes;
  std::map<Tag, int> sent;
  std::map<Tag, double> bytes;
  double secondsTaking = 0;
};

class ThreadRanks::End : public Channel {
 public:
  End(Network& network, unsigned rank) : network_(network), rank_(rank) {}

  unsigned rank() const override { return rank_; }
  unsigned size() const override { return static_cast<unsigned>(network_.boxes.size()); }

  void send(unsigned to, std::string bytes) override {
    const std::lock_guard lock(network_.mutex);
    ++network_.sent[static_cast<Tag>(bytes[0])];
    network_.bytes[static_cast<Tag>(bytes[0])] += static_cast<double>(bytes.size());
    network_.boxes[to].push_back({rank_, std::move(bytes)});
  }

  std::optional<Parcel> receive() override {
    const std::lock_guard lock(network_.mutex);
    const double now = secondsOn(CLOCK_THREAD_CPUTIME_ID);
    network_.secondsTaking += now - std::exchange(takingSince_, std::nullopt).value_or(now);
    std::deque<Parcel>& box = network_.boxes[rank_];
    if (box.empty()) {
      return std::nullopt;
    }
    Parcel first = std::move(box.front());
    box.pop_front();
    if (static_cast<Tag>(first.bytes[0]) == Tag::Done) {
      takingSince_ = now;
    }
    return first;
  }

 private:
  Network& network_;
  unsigned rank_;
  std::optional<double> takingSince_;
};

ThreadRanks::ThreadRanks(const std::vector<unsigned>& cores)
    : network_(std::make_unique<Network>()) {
  const auto introduce = [&](unsigned rank) {
    Handshake self{.host = std::to_string(rank), .cores = std::vector<unsigned>(cores[rank])};
    std::iota(self.cores.begin(), self.cores.end(), 0);
    return self;
  };
  network_->boxes.resize(cores.size());
  for (unsigned rank = 0; rank < cores.size(); ++rank) {
    End& end = *ends_.emplace_back(std::make_unique<End>(*network_, rank));
    if (rank > 0) {
      servers_.emplace_back([&end, self = introduce(rank)] { serveRankZero(end, self); });
    }
  }
  pool_ = std::make_unique<RankPool>(*ends_[0], introduce(0));
}

ThreadRanks::~ThreadRanks() = default;

int ThreadRanks::sent(Tag tag) const {
  const std::lock_guard lock(network_->mutex);
  return network_->sent[tag];
}

double ThreadRanks::bytesSent(Tag tag) const {
  const std::lock_guard lock(network_->mutex);
  return network_->bytes[tag];
}

double ThreadRanks::secondsTakingMessages() const {
  const std::lock_guard lock(network_->mutex);
  return network_->secondsTaking;
}

double secondsOn(clockid_t clock) {
  timespec now{};
  clock_gettime(clock, &now);
  return static_cast<double>(now.tv_sec) + 1e-9 * static_cast<double>(now.tv_nsec);
}

std::string digitsOf(RunResults results) {
  std::string text = formatRecord(results.analysis);
  for (Experiment& experiment : results.experiments) {
    experiment.seconds = {};
    text += '\n' + formatRecord(experiment);
  }
  return text;
}

}  // namespace sojourn::test
