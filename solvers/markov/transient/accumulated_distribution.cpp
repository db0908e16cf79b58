
#include <algorithm>
#include <set>

#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/sericola.h"

namespace sojourn::markov::transient {
namespace {

// The values that a result counts lie between two cuts, or reach past all that can be earned.
struct Request {
  Result* result;
  std::optional<std::size_t> lower;
  std::optional<std::size_t> upper;
};

// The requests on the reward, or on its negative, which turns the highest piece into the lowest.
class Requests {
 public:
  Requests(const Job& job, const Accumulation& accumulation, double sign)
      : job_(job), accumulation_(accumulation), sign_(sign), rates_(job.chain.size()) {
    for (StateId state = 0; state < rates_.size(); ++state) {
      rates_[state] = sign * accumulation.reward.rateAt(state);
    }
    const std::set distinct(rates_.begin(), rates_.end());
    levels_.assign(distinct.begin(), distinct.end());
  }

  /// How far above the lowest level the cuts for these averages would lie.
  double depthOf(const Span& averages) const {
    const auto [low, high] = oriented(averages);
    return (high < levels_.back() ? high : low) - levels_.front();
  }

  /// `averages` are the least and the greatest average rate that the result counts.
  void add(Result& result, const Span& averages) {
    const auto [low, high] = oriented(averages);
    const bool all = low <= levels_.front() && high >= levels_.back();
    const bool atMostOneValue = low >= high || high <= levels_.front() || low >= levels_.back();
    if (all || (atMostOneValue && !mayStayWithin(low, high))) {
      improve(result, {all ? 1.0 : 0.0, 0}, job_.precision);
      return;
    }
    Request request{&result};
    if (low > levels_.front()) {
      request.lower = addCut(low, std::ranges::lower_bound(levels_, low));
    }
    if (high < levels_.back()) {
      request.upper = addCut(high, std::ranges::upper_bound(levels_, high));
    }
    requests_.push_back(request);
  }

  void solve(MethodLog& log) {
    if (requests_.empty()) {
      return;
    }
    Effort effort(job_);
    const auto enough = [&] {
      double worst = 0;
      for (const Request& request : requests_) {
        worst = std::max(worst, improve(*request.result, estimateOf(request), job_.precision));
      }
      // Rounding sets a floor, which further jumps do not lower.
      const bool stalled = worst < 0.1 && worst > 0.9 * lastWorst_;
      lastWorst_ = worst;
      return worst <= effort.target() || stalled;
    };
    runSericola(rates_, levels_, accumulation_, cuts_, enough, effort);
    log.add("Sericola's recursion");
    for (const Request& request : requests_) {
      excuse(*request.result, effort.reason());
    }
  }

 private:
  // 3 × 0.1 is not 0.3 in floating point, but whoever asks for 0.3 means the atom.
  double snapped(double average) const {
    const auto* near = findIf(levels_, [&](double level) {
      return std::abs(level - average) <= 4 * roundoff * std::abs(level);
    });
    return near == nullptr ? average : *near;
  }

  Span oriented(const Span& averages) const {
    return {snapped(sign_ > 0 ? averages[0] : -averages[1]),
            snapped(sign_ > 0 ? averages[1] : -averages[0])};
  }

  bool mayStayWithin(double low, double high) const {
    const Occupancy& start = accumulation_.start;
    for (StateId state = 0; state < rates_.size(); ++state) {
      if (low <= rates_[state] && rates_[state] <= high && start.mass[state] + start.stray > 0) {
        return true;
      }
    }
    return false;
  }

  std::size_t addCut(double average, std::vector<double>::const_iterator top) {
    const double bottom = *(top - 1);
    cuts_.push_back({static_cast<std::size_t>(top - levels_.cbegin() - 1),
                     (average - bottom) / (*top - bottom), (*top - average) / (*top - bottom)});
    return cuts_.size() - 1;
  }

  Estimate estimateOf(const Request& request) const {
    if (!request.lower || !request.upper) {
      return request.lower ? cuts_[*request.lower].above : cuts_[request.upper.value_or(0)].below;
    }
    const Cut& lower = cuts_[*request.lower];
    const Cut& upper = cuts_[*request.upper];
    return upper.below.value < lower.above.value ? upper.below - lower.below
                                                 : lower.above - upper.above;
  }

  const Job& job_;
  const Accumulation& accumulation_;
  double sign_;
  std::vector<double> rates_;
  std::vector<double> levels_;
  std::vector<Cut> cuts_;
  std::vector<Request> requests_;
  double lastWorst_ = HUGE_VAL;
};

}  // namespace

void answerAccumulatedDistribution(const Job& job, const Accumulation& accumulation, double scale,
                                   const std::vector<Result*>& results, MethodLog& log) {
  Requests fromBelow(job, accumulation, 1);
  Requests fromAbove(job, accumulation, -1);
  const double perRate = accumulation.length * scale;
  for (Result* result : results) {
    const Span counted = valuesCountedBy(*result);
    if (accumulation.length == 0) {
      improve(*result, {counted[0] <= 0 && counted[1] >= 0 ? 1.0 : 0.0, 0}, job.precision);
      continue;
    }
    const Span averages{counted[0] / perRate, counted[1] / perRate};
    (fromAbove.depthOf(averages) < fromBelow.depthOf(averages) ? fromAbove : fromBelow)
        .add(*result, averages);
  }
  fromBelow.solve(log);
  fromAbove.solve(log);
}

}  // namespace sojourn::markov::transient
