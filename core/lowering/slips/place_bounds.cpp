#include "core/lowering/slips/place_bounds.h"

#include <deque>
#include <map>
#include <numeric>
#include <set>

#include "core/lowering/slips/interval_analysis.h"

namespace sojourn::slips {
namespace {

class BoundSearch {
 public:
  BoundSearch(const Outline& outline, StepBudget& budget)
      : outline_(outline),
        budget_(budget),
        markings_(outline.initial),
        run_(outline, markings_, budget),
        growths_(markings_.size()) {
    run_.onComparison = [this](std::uint32_t slot, std::int64_t number) {
      if (number > INT32_MIN && number < INT32_MAX) {
        thresholds_[slot].insert({number - 1, number, number + 1});
      }
    };
  }

  PlaceBounds find() {
    runInitialCode();
    PlaceBounds bounds{.start = markings_};
    const std::vector<ActionInstance>& actions = outline_.instance.actions;
    std::vector<Slots> readers(markings_.size());
    for (std::uint32_t action = 0; action < actions.size(); ++action) {
      for (const std::uint32_t slot : outline_.touched[action].read) {
        readers[slot].push_back(action);
      }
    }
    bounds.mayBeEnabled.resize(actions.size());
    std::vector<bool> isDue(actions.size(), true);
    std::deque<std::uint32_t> due(actions.size());
    std::iota(due.begin(), due.end(), 0);
    for (; !due.empty(); due.pop_front()) {
      isDue[due.front()] = false;
      for (const IntervalAnalysis::Changes& outcome : run_.complete(actions[due.front()])) {
        bounds.mayBeEnabled[due.front()] = true;
        for (const std::uint32_t slot : include(outcome)) {
          budget_.spend(readers[slot].size());
          for (const std::uint32_t reader : readers[slot]) {
            if (!isDue[reader]) {
              isDue[reader] = true;
              due.push_back(reader);
            }
          }
        }
      }
    }
    bounds.reachable = markings_;
    return bounds;
  }

 private:
  // In any order and any number of times, as each replica runs it.
  void runInitialCode() {
    const Instance& instance = outline_.instance;
    for (bool grown = true; grown;) {
      grown = false;
      budget_.spend(instance.components.size());
      for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
        const Component& component = instance.componentOf(i);
        if (component.initialize) {
          grown |= !include(run_.run(*component.initialize, instance.hostOf(i))).empty();
        }
        for (const Case& each : component.initialCases) {
          grown |= !include(run_.run(each.effect, instance.hostOf(i))).empty();
        }
      }
    }
  }

  // Gives the slots whose bounds have grown.
  Slots include(const IntervalAnalysis::Changes& outcome) {
    Slots grown;
    for (const auto& [slot, values] : outcome) {
      if (const ValueSet all = markings_[slot] | values; all != markings_[slot]) {
        markings_[slot] = widened(slot, all);
        grown.push_back(slot);
      }
    }
    return grown;
  }

  ValueSet widened(std::uint32_t slot, ValueSet values) {
    constexpr int exactGrowths = 2;
    constexpr int mostGrowths = 24;
    const int growths = ++growths_[slot];
    const IntegerRange limits = rangeOf(outline_.instance.slotTypes[slot]);
    if (growths <= exactGrowths) {
      return values;
    }
    if (growths > mostGrowths) {
      return values | ValueSet(limits.lowest, limits.highest);
    }
    const std::set<std::int64_t>& thresholds = thresholds_[slot];
    if (values.high() > markings_[slot].high()) {
      const auto above = thresholds.lower_bound(values.high());
      values =
          values | ValueSet(values.high(), above == thresholds.end() ? limits.highest : *above);
    }
    if (values.low() < markings_[slot].low()) {
      const auto above = thresholds.upper_bound(values.low());
      values = values | ValueSet(above == thresholds.begin() ? limits.lowest : *std::prev(above),
                                 values.low());
    }
    return values;
  }

  const Outline& outline_;
  StepBudget& budget_;
  Markings markings_;
  IntervalAnalysis run_;
  std::vector<int> growths_;
  std::map<std::uint32_t, std::set<std::int64_t>> thresholds_;
};

}  // namespace

PlaceBounds boundPlaces(const Outline& outline, StepBudget& budget) {
  return BoundSearch(outline, budget).find();
}

}  // namespace sojourn::slips
