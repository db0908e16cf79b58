#pragma once

#include <optional>
#include <vector>

#include "core/model/instance.h"

namespace sojourn {

struct SlotRange {
  std::uint32_t begin = 0;
  std::uint32_t end = 0;
  auto operator<=>(const SlotRange&) const = default;  // NOLINT(*-use-nullptr): misread
};

/// Finds the slots that a routine may read, in any marking, by constant propagation with all that
/// is known beforehand (constants and replica numbers), so `Load[(Me + 1) % n]` is one slot.
class ReadFinder {
 public:
  explicit ReadFinder(const Instance& instance);

  /// Appends the ranges, which may overlap. Sum k counts as the k-th slot past the state.
  void find(RoutineId routine, Host host, std::vector<SlotRange>& reads);

  /// Appends the ranges that it may change, and gives its value if that is known beforehand.
  std::optional<Slot> findWrites(RoutineId routine, Host host, std::vector<SlotRange>& writes);

 private:
  const Instance& instance_;
  std::vector<bool> tooLong_;  // Routines whose loops are no longer unrolled.
};

}  // namespace sojourn
