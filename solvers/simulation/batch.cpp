#include "solvers/simulation/batch.h"

#include <algorithm>
#include <utility>

namespace sojourn {

void prepareMeters(Trajectory& trajectory, const std::vector<Inquiry>& inquiries) {
  for (const Inquiry& inquiry : inquiries) {
    Meter& meter = trajectory.meter(inquiry.question.reward);
    meter.centre = inquiry.centre;
    for (const Span& values : inquiry.counted) {
      meter.dwells.push_back({values});
    }
  }
}

Batch gather(Trajectory& trajectory, const std::vector<Inquiry>& inquiries, Moment& start,
             const Moment& end) {
  Batch batch = {end - std::exchange(start, end)};
  for (const Inquiry& inquiry : inquiries) {
    Meter& meter = trajectory.meter(inquiry.question.reward);
    meter.advance(end);
    batch.push_back(std::exchange(meter.earned, 0));
    batch.push_back(std::exchange(meter.squares, 0));
    for (Meter::Dwell& dwell : meter.dwells) {
      batch.push_back(std::exchange(dwell.time, 0));
    }
  }
  return batch;
}

Batch gatherForEver(Trajectory& trajectory, const std::vector<Inquiry>& inquiries, Moment& start) {
  gather(trajectory, inquiries, start, trajectory.now());
  return gather(trajectory, inquiries, start, trajectory.now().afterRandom(1));
}

void addTo(Batch& sum, const Batch& more) {
  sum.resize(more.size());
  std::ranges::transform(sum, more, sum.begin(), std::plus());
}

}  // namespace sojourn
