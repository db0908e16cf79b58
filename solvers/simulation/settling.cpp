#include "solvers/simulation/settling.h"

#include <algorithm>
#include <cmath>

#include <fmt/core.h>

#include "core/language/phrases.h"
#include "solvers/simulation/phases.h"

namespace sojourn {
namespace {

using GaugeKind = Gauges::Gauge::Kind;

// So many relaxation times are about five turns of a counter or a fixed delay, and ten lives of a
// fleet that wears out. The warm-up is then six relaxation times, or most of a turn.
constexpr double leastRelaxations = 40;
constexpr double leastLongestLives = 8;
// The snapshots can show no more relaxations than there are of them.
constexpr std::uint64_t leastSnapshots = 64;

}  // namespace

Settling::Settling(const Plan& plan, const Gauges& gauges, std::vector<Window> windows,
                   const Experience& experience)
    : plan_(plan), gauges_(gauges), windows_(std::move(windows)) {
  constexpr double alike = 1.25;
  std::vector<std::span<const double>> starts;
  starts.reserve(windows_.size());
  for (const Window& window : windows_) {
    starts.emplace_back(window.all.starts);
  }
  const Phases phases(gauges, std::move(starts));
  const std::vector<Gauges::RegularClock>& regular = gauges.regularClocks;
  const auto cycleOf = [&](std::size_t i) {
    const bool isCounted = regular[i].role < experience.completions.size();
    return experience.time * static_cast<double>(regular[i].replicas) /
           static_cast<double>(isCounted ? experience.completions[regular[i].role] : 0);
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
  for (const auto& [one, other, creeps] : beats_) {
    if (cone.roles[one] && cone.roles[other] && (creeps || !cone.isAdditive)) {
      const bool areNamesakes = nameOfRole(one) == nameOfRole(other);
      return Movement{fmt::format("the phase between {} and {}", nameOfRole(one),
                                  areNamesakes ? "its replicas" : nameOfRole(other))};
    }
  }
  return {};
}

bool Settling::bearsOn(std::size_t gauge, const Influence::Cone& cone) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  return std::ranges::any_of(which.subjects, [&](std::uint32_t subject) -> bool {
    if (which.kind == GaugeKind::Quantities) {
      return cone.quantities[subject] != Influence::Use::None;
    }
    return which.kind == GaugeKind::Ages ? cone.roles[subject] : cone.differences[subject];
  });
}

// As an overloaded queue does for its server's throughput.
bool Settling::growsHarmlessly(std::size_t gauge, const Influence::Cone& cone) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  if (which.kind != GaugeKind::Quantities || which.subjects.size() > 1 ||
      cone.quantities[which.subjects[0]] != Influence::Use::Compared ||
      plan_.influence.graph().periods[which.subjects[0]] > 1) {
    return false;
  }
  const double threshold = plan_.influence.graph().thresholds[which.subjects[0]];
  return std::ranges::all_of(windows_, [&](const Window& window) {
    return window.all.count == 0 ||
           (window.all.series[gauge].least > threshold && window.growth[gauge] > 0);
  });
}

// A fleet of regular lives swings in step for long, but the run averages over the swings.
bool Settling::hasRenewedOften(std::size_t gauge) const {
  return gauges_.gauges[gauge].kind == GaugeKind::Ages &&
         std::ranges::all_of(windows_, [&](const Window& window) {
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

std::string Settling::nameOfRole(std::uint32_t role) const {
  return "'" + plan_.instance.actions[plan_.roles.actionOfRole[role]].action->name + "'";
}

Settling::Movement Settling::movementOf(std::size_t gauge) const {
  const Gauges::Gauge& which = gauges_.gauges[gauge];
  const auto nameOf = [&](std::uint32_t quantity) {
    return "'" + slotName(plan_.instance, plan_.roles.slotOfQuantity[quantity]) + "'";
  };
  const std::string names = firstFew(which.subjects, 2, [&](std::uint32_t subject) {
    if (which.kind != GaugeKind::Differences) {
      return which.kind == GaugeKind::Ages ? nameOfRole(subject) : nameOf(subject);
    }
    const auto [one, other] = plan_.influence.graph().differences[subject];
    return fmt::format("the gap between {} and {}", nameOf(one), nameOf(other));
  });
  const std::string subject = which.subjects.size() > 1 ? "one of " + names : names;
  if (which.kind != GaugeKind::Ages) {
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
