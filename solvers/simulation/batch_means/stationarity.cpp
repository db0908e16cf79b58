#include "solvers/simulation/batch_means/stationarity.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/language/phrases.h"
#include "solvers/simulation/batch_means/phases.h"

namespace sojourn {
namespace {

using MonitorKind = Monitors::Monitor::Kind;

// So many relaxation times are about five turns of a counter or a fixed delay, and ten lives of a
// fleet that wears out. The warm-up is then six relaxation times, or most of a turn.
constexpr double leastRelaxations = 40;
constexpr double leastLongestLives = 8;
// The snapshots can show no more relaxations than there are of them.
constexpr std::uint64_t leastSnapshots = 64;

}  // namespace

Stationarity::Stationarity(const Plan& plan, const Monitors& monitors, std::vector<Window> windows,
                           const Observations& observations)
    : plan_(plan), monitors_(monitors), windows_(std::move(windows)) {
  constexpr double alike = 1.25;
  std::vector<std::span<const double>> starts;
  starts.reserve(windows_.size());
  for (const Window& window : windows_) {
    starts.emplace_back(window.all.starts);
  }
  const Phases phases(monitors, std::move(starts));
  const std::vector<Monitors::RegularClock>& regular = monitors.regularClocks;
  const auto cycleOf = [&](std::size_t i) {
    const bool isCounted = regular[i].role < observations.completions.size();
    return observations.time * static_cast<double>(regular[i].replicas) /
           static_cast<double>(isCounted ? observations.completions[regular[i].role] : 0);
  };
  for (std::size_t one = 0; one < regular.size(); ++one) {
    for (std::size_t other = one + 1; other < regular.size(); ++other) {
      const double cycle = std::max(cycleOf(one), cycleOf(other));
      const bool creeps = phases.creeps(one, other);
      if (creeps || (cycle < alike * std::min(cycleOf(one), cycleOf(other)) &&
                     phases.staysInStep(one, other, cycle))) {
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
