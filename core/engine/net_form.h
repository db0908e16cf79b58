#pragma once

#include <optional>
#include <vector>

#include "core/model/instance.h"

// The place/transition form of an activity: its guard as bounds on places, and its effect as a
// column of the incidence matrix.
//
// Most activities only compare places with constants and add constants to them, whether arcs or
// gates say so. Such code can be run from tables, with no call and no branch on the marking.
namespace sojourn {

/// Whether a slot of at most 32 bits lies in a range, which may wrap round.
struct SlotTest {
  std::uint32_t slot = 0;
  std::uint32_t low = 0;
  std::uint32_t span = 0;

  bool passes(Slot value) const { return static_cast<std::uint32_t>(value.integer) - low <= span; }
};

/// A rate that is constant while all tests pass, and otherwise 0. It cannot fail.
struct GuardedRate {
  std::vector<SlotTest> tests;
  double rate = 0;
};

/// What an effect does to one slot. Outside `safe` the code may fail or wrap, and must be run.
struct Shift {
  SlotTest safe;
  std::int32_t kept = -1;  ///< 0 where the slot is set, and all ones where it is added to.
  std::int64_t added = 0;

  Slot appliedTo(Slot value) const { return {(value.integer & kept) + added}; }
};

/// Nothing where the code does more, or gives a rate that is not allowed.
std::optional<GuardedRate> guardedRateOf(const Instance& instance, RoutineId rate, Host host);

constexpr std::size_t mostShifts = 16;

/// Each slot comes once. Nothing where the code does more.
std::optional<std::vector<Shift>> shiftsOf(const Instance& instance, RoutineId effect, Host host);

/// A place, on the left, against a constant.
struct PlaceComparison {
  std::uint32_t slot = 0;
  Op op = Op::Equal;
  double bound = 0;
};

struct TokenGuard {
  std::vector<PlaceComparison> comparisons;  ///< All must hold.
  bool neverHolds = false;
};

/// The same analysis for a Petri net, whose places hold any number of tokens whatever their types.
/// The code is of `program`, and may be long. Of a shift's `safe`, only the slot has a meaning.
std::optional<TokenGuard> tokenGuardOf(const Instance& instance, const Program& program,
                                       const Routine& predicate, Host host);
std::optional<std::vector<Shift>> tokenShiftsOf(const Instance& instance, const Program& program,
                                                const Routine& effect, Host host);

}  // namespace sojourn
