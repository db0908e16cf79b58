#include "solvers/simulation/batch_means/batch_statistics.h"

#include <algorithm>
#include <span>

#include "solvers/common/sampling_distributions.h"
#include "solvers/simulation/analysis/heavy_tails.h"

namespace sojourn {
namespace {

// The tests are run again and again as the batches grow, so each must seldom cry wolf.
constexpr double significance = 1e-4;
constexpr double mostCorrelation = 0.2;
constexpr std::size_t fewestBatches = 8;
constexpr double negligibleShare = 0.02;  // Of the precision.
constexpr double batchRounding = 1e-11;

BatchValue sumOf(std::span<const BatchValue> batches) {
  BatchValue sum;
  for (const BatchValue& batch : batches) {
    sum.amount += batch.amount;
    sum.time += batch.time;
  }
  return sum;
}

// How the batches scatter around the estimate, each scaled to a batch of average length.
struct Scatter {
  Moments all;
  Moments trajectoryMeans;
  Moments drifts;  // In proportion to each trajectory's slope.
  std::vector<double> residuals;
  double withinSquares = 0;
  double neighbourProducts = 0;
};

Scatter scatterOf(const BatchTable& table, double estimate) {
  const double time = sumOver(table, [&](const auto& batches) { return sumOf(batches).time; });
  const std::size_t count = table[0].size();
  const double meanLength = time / static_cast<double>(table.size() * count);
  Scatter scatter;
  std::vector<double> residuals(count);
  for (const auto& batches : table) {
    Moments own;
    double drift = 0;
    for (std::size_t i = 0; i < count; ++i) {
      residuals[i] = (batches[i].amount - estimate * batches[i].time) / meanLength;
      own.add(residuals[i]);
      drift += residuals[i] * (static_cast<double>(2 * i + 1) - static_cast<double>(count));
    }
    for (std::size_t i = 1; i < count; ++i) {
      scatter.neighbourProducts += (residuals[i] - own.mean) * (residuals[i - 1] - own.mean);
    }
    appendAll(scatter.residuals, residuals);
    scatter.all.merge(own);
    scatter.trajectoryMeans.add(own.mean);
    scatter.drifts.add(drift);
    scatter.withinSquares += own.squares;
  }
  return scatter;
}

// A one-way analysis of variance.
bool disagree(const Scatter& scatter, double inflation) {
  const auto between = static_cast<double>(scatter.trajectoryMeans.count - 1);
  const auto within = static_cast<double>(scatter.all.count - scatter.trajectoryMeans.count);
  const double betweenSquares = std::max(scatter.all.squares - scatter.withinSquares, 0.0);
  const double ratio = betweenSquares / between / (inflation * scatter.withinSquares / within);
  return fisherTail(ratio, between, within) < significance;
}

// Student's test that the trajectories all drift the same way. Those of a model without chance may
// be all alike, and their drift is then only where the batches happen to cut its cycle.
bool drifts(const Scatter& scatter) {
  const Moments& slopes = scatter.drifts;
  const auto n = static_cast<double>(slopes.count);
  const double ratio = n * slopes.mean * slopes.mean / (slopes.squares / (n - 1));
  return !slopes.allEqual() && fisherTail(ratio, 1, n - 1) < significance;
}

Doubt tailOf(std::vector<double> residuals) {
  const auto count = static_cast<double>(residuals.size());
  const double rise = doubtOfObservedTail(residuals, count);
  std::ranges::transform(residuals, residuals.begin(), std::negate());
  return {rise, doubtOfObservedTail(residuals, count), std::string(observedTailCause)};
}

// The trajectories are independent whatever their batches are like.
BatchVerdict assessTrajectories(const BatchTable& table, Estimator& estimator, Result& result) {
  Moments ratios;
  for (const auto& batches : table) {
    const BatchValue sum = sumOf(batches);
    ratios.add(sum.amount / sum.time);
  }
  estimator.mean(ratios, result);
  result.converged = false;
  result.note = "independent trajectories disagree";
  return {Need::More, true};
}

}  // namespace

double pooledRatio(const BatchTable& table) {
  BatchValue total;
  for (const auto& batches : table) {
    const BatchValue sum = sumOf(batches);
    total = {total.amount + sum.amount, total.time + sum.time};
  }
  return total.amount / total.time;
}

BatchVerdict assessBatches(const BatchTable& table, std::uint64_t events, Estimator& estimator,
                           Result& result) {
  const double estimate = pooledRatio(table);
  const std::size_t count = table[0].size();
  if (!std::isfinite(estimate)) {
    return {};
  }
  if (std::ranges::any_of(table, [&](const auto& batches) { return batches.size() != count; })) {
    return assessTrajectories(table, estimator, result);
  }
  const Scatter scatter = scatterOf(table, estimate);
  const double spread = std::sqrt(scatter.all.squares / static_cast<double>(scatter.all.count));
  if (spread <= batchRounding * std::abs(estimate)) {
    return {estimator.unvarying(estimate, events, "events", result)};
  }
  // Measuring around each trajectory's own mean lowers the correlation by about 1 / count.
  const double correlation =
      scatter.withinSquares > 0
          ? scatter.neighbourProducts / scatter.withinSquares + 1 / static_cast<double>(count)
          : 0;
  const double allowedFor = std::clamp(correlation, 0.0, 0.9);
  const double inflation = (1 + allowedFor) / (1 - allowedFor);
  const Need need = estimator.around(estimate, scatter.all, inflation, result);
  if (count < fewestBatches) {
    result.converged = false;
    result.note = "the run was too short to check that it reached a steady state";
    return {};
  }
  const bool isDrifting = correlation > mostCorrelation || drifts(scatter);
  if (!isDrifting && !disagree(scatter, inflation)) {
    return {need, false, tailOf(scatter.residuals)};
  }
  // Batches that only differ in where they cut a fixed cycle may fail these tests for ever.
  if (const auto [lowest, highest] = std::ranges::minmax(scatter.residuals);
      highest - lowest <= negligibleShare * estimator.precision() * std::abs(estimate)) {
    result.low = std::min(result.low, estimate + lowest);
    result.high = std::max(result.high, estimate + highest);
    return {need};
  }
  if (!isDrifting) {
    return assessTrajectories(table, estimator, result);
  }
  result.note = "the reward still drifts: the run was too short, or there is no steady state";
  result.converged = false;
  return {};
}

}  // namespace sojourn
