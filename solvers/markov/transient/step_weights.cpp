#include "solvers/markov/transient/step_weights.h"

#include <algorithm>

#include "solvers/markov/transient/occupancy.h"

namespace sojourn::markov::transient {
namespace {

struct Decay {
  double kept(double steps) const { return std::exp(steps * std::log1p(-leak)); }

  /// The sum of kept(j) for j below `steps`.
  double drained(double steps) const {
    return leak == 0 ? steps : -std::expm1(steps * std::log1p(-leak)) / leak;
  }

  /// The sum of drained(j) for j below `steps`.
  double drainedSum(double steps) const {
    if (steps * leak > 1) {
      return (steps - drained(steps)) / leak;
    }
    double sum = 0;
    double term = steps * (steps - 1) / 2;
    for (int order = 2; order < 24; ++order) {
      sum += term;
      term *= -leak * (steps - order) / (order + 1);
    }
    return sum;
  }

  double leak;
};

}  // namespace

const PoissonWeights& StepWeights::Count::table() {
  if (!weights) {
    weights.emplace(mean);
  }
  return *weights;
}

StepWeights::StepWeights(const Watch& watch, double rate)
    : rate_(rate),
      cumulative_(watch.cumulative),
      byStart_(rate * watch.from),
      during_(rate * (watch.to - watch.from)),
      byEnd_(rate * watch.to),
      first_(byStart_.earliest),
      last_(PoissonWeights::latest(byEnd_.mean)) {}

double StepWeights::at(std::uint64_t step) {
  if (step < first_) {
    return 0;
  }
  if (!cumulative_) {
    return byEnd_.table().at(step);
  }
  if (during_.mean < 1) {  // The difference below would cancel.
    double sum = 0;
    for (std::uint64_t inside = 0; inside <= std::min(step, during_.table().last()); ++inside) {
      sum += byStart_.table().at(step - inside) * during_.above(inside);
    }
    return sum / rate_;
  }
  const bool early = static_cast<double>(step) < byStart_.mean;
  return (early ? byStart_.upTo(step) - byEnd_.upTo(step)
                : byEnd_.above(step) - byStart_.above(step)) /
         rate_;
}

double StepWeights::beyond(std::uint64_t step) { return byEnd_.above(step); }

StepWeights::Sums StepWeights::sumsFrom(std::uint64_t step, double leak) {
  const Decay decay{leak};
  const std::uint64_t plateau = PoissonWeights::latest(byStart_.mean);
  Sums sums;
  for (std::uint64_t next = std::max(step, first_); next <= last_;) {
    const bool level = next > plateau && next < byEnd_.earliest;
    const std::uint64_t run = level ? byEnd_.earliest - next : 1;
    const auto count = static_cast<double>(run);
    const auto since = static_cast<double>(next - step);
    const double weight = at(next);
    const double kept = decay.kept(since);
    sums.all += weight * count;
    sums.kept += weight * kept * (level ? decay.drained(count) : 1);
    sums.drained +=
        weight * (count * decay.drained(since) + (level ? kept * decay.drainedSum(count) : 0));
    next += run;
  }
  return sums;
}

}  // namespace sojourn::markov::transient
