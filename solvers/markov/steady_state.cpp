#include <cfloat>

#include <fmt/format.h>

#include "solvers/markov/job.h"
#include "solvers/markov/long_run.h"
#include "solvers/markov/weighted_sum.h"

namespace sojourn::markov {
namespace {

/// One reward under the long-run distribution.
class LongRunReward {
 public:
  LongRunReward(const ChainReward& reward, const Classes& classes, const Weights& distribution)
      : reward_(reward), classes_(classes), distribution_(distribution) {}

  Estimate statistic(const Result& result) const {
    if (result.statistic == Statistic::Mean) {
      return expected([&](StateId state) { return rate(state) + reward_.impulseRateAt(state); });
    }
    if (result.statistic == Statistic::Variance) {
      return variance();
    }
    const Span counted = valuesCountedBy(result);
    return expected([&](StateId state) {
      return rate(state) >= counted[0] && rate(state) <= counted[1] ? 1.0 : 0.0;
    });
  }

 private:
  double rate(StateId state) const { return reward_.rateAt(state); }

  /// Exact if the value is the same in every state that recurs.
  template <typename Value>
  Estimate expected(const Value& valueIn) const {
    const double first = valueIn(classes_.closed.front().front());
    bool varies = false;
    WeightedSum sum;
    for (const std::vector<StateId>& states : classes_.closed) {
      for (const StateId state : states) {
        const double value = valueIn(state);
        varies |= value != first;
        sum.add(distribution_.values[state], value);
      }
    }
    return varies ? sum.total(distribution_) : Estimate{first, 0};
  }

  /// Measured from the likeliest state's rate, so that a large offset costs no digits.
  Estimate variance() const {
    const std::vector<double>& weights = distribution_.values;
    StateId likeliest = classes_.closed.front().front();
    for (StateId state = 0; state < weights.size(); ++state) {
      likeliest = weights[state] > weights[likeliest] ? state : likeliest;
    }
    const auto offset = [&](StateId state) { return rate(state) - rate(likeliest); };
    const Estimate centre = expected(offset);
    Estimate spread = expected([&](StateId state) {
      const double deviation = offset(state) - centre.value;
      return deviation * deviation;
    });
    spread.error += centre.error * centre.error + 4 * DBL_EPSILON * spread.value;
    return spread;
  }

  const ChainReward& reward_;
  const Classes& classes_;
  const Weights& distribution_;
};

}  // namespace

std::string answerSteadyState(const Job& job, std::vector<Answer>& answers) {
  const Chain& chain = job.chain;
  const Classes classes = closedClasses(chain.rates, chain.starts);
  Settler settler(job);
  settler.solve([&](const LinearTask& task) {
    const Weights distribution = longRunDistribution(chain.rates, classes, chain.starts, task);
    for (Answer& answer : answers) {
      if (answer.question.measure != Measure::SteadyState) {
        continue;
      }
      const LongRunReward reward(chain.rewards[answer.question.reward], classes, distribution);
      for (Result& result : answer.results) {
        settler.settle(result, reward.statistic(result), distribution);
      }
    }
  });
  const std::size_t count = classes.closed.size();
  return fmt::format("steady state {}{}",
                     count > 1 ? fmt::format("over {} closed classes ", count) : "",
                     settler.methods());
}

}  // namespace sojourn::markov
