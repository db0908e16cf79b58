#include "solvers/simulation/batch_means/phases.h"

#include <algorithm>
#include <cmath>
#include <numeric>

#include "solvers/simulation/statistics/moments.h"
#include "solvers/simulation/trajectory/moment.h"

namespace sojourn {
namespace {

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

// For each trajectory that has any, the distinct phases for which `counts(start, start)` holds.
template <typename Counts>
std::vector<std::vector<ClockPhase>> phasesOf(const std::vector<std::span<const double>>& all,
                                              std::size_t rowLength, std::size_t one,
                                              std::size_t other, const Counts& counts) {
  std::vector<std::vector<ClockPhase>> found;
  for (const std::span<const double> starts : all) {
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

}  // namespace

// A nearest-neighbour test: while a phase creeps, the snapshots in which it is most alike are also
// close in time.
bool Phases::creeps(std::size_t one, std::size_t other) const {
  const std::vector<Monitors::RegularClock>& regular = monitors_.regularClocks;
  const auto all = phasesOf(starts_, regular.size(), one, other, [](double first, double second) {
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

// By von Neumann's ratio: a random walk has about one relaxation, and noise one for each value.
bool Phases::staysInStep(std::size_t one, std::size_t other, double cycle) const {
  constexpr double enoughRelaxations = 10;
  const auto all = phasesOf(starts_, monitors_.regularClocks.size(), one, other,
                            [&](double first, double second) {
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

}  // namespace sojourn
