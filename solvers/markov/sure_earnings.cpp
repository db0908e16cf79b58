#include "solvers/markov/sure_earnings.h"

#include <algorithm>
#include <cfloat>
#include <cmath>
#include <map>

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
      const auto found = impulses.find(to);
      const ImpulseFlow flow = found == impulses.end() ? ImpulseFlow{} : found->second;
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

}  // namespace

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

}  // namespace sojourn::markov
