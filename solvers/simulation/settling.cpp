#include "solvers/simulation/settling.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/core.h>

#include "core/language/phrases.h"
#include "solvers/simulation/moment.h"

namespace sojourn {
namespace {

// So many relaxation times are about five turns of a counter or a fixed delay, and ten lives of a
// fleet that wears out. The warm-up is then six relaxation times, or most of a turn.
constexpr double leastRelaxations = 40;
constexpr double leastLongestLives = 8;
// The snapshots can show no more relaxations than there are of them.
constexpr std::uint64_t leastSnapshots = 64;
// A phase that has gone round n times has one neighbour in n from the same turn.
constexpr double leastPhaseTurns = 6;

// Pairs of phases that are neighbours in value, and how many were also neighbours in time.
struct Neighbours {
  double pairs = 0;
  double closeInTime = 0;
  double closeByChance = 0;
};

struct ClockPhase {
  double time = 0;
  double offset = 0;  // Between the starts of two clocks.
  bool operator==(const ClockPhase&) const = default;
};

// How much of the line the trajectories' phases cover at one time, by their median gap.
double scatterAtOneTime(const std::vector<std::vector<ClockPhase>>& trajectories) {
  constexpr std::size_t fewest = 8;
  double time = HUGE_VAL;
  for (const std::vector<ClockPhase>& phases : trajectories) {
    time = std::min(time, (phases.front().time + phases.back().time) / 2);
  }
  std::vector<double> offsets;
  offsets.reserve(trajectories.size());
  for (const std::vector<ClockPhase>& phases : trajectories) {
    offsets.push_back(std::ranges::lower_bound(phases, time, {}, &ClockPhase::time)->offset);
  }
  if (offsets.size() < fewest) {
    return 0;
  }
  std::ranges::sort(offsets);
  std::adjacent_difference(offsets.begin(), offsets.end(), offsets.begin());
  std::sort(offsets.begin() + 1, offsets.end());
  return offsets[offsets.size() / 2] * static_cast<double>(offsets.size());
}

// Phases that come back exactly belong to clocks that are locked together, and are left out.
void countNeighbours(const std::vector<ClockPhase>& phases, Neighbours& found) {
  const auto count = static_cast<double>(phases.size());
  const double close = std::max(3.0, count / 32);
  if (count < 3 * close) {
    return;
  }
  const double tolerance = 4 * Moment::roundingOfDelay * phases.back().time;
  std::vector<std::pair<double, double>> sorted;
  sorted.reserve(phases.size());
  for (const ClockPhase& phase : phases) {
    sorted.emplace_back(phase.offset, static_cast<double>(sorted.size()));
  }
  std::ranges::sort(sorted);
  const auto isApartFromNext = [&](std::size_t i) {
    return i + 1 >= sorted.size() || sorted[i + 1].first - sorted[i].first > tolerance;
  };
  for (std::size_t i = 0; i + 1 < sorted.size(); ++i) {
    if ((i == 0 || isApartFromNext(i - 1)) && isApartFromNext(i) && isApartFromNext(i + 1)) {
      found.pairs += 1;
      found.closeInTime += std::abs(sorted[i + 1].second - sorted[i].second) <= close ? 1 : 0;
      found.closeByChance += close * (2 * count - close - 1) / (count * (count - 1));
    }
  }
}

}  // namespace

Settling::Settling(const Plan& plan, const Gauges& gauges, std::vector<Window> windows)
    : plan_(plan), gauges_(gauges), windows_(std::move(windows)) {
  const std::vector<Gauges::RegularClock>& regular = gauges.regularClocks;
  for (std::size_t one = 0; one < regular.size(); ++one) {
    for (std::size_t other = one + 1; other < regular.size(); ++other) {
      if (phaseDrifts(one, other)) {
        driftingRoles_.emplace_back(std::minmax(regular[one].role, regular[other].role));
      }
    }
  }
}

bool Settling::hasEnoughSnapshots() const {
  return gauges_.gauges.empty() || std::ranges::any_of(windows_, [](const Window& window) {
           return window.all.count >= leastSnapshots;
         });
}

std::optional<Settling::Movement> Settling::movementIn(
    const Influence::Cone& cone, std::span<const std::uint32_t> classes) const {
  std::optional<std::size_t> slowest;
  double fewest = leastRelaxations;
  for (std::size_t gauge = 0; gauge < gauges_.gauges.size(); ++gauge) {
    if (!bearsOn(gauge, cone)) {
      continue;
    }
    if (const double count = relaxations(gauge, classes);
        count < fewest && !growsHarmlessly(gauge, cone) && !hasRenewedOften(gauge)) {
      fewest = count;
      slowest = gauge;
    }
  }
  if (slowest) {
    return movementOf(*slowest);
  }
  for (const auto& [one, other] : driftingRoles_) {
    if (cone.roles[one] && cone.roles[other]) {
      return Movement{fmt::format("the phase between {} and {}", nameOfRole(one),
                                  one == other ? "its replicas" : nameOfRole(other))};
    }
  }
  return {};
}

bool Settling::bearsOn(std::size_t gauge, const Influence::Cone& cone) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  return std::ranges::any_of(which.subjects, [&](std::uint32_t subject) {
    return which.ofAges ? cone.roles[subject] : cone.quantities[subject] != Influence::Use::None;
  });
}

// As an overloaded queue does for its server's throughput.
bool Settling::growsHarmlessly(std::size_t gauge, const Influence::Cone& cone) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  if (which.ofAges || which.subjects.size() > 1 ||
      cone.quantities[which.subjects[0]] != Influence::Use::Compared ||
      plan_.influence.periodOf(which.subjects[0]) > 1) {
    return false;
  }
  const double threshold = plan_.influence.highestThreshold(which.subjects[0]);
  return std::ranges::all_of(windows_, [&](const Window& window) {
    return window.all.count == 0 ||
           (window.all.series[gauge].least > threshold && window.growth[gauge] > 0);
  });
}

// A fleet of regular lives swings in step for long, but the run averages over the swings.
bool Settling::hasRenewedOften(std::size_t gauge) const {
  return gauges_.gauges[gauge].ofAges && std::ranges::all_of(windows_, [&](const Window& window) {
           return window.all.count == 0 ||
                  leastLongestLives * window.all.series[gauge].oldest <= window.time;
         });
}

// Von Neumann's ratio, times half the snapshots. For a process that forgets at the rate r, the
// squares of its steps add up to 2 r T times its variance, however often it is looked at. A trend
// or a lasting difference between trajectories adds to the variance alone.
double Settling::relaxations(std::size_t gauge, std::span<const std::uint32_t> classes) const {
  std::vector<Snapshots> pooled(classes.size());
  double trajectories = 0;
  for (std::size_t i = 0; i < windows_.size(); ++i) {
    if (const Snapshots& own = windows_[i].all; own.count > 0) {
      pooled[classes[i]].merge({own.count, {own.series[gauge]}});
      ++trajectories;
    }
  }
  double count = 0;
  double squares = 0;
  double rounding = 0;
  double steps = 0;
  for (const Snapshots& each : pooled) {
    for (const Snapshots::Series& series : each.series) {
      count += static_cast<double>(each.count);
      squares += series.squares;
      rounding += 1e-20 * series.mean * series.mean * static_cast<double>(each.count);
      steps += series.steps;
    }
  }
  return squares > rounding ? steps / trajectories / (2 * squares / count) : HUGE_VAL;
}

// A nearest-neighbour test: while a phase creeps, the snapshots in which it is most alike are also
// close in time. It may creep if chance has scattered the trajectories' phases over the cycle, for
// then their rewards show whether it matters.
bool Settling::phaseDrifts(std::size_t one, std::size_t other) const {
  const std::vector<Gauges::RegularClock>& regular = gauges_.regularClocks;
  Neighbours found;
  std::vector<std::vector<ClockPhase>> all;
  for (const Window& window : windows_) {
    const std::vector<double>& starts = window.all.starts;
    std::vector<ClockPhase> phases;
    for (std::size_t row = 0; row + regular.size() <= starts.size(); row += regular.size()) {
      const ClockPhase phase{starts[row + one], starts[row + one] - starts[row + other]};
      if (!std::isnan(phase.offset) && (phases.empty() || phases.back() != phase)) {
        phases.push_back(phase);
      }
    }
    if (!phases.empty()) {
      countNeighbours(phases, found);
      all.push_back(std::move(phases));
    }
  }
  const double excess = found.closeInTime - found.closeByChance;
  const double cycle = std::max(regular[one].delay, regular[other].delay);
  return excess > found.pairs / leastPhaseTurns && excess > 5 * std::sqrt(found.closeByChance) &&
         !(cycle > 0 && scatterAtOneTime(all) > cycle / 2);
}

std::string Settling::nameOfRole(std::uint32_t role) const {
  return "'" + plan_.instance.actions[plan_.roles.actionOfRole[role]].action->name + "'";
}

Settling::Movement Settling::movementOf(std::size_t gauge) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  const std::string names = firstFew(which.subjects, 2, [&](std::uint32_t subject) {
    return which.ofAges ? nameOfRole(subject)
                        : "'" + slotName(plan_.instance, plan_.roles.slotOfQuantity[subject]) + "'";
  });
  const std::string subject = which.subjects.size() > 1 ? "one of " + names : names;
  if (!which.ofAges) {
    return {subject};
  }
  double timeLeft = HUGE_VAL;
  for (const Window& window : windows_) {
    timeLeft = window.all.count > 0 ? std::min(timeLeft, window.all.series[gauge].least) : timeLeft;
  }
  return {"the age of " + subject,
          std::isfinite(timeLeft) ? std::optional(timeLeft) : std::nullopt};
}

}  // namespace sojourn
