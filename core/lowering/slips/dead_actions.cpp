#include "core/lowering/slips/dead_actions.h"

#include <algorithm>
#include <deque>
#include <map>
#include <set>
#include <utility>

#include <fmt/format.h>

#include "core/lowering/slips/interval_analysis.h"
#include "core/lowering/slips/place_bounds.h"

namespace sojourn::slips {
namespace {

constexpr auto unreachable = "no marking that can be reached meets its conditions";

// Finding a slot's name takes a walk over the model.
constexpr int mostExplained = 100;

std::string describeValues(const std::string& name, const ValueSet& values, Scalar type) {
  if (values.isSingle()) {
    return fmt::format("'{}' is always {}", name, values.low());
  }
  if (values != ValueSet(values.low(), values.high()) || values.high() == rangeOf(type).highest) {
    return fmt::format("'{}' never has a value that it waits for", name);
  }
  return fmt::format("'{}' is always from {} to {}", name, values.low(), values.high());
}

// Blames the first slot whose bounds, with those before it, rule the action out.
std::string explain(const Outline& outline, std::size_t action, Markings& markings,
                    StepBudget& budget) {
  const Instance& instance = outline.instance;
  const Slots& tested = outline.touched[action].tested;
  const Markings bounds = transformed(tested, [&](std::uint32_t slot) {
    return std::exchange(markings[slot], ValueSet::ofType(instance.slotTypes[slot]));
  });
  IntervalAnalysis run(outline, markings, budget);
  std::string reason =
      run.mayBeEnabled(instance.actions[action]) ? "" : "its conditions cannot all hold";
  for (std::size_t i = 0; i < tested.size(); ++i) {
    markings[tested[i]] = bounds[i];
    if (reason.empty() && !run.mayBeEnabled(instance.actions[action])) {
      reason =
          describeValues(slotName(instance, tested[i]), bounds[i], instance.slotTypes[tested[i]]);
    }
  }
  return reason.empty() ? unreachable : reason;
}

// The reachability graph projected on a few slots. They lie in one stand-in, or in none, so that
// what other replicas do to them is among the moves.
class LocalSearch {
 public:
  LocalSearch(const Outline& outline, const PlaceBounds& bounds)
      : outline_(outline),
        bounds_(bounds),
        markings_(bounds.reachable),
        writers_(markings_.size()),
        settled_(outline.touched.size()) {
    for (std::uint32_t action = 0; action < outline.touched.size(); ++action) {
      settled_[action] = !bounds.mayBeEnabled[action];
      for (const std::uint32_t slot :
           settled_[action] ? Slots() : outline.touched[action].written) {
        writers_[slot].push_back(action);
      }
    }
  }

  /// Whether following up to `mostSlots` shows that the action is never enabled.
  bool rulesOut(std::uint32_t action, std::size_t mostSlots, StepBudget& budget) {
    if (settled_[action]) {
      return false;
    }
    bool isDead = false;
    try {
      choose(action, mostSlots, budget);
      isDead = !reachesEnabling(action, budget);
      settled_[action] = isDead || isClosed_;
    } catch (const OutOfSteps&) {
      settled_[action] = true;
    }
    for (const std::uint32_t slot : followed_) {
      markings_[slot] = bounds_.reachable[slot];
    }
    return isDead;
  }

 private:
  bool varies(std::uint32_t slot) const {
    return !outline_.opaque[slot] && !bounds_.reachable[slot].isSingle();
  }

  // Breadth first: what the action tests, then what the actions that write those slots read.
  void choose(std::uint32_t action, std::size_t mostSlots, StepBudget& budget) {
    const Slots& tested = outline_.touched[action].tested;
    replica_ = 0;
    for (const std::uint32_t slot : tested) {
      replica_ = varies(slot) ? std::max(replica_, outline_.replicaOf[slot]) : replica_;
    }
    followed_.clear();
    positions_.clear();
    movers_.clear();
    isClosed_ = true;
    const auto follow = [&](const Slots& slots) {
      budget.spend(slots.size() + 1);
      for (const std::uint32_t slot : slots) {
        if (!varies(slot) || outline_.replicaOf[slot] != replica_ || positions_.contains(slot)) {
          continue;
        }
        if (followed_.size() == mostSlots) {
          isClosed_ = false;
          return;
        }
        positions_[slot] = followed_.size();
        followed_.push_back(slot);
      }
    };
    follow(tested);
    // NOLINTNEXTLINE(modernize-loop-convert): the list grows
    for (std::size_t i = 0; i < followed_.size(); ++i) {
      for (const std::uint32_t writer : writers_[followed_[i]]) {
        if (movers_.insert(writer).second) {
          follow(outline_.touched[writer].read);
        }
      }
    }
  }

  bool reachesEnabling(std::uint32_t action, StepBudget& budget) {
    const std::vector<ActionInstance>& actions = outline_.instance.actions;
    IntervalAnalysis run(outline_, markings_, budget);
    const Markings first =
        transformed(followed_, [&](std::uint32_t slot) { return bounds_.start[slot]; });
    std::set<Markings> seen{first};
    for (std::deque<const Markings*> open{&*seen.begin()}; !open.empty(); open.pop_front()) {
      for (std::size_t i = 0; i < followed_.size(); ++i) {
        markings_[followed_[i]] = (*open.front())[i];
      }
      if (run.mayBeEnabled(actions[action])) {
        return true;
      }
      for (const std::uint32_t mover : movers_) {
        for (const IntervalAnalysis::Changes& outcome : run.complete(actions[mover])) {
          budget.spend(followed_.size());
          // With nothing more to follow, a search of its own would end here too.
          settled_[mover] = settled_[mover] || isClosed_;
          if (const auto [next, isNew] = seen.insert(after(*open.front(), outcome)); isNew) {
            open.push_back(&*next);
          }
        }
      }
    }
    return false;
  }

  // A count that has moved far is let go, as in Karp and Miller's coverability tree.
  Markings after(Markings state, const IntervalAnalysis::Changes& outcome) const {
    constexpr std::int64_t farthest = 200;
    for (const auto& [slot, values] : outcome) {
      const auto position = positions_.find(slot);
      if (position == positions_.end()) {
        continue;
      }
      const std::int64_t start =
          std::clamp<std::int64_t>(bounds_.start[slot].low(), INT32_MIN, INT32_MAX);
      const bool isNear = values.low() >= start - farthest && values.high() <= start + farthest;
      state[position->second] = isNear ? values : bounds_.reachable[slot];
    }
    return state;
  }

  const Outline& outline_;
  const PlaceBounds& bounds_;
  Markings markings_;
  std::vector<Slots> writers_;
  std::vector<bool> settled_;
  Slots followed_;
  std::map<std::uint32_t, std::size_t> positions_;
  std::set<std::uint32_t> movers_;
  std::uint32_t replica_ = 0;
  bool isClosed_ = true;
};

}  // namespace

std::vector<std::string> findDeadActions(const Outline& outline, StepBudget& budget,
                                         StepBudget& searches) {
  constexpr std::int64_t stepsPerSearch = 100'000;
  const PlaceBounds bounds = boundPlaces(outline, budget);
  std::vector<std::string> reasons(bounds.mayBeEnabled.size());
  Markings markings = bounds.reachable;
  int explained = 0;
  for (std::size_t action = 0; action < reasons.size(); ++action) {
    if (!bounds.mayBeEnabled[action]) {
      reasons[action] =
          ++explained <= mostExplained ? explain(outline, action, markings, budget) : unreachable;
    }
  }
  LocalSearch search(outline, bounds);
  for (const std::size_t mostSlots : {3, 8, 24, 200}) {
    for (std::uint32_t action = 0; action < reasons.size() && searches.left > 0; ++action) {
      StepBudget own{stepsPerSearch};
      if (search.rulesOut(action, mostSlots, own)) {
        reasons[action] = unreachable;
      }
      searches.left -= stepsPerSearch - own.left;
    }
  }
  return reasons;
}

}  // namespace sojourn::slips
