#include "solvers/markov/linear/relaxation.h"

#include <cmath>

namespace sojourn::markov {
namespace {

constexpr double damping = 0.75;

class Sweeper final : public Stepper {
 public:
  Sweeper(const SparseMatrix& rates, const std::vector<double>& holdingTimes, double relaxation)
      : rates_(rates),
        holdingTimes_(holdingTimes),
        inflows_(rates.size()),
        relaxation_(relaxation) {}

  void restart(std::vector<double>& weights, double change) override {
    if (change > 0.7 * changeBefore_) {
      relaxation_ = std::max(1.0, relaxation_ - 0.1);
    }
    changeBefore_ = change;
    sweepOnce(weights, 0);
  }

  void step(std::vector<double>& weights, unsigned iterations) override {
    for (unsigned done = 1; done < iterations; ++done) {
      sweepOnce(weights, relaxation_);
    }
    // Undamped sweeps go round for ever on a cycle that runs against their order.
    sweepOnce(weights, damping);
  }

 private:
  void sweepOnce(std::vector<double>& weights, double relaxation) {
    rates_.withView([&](auto view) { sweep(view, holdingTimes_, relaxation, weights, inflows_); });
  }

  const SparseMatrix& rates_;
  const std::vector<double>& holdingTimes_;
  std::vector<double> inflows_;
  double relaxation_;
  double changeBefore_ = HUGE_VAL;
};

class Jacobi final : public Stepper {
 public:
  Jacobi(const RateOperator& rates, const std::vector<double>& holdingTimes)
      : rates_(rates), holdingTimes_(holdingTimes), inflows_(rates.size() + RateOperator::window) {}

  void restart(std::vector<double>& /*weights*/, double /*change*/) override {}

  void step(std::vector<double>& weights, unsigned iterations) override {
    for (unsigned done = 0; done < iterations; ++done) {
      for (std::size_t first = 0; first < weights.size(); first += RateOperator::window) {
        rates_.multiply(first, weights.data(), &inflows_[first]);
      }
      for (std::size_t state = 0; state < weights.size(); ++state) {
        const double balanced = inflows_[state] * holdingTimes_[state];
        weights[state] = std::max(damping * balanced + (1 - damping) * weights[state], leastWeight);
      }
    }
  }

 private:
  const RateOperator& rates_;
  const std::vector<double>& holdingTimes_;
  std::vector<double> inflows_;
};

}  // namespace

std::unique_ptr<Stepper> gaussSeidel(const SparseMatrix& rates,
                                     const std::vector<double>& holdingTimes) {
  return std::make_unique<Sweeper>(rates, holdingTimes, 1);
}

std::unique_ptr<Stepper> overRelaxation(const SparseMatrix& rates,
                                        const std::vector<double>& holdingTimes) {
  return std::make_unique<Sweeper>(rates, holdingTimes, 1.2);
}

std::unique_ptr<Stepper> jacobi(const RateOperator& rates,
                                const std::vector<double>& holdingTimes) {
  return std::make_unique<Jacobi>(rates, holdingTimes);
}

}  // namespace sojourn::markov
