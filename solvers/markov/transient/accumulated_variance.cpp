
#include <algorithm>

#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/observe.h"
#include "solvers/markov/transient/options.h"

namespace sojourn::markov::transient {
namespace {

// The rate to measure from. One of the reward's own, if the mean cannot be told from it, so that
// the likely states earn exactly nothing.
double centreOf(const Accumulation& accumulation, const Estimate& meanRate) {
  const std::vector<double>& rates = accumulation.reward.rates;
  const auto distance = [&](double rate) { return std::abs(rate - meanRate.value); };
  const double nearest = rates.empty() ? 0 : std::ranges::min(rates, {}, distance);
  return distance(nearest) <= 2 * meanRate.error ? nearest : meanRate.value;
}

// E[Z; state] obeys the chain's own equations, fed by the probabilities. So the moments of Z, the
// reward less `centre` for each unit of time, are occupancies of a chain with three copies of each
// state: one for the probability, and two that it leaks into in proportion to gains and to losses.
// The leak is too faint to be missed from the first copy. Every method can solve that chain.
class LiftedChain {
 public:
  LiftedChain(const Chain& chain, const Accumulation& accumulation, double centre)
      : accumulation_(accumulation),
        centre_(centre),
        drifts_(3 * chain.size()),
        feeds_(3 * chain.size()),
        squares_(3 * chain.size()),
        start_(3 * chain.size()) {
    chooseFaintness();
    for (StateId state = 0; state < chain.size(); ++state) {
      addState(chain, state);
    }
    for (const ImpulseFlow& flow : accumulation.atStart) {
      start_[copyFor(flow.to, flow.first)] += faint_ * std::abs(flow.first);
      firstAtStart_ += flow.first;
      secondAtStart_ += flow.second;
    }
    rates_ = builder_.finish();
  }

  Process process() const {
    return {rates_, start_, Classes::byValues(start_.size(), {&drifts_, &feeds_, &squares_})};
  }

  Estimate variance(const Classes& classes, const Occupancy& occupancy) const {
    const Estimate mean = occupancy.weigh(classes.valuesOf(drifts_)) + Estimate{firstAtStart_};
    const Estimate second = occupancy.weigh(classes.valuesOf(squares_)) +
                            occupancy.weigh(classes.valuesOf(feeds_)) * (2 / faint_) +
                            Estimate{secondAtStart_, 8 * roundoff * secondAtStart_};
    return second - mean.squared();
  }

 private:
  static StateId copyFor(StateId state, double earning) {
    return 3 * state + (earning > 0 ? 1 : 2);
  }

  void chooseFaintness() {
    std::vector<double> pace(start_.size() / 3);
    for (StateId state = 0; state < pace.size(); ++state) {
      pace[state] = std::abs(accumulation_.reward.rateAt(state) - centre_);
    }
    for (const ImpulseFlow& flow : accumulation_.reward.flows) {
      pace[flow.from] += std::abs(flow.first);
    }
    const double most = std::ranges::max(pace) * accumulation_.length;
    faint_ = most > 0 ? std::ldexp(1.0, -54 - std::ilogb(most)) : 1;
  }

  void addState(const Chain& chain, StateId state) {
    const std::vector<ImpulseFlow>& flows = accumulation_.reward.flows;
    const auto addCopy = [&](StateId copy) {
      chain.rates.forEachInRow(state,
                               [&](StateId to, double rate) { builder_.add(3 * to + copy, rate); });
      builder_.endRow();
    };
    const auto addLeak = [&](StateId to, double earning) {
      if (earning != 0) {
        builder_.add(copyFor(to, earning), faint_ * std::abs(earning));
      }
    };
    double inPlace = accumulation_.reward.rateAt(state) - centre_;
    double onLeaving = 0;
    for (; nextFlow_ < flows.size() && flows[nextFlow_].from == state; ++nextFlow_) {
      const ImpulseFlow& flow = flows[nextFlow_];
      squares_[3 * state] += flow.second;
      (flow.to == state ? inPlace : onLeaving) += flow.first;
      addLeak(flow.to, flow.to == state ? 0 : flow.first);
    }
    addLeak(state, inPlace);
    for (const StateId copy : {0, 1, 2}) {
      addCopy(copy);
    }
    start_[3 * state] = accumulation_.start.mass[state];
    drifts_[3 * state] = inPlace + onLeaving;
    feeds_[3 * state + 1] = drifts_[3 * state];
    feeds_[3 * state + 2] = -drifts_[3 * state];
  }

  const Accumulation& accumulation_;
  double centre_;
  double faint_ = 1;
  std::vector<double> drifts_;
  std::vector<double> feeds_;
  std::vector<double> squares_;
  std::vector<double> start_;
  double firstAtStart_ = 0;
  double secondAtStart_ = 0;
  std::size_t nextFlow_ = 0;
  SparseMatrix::Builder builder_;
  SparseMatrix rates_;
};

// The start's errors pass to any sum of squares about the mean in proportion, except for states
// whose probability is mostly error, and for the stray mass.
Estimate withErrorsOfStart(Estimate variance, const Accumulation& accumulation) {
  constexpr double proportional = 1e-8;
  const Occupancy& start = accumulation.start;
  double relative = 0;
  double absolute = start.stray;
  double farthest = 0;
  for (StateId state = 0; state < start.mass.size(); ++state) {
    if (start.errors[state] > proportional * start.mass[state]) {
      absolute += start.errors[state];
    } else if (start.errors[state] > 0) {
      relative = std::max(relative, start.errors[state] / start.mass[state]);
    }
    farthest = std::max(
        farthest, std::abs(accumulation.reward.rateAt(state) - accumulation.reward.rateAt(0)));
  }
  double earning = 2 * farthest * accumulation.length;
  double squares = 0;
  for (const ImpulseFlow& flow : accumulation.reward.flows) {
    farthest = std::max(farthest, std::abs(flow.first));
    squares = std::max(squares, flow.second);
  }
  earning += 2 * farthest * accumulation.length;
  variance.error += relative * std::abs(variance.value) +
                    absolute * (earning * earning + squares * accumulation.length);
  return variance;
}

}  // namespace

void answerAccumulatedVariance(const Job& job, const Accumulation& accumulation, double scale,
                               const Result& mean, Result& variance, MethodLog& log) {
  if (std::isnan(mean.value)) {
    excuse(variance, mean.note);
    return;
  }
  Estimate earned = Estimate{mean.value, mean.high - mean.value} * (1 / scale);
  for (const ImpulseFlow& flow : accumulation.atStart) {
    earned.value -= flow.first;
  }
  const double centre =
      accumulation.length > 0 ? centreOf(accumulation, earned * (1 / accumulation.length)) : 0;
  const auto take = [&](const Estimate& estimate) {
    return improve(variance, withErrorsOfStart(estimate, accumulation) * (scale * scale),
                   job.precision);
  };
  std::string reason;
  const auto byLifting = [&] {
    const LiftedChain lifted(job.chain, accumulation, centre);
    const Process process = lifted.process();
    std::vector<Watch> watches{{0, accumulation.length, true, [&](const Occupancy& occupancy) {
                                  return take(lifted.variance(process.classes, occupancy));
                                }}};
    reason = observe(job, process, watches, log);
  };
  const TransientMethod method = option::transientMethod.of(job.options);
  const bool maySquare = (method == TransientMethod::Auto || method == TransientMethod::Squaring) &&
                         accumulation.length > 0 && job.chain.size() <= 600;
  const bool squareFirst = maySquare && job.chain.size() <= 40;
  if (!squareFirst) {
    byLifting();
  }
  if (maySquare && !variance.converged) {
    Effort effort(job);
    if (const std::optional<Estimate> estimate = squaredVariance(accumulation, centre, effort)) {
      take(*estimate);
      log.add("scaling and squaring");
    }
    reason = effort.reason();
  }
  if (squareFirst && !variance.converged) {
    byLifting();
  }
  excuse(variance, reason);
}

}  // namespace sojourn::markov::transient
