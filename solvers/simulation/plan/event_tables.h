#pragma once

#include <array>
#include <bit>
#include <span>
#include <vector>

#include "core/engine/net_form.h"
#include "solvers/simulation/plan/rate_tree.h"

namespace sojourn {

struct Plan;

/// For the cases of exponential actions whose effects are shifts: the whole event, with all that it
/// bears on, worked out beforehand. The lists are padded to whole blocks, so that the loops over
/// them take the same number of turns for most events.
class EventTables {
 public:
  static constexpr std::size_t shiftsPerBlock = 2;
  static constexpr std::size_t checksPerBlock = 4;

  /// One test of an exponential action's guarded rate. Those of one exponential action stand
  /// together.
  struct Check {
    SlotTest test;
    std::uint32_t exponential = 0;
    double rate = 0;
    bool first = true;
    bool last = true;
  };

  struct Event {
    std::span<const Shift> shifts;  ///< Empty where the effect's code must be run.
    std::span<const Check> checks;
    std::span<const std::uint32_t> watchers;  ///< All the others that must look again.
  };

  EventTables() = default;
  explicit EventTables(const Plan& plan);

  Event eventOf(std::uint32_t exponential, std::uint32_t chosenCase) const {
    const Starts* at =
        &starts_[chosenCase == 0 ? exponential : laterCases_[exponential] + chosenCase - 1];
    return {{shifts_.data() + at[0].shift, shifts_.data() + at[1].shift},
            {checks_.data() + at[0].check, checks_.data() + at[1].check},
            {watchers_.data() + at[0].watcher, watchers_.data() + at[1].watcher}};
  }

  /// Changes the marking, unless one of the shifts is not safe. The code must then be run.
  static bool shift(std::span<const Shift> shifts, Slot* state) {
    static_assert(shiftsPerBlock == 2);
    std::array<Slot, mostShifts> before;
    std::size_t done = 0;
    do {
      const Shift& one = shifts[done];
      const Shift& other = shifts[done + 1];
      before[done] = state[one.safe.slot];
      before[done + 1] = state[other.safe.slot];
      if (!one.safe.passes(before[done]) || !other.safe.passes(before[done + 1])) [[unlikely]] {
        while (done-- > 0) {
          state[shifts[done].safe.slot] = before[done];
        }
        return false;
      }
      // The second may be padding on the first one's slot.
      state[other.safe.slot] = other.appliedTo(before[done + 1]);
      state[one.safe.slot] = one.appliedTo(before[done]);
      done += 2;
    } while (done < shifts.size());
    return true;
  }

  /// Sets the rates that the checks are of.
  static void check(std::span<const Check> checks, const Slot* state, RateTree& rates) {
    std::uint64_t passed = 0;
    const auto rateAfter = [&](const Check& next) {
      passed = (passed | next.first) & next.test.passes(state[next.test.slot]);
      return std::bit_cast<double>(std::bit_cast<std::uint64_t>(next.rate) & (0 - passed));
    };
    if (!rates.isFlat()) {
      for (const Check& next : checks) {
        if (const double rate = rateAfter(next); next.last) {
          rates.set(next.exponential, rate);
        }
      }
      return;
    }
    for (std::size_t block = 0; block < checks.size(); block += checksPerBlock) {
#pragma GCC unroll 4
      for (std::size_t i = 0; i < checksPerBlock; ++i) {
        rates.set(checks[block + i].exponential, rateAfter(checks[block + i]));
      }
    }
  }

 private:
  struct Starts {
    std::uint32_t shift = 0;
    std::uint32_t check = 0;
    std::uint32_t watcher = 0;
  };

  using Rates = std::vector<std::optional<GuardedRate>>;

  void addEvent(const Plan& plan, const Rates& rates, RoutineId effect, Host host);
  void addChecks(std::uint32_t exponential, const GuardedRate& rate, std::uint32_t anySlot);

  std::vector<Starts> starts_{1};  // Each exponential action's first case, then the later cases.
  std::vector<std::uint32_t> laterCases_;
  std::vector<Shift> shifts_;
  std::vector<Check> checks_;
  std::vector<std::uint32_t> watchers_;
};

}  // namespace sojourn
