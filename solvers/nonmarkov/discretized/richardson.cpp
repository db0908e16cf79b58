#include "solvers/nonmarkov/discretized/richardson.h"

#include <algorithm>
#include <cmath>
#include <vector>

namespace sojourn::nonmarkov {
namespace {

// For each level, the best value that it and those before it give.
std::vector<Estimate> limitsOf(std::span<const Estimate> levels, std::span<const double> orders) {
  std::vector<Estimate> column(levels.begin(), levels.end());
  for (std::size_t order = 0; order < orders.size(); ++order) {
    const double share = 1 / (std::exp2(orders[order]) - 1);
    for (std::size_t level = column.size() - 1; level > order; --level) {
      const Estimate& coarser = column[level - 1];
      column[level] = {column[level].value + share * (column[level].value - coarser.value),
                       (1 + share) * column[level].error + share * coarser.error};
    }
  }
  return column;
}

}  // namespace

Estimate extrapolate(std::span<const Estimate> levels, const Spacing& spacing, double precision) {
  const bool isTransient = std::isfinite(spacing.horizon);
  const Estimate last = levels.back();
  const auto isKnown = [](const Estimate& level) {
    return std::isfinite(level.value) && std::isfinite(level.error);
  };
  levels = levels.last(std::find_if_not(levels.rbegin(), levels.rend(), isKnown) - levels.rbegin());
  // A chain of short delays takes a tick each, so a coarse grid may miss what is possible.
  const std::size_t agreeing = last.value == 0 ? 5 : (isTransient && !spacing.isExact ? 4 : 3);
  if (levels.size() >= agreeing &&
      std::ranges::all_of(levels.last(agreeing), [&](const auto& each) {
        return std::abs(each.value - last.value) <= each.error + last.error;
      })) {
    return {last.value, last.error + std::abs(levels[levels.size() - 3].value - last.value)};
  }
  if (levels.empty()) {
    return {last.value, HUGE_VAL};
  }
  const std::vector<Estimate> limits = limitsOf(levels, spacing.orders);
  const Estimate best = limits.back();
  if (std::ssize(levels) < fewestLevels || (last.value == 0 && best.value == 0)) {
    return {best.value, HUGE_VAL};
  }
  const auto change = [&](std::size_t back) {
    return std::abs(limits[limits.size() - 1 - back].value -
                    limits[limits.size() - 2 - back].value);
  };
  // One change can be small by chance, so the one before it counts too. In time it counts in full,
  // as wide cells and steep tails make the errors swing before they follow their powers. Changes
  // that are tiny by chance prove no more than was asked for. The factors are empirical:
  // tests/benchmarks/random_delays checks them.
  double error = std::max(
      {3 * change(0), change(1) / (isTransient ? 1 : 2), precision / 100 * std::abs(best.value)});
  if (change(0) <= 2 * best.error) {
    return {best.value, error + best.error};
  }
  if (4 * change(0) > change(1)) {
    error = std::max(error, change(2) / 16);  // The values may be resting at a turn.
  }
  const double ratio = std::min(change(0) / change(1), std::sqrt(change(0) / change(2)));
  return {best.value,
          ratio < 0.9 ? error * std::max(1.0, ratio / (1 - ratio)) + best.error : HUGE_VAL};
}

}  // namespace sojourn::nonmarkov
