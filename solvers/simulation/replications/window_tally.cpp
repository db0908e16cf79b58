#include "solvers/simulation/replications/window_tally.h"

#include <cmath>

#include "solvers/common/archive.h"

namespace sojourn {
namespace {

// A bias that falls as 1 / length is as large as the drift, and one that fades faster is smaller.
// The test is made after every chunk, so it must seldom cry wolf.
double biasOf(const Moments& drift) {
  constexpr double standardErrors = 4;
  constexpr std::uint64_t fewestDrifts = 30;
  const double error = std::sqrt(drift.squares) / static_cast<double>(drift.count);
  return drift.count >= fewestDrifts && std::abs(drift.mean) > standardErrors * error
             ? std::abs(drift.mean)
             : 0;
}

}  // namespace

void WindowTally::observe(const Estimand& estimand, const Batch& earlier, const Batch& later) {
  const auto averageOf = [&](const Batch& batch, std::size_t i) {
    return batch[estimand.column + i] / batch[0];
  };
  for (std::size_t i = 0; i < averages_.size(); ++i) {
    averages_[i].add(averageOf(later, i));
    drifts_[i].add(averageOf(later, i) - averageOf(earlier, i));
  }
  ratePlusSquare_.add(averageOf(later, 0) + averageOf(later, 1));
}

void WindowTally::merge(const WindowTally& other) {
  for (std::size_t i = 0; i < averages_.size(); ++i) {
    averages_[i].merge(other.averages_[i]);
    drifts_[i].merge(other.drifts_[i]);
  }
  ratePlusSquare_.merge(other.ratePlusSquare_);
}

void WindowTally::transfer(Archive& archive) {
  for (std::vector<Moments>* all : {&averages_, &drifts_}) {
    archive.each(*all, [&](Moments& moments) { archive(moments); });
  }
  archive(ratePlusSquare_);
}

// By the delta method: its error is like that of the mean of square - 2 mean rate.
Need WindowTally::assessVariance(Estimator& estimator, Result& result) const {
  const Moments& rate = averages_[0];
  const Moments& square = averages_[1];
  const double value = square.mean - rate.mean * rate.mean;
  if (rate.count < 2) {
    return Need::More;
  }
  const double products = (ratePlusSquare_.squares - rate.squares - square.squares) / 2;
  const double squares =
      square.squares - 4 * rate.mean * products + 4 * rate.mean * rate.mean * rate.squares;
  if (value <= 1e-12 * square.mean || squares <= 0) {
    return estimator.unvarying(value <= 1e-12 * square.mean ? 0 : value, rate.count, "replications",
                               result);
  }
  return estimator.around(value, {rate.count, 0, squares}, 1, result);
}

bool WindowTally::assess(const Estimand& estimand, Estimator& estimator,
                         const ResultSink& sink) const {
  // A window in which no time passed has no average.
  bool longEnough = !std::isnan(drifts_[0].mean);
  std::size_t probability = 2;
  for (Result result : estimand.results) {
    const bool isVariance = result.statistic == Statistic::Variance;
    const std::size_t column = result.at.empty() ? (isVariance ? 1 : 0) : probability++;
    Need need =
        isVariance ? assessVariance(estimator, result) : estimator.mean(averages_[column], result);
    const double bias = biasOf(drifts_[column]) +
                        (isVariance ? 2 * std::abs(averages_[0].mean) * biasOf(drifts_[0]) : 0);
    const std::string cause = "the replications are too short to have forgotten their start";
    need = estimator.widen({{bias, bias, cause}}, HUGE_VAL, need, result);
    if (result.value != 0 && bias > estimator.precision() * std::abs(result.value) / 3) {
      longEnough = false;
      result.converged = false;
      result.note = cause;
    }
    sink(std::move(result), need);
  }
  return longEnough;
}

}  // namespace sojourn
