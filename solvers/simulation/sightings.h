#pragma once

#include <algorithm>
#include <cstdint>
#include <span>
#include <vector>

namespace sojourn {

class Archive;

/// Which outcomes (see outcomes.h) have had a chance, and which have happened. One that had a
/// chance but never happened leads to markings of which an estimate knows nothing.
class Sightings {
 public:
  Sightings() = default;
  explicit Sightings(std::size_t outcomes) : sights_(outcomes), unseen_(outcomes) {}

  /// False once all have happened. Nothing is then left to note, which spares the innermost loop.
  bool isOpen() const { return unseen_ > 0; }

  bool wasNeverEnabled(std::uint32_t outcome) const { return sights_[outcome] == Sight::None; }

  bool hasHappened(std::uint32_t outcome) const {
    return outcome < sights_.size() && sights_[outcome] == Sight::Seen;
  }

  // The notes are for while it is open.
  void noteChance(std::uint32_t outcome) {
    sights_[outcome] = std::max(sights_[outcome], Sight::Possible);
  }
  /// A timed action has its chance only if time then passes.
  void noteEnabled(std::uint32_t outcome) {
    if (sights_[outcome] == Sight::None) {
      sights_[outcome] = Sight::Enabled;
      enabled_.push_back(outcome);
    }
  }
  void noteTimePassing() {
    for (; !enabled_.empty(); enabled_.pop_back()) {
      noteChance(enabled_.back());
    }
  }
  void noteHappening(std::uint32_t outcome) {
    if (sights_[outcome] != Sight::Seen) {
      sights_[outcome] = Sight::Seen;
      --unseen_;
    }
  }
  /// A draw among the outcomes from `first` on.
  void noteDraw(std::uint32_t first, std::span<const double> probabilities, std::uint32_t chosen);

  /// For what was enabled just as a replication ended.
  void forgetEnabled();

  void merge(const Sightings& other);

  /// Those that had a chance, and never happened.
  std::vector<std::uint32_t> missed() const;

  void transfer(Archive& archive);

 private:
  enum class Sight : std::uint8_t { None, Enabled, Possible, Seen };

  void recount();

  std::vector<Sight> sights_;
  std::vector<std::uint32_t> enabled_;  // Since time last passed.
  std::size_t unseen_ = 0;
};

}  // namespace sojourn
