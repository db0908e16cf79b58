#include "solvers/simulation/analysis/closed_set.h"

#include <algorithm>
#include <numeric>

#include "core/engine/actions.h"
#include "core/engine/read_set.h"

namespace sojourn {
namespace {

// Past these, nothing is taken to be frozen, and a set is not listed.
constexpr int mostPasses = 64;
constexpr std::size_t mostStepsListing = 2'000'000;

// A vanishing marking may only lead on through slots that do not matter, so there all count.
std::uint64_t hashOf(std::span<const Slot> marking, const std::vector<bool>& matter,
                     bool tangible) {
  std::uint64_t hash = 0;
  for (std::size_t slot = 0; slot < marking.size(); ++slot) {
    if (matter[slot] || !tangible) {
      hash = (hash ^ static_cast<std::uint64_t>(marking[slot].integer)) * 0x9E3779B97F4A7C15 + 1;
      hash ^= hash >> 29;
    }
  }
  return hash;
}

// Gives the actions that may complete next a probability above 0. Says whether time may pass.
bool findNext(Engine& engine, std::vector<Contender>& next) {
  next.clear();
  std::vector<Contender> instantaneous;
  bool inGroups = false;
  const std::vector<ActionInstance>& actions = engine.instance().actions;
  for (std::uint32_t i = 0; i < actions.size(); ++i) {
    const auto& [action, host] = actions[i];
    if (engine.holds(action->enabled, host)) {
      (action->isInstantaneous() ? instantaneous : next).push_back({i, 1});
      inGroups |= action->group.has_value();
    }
  }
  if (instantaneous.empty()) {
    return true;
  }
  // A group may choose a timed member, or one of lower rank.
  if (!inGroups) {
    next.clear();
    contend(engine, instantaneous);
  }
  appendAll(next, instantaneous);
  return false;
}

}  // namespace

ClosedSet::ClosedSet(const Instance& instance, std::vector<Slot> marking,
                     const std::vector<bool>& matter)
    : instance_(instance),
      matter_(matter),
      marking_(std::move(marking)),
      mayComplete_(instance.actions.size()) {
  Instance assumed{.model = instance.model,
                   .frames = instance.frames,
                   .initial = marking_,
                   .fixed = std::vector<bool>(marking_.size(), true)};
  int passes = 0;
  while (propagate(assumed) && ++passes < mostPasses) {
  }
  frozen_ = std::move(assumed.fixed);
  for (std::size_t slot = 0; slot < frozen_.size(); ++slot) {
    frozen_[slot] = frozen_[slot] && matter[slot] && passes < mostPasses;
  }
  if (passes == mostPasses) {
    mayComplete_.assign(mayComplete_.size(), true);
  }
}

// Frees the slots that may change while the others stay. Says whether there were any.
bool ClosedSet::propagate(Instance& assumed) {
  ReadFinder finder(assumed);
  std::vector<SlotRange> writes;
  bool freed = false;
  for (std::size_t i = 0; i < instance_.actions.size(); ++i) {
    const Action& action = *instance_.actions[i].action;
    const Host host = instance_.actions[i].host;
    const auto isZero = [&](std::optional<RoutineId> routine) {
      return routine && finder.findWrites(*routine, host, writes) == Slot{0};
    };
    // Under a policy, an exponential delay keeps the rate that it started with.
    if (!mayComplete_[i] && (isZero(action.enabled) || (!action.policy && isZero(action.rate)))) {
      continue;
    }
    mayComplete_[i] = true;
    for (const Case& each : action.cases) {
      if (!isZero(each.probability)) {
        finder.findWrites(each.effect, host, writes);
      }
    }
    for (; !writes.empty(); writes.pop_back()) {
      const auto begin = assumed.fixed.begin() + writes.back().begin;
      const auto end = assumed.fixed.begin() + writes.back().end;
      freed = freed || std::find(begin, end, true) != end;
      std::fill(begin, end, false);
    }
  }
  return freed;
}

bool ClosedSet::admits(std::span<const Slot> marking) const {
  for (std::size_t slot = 0; slot < marking.size(); ++slot) {
    if (frozen_[slot] && marking[slot] != marking_[slot]) {
      return false;
    }
  }
  return true;
}

bool ClosedSet::isDisjointFrom(ClosedSet& other) {
  for (std::size_t slot = 0; slot < marking_.size(); ++slot) {
    if (frozen_[slot] && other.frozen_[slot] && marking_[slot] != other.marking_[slot]) {
      return true;
    }
  }
  return !listing().empty() && !other.listing().empty() &&
         std::ranges::none_of(listing(),
                              [&](std::uint64_t hash) { return other.listing().contains(hash); });
}

const ClosedSet::Listing& ClosedSet::listing() {
  if (!listing_) {
    try {
      listing_ = list();
    } catch (const ModelError&) {
      listing_.emplace();  // The delays may rule out the marking in which the code fails.
    }
  }
  return *listing_;
}

ClosedSet::Listing ClosedSet::list() const {
  Engine engine(instance_);
  Listing found;
  std::vector<std::vector<Slot>> open{marking_};
  std::vector<Contender> next;
  std::vector<double> probabilities;
  std::size_t steps = 0;
  while (!open.empty()) {
    std::ranges::copy(open.back(), engine.state().begin());
    open.pop_back();
    const bool tangible = findNext(engine, next);
    if (!found.insert(hashOf(engine.state(), matter_, tangible)).second) {
      continue;
    }
    for (const auto& [index, chance] : next) {
      const auto& [action, host] = instance_.actions[index];
      probabilities.clear();
      if (chance > 0) {
        caseProbabilities(engine, action->cases, action->path, host, probabilities);
      }
      for (std::size_t i = 0; i < probabilities.size(); ++i) {
        steps += instance_.actions.size() + marking_.size();
        if (steps > mostStepsListing) {
          return {};
        }
        if (probabilities[i] > 0) {
          engine.run(action->cases[i].effect, host);
          open.emplace_back(engine.state().begin(), engine.state().end());
          engine.rollBack();
        }
      }
    }
  }
  return found;
}

std::vector<std::uint32_t> classesOf(std::span<ClosedSet> sets) {
  std::vector<std::uint32_t> classes(sets.size());
  std::iota(classes.begin(), classes.end(), 0U);
  for (std::size_t later = 1; later < sets.size(); ++later) {
    for (std::size_t earlier = 0; earlier < later; ++earlier) {
      const std::uint32_t low = std::min(classes[earlier], classes[later]);
      const std::uint32_t high = std::max(classes[earlier], classes[later]);
      if (low != high && !sets[earlier].isDisjointFrom(sets[later])) {
        std::ranges::replace(classes, high, low);
      }
    }
  }
  return classes;
}

}  // namespace sojourn
