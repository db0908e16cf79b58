#include "solvers/markov/linear/iteration.h"

#include <array>
#include <cfloat>
#include <cmath>
#include <functional>
#include <memory>
#include <random>

#include <fmt/format.h>

#include "solvers/common/workers.h"
#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/extrapolation.h"
#include "solvers/markov/linear/multilevel.h"
#include "solvers/markov/linear/sweeps.h"

namespace sojourn::markov {
namespace {

constexpr double damping = 0.75;

/// Gauss-Seidel, or with a relaxation above 1 successive over-relaxation (SOR), as in Stewart
/// (1994). It over-relaxes for as long as that does no harm.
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

/// Damped, so that it settles on a periodic chain too.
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

/// Runs that agree less well than this may only have started out alike.
constexpr double trustedError = 1e-6;
constexpr std::size_t entriesWorthAThread = 20'000;

/// A method, on the rates in the form that it needs.
struct Scheme {
  const char* name;
  std::function<std::unique_ptr<Stepper>(const std::vector<double>& holdingTimes)> stepper;
  unsigned iterationsInStep;
  std::size_t stepsInJump;
};

Scheme schemeOf(LinearMethod method, const SparseMatrix& rates) {
  if (method == LinearMethod::Aggregation) {
    return {"multilevel aggregation", std::bind_front(multilevel, std::cref(rates)), 1, 8};
  }
  const bool isSor = method == LinearMethod::Sor;
  const auto sweeper = [&rates, isSor](const std::vector<double>& holdingTimes) {
    return std::make_unique<Sweeper>(rates, holdingTimes, isSor ? 1.2 : 1);
  };
  return {isSor ? "SOR" : "Gauss-Seidel", sweeper, 6, 5};
}

Scheme jacobiScheme(const RateOperator& rates) {
  const auto jacobi = [&rates](const std::vector<double>& holdingTimes) {
    return std::make_unique<Jacobi>(rates, holdingTimes);
  };
  return {"Jacobi", jacobi, 12, 5};
}

/// One of the two iterations.
struct Run {
  std::vector<double> weights;
  std::unique_ptr<Stepper> stepper;
  Extrapolation extrapolation;
  double change = HUGE_VAL;  ///< In the latest step.
  double age = 0;            ///< The steps taken, with what the jumps were worth.

  void advance(unsigned iterations) {
    if (extrapolation.isFull() || age == 0) {
      if (change < largestLinearChange) {
        age += std::max(0.0, extrapolation.jump(weights));
      }
      normalize(weights);
      stepper->restart(weights, change);
      extrapolation.restart(weights);
    }
    stepper->step(weights, iterations);
    change = extrapolation.record(weights);
    ++age;
  }
};

/// So heavy-tailed that even large sets of states get a share unlike their share of the states.
std::vector<double> erraticWeights(std::size_t size) {
  std::mt19937_64 random(size);
  std::vector<double> weights(size);
  for (double& weight : weights) {
    weight = 1 / static_cast<double>((random() >> 11) + 1);
  }
  return weights;
}

/// The logarithm of the largest factor by which the two differ on the ratio of two weights.
double disagreement(const std::vector<double>& one, const std::vector<double>& other) {
  double least = HUGE_VAL;
  double most = 0;
  double total = 0;
  for (std::size_t state = 0; state < one.size(); ++state) {
    const double sum = one[state] + other[state];
    total += sum;
    if (sum >= negligibleWeight) {
      const double ratio = one[state] / other[state];
      least = std::min(least, ratio);
      most = std::max(most, ratio);
    }
  }
  return std::isfinite(total) && most > 0 ? std::log(most) - std::log(least) : HUGE_VAL;
}

/// Whether the states that matter reach each other only through states too improbable for a double.
/// Without the `rates` to look at, any such state may split them.
bool isSplitByUnderflow(const SparseMatrix* rates, const std::vector<double>& weights) {
  if (const bool underflows = std::ranges::min(weights) < negligibleWeight;
      !underflows || rates == nullptr) {
    return underflows;
  }
  std::vector<bool> negligible(weights.size());
  for (std::size_t state = 0; state < weights.size(); ++state) {
    negligible[state] = weights[state] < negligibleWeight;
  }
  const auto likeliest = static_cast<StateId>(std::ranges::max_element(weights) - weights.begin());
  const std::vector<bool> reached = reachableFrom(*rates, {{likeliest, 1}}, negligible);
  for (std::size_t state = 0; state < weights.size(); ++state) {
    if (!reached[state] && weights[state] > 1e10 * negligibleWeight) {
      return true;
    }
  }
  return false;
}

class Iteration {
 public:
  Iteration(Scheme scheme, std::vector<double> exits, std::size_t entries, Patience patience,
            const LinearTask& task)
      : entries_(entries),
        task_(task),
        scheme_(std::move(scheme)),
        patience_(patience),
        holdingTimes_(std::move(exits)),
        runs_{start(std::vector<double>(holdingTimes_.size(), 1)),
              start(erraticWeights(holdingTimes_.size()))} {
    for (double& time : holdingTimes_) {
      time = 1 / time;
    }
    // A small chain can afford to wait for progress.
    nextReview_ = patience == Patience::Short
                      ? 20
                      : std::max<std::uint64_t>(100, 1'000'000 / (entries + 1000));
  }

  Weights solve(const SparseMatrix* rates) {
    std::string trouble;
    while (trouble.empty() && !(error_ <= std::min(task_.tolerance, trustedError))) {
      trouble = obstacle();
      if (trouble.empty()) {
        advance();
      }
    }
    std::vector<double> weights = average();
    if (error_ <= trustedError && isSplitByUnderflow(rates, weights)) {
      error_ = HUGE_VAL;
      trouble = "parts of the chain are joined only by states too improbable to iterate on";
    }
    return {{error_ <= trustedError ? error_ : HUGE_VAL,
             1e10 * negligibleWeight,
             {scheme_.name},
             std::move(trouble)},
            std::move(weights)};
  }

 private:
  Run start(std::vector<double> weights) const {
    return {std::move(weights), scheme_.stepper(holdingTimes_), Extrapolation(scheme_.stepsInJump)};
  }

  void advance() {
    const auto iterations = static_cast<unsigned>(std::min<std::uint64_t>(
        scheme_.iterationsInStep, task_.maxIterations.value_or(UINT64_MAX) - iterations_));
    if (entries_ < entriesWorthAThread) {
      runs_[0].advance(iterations);
      runs_[1].advance(iterations);
    } else {
      task_.workers.forEach(2, [&](std::size_t run, unsigned) { runs_[run].advance(iterations); });
    }
    iterations_ += iterations;
    ++steps_;
    estimateError(iterations);
    task_.report(iterations_, fraction(), error_);
  }

  /// Errors too slow to have died away at the runs' age show as disagreement. The others shrink by
  /// some ten parts in `age` or more with each step, which bounds them by the latest change.
  void estimateError(unsigned iterations) {
    const double age = std::max(runs_[0].age, runs_[1].age);
    const double change =
        std::max(runs_[0].change, runs_[1].change) * scheme_.iterationsInStep / iterations;
    const double apart = disagreement(runs_[0].weights, runs_[1].weights);
    rounding_ = DBL_EPSILON * (64 + 4 * age * scheme_.iterationsInStep);
    error_ = 4 * apart + change * std::max(2.0, age / 4) + rounding_;
    leastError_ = std::min(leastError_, error_);
    standsApart_ = apart > trustedError && change < apart / 500;
  }

  double fraction() const {
    return std::clamp(std::log(leastError_) / std::log(std::min(task_.tolerance, trustedError)),
                      0.0, 1.0);
  }

  /// Why not to go on, if there is a reason.
  std::string obstacle() {
    if (task_.stop.stop_requested()) {
      return stoppedEarly;
    }
    if (iterations_ >= task_.maxIterations.value_or(UINT64_MAX)) {
      return outOfIterations;
    }
    if (error_ < 4 * rounding_ && rounding_ > task_.tolerance) {
      return limitedByRounding;
    }
    if (steps_ == nextReview_ / 2 && patience_ == Patience::Long) {
      errorAtReview_ = leastError_;
    }
    const bool isShort = patience_ == Patience::Short;
    const bool isHopeless = isShort && standsApart_;
    if (steps_ < nextReview_ && !isHopeless) {
      return "";
    }
    if (isHopeless || !(leastError_ < (isShort ? 0.1 : 0.7) * errorAtReview_)) {
      return leastError_ < 1e-11 ? limitedByRounding
                                 : fmt::format("{} made no headway", scheme_.name);
    }
    errorAtReview_ = leastError_;
    nextReview_ += isShort ? 20 : nextReview_;
    return "";
  }

  std::vector<double> average() {
    normalize(runs_[0].weights);
    normalize(runs_[1].weights);
    std::vector<double> weights = std::move(runs_[0].weights);
    for (std::size_t state = 0; state < weights.size(); ++state) {
      weights[state] = (weights[state] + runs_[1].weights[state]) / 2;
    }
    return weights;
  }

  std::size_t entries_;
  const LinearTask& task_;
  Scheme scheme_;
  Patience patience_;
  std::vector<double> holdingTimes_;
  std::array<Run, 2> runs_;
  std::uint64_t steps_ = 0;
  std::uint64_t iterations_ = 0;
  std::uint64_t nextReview_ = 0;
  double error_ = HUGE_VAL;
  double rounding_ = 0;
  bool standsApart_ = false;  // The runs disagree, and hardly move.
  double leastError_ = HUGE_VAL;
  double errorAtReview_ = HUGE_VAL;
};

}  // namespace

Weights solveByIteration(const SparseMatrix& rates, LinearMethod method, Patience patience,
                         const LinearTask& task) {
  const auto solve = [&](Scheme scheme) {
    return Iteration(std::move(scheme), rates.rowSums(), rates.entries(), patience, task)
        .solve(&rates);
  };
  return method == LinearMethod::Jacobi ? solve(jacobiScheme(StoredRates(rates)))
                                        : solve(schemeOf(method, rates));
}

Weights solveByIteration(const RateOperator& rates, const LinearTask& task) {
  return Iteration(jacobiScheme(rates), rates.exits, rates.entriesBefore(rates.size()),
                   Patience::Long, task)
      .solve(nullptr);
}

}  // namespace sojourn::markov
