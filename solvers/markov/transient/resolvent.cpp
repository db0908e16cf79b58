#include "solvers/markov/transient/resolvent.h"

#include <algorithm>

#include "solvers/markov/transient/effort.h"
#include "solvers/markov/transient/estimate.h"

namespace sojourn::markov::transient {
namespace {

constexpr double solvesPerStepSize = 60;

double workPerStepSize(const EliminationPlan& plan) {
  return plan.entries > mostFactorEntries ? HUGE_VAL : plan.work + solvesPerStepSize * plan.entries;
}

}  // namespace

Resolvent::Resolvent(const SparseMatrix& rates, Effort& effort)
    : effort_(effort), rates_(PlainRows::of(rates)), plan_(rates_) {
  const double iterating = solvesPerStepSize * 40 * static_cast<double>(rates.entries());
  if (workPerStepSize(plan_) > std::max(iterating, 1e8)) {
    multilevel_.emplace(rates);
  }
}

double Resolvent::tolerance() const {
  return iteratedWork_ > 0 ? std::max(effort_.target() / 10, 1e-12) : 64 * roundoff;
}

bool Resolvent::setStep(double step) {
  ratios_.clear();
  if (std::exchange(leak_, 1 / step) == leak_) {
    return true;
  }
  if (!multilevel_) {
    return factorize();
  }
  multilevel_->setLeak(leak_);
  return true;
}

bool Resolvent::factorize() {
  factors_.reset();
  factors_ = Elimination::of(rates_, plan_.order, rates_.size(), leak_, effort_);
  return factors_.has_value();
}

// Extrapolates each probability's logarithm by a polynomial: Newton's formula, with ratios in place
// of differences.
void Resolvent::guessNext(std::vector<double>& distribution) {
  constexpr std::size_t mostTerms = 4;
  const std::size_t known = ratios_.size();
  ratios_.resize(std::min(known + 1, mostTerms), distribution);
  for (std::size_t state = 0; state < distribution.size(); ++state) {
    double ratio = std::max(distribution[state], flushedBelow);
    for (std::size_t order = 0; order < ratios_.size(); ++order) {
      distribution[state] *= order > 0 ? ratio : 1;
      const double earlier = std::exchange(ratios_[order][state], ratio);
      ratio = order < known ? std::clamp(ratio / earlier, 0.5, 2.0) : 1;
    }
  }
}

bool Resolvent::iterate(std::vector<double>& distribution) {
  std::vector<double> inflow = distribution;
  for (double& flow : inflow) {
    flow *= leak_;
  }
  guessNext(distribution);
  const double before = effort_.work();
  iteratedWork_ += 1;
  const bool solved = multilevel_->solve(inflow, distribution, tolerance(), effort_);
  iteratedWork_ += effort_.work() - before;
  return solved;
}

bool Resolvent::advance(std::vector<double>& distribution) {
  if (multilevel_ && iteratedWork_ > 5 * workPerStepSize(plan_)) {
    multilevel_.reset();
    if (!factorize()) {
      return false;
    }
  }
  if (multilevel_) {
    return iterate(distribution);
  }
  factors_->solve(distribution);
  for (double& mass : distribution) {
    mass = mass * leak_ < flushedBelow ? 0 : mass * leak_;
  }
  return effort_.spend(static_cast<double>(factors_->entries()));
}

}  // namespace sojourn::markov::transient
