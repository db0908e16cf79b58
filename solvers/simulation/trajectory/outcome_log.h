#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace sojourn {

class Archive;

/// Which outcomes (see outcomes.h) have had a chance, and which have happened. One that had a
/// chance but never happened leads to markings of which an estimate knows nothing.
class OutcomeLog {
 public:
  OutcomeLog() = default;
  explicit OutcomeLog(std::size_t outcomes) : statuses_(outcomes), unseen_(outcomes) {}

  /// False once all have happened. Nothing is then left to note, which spares the innermost loop.
  bool isOpen() const { return unseen_ > 0; }

  bool wasNeverEnabled(std::uint32_t outcome) const { return statuses_[outcome] == Status::None; }

  bool hasHappened(std::uint32_t outcome) const {
    return outcome < statuses_.size() && statuses_[outcome] == Status::Seen;
  }

  // The notes are for while it is open.
  void noteChance(std::uint32_t outcome) {
    statuses_[outcome] = std::max(statuses_[outcome], Status::Possible);
  }
  /// A timed action has its chance only if time then passes.
  void noteEnabled(std::uint32_t outcome) {
    if (statuses_[outcome] == Status::None) {
      statuses_[outcome] = Status::Enabled;
      enabled_.push_back(outcome);
    }
  }
  void noteTimePassing() {
    for (; !enabled_.empty(); enabled_.pop_back()) {
      noteChance(enabled_.back());
    }
  }
  void noteHappening(std::uint32_t outcome) {
    if (statuses_[outcome] != Status::Seen) {
      statuses_[outcome] = Status::Seen;
      --unseen_;
    }
  }
  /// A draw among the outcomes from `first` on.
  void noteDraw(std::uint32_t first, std::span<const double> probabilities, std::uint32_t chosen);

  /// For what was enabled just as a replication ended.
  void forgetEnabled();

  void merge(const OutcomeLog& other);

  /// Those that had a chance, and never happened.
  std::vector<std::uint32_t> missed() const;

  void transfer(Archive& archive);

 private:
  enum class Status : std::uint8_t { None, Enabled, Possible, Seen };

  void recount();

  std::vector<Status> statuses_;
  std::vector<std::uint32_t> enabled_;  // Since time last passed.
  std::size_t unseen_ = 0;
};

}  // namespace sojourn
