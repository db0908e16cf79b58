#include "solvers/simulation/batch.h"

#include <algorithm>
#include <utility>

namespace sojourn {

void addDwells(Trajectory& trajectory, const std::vector<Inquiry>& inquiries) {
  for (const Inquiry& inquiry : inquiries) {
    for (const Span& values : inquiry.counted) {
      trajectory.meter(inquiry.question.reward).dwells.push_back({values});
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

std::vector<Inquiry> inquiriesOf(const Model& model, const std::vector<Question>& questions) {
  std::vector<Inquiry> inquiries;
  inquiries.reserve(questions.size());
  for (const Question& question : questions) {
    inquiries.emplace_back(model, question);
  }
  return inquiries;
}

}  // namespace sojourn
