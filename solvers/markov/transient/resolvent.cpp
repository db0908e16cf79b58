#include "solvers/markov/transient/resolvent.h"

#include <algorithm>

#include "solvers/markov/estimate.h"
#include "solvers/markov/transient/effort.h"

namespace sojourn::markov::transient {
namespace {

constexpr double solvesPerStepSize = 60;

// A plan counts the entries of one of the two factors.
double workPerStepSize(const std::optional<EliminationPlan>& plan) {
  return plan ? plan->cost.multiplications + solvesPerStepSize * 2 * plan->cost.entries : HUGE_VAL;
}

}  // namespace

Resolvent::Resolvent(const SparseMatrix& rates, Effort& effort)
    : effort_(effort),
      rates_(PlainRows::of(rates)),
      plan_(planElimination(rates, {HUGE_VAL, mostFactorEntries / 2.0}, effort.job().stop)) {
  const double iterating = solvesPerStepSize * 40 * static_cast<double>(rates.entries());
  if (workPerStepSize(plan_) > std::max(iterating, 1e8)) {
    multilevel_.emplace(rates);
  }
}

double Resolvent::tolerance() const {
  return iteratedWork_ > 0 ? std::max(effort_.target() / 10, 1e-12) : 64 * roundoff;
}

bool Resolvent::setStep(double step) {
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
  factors_ = Elimination::of(rates_, plan_.value().states, rates_.size(), leak_, effort_);
  return factors_.has_value();
}

bool Resolvent::iterate(std::vector<double>& distribution) {
  std::vector<double> inflow = distribution;
  for (double& flow : inflow) {
    flow *= leak_;
  }
  const double before = effort_.work();
  iteratedWork_ += 1;
  std::vector<double> end = forecast_.endOf(distribution, 1 / leak_, tolerance() / 100);
  const bool solved = multilevel_->solve(inflow, end, tolerance(), effort_);
  iteratedWork_ += effort_.work() - before;
  forecast_.learn(distribution, 1 / leak_, end);
  distribution = std::move(end);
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
