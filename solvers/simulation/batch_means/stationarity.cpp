#include "solvers/simulation/batch_means/stationarity.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include <fmt/format.h>

#include "core/language/phrases.h"
#include "solvers/simulation/statistics/moments.h"
#include "solvers/simulation/trajectory/moment.h"

namespace sojourn {
namespace {

using MonitorKind = Monitors::Monitor::Kind;
using RegularClocks = std::vector<Monitors::RegularClock>;
using Windows = std::vector<Stationarity::Window>;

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
  std::vector<double> offsets =
      transformed(trajectories, [&](const std::vector<ClockPhase>& phases) {
        return std::ranges::lower_bound(phases, time, {}, &ClockPhase::time)->offset;
      });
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

// For each trajectory that has any, the distinct phases for which `counts(start, start)` holds.
template <typename Counts>
std::vector<std::vector<ClockPhase>> phasesOf(const Windows& windows, std::size_t rowLength,
                                              std::size_t one, std::size_t other,
                                              const Counts& counts) {
  std::vector<std::vector<ClockPhase>> found;
  for (const Stationarity::Window& window : windows) {
    const std::vector<double>& starts = window.all.starts;
    std::vector<ClockPhase> phases;
    for (std::size_t row = 0; row + rowLength <= starts.size(); row += rowLength) {
      const double start = std::abs(starts[row + one]);
      const ClockPhase phase{start, start - std::abs(starts[row + other])};
      if (counts(starts[row + one], starts[row + other]) &&
          (phases.empty() || phases.back() != phase)) {
        phases.push_back(phase);
      }
    }
    if (!phases.empty()) {
      found.push_back(std::move(phases));
    }
  }
  return found;
}

// The next two judge the phase between two regular clocks. It may move slowly if chance has
// scattered it over the cycle, for then the trajectories' rewards show whether it matters.

// While both run, as two periods that are nearly commensurate do. A nearest-neighbour test: while a
// phase creeps, the snapshots in which it is most alike are also close in time.
bool phaseCreeps(const Windows& windows, const RegularClocks& regular, std::size_t one,
                 std::size_t other) {
  const auto all = phasesOf(windows, regular.size(), one, other, [](double first, double second) {
    return !std::signbit(first) && !std::signbit(second);
  });
  Neighbours found;
  for (const std::vector<ClockPhase>& phases : all) {
    countNeighbours(phases, found);
  }
  const double excess = found.closeInTime - found.closeByChance;
  const double cycle = std::max(regular[one].delay, regular[other].delay);
  return excess > found.pairs / leastPhaseTurns && excess > 5 * std::sqrt(found.closeByChance) &&
         !(cycle > 0 && scatterAtOneTime(all) > cycle / 2);
}

// For clocks that start once in about the same long `cycle`, and began in step. It takes fewer
// cycles to tell than `phaseCreeps` does. By von Neumann's ratio: a random walk has about one
// relaxation, and noise one for each value.
bool staysInStep(const Windows& windows, const RegularClocks& regular, std::size_t one,
                 std::size_t other, double cycle) {
  constexpr double enoughRelaxations = 10;
  const auto all = phasesOf(windows, regular.size(), one, other, [&](double first, double second) {
    return std::abs(std::abs(first) - std::abs(second)) < cycle / 2;
  });
  Moments offsets;
  double steps = 0;
  double latest = 0;
  for (const std::vector<ClockPhase>& phases : all) {
    for (std::size_t i = 0; i < phases.size(); ++i) {
      offsets.add(phases[i].offset);
      steps += i > 0 ? std::pow(phases[i].offset - phases[i - 1].offset, 2) : 0;
    }
    latest = std::max(latest, phases.back().time);
  }
  const double variance = offsets.squares / static_cast<double>(offsets.count);
  if (!(std::sqrt(variance) > 4 * Moment::roundingOfDelay * latest)) {
    return false;
  }
  const auto trajectories = static_cast<double>(all.size());
  const double values = static_cast<double>(offsets.count) / trajectories;
  return steps / trajectories / (2 * variance) < std::min(enoughRelaxations, (values - 1) / 2) &&
         scatterAtOneTime(all) <= cycle / 2;
}

}  // namespace

Stationarity::Stationarity(const Plan& plan, const Monitors& monitors, std::vector<Window> windows,
                           const Observations& observations)
    : plan_(plan), monitors_(monitors), windows_(std::move(windows)) {
  constexpr double alike = 1.25;
  const RegularClocks& regular = monitors.regularClocks;
  const auto cycleOf = [&](std::size_t i) {
    const bool isCounted = regular[i].role < observations.completions.size();
    return observations.time * static_cast<double>(regular[i].replicas) /
           static_cast<double>(isCounted ? observations.completions[regular[i].role] : 0);
  };
  for (std::size_t one = 0; one < regular.size(); ++one) {
    for (std::size_t other = one + 1; other < regular.size(); ++other) {
      const double cycle = std::max(cycleOf(one), cycleOf(other));
      const bool creeps = phaseCreeps(windows_, regular, one, other);
      if (creeps || (cycle < alike * std::min(cycleOf(one), cycleOf(other)) &&
                     staysInStep(windows_, regular, one, other, cycle))) {
        const auto [first, second] = std::minmax(regular[one].role, regular[other].role);
        beats_.push_back({first, second, creeps});
      }
    }
  }
}

bool Stationarity::hasEnoughSnapshots() const {
  return monitors_.monitors.empty() || std::ranges::any_of(windows_, [](const Window& window) {
           return window.all.count >= leastSnapshots;
         });
}

std::optional<Stationarity::Movement> Stationarity::movementIn(
    const Influence::Cone& cone, std::span<const std::uint32_t> classes) const {
  std::optional<std::size_t> slowest;
  double fewest = leastRelaxations;
  for (std::size_t monitor = 0; monitor < monitors_.monitors.size(); ++monitor) {
    if (!bearsOn(monitor, cone)) {
      continue;
    }
    if (const double count = relaxations(monitor, classes);
        count < fewest && !growsHarmlessly(monitor, cone) && !hasRenewedOften(monitor)) {
      fewest = count;
      slowest = monitor;
    }
  }
  if (slowest) {
    return movementOf(*slowest);
  }
  for (const auto& [one, other, creeps] : beats_) {
    if (cone.roles[one] && cone.roles[other] && (creeps || !cone.isAdditive)) {
      const bool areNamesakes = nameOfRole(one) == nameOfRole(other);
      return Movement{fmt::format("the phase between {} and {}", nameOfRole(one),
                                  areNamesakes ? "its replicas" : nameOfRole(other))};
    }
  }
  return {};
}

bool Stationarity::bearsOn(std::size_t monitor, const Influence::Cone& cone) const {
  const Monitors::Monitor& which = monitors_.monitors[monitor];
  return std::ranges::any_of(which.subjects, [&](std::uint32_t subject) -> bool {
    if (which.kind == MonitorKind::Quantities) {
      return cone.quantities[subject] != Influence::Use::None;
    }
    return which.kind == MonitorKind::Ages ? cone.roles[subject] : cone.differences[subject];
  });
}

// As an overloaded queue does for its server's throughput.
bool Stationarity::growsHarmlessly(std::size_t monitor, const Influence::Cone& cone) const {
  const Monitors::Monitor& which = monitors_.monitors[monitor];
  if (which.kind != MonitorKind::Quantities || which.subjects.size() > 1 ||
      cone.quantities[which.subjects[0]] != Influence::Use::Compared ||
      plan_.influence.graph().periods[which.subjects[0]] > 1) {
    return false;
  }
  const double threshold = plan_.influence.graph().thresholds[which.subjects[0]];
  return std::ranges::all_of(windows_, [&](const Window& window) {
    return window.all.count == 0 ||
           (window.all.series[monitor].least > threshold && window.growth[monitor] > 0);
  });
}

// A fleet of regular lives swings in step for long, but the run averages over the swings.
bool Stationarity::hasRenewedOften(std::size_t monitor) const {
  return monitors_.monitors[monitor].kind == MonitorKind::Ages &&
         std::ranges::all_of(windows_, [&](const Window& window) {
           return window.all.count == 0 ||
                  leastLongestLives * window.all.series[monitor].oldest <= window.time;
         });
}

// Von Neumann's ratio, times half the snapshots. For a process that forgets at the rate r, the
// squares of its steps add up to 2 r T times its variance, however often it is looked at. A trend
// or a lasting difference between trajectories adds to the variance alone.
double Stationarity::relaxations(std::size_t monitor,
                                 std::span<const std::uint32_t> classes) const {
  std::vector<Snapshots> pooled(classes.size());
  double trajectories = 0;
  for (std::size_t i = 0; i < windows_.size(); ++i) {
    if (const Snapshots& own = windows_[i].all; own.count > 0) {
      pooled[classes[i]].merge({own.count, {own.series[monitor]}});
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

std::string Stationarity::nameOfRole(std::uint32_t role) const {
  return "'" + plan_.instance.actions[plan_.roles.actionOfRole[role]].action->name + "'";
}

Stationarity::Movement Stationarity::movementOf(std::size_t monitor) const {
  const Monitors::Monitor& which = monitors_.monitors[monitor];
  const auto nameOf = [&](std::uint32_t quantity) {
    return "'" + slotName(plan_.instance, plan_.roles.slotOfQuantity[quantity]) + "'";
  };
  const std::string names = firstFew(which.subjects, 2, [&](std::uint32_t subject) {
    if (which.kind != MonitorKind::Differences) {
      return which.kind == MonitorKind::Ages ? nameOfRole(subject) : nameOf(subject);
    }
    const auto [one, other] = plan_.influence.graph().differences[subject];
    return fmt::format("the gap between {} and {}", nameOf(one), nameOf(other));
  });
  const std::string subject = which.subjects.size() > 1 ? "one of " + names : names;
  if (which.kind != MonitorKind::Ages) {
    return {subject};
  }
  double timeLeft = HUGE_VAL;
  for (const Window& window : windows_) {
    timeLeft =
        window.all.count > 0 ? std::min(timeLeft, window.all.series[monitor].least) : timeLeft;
  }
  return {"the age of " + subject,
          std::isfinite(timeLeft) ? std::optional(timeLeft) : std::nullopt};
}

}  // namespace sojourn
