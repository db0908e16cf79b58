#include <algorithm>
#include <cfloat>

#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/elimination_plan.h"
#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/elimination.h"
#include "solvers/markov/transient/observe.h"

namespace sojourn::markov::transient {
namespace {

// A passage has these three states, and then those that wait. The origin's row is the start.
constexpr StateId arrived = 0;
constexpr StateId lost = 1;
constexpr StateId origin = 2;
constexpr StateId firstWaiting = 3;

struct Passage {
  PlainRows rates;
  std::vector<double> speeds = std::vector<double>(firstWaiting, 1);  // Of earning.
};

// Only states on some way from the start to an arrival are kept, so what cannot happen is exactly
// 0.
std::vector<StateId> renumbered(const Chain& chain, const std::vector<Arrival>& arrivals) {
  std::vector<Start> goals;
  std::vector<bool> over(chain.size());
  std::vector<bool> barred(chain.size());
  for (StateId state = 0; state < chain.size(); ++state) {
    over[state] = arrivals[state] != Arrival::Waiting;
    barred[state] = arrivals[state] == Arrival::Barred;
    if (arrivals[state] == Arrival::Arrived) {
      goals.push_back({state, 1});
    }
  }
  const std::vector<bool> reached = reachableFrom(chain.rates, chain.starts, over);
  const std::vector<bool> hopeful = reachableFrom(chain.rates.transposed(), goals, barred);
  std::vector<StateId> numbers(chain.size(), lost);
  StateId next = firstWaiting;
  for (StateId state = 0; state < chain.size(); ++state) {
    if (arrivals[state] == Arrival::Arrived) {
      numbers[state] = arrived;
    } else if (!barred[state] && reached[state] && hopeful[state]) {
      numbers[state] = next++;
    }
  }
  return numbers;
}

Passage passageOf(const Chain& chain, const ChainReward& reward) {
  const std::vector<StateId> numbers = renumbered(chain, reward.arrivals);
  Passage passage;
  passage.rates.starts.resize(origin + 1);
  for (const Start& start : chain.starts) {
    passage.rates.add(numbers[start.state], start.probability);
  }
  passage.rates.endRow();
  for (StateId state = 0; state < chain.size(); ++state) {
    if (numbers[state] >= firstWaiting) {
      chain.rates.forEachInRow(
          state, [&](StateId to, double rate) { passage.rates.add(numbers[to], rate); });
      passage.rates.endRow();
      passage.speeds.push_back(reward.rates.empty() ? 1 : reward.rates[state]);
    }
  }
  return passage;
}

// With the reward as the clock, a state that earns nothing is passed through at once.
std::optional<Passage> withoutIdleStates(Passage passage, Effort& effort) {
  if (!isIn(0, passage.speeds)) {
    return passage;
  }
  auto found = eliminationOrder(passage.rates.compact(), effort.job().stop);
  if (!effort.spend(0) || !found) {
    return std::nullopt;
  }
  std::vector<StateId>& order = *found;
  std::erase_if(order, [&](StateId state) { return passage.speeds[state] > 0; });
  const auto idle = static_cast<StateId>(order.size());
  Passage busy{{}, {}};
  for (StateId state = 0; state < passage.speeds.size(); ++state) {
    if (passage.speeds[state] > 0) {
      order.push_back(state);
      busy.speeds.push_back(passage.speeds[state]);
    }
  }
  const auto factors = Elimination::of(passage.rates, order, idle, 0, effort);
  if (!factors) {
    return std::nullopt;
  }
  for (std::size_t row = idle; row < order.size(); ++row) {
    factors->onward().forEachInRow(
        row, [&](StateId to, double rate) { busy.rates.add(to - idle, rate); });
    busy.rates.endRow();
  }
  return busy;
}

// The probability of arriving within a span is the integral of the flow into arrival, which needs
// no difference of two probabilities.
std::string integrateArrivals(const Job& job, const Passage& passage, Estimate ever,
                              const std::vector<Result*>& results, MethodLog& log) {
  std::vector<double> start(passage.speeds.size());
  std::vector<double> arriving(start.size());
  SparseMatrix::Builder builder;
  for (StateId state = 0; state < start.size(); ++state) {
    passage.rates.forEachInRow(state, [&](StateId to, double rate) {
      if (state == origin) {
        start[to] += rate;
        return;
      }
      builder.add(to, rate / passage.speeds[state]);
      arriving[state] += to == arrived ? rate / passage.speeds[state] : 0;
    });
    builder.endRow();
  }
  const SparseMatrix rates = builder.finish();
  const Process process{rates, start, Classes::byValues(start.size(), {&arriving})};
  const std::vector<double> flows = process.classes.valuesOf(arriving);
  std::vector<Watch> watches;
  for (Result* result : results) {
    const Span span = valuesCountedBy(*result);
    const double atOnce = span[0] <= 0 && span[1] >= 0 ? start[arrived] : 0;
    // A span without an end gets what is still to come after its start.
    const bool endless = span[1] == DBL_MAX && start.size() > firstWaiting;
    const Estimate base =
        Estimate{atOnce, 4 * roundoff * atOnce} +
        (endless ? ever - Estimate{start[arrived], roundoff * ever.value} : Estimate{});
    const auto take = [&job, &flows, result, base, endless](const Occupancy& occupancy) {
      return improve(*result, base + occupancy.weigh(flows) * (endless ? -1 : 1), job.precision);
    };
    const double from = std::max(0.0, span[0]);
    watches.push_back({span[1] == DBL_MAX ? 0 : from,
                       span[1] == DBL_MAX ? from : std::max(0.0, span[1]), true, take});
  }
  return observe(job, process, watches, log);
}

std::string solve(const Job& job, const ChainReward& reward, Estimate ever,
                  const std::vector<Result*>& results, MethodLog& log) {
  Passage passage = passageOf(job.chain, reward);
  if (std::ranges::min(passage.speeds) < 0) {
    return "the rate is negative in some states, and the distribution of such a reward until a "
           "first time cannot be solved numerically; use simulation";
  }
  Effort effort(job);
  const std::optional<Passage> busy = withoutIdleStates(std::move(passage), effort);
  return busy ? integrateArrivals(job, *busy, ever, results, log) : effort.reason();
}

}  // namespace

void answerFirstTimeDistribution(const Job& job, Answer& answer, MethodLog& log) {
  const std::vector<Result*> results = probabilitiesOf(answer);
  if (results.empty()) {
    return;
  }
  const Result* found = answer.find(Statistic::Ever);
  const Estimate ever =
      found == nullptr ? Estimate{1, 0} : Estimate{found->value, found->high - found->low};
  const std::string reason =
      solve(job, job.chain.rewards[answer.question.reward], ever, results, log);
  for (Result* result : results) {
    excuse(*result, reason);
  }
}

}  // namespace sojourn::markov::transient
