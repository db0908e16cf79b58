#include "solvers/markov/transient/settled_shape.h"

#include <algorithm>

namespace sojourn::markov::transient {

SettledShape::SettledShape(const RateOperator& matrix, const UniformizedWalk& walk,
                           const Classes& classes, double rate, double band)
    : moving(classes.size()), absorbed(classes.size()), inflow(classes.size()) {
  const std::vector<double>& before = walk.before();
  std::size_t end = before.size();
  while (end > 1 && before[end - 1] == 0) {
    --end;
  }
  end = matrix.reachOf(end - 1);
  long double allMoving = 0;
  long double allInflow = 0;
  for (std::size_t state = 0; state < end; ++state) {
    const std::uint32_t group = classes.ofState[state];
    if (matrix.exits[state] > 0) {
      moving[group] += before[state];
      allMoving += before[state];
      continue;
    }
    absorbed[group] += before[state];
    matrix.forEachInto(static_cast<StateId>(state), [&](StateId from, double value) {
      inflow[group] += value * before[from] / rate;
      allInflow += value * before[from] / rate;
    });
  }
  leak = allMoving > 0 ? static_cast<double>(allInflow / allMoving) : 0;
  for (std::size_t state = 0; state < end; ++state) {
    if (matrix.exits[state] == 0) {
      continue;
    }
    const double expected = before[state] - leak * before[state];
    const double change = std::abs((state < walk.now().size() ? walk.now()[state] : 0) - expected);
    if (change > band * expected) {
      stray += change;
    } else if (change > 0) {
      drift = std::max(drift, change / expected);
    }
  }
}

void SettledShape::extend(std::vector<double>& mass, const StepWeights::Sums& sums) const {
  mass.resize(moving.size());
  for (std::size_t group = 0; group < mass.size(); ++group) {
    mass[group] +=
        moving[group] * sums.kept + absorbed[group] * sums.all + inflow[group] * sums.drained;
  }
}

}  // namespace sojourn::markov::transient
