#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>
#include <vector>

#include "solvers/markov/absorption.h"
#include "solvers/markov/job.h"
#include "solvers/markov/weighted_sum.h"
#include "solvers/statespace/chain.h"

namespace sojourn::markov {
namespace {

bool isClose(double one, double other) {
  return std::abs(one - other) <= 4 * DBL_EPSILON * std::abs(one);
}

/// Follows every move, and checks that each state is always entered with the same total.
class Ledger {
 public:
  explicit Ledger(const ChainReward& reward)
      : reward_(reward), totals_(reward.arrivals.size() + 1, NAN) {}

  /// `weights` are the rates or probabilities of the moves, and `impulses` theirs, by target.
  bool follow(double total, const std::map<StateId, double>& weights,
              const std::map<StateId, ImpulseFlow>& impulses) {
    for (const auto& [to, flow] : impulses) {
      if (flow.second != 0 && !weights.contains(to)) {
        return false;
      }
    }
    for (const auto& [to, weight] : weights) {
      const ImpulseFlow flow = valueOr(impulses, to);
      const double mean = flow.first / weight;
      if (!isClose(flow.second / weight, mean * mean) || !enter(to, total + mean)) {
        return false;
      }
    }
    return true;
  }

  double totalAt(StateId state) const { return totals_[state]; }

  /// The waiting states entered so far. It grows as moves are followed.
  const std::vector<StateId>& entered() const { return entered_; }

 private:
  bool enter(StateId state, double total) {
    const bool waits = reward_.arrivals[state] == Arrival::Waiting;
    double& known = waits ? totals_[state] : totals_.back();
    if (std::isnan(known)) {
      known = total;
      if (waits) {
        entered_.push_back(state);
      }
    }
    return isClose(known, total);
  }

  const ChainReward& reward_;
  std::vector<double> totals_;  // The last is for all the states that end the wait.
  std::vector<StateId> entered_;
};

void addTo(std::map<StateId, ImpulseFlow>& impulses, const ImpulseFlow& flow) {
  impulses[flow.to].first += flow.first;
  impulses[flow.to].second += flow.second;
}

/// Whether the reward earned while in the `waiting` states is the same on every path, as a count of
/// the failures that bring a system down may be. Its variance is then exactly 0, which no
/// difference of two computed numbers could show. Needs the reward's flows.
bool hasSureEarnings(const Chain& chain, const ChainReward& reward,
                     const std::vector<StateId>& waiting) {
  if (std::ranges::any_of(waiting, [&](StateId state) { return reward.rateAt(state) != 0; })) {
    return false;
  }
  std::map<StateId, double> weights;
  std::map<StateId, ImpulseFlow> impulses;
  for (const Start& start : chain.starts) {
    weights[start.state] = start.probability;
  }
  for (const ImpulseFlow& flow : reward.atStart) {
    addTo(impulses, flow);
  }
  Ledger ledger(reward);
  bool sure = ledger.follow(0, weights, impulses);
  for (std::size_t next = 0; sure && next < ledger.entered().size(); ++next) {
    const StateId state = ledger.entered()[next];
    weights.clear();
    impulses.clear();
    chain.rates.forEachInRow(state, [&](StateId to, double rate) { weights[to] = rate; });
    for (auto flow = std::ranges::lower_bound(reward.flows, state, {}, &ImpulseFlow::from);
         flow != reward.flows.end() && flow->from == state; ++flow) {
      addTo(impulses, *flow);
    }
    sure = ledger.follow(ledger.totalAt(state), weights, impulses);
  }
  return sure;
}

std::vector<bool> endsOfWaiting(const ChainReward& reward) {
  std::vector<bool> ends(reward.arrivals.size());
  for (std::size_t state = 0; state < ends.size(); ++state) {
    ends[state] = reward.arrivals[state] != Arrival::Waiting;
  }
  return ends;
}

/// The wait for one reward's first time.
class Wait {
 public:
  Wait(const Job& job, std::uint32_t reward, Settler& settler)
      : chain_(job.chain),
        reward_(chain_.rewards[reward]),
        isTime_(!job.model.rewards[reward].earnsSomething()),
        hasCondition_(job.model.rewards[reward].whileHolds.has_value()),
        classes_(closedClasses(chain_.rates, chain_.starts, endsOfWaiting(reward_))),
        settler_(settler) {}

  void answer(Answer& answer) {
    const auto arrives = [&](const std::vector<StateId>& states) { return isArrival(states); };
    const bool always = std::ranges::all_of(classes_.closed, arrives);
    if (!always || hasCondition_) {
      for (const Statistic statistic : {Statistic::Never, Statistic::Ever}) {
        answer.results.push_back(answer.results.front());
        answer.results.back().statistic = statistic;
      }
      if (always || std::ranges::none_of(classes_.closed, arrives)) {
        settler_.settle(*answer.find(Statistic::Never), {always ? 0.0 : 1.0, 0}, {});
        settler_.settle(*answer.find(Statistic::Ever), {always ? 1.0 : 0.0, 0}, {});
      } else {
        settler_.solve([&](const LinearTask& task) { settleChances(answer, task); });
      }
    }
    if (always) {
      settler_.solve([&](const LinearTask& task) { settleMoments(answer, task); });
    } else {
      setInfinite(answer);
    }
  }

 private:
  bool isArrival(const std::vector<StateId>& closed) const {
    return reward_.arrivals[closed.front()] == Arrival::Arrived;
  }

  double rate(StateId state) const { return isTime_ ? 1 : reward_.rateAt(state); }

  static void setInfinite(Answer& answer) {
    for (const Statistic statistic : {Statistic::Mean, Statistic::Variance}) {
      if (Result* result = answer.find(statistic)) {
        result->value = result->low = result->high = HUGE_VAL;
        result->converged = true;
        result->note = "it may never arrive";
      }
    }
  }

  /// Each is summed by itself: 1 minus the other would lose a small one.
  void settleChances(Answer& answer, const LinearTask& task) {
    const Absorption fate = absorption(chain_.rates, classes_, chain_.starts, task);
    WeightedSum ever;
    WeightedSum never;
    for (std::size_t index = 0; index < fate.entered.size(); ++index) {
      (isArrival(classes_.closed[index]) ? ever : never).add(fate.entered[index], 1);
    }
    settler_.settle(*answer.find(Statistic::Never), never.total(fate), fate);
    settler_.settle(*answer.find(Statistic::Ever), ever.total(fate), fate);
  }

  void settleMoments(Answer& answer, LinearTask task) {
    Result* variance = answer.find(Statistic::Variance);
    if (variance != nullptr) {
      // It is a difference of products.
      task.tolerance /= 16;
    }
    const Absorption stay = absorption(chain_.rates, classes_, chain_.starts, task);
    WeightedSum atStart;
    for (const ImpulseFlow& flow : reward_.atStart) {
      atStart.add(1, flow.first);
    }
    const Estimate mean = earned(stay).total(stay) + atStart.total({});
    settler_.settle(*answer.find(Statistic::Mean), mean, stay);
    if (variance == nullptr) {
      return;
    }
    if (!isTime_ && hasSureEarnings(chain_, reward_, classes_.transient)) {
      settler_.settle(*variance, {}, {});
      return;
    }
    Quality quality = stay;
    const Estimate square = meanSquare(stay, task, quality);
    settler_.settle(*variance, square - mean.squared(), quality);
  }

  WeightedSum earned(const Absorption& stay) const {
    WeightedSum sum;
    for (std::size_t index = 0; index < stay.times.size(); ++index) {
      const StateId state = classes_.transient[index];
      sum.add(stay.times[index], rate(state) + reward_.impulseRateAt(state));
    }
    return sum;
  }

  /// The square of a sum is its terms' squares plus twice each term times all that follow. What
  /// follows is found by starting the chain again, weighted by what was earned just before.
  Estimate meanSquare(const Absorption& stay, const LinearTask& task, Quality& quality) const {
    std::vector<double> gains(chain_.size());
    std::vector<double> losses(chain_.size());
    const auto addEarning = [&](StateId next, double amount) {
      (amount > 0 ? gains : losses)[next] += std::abs(amount);
    };
    std::vector<double> times(chain_.size(), -1);
    for (std::size_t index = 0; index < stay.times.size(); ++index) {
      const StateId state = classes_.transient[index];
      times[state] = stay.times[index];
      addEarning(state, times[state] * rate(state));
    }
    WeightedSum squares;
    for (const ImpulseFlow& flow : reward_.flows) {
      if (!(times[flow.from] < 0)) {
        squares.add(times[flow.from], flow.second);
        addEarning(flow.to, times[flow.from] * flow.first);
      }
    }
    for (const ImpulseFlow& flow : reward_.atStart) {
      squares.add(1, flow.second);
      addEarning(flow.to, flow.first);
    }
    if (std::isinf(stay.relativeError)) {
      return {NAN, HUGE_VAL};
    }
    const Estimate afterGains = earnedAfter(gains, stay, task, quality);
    const Estimate afterLosses = earnedAfter(losses, stay, task, quality);
    return squares.total(stay) + (afterGains - afterLosses) * 2;
  }

  Estimate earnedAfter(const std::vector<double>& amounts, const Quality& ofAmounts,
                       const LinearTask& task, Quality& quality) const {
    std::vector<Start> starts;
    for (const StateId state : classes_.transient) {
      if (amounts[state] > 0) {
        starts.push_back({state, amounts[state]});
      }
    }
    if (starts.empty()) {
      return {};
    }
    Absorption stay = absorption(chain_.rates, classes_, starts, task);
    quality.inherit(stay);
    stay.relativeError += ofAmounts.relativeError * (1 + stay.relativeError);
    return earned(stay).total(stay);
  }

  const Chain& chain_;
  const ChainReward& reward_;
  bool isTime_;
  bool hasCondition_;
  Classes classes_;
  Settler& settler_;
};

}  // namespace

std::string answerFirstTimeMoments(const Job& job, std::vector<Answer>& answers) {
  Settler settler(job);
  for (Answer& answer : answers) {
    if (answer.question.measure == Measure::FirstTime) {
      Wait(job, answer.question.reward, settler).answer(answer);
    }
  }
  return "first times " + settler.methods();
}

}  // namespace sojourn::markov
