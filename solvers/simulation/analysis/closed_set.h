#pragma once

#include <optional>
#include <span>
#include <unordered_set>
#include <vector>

#include "core/model/instance.h"

namespace sojourn {

/// A set of markings that holds all that can follow a given one, whatever the delays are. Only the
/// slots that `matter` tell markings apart; no other may bear on those.
class ClosedSet {
 public:
  /// Finds the slots that can never change again, by conditional constant propagation.
  ClosedSet(const Instance& instance, std::vector<Slot> marking, const std::vector<bool>& matter);

  /// Whether the slot matters, and keeps its value for ever.
  bool isFrozen(std::uint32_t slot) const { return frozen_[slot]; }
  bool mayComplete(std::uint32_t action) const { return mayComplete_[action]; }
  /// Whether a marking agrees with all frozen slots.
  bool admits(std::span<const Slot> marking) const;

  /// True only where that is proven: a slot is frozen at different values, or both sets are small
  /// enough to be listed.
  bool isDisjointFrom(ClosedSet& other);

 private:
  using Listing = std::unordered_set<std::uint64_t>;  // Of hashes. Empty if there are too many.

  bool propagate(Instance& assumed);
  const Listing& listing();
  Listing list() const;

  const Instance& instance_;
  const std::vector<bool>& matter_;
  std::vector<Slot> marking_;
  std::vector<bool> frozen_;
  std::vector<bool> mayComplete_;
  std::optional<Listing> listing_;
};

/// Gives each set a number below their count. Those with different numbers are disjoint.
std::vector<std::uint32_t> classesOf(std::span<ClosedSet> sets);

}  // namespace sojourn
