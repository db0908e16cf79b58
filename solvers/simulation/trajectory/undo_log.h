#pragma once

#include <algorithm>
#include <span>
#include <vector>

#include "core/engine/engine.h"

namespace sojourn {

/// The marking at time 0, and the slots that have changed since, for as long as they are so few
/// that undoing them beats copying all.
class UndoLog {
 public:
  /// Keeps the engine's marking and sums. It will log up to `capacity` changes.
  void begin(Engine& engine, std::size_t capacity) {
    marking_.assign(engine.state().begin(), engine.state().end());
    sums_.assign(engine.sums().begin(), engine.sums().end());
    capacity_ = capacity;
  }

  bool hasRoom() const { return changed_.size() < capacity_; }
  void note(std::uint32_t slot) {
    if (hasRoom()) {
      changed_.push_back(slot);
    }
  }
  /// Notes each slot that the engine's uncommitted event has changed, and calls `visit` with it.
  template <typename Visit>
  void noteChanges(Engine& engine, const Visit& visit) {
    const std::span<const Slot> state = engine.state();
    for (const Change& change : engine.changes()) {
      if (state[change.slot] != change.before) {
        visit(change.slot);
        note(change.slot);
      }
    }
  }
  /// For a marking that did not come about by logged changes.
  void overflow() { changed_.resize(capacity_); }

  /// Needs room. Calls `visit` with each slot that it sets back.
  template <typename Visit>
  void undo(Engine& engine, const Visit& visit) {
    for (const std::uint32_t slot : changed_) {
      engine.state()[slot] = marking_[slot];
      visit(slot);
    }
    changed_.clear();
  }

  /// Copies everything back, but a `marking` that is given takes the place of the kept one.
  void restore(Engine& engine, std::span<const Slot> marking) {
    changed_.clear();
    engine.commit();
    std::ranges::copy(marking.empty() ? marking_ : marking, engine.state().begin());
    std::ranges::copy(sums_, engine.sums().begin());
  }

 private:
  std::vector<Slot> marking_;
  std::vector<SumValue> sums_;
  std::vector<std::uint32_t> changed_;
  std::size_t capacity_ = 0;
};

}  // namespace sojourn
