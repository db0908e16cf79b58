#include "solvers/simulation/statistics/batch.h"

#include <algorithm>
#include <utility>

namespace sojourn {

void prepareMeters(Trajectory& trajectory, const std::vector<Estimand>& estimands) {
  for (const Estimand& estimand : estimands) {
    Meter& meter = trajectory.meter(estimand.question.reward);
    meter.centre = estimand.centre;
    for (const Span& values : estimand.counted) {
      meter.dwells.push_back({values});
    }
  }
}

Batch gather(Trajectory& trajectory, const std::vector<Estimand>& estimands, Moment& start,
             const Moment& end) {
  Batch batch = {end - std::exchange(start, end)};
  for (const Estimand& estimand : estimands) {
    Meter& meter = trajectory.meter(estimand.question.reward);
    meter.advance(end);
    batch.push_back(std::exchange(meter.earned, 0));
    batch.push_back(std::exchange(meter.squares, 0));
    for (Meter::Dwell& dwell : meter.dwells) {
      batch.push_back(std::exchange(dwell.time, 0));
    }
  }
  return batch;
}

Batch gatherForEver(Trajectory& trajectory, const std::vector<Estimand>& estimands, Moment& start) {
  gather(trajectory, estimands, start, trajectory.now());
  return gather(trajectory, estimands, start, trajectory.now().afterRandom(1));
}

void addTo(Batch& sum, const Batch& more) {
  sum.resize(more.size());
  std::ranges::transform(sum, more, sum.begin(), std::plus());
}

}  // namespace sojourn
