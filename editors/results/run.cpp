#include "editors/results/run.h"

namespace sojourn::editors {

void History::add(const std::vector<Result>& results, double work) {
  constexpr double leastGrowth = 1.02;
  for (const Result& result : results) {
    std::vector<ChartPoint>& points = points_[keyOf(result)];
    const Estimate estimate{result.value, result.low, result.high};
    // A result that is finished stays as it is while the run works on others.
    if (!points.empty() && points.back().y == estimate) {
      continue;
    }
    while (!points.empty() && points.back().x >= work) {
      points.pop_back();
    }
    if (points.size() >= 2 && points.back().x < leastGrowth * points[points.size() - 2].x) {
      points.pop_back();
    }
    points.push_back({work, estimate});
  }
}

std::vector<ChartPoint> History::of(const Result& result) const {
  const auto found = points_.find(keyOf(result));
  return found == points_.end() ? std::vector<ChartPoint>() : found->second;
}

History::Key History::keyOf(const Result& result) {
  return {result.reward, result.measure, result.time, result.statistic, result.at};
}

const std::vector<Result>& Run::results() const {
  static const std::vector<Result> none;
  return experiments.empty() ? none : experiments.back().results;
}

}  // namespace sojourn::editors
