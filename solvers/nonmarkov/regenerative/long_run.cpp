#include "solvers/nonmarkov/regenerative/long_run.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/nonmarkov/regenerative/embedded_chain.h"
#include "solvers/nonmarkov/regenerative/fixed_point.h"
#include "solvers/nonmarkov/statistics.h"

namespace sojourn::nonmarkov {
namespace {

using markov::Quality;

struct Attempt {
  std::vector<Estimate> numbers;
  Quality quality;
};

void compound(Quality& whole, const Quality& part) {
  whole.inherit(part);
  whole.relativeError += part.relativeError;
  whole.absoluteError += part.absoluteError;
}

bool isNoBetter(const Estimate& before, const Estimate& after) {
  return after.error == 0 ||
         (after.error > before.error / 2 && std::abs(after.value - before.value) <= after.error);
}

// Each attempt follows rarer events than the one before, and iterates from another start. What that
// changes is part of the error. `take` reports the numbers and gives the results.
void deepen(Run& run, Cycles& cycles, const std::string& subject,
            const std::function<Attempt(int)>& attempt,
            const std::function<std::vector<Result*>(const std::vector<Estimate>&)>& take) {
  constexpr double littleWork = 1e6;
  std::vector depths = {1e-16, 1e-20, 1e-32, 1e-48, 1e-80, 1e-120, 1e-200, 1e-280, 1e-285};
  const double workBefore = run.work();
  run.allow(run.options.isTentative() ? 3e10 : HUGE_VAL);
  std::vector<Estimate> before;
  std::vector<Result*> results;
  Quality quality;
  try {
    for (int level = 0; level < std::ssize(depths); ++level) {
      cycles.setDepth(depths[level]);
      Attempt latest = attempt(level);
      if (level == 0 && run.work() - workBefore < littleWork) {
        depths = {depths[0], 1e-280, 1e-285};  // A small model can afford all at once.
      }
      quality = latest.quality;
      std::vector<Estimate> numbers = latest.numbers;
      for (std::size_t i = 0; i < numbers.size(); ++i) {
        const bool isKnown = numbers[i].error == 0 || (level > 0 && !std::isnan(before[i].value));
        if (!isKnown) {
          numbers[i].error = HUGE_VAL;
        } else if (numbers[i].error > 0) {
          numbers[i].error += std::abs(numbers[i].value - before[i].value);
        }
      }
      results = take(numbers);
      run.spend(1e6);
      if (std::ranges::all_of(results, &Result::converged) ||
          quality.trouble == markov::outOfIterations || quality.trouble == madeNoHeadway ||
          (level > 1 && std::ranges::equal(before, latest.numbers, isNoBetter))) {
        break;
      }
      before = std::move(latest.numbers);
    }
  } catch (const Halted& halt) {
    if (results.empty()) {
      throw;
    }
    quality.trouble = halt.reason;
  }
  excuse(results, quality.trouble);
  run.log.add(fmt::format("{} from the embedded chain{}{}", subject,
                          quality.methods.empty() ? "" : ", by ",
                          fmt::join(quality.methods, " and ")));
}

// Follows the cycles that come before a closed class. Gives the probability of entering each.
markov::Weights followTransient(Run& run, Cycles& cycles, const EntryWeights& visits,
                                const Earning* earning = nullptr) {
  cycles.follow(visits.entries, earning);
  markov::Weights entered{visits, std::vector<double>(cycles.classes().closed.size())};
  entered.relativeError += cycles.relativeError();
  for (const Start& entry : visits.entries) {
    entered.absoluteError += entry.probability * cycles.depth();
  }
  Tally arrivals = cycles.next();
  addStarts(run.graph.starts, nullptr, arrivals);
  for (const StateId state : arrivals.mass.states()) {
    if (cycles.isClosedEntry(state)) {
      entered.values[cycles.classOf(state)] += arrivals.mass[state];
    }
  }
  return entered;
}

// A closed class in which every delay is 0 has no time to share out.
void checkTimePasses(const ClockGraph& graph, const Cycles& cycles) {
  for (const std::vector<StateId>& closed : cycles.classes().closed) {
    if (std::ranges::none_of(closed, [&](StateId entry) { return cycles.takesTime(entry); })) {
      graph.failOnTrap(graph.agingIn(closed[0])[0].clock, closed[0]);
    }
  }
}

std::vector<double> ratesOf(const ClockGraph& graph, std::uint32_t reward) {
  std::vector<double> rates = graph.rewards[reward].rates;
  rates.resize(graph.size());
  return rates;
}

class SteadyState {
 public:
  SteadyState(Run& run, Cycles& cycles, int level) : run_(run), cycles_(cycles) {
    EmbeddedChain chain(run, cycles, true, level);
    const std::size_t classes = cycles.classes().closed.size();
    markov::Weights entered{{}, {1}};
    if (classes > 1) {
      entered = followTransient(run, cycles, chain.visits(run.graph.starts.asStarts()));
    }
    std::vector<Start> entries;
    for (std::size_t index = 0; index < classes; ++index) {
      const EntryWeights within = chain.stationary(index);
      appendAll(entries, within.entries);
      quality_.inherit(within);
      quality_.relativeError = std::max(quality_.relativeError, 2 * within.relativeError);
      quality_.absoluteError = std::max(quality_.absoluteError, within.absoluteError);
    }
    cycles.follow(entries);
    compound(quality_, entered);
    compound(quality_, {cycles.relativeError(), cycles.depth()});
    scales_.resize(classes);
    for (const StateId state : cycles.stay().time.mass.states()) {
      scales_[cycles.classOf(state)] += cycles.stay().time.mass[state];
    }
    for (std::size_t index = 0; index < classes; ++index) {
      scales_[index] = entered.values[index] / scales_[index];
    }
  }

  const Quality& quality() const { return quality_; }

  Estimate statistic(std::uint32_t reward, const Result& result) const {
    const Earning earning =
        cycles_.earningOf(ratesOf(run_.graph, reward), run_.graph.rewards[reward].column);
    const Stay& stay = cycles_.stay();
    std::vector<Outcome> outcomes;
    markov::WeightedSum atEnds;
    for (StateId state = 0; state < cycles_.size(); ++state) {
      if (const std::uint32_t closed = cycles_.classOf(state); closed != Cycles::transient) {
        atEnds.add(scales_[closed] * stay.atEnd.mass[state], earning.perEnd(state));
        if (cycles_.takesTime(state)) {
          outcomes.push_back({scales_[closed] * stay.time.mass[state], earning.perTime(state)});
        }
      }
    }
    return statisticOf(result, outcomes, quality_) + atEnds.total(quality_);
  }

 private:
  Run& run_;
  Cycles& cycles_;
  Quality quality_;
  std::vector<double> scales_;  // For each closed class, from its cycles to shares of all time.
};

class Wait {
 public:
  Wait(Run& run, std::uint32_t reward)
      : run_(run),
        arrivals_(run.graph.rewards[reward].arrivals),
        wantsVariance_(run.model.rewards[reward].variance),
        cycles_(run, arrivals_),
        earning_(cycles_.earningOf(run.model.rewards[reward].earnsSomething()
                                       ? ratesOf(run.graph, reward)
                                       : std::vector<double>(run.graph.size(), 1),
                                   run.graph.rewards[reward].column)) {
    checkTimePasses(run.graph, cycles_);
  }

  Cycles& cycles() { return cycles_; }

  Attempt attempt(int level) {
    const auto arrives = [&](const std::vector<StateId>& closed) { return isArrival(closed); };
    const auto& closed = cycles_.classes().closed;
    if (std::ranges::none_of(closed, arrives)) {
      return {{{HUGE_VAL, 0}, {HUGE_VAL, 0}, {1, 0}, {0, 0}}};
    }
    EmbeddedChain chain(run_, cycles_, false, level);
    const bool always = std::ranges::all_of(closed, arrives);
    const markov::Weights entered =
        followTransient(run_, cycles_, chain.visits(run_.graph.starts.asStarts()),
                        always && wantsVariance_ ? &earning_ : nullptr);
    Attempt found = always ? moments(chain, entered) : chances(entered);
    for (Estimate& number : found.numbers) {
      number.value = std::isinf(number.error) ? NAN : number.value;
    }
    return found;
  }

 private:
  bool isArrival(const std::vector<StateId>& closed) const {
    return arrivals_[closed[0]] == Arrival::Arrived;
  }

  Attempt chances(const markov::Weights& entered) const {
    markov::WeightedSum ever;
    markov::WeightedSum never;
    for (std::size_t index = 0; index < entered.values.size(); ++index) {
      (isArrival(cycles_.classes().closed[index]) ? ever : never).add(entered.values[index], 1);
    }
    return {{{HUGE_VAL, 0}, {HUGE_VAL, 0}, never.total(entered), ever.total(entered)}, entered};
  }

  // The square of a sum is its cycles' squares plus twice each times all that follow. What follows
  // is found by starting again, weighted by what was earned just before.
  Attempt moments(EmbeddedChain& chain, Quality quality) {
    const Earning::Totals atStart = earning_.atStart(run_.graph.starts);
    const Earning::Totals later = earning_.during(cycles_.stay());
    const double share = quality.relativeError + quality.absoluteError;
    Estimate mean{atStart.first + later.first,
                  std::isinf(share) ? share : share * (atStart.size + later.size)};
    for (const StateId state : cycles_.onTheWay()) {
      mean.error +=
          cycles_.depth() * (std::abs(earning_.perTime(state)) + std::abs(earning_.perEnd(state)));
    }
    if (!wantsVariance_ || std::isinf(later.second) || std::isinf(share)) {
      return {{mean, {HUGE_VAL, std::isinf(share) ? share : 0}, {0, 0}, {1, 0}}, quality};
    }
    const double square = atStart.second + later.second;
    Estimate variance = Estimate{square, share * std::abs(square)} - mean.squared();
    Tally carried = cycles_.next();
    addStarts(run_.graph.starts, &earning_, carried);
    for (const double sign : {1.0, -1.0}) {
      const std::vector<Start> starts = transformed(carried.earned.states(), [&](StateId state) {
        return Start{state, sign * carried.earned[state]};
      });
      const EntryWeights visits = chain.visits(starts);
      quality.inherit(visits);
      cycles_.follow(visits.entries);
      const Earning::Totals after = earning_.during(cycles_.stay());
      variance.value += 2 * sign * after.first;
      variance.error += std::isinf(visits.relativeError)
                            ? HUGE_VAL
                            : 2 * (share + visits.relativeError) * after.size;
    }
    return {{mean, variance, {0, 0}, {1, 0}}, quality};
  }

  Run& run_;
  std::span<const Arrival> arrivals_;
  bool wantsVariance_;
  Cycles cycles_;
  Earning earning_;
};

}  // namespace

void steadyStateByCycles(Run& run, const std::vector<Answer*>& answers) {
  Cycles cycles(run, {});
  checkTimePasses(run.graph, cycles);
  const auto attempt = [&](int level) {
    const SteadyState steady(run, cycles, level);
    Attempt found{{}, steady.quality()};
    for (const Answer* answer : answers) {
      for (const Result& result : answer->results) {
        found.numbers.push_back(steady.statistic(answer->question.reward, result));
      }
    }
    return found;
  };
  const std::size_t classes = cycles.classes().closed.size();
  deepen(run, cycles,
         classes > 1 ? fmt::format("steady state over {} closed classes", classes) : "steady state",
         attempt,
         [&](const std::vector<Estimate>& numbers) { return reportAll(run, answers, numbers); });
}

void waitByCycles(Run& run, Answer& answer) {
  Wait wait(run, answer.question.reward);
  deepen(
      run, wait.cycles(), "first times", [&](int level) { return wait.attempt(level); },
      [&](const std::vector<Estimate>& numbers) { return reportWait(run, answer, numbers); });
}

}  // namespace sojourn::nonmarkov
