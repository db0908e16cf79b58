#include "solvers/nonmarkov/discretized/grid_walk.h"

#include <algorithm>
#include <cfloat>

namespace sojourn::nonmarkov {
namespace {

std::vector<double> exitsOf(const Grid& grid) {
  std::vector<double> exits(grid.size());
  for (StateId state = 0; state < exits.size(); ++state) {
    exits[state] = grid.moves.weightOfRow(state);
  }
  return exits;
}

}  // namespace

// A variance needs two jumps within a step, however unlikely they are.
GridWalk::GridWalk(Run& run, const Grid& grid, std::size_t ticks, double depth)
    : run_(run),
      grid_(grid),
      chain_(grid.moves, exitsOf(grid), run),
      stay_(grid.size()),
      ticks_(static_cast<double>(std::max<std::size_t>(ticks, 1))),
      depth_(depth) {
  double rate = 1e-3 / grid.step;
  for (StateId state = 0; state < grid.size(); ++state) {
    rate = std::max(rate, 1.02 * chain_.exitOf(state));
  }
  const double jumps = rate * grid.step;
  const double perStep = depth * std::pow(std::min(1.0, jumps), 2) / std::max(1.0, jumps * ticks_);
  counts_.emplace(Distribution(DistributionKind::Deterministic, {grid.step}), rate,
                  std::max(perStep, 1e-280));
  restart();
}

void GridWalk::restart(const Earning* earning) {
  done_ = 0;
  now().clear();
  addStarts(grid_.starts, earning, now());
}

void GridWalk::walk(const Earning* earning) {
  stay_.clear();
  chain_.walk(counts_.value(), earning, stay_);
  run_.spend(static_cast<double>(push(grid_.ticks, stay_.atEnd, 1, earning, now()) + 50));
}

void GridWalk::walkFrom(StateId state) {
  now().clear();
  now().mass.add(state, 1);
  walk(nullptr);
}

// The work so far tells early whether the rest can be afforded.
void GridWalk::countTick() {
  const double left = ticks_ - static_cast<double>(done_);
  run_.setFraction(1 - left / ticks_);
  if (done_ == 0) {
    workAtStart_ = run_.work();
  } else if (done_ % 64 == 0) {
    run_.expect((run_.work() - workAtStart_) / static_cast<double>(done_) * left);
  }
  ++done_;
}

Earning::Totals GridWalk::advance(const Earning& earning) {
  countTick();
  walk(&earning);
  return earning.during(stay_);
}

std::span<const Earning::Totals> GridWalk::advance() {
  countTick();
  if (steps_.rows() > 0) {
    advanceListed();
  } else {
    walk(nullptr);
    std::ranges::transform(probes_, probed_.begin(),
                           [&](const Probe& probe) { return probe(stay_); });
  }
  return probed_;
}

void GridWalk::advanceListed() {
  const Amounts& mass = now().mass;
  for (std::size_t probe = 0; probe < probes_.size(); ++probe) {
    Earning::Totals sum;
    for (const StateId state : mass.states()) {
      const Earning::Totals& yield = yields_[state * probes_.size() + probe];
      sum.first += mass[state] * yield.first;
      sum.size += mass[state] * yield.size;
    }
    probed_[probe] = sum;
  }
  stay_.clear();
  run_.spend(static_cast<double>(push(steps_, now(), 1, nullptr, stay_.atEnd) + 20));
  std::swap(now(), stay_.atEnd);
}

bool GridWalk::listingPays() {
  constexpr std::size_t samples = 24;
  constexpr double mostEntries = 3e7;
  double length = 0;
  for (std::size_t sample = 0; sample < samples; ++sample) {
    walkFrom(static_cast<StateId>((2 * sample + 1) * grid_.size() / (2 * samples)));
    length += static_cast<double>(now().mass.states().size()) / samples;
  }
  const auto size = static_cast<double>(grid_.size());
  const double walking = static_cast<double>(chain_.longestWalk() + 1) *
                         (10 + static_cast<double>(grid_.moves.entries()) / size);
  return length * size < mostEntries && 2 * length < walking && ticks_ > 8 * (length + 10);
}

void GridWalk::watch(std::vector<Probe> probes, bool mayList) {
  probes_ = std::move(probes);
  probed_.resize(probes_.size());
  if (mayList && listingPays()) {
    for (StateId state = 0; state < grid_.size(); ++state) {
      walkFrom(state);
      for (const StateId to : now().mass.states()) {
        if (now().mass[to] > 0) {
          steps_.add({to, 0, now().mass[to]});
        }
      }
      steps_.endRow();
      for (const Probe& probe : probes_) {
        yields_.push_back(probe(stay_));
      }
    }
  }
  restart();
}

double GridWalk::relativeError() const {
  return depth_ + 4 * DBL_EPSILON * ticks_ * static_cast<double>(chain_.longestWalk() + 2);
}

Stencil::Stencil(double time, const Spacing& spacing, double step, int lean) {
  constexpr int count = 4;
  const double position = time / step;
  if (std::abs(position - std::round(position)) <= 4 * sameTime * position) {
    points.push_back({static_cast<std::size_t>(std::round(position))});
    return;
  }
  double earliest = 0;
  double latest = HUGE_VAL;
  if (std::isfinite(spacing.unit)) {
    const double ticks = std::round(spacing.unit / step);
    earliest = std::floor(position / ticks) * ticks;
    latest = earliest + std::max(ticks - count, 0.0);
  }
  const double centred = std::clamp(std::floor(position) - 1, earliest, latest);
  const double first = std::clamp(centred + lean, earliest, latest);
  for (int i = 0; i < count; ++i) {
    points.push_back({static_cast<std::size_t>(first + i)});
    for (int j = 0; j < count; ++j) {
      points.back().weight *= i == j ? 1 : (position - first - j) / (i - j);
    }
  }
}

}  // namespace sojourn::nonmarkov
