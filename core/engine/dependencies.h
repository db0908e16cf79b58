#pragma once

#include <span>
#include <vector>

#include "core/engine/read_set.h"

namespace sojourn {

/// The dependency graph, as in the next reaction method (Gibson and Bruck, 2000): for each slot,
/// the watchers (numbered from 0) that must be evaluated again when it changes.
class Dependencies {
 public:
  class Builder {
   public:
    explicit Builder(const Instance& instance) : instance_(instance), finder_(instance) {}

    /// Adds the next watcher, which reads whatever the routines that are present do.
    void add(std::initializer_list<std::optional<RoutineId>> routines, Host host);
    Dependencies finish() const;

   private:
    const Instance& instance_;
    ReadFinder finder_;
    std::vector<SlotRange> found_;
    std::vector<std::pair<SlotRange, std::uint32_t>> reads_;
    std::uint32_t watchers_ = 0;
  };

  /// Sum k counts as the k-th slot past the state.
  template <typename Visit>
  void forEachWatcher(std::uint32_t slot, const Visit& visit) const {
    for (const std::uint32_t entry : listOf(slot)) {
      if (entry < watchers_) {
        visit(entry);
        continue;
      }
      for (const std::uint32_t watcher : listOf(entry - watchers_)) {
        visit(watcher);
      }
    }
  }

  /// Leaves out those that read it as one of many in a row.
  template <typename Visit>
  void forEachCloseWatcher(std::uint32_t slot, const Visit& visit) const {
    for (const std::uint32_t entry : listOf(slot)) {
      if (entry < watchers_) {
        visit(entry);
      }
    }
  }

  /// The second starts to fetch a slot's watchers from memory, given what the first says of it.
  std::uint32_t placeOfList(std::uint32_t slot) const { return starts_[slot]; }
  void expectVisit(std::uint32_t slot, std::uint32_t place) const {
    __builtin_prefetch(starts_.data() + slot);
    __builtin_prefetch(entries_.data() + place);
  }

 private:
  std::span<const std::uint32_t> listOf(std::uint32_t index) const {
    return {entries_.data() + starts_[index], entries_.data() + starts_[index + 1]};
  }

  // After the slots' lists come those of wide ranges, which the slots' lists refer to. Many
  // replicas that each read a whole shared array would otherwise take quadratic memory.
  std::vector<std::uint32_t> starts_;
  std::vector<std::uint32_t> entries_;
  std::uint32_t watchers_ = 0;
};

}  // namespace sojourn
