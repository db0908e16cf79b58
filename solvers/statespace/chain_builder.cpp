#include "solvers/statespace/chain_builder.h"

#include <algorithm>

namespace sojourn {

ChainBuilder::ChainBuilder(Chain& chain, const Explorer& explorer)
    : chain_(chain),
      rewards_(explorer.instance().model->rewards),
      impulseRewards_(explorer.impulseRewards()) {
  chain_.rewards.resize(rewards_.size());
}

void ChainBuilder::beginRow(const Expansion& expansion) {
  row_.clear();
  for (std::size_t i = 0; i < rewards_.size(); ++i) {
    const Reward& reward = rewards_[i];
    ChainReward& values = chain_.rewards[i];
    if (reward.rate) {
      values.rates.push_back(expansion.rewards[i].rate);
    }
    if (reward.hasImpulses) {
      values.impulseRates.push_back(0);
    }
    if (reward.firstTime) {
      values.arrivals.push_back(expansion.rewards[i].arrival);
    }
  }
}

void ChainBuilder::add(StateId target, double rate, std::span<const double> impulses,
                       const double* pathSet) {
  const double flow = rate * pathSet[0];
  if (flow == 0) {
    return;
  }
  row_.push_back({target, flow});
  for (std::size_t i = 0; i < impulses.size(); ++i) {
    const double own = impulses[i];
    const double first = rate * pathSet[1 + 2 * i];
    const double second = rate * pathSet[2 + 2 * i];
    addFlow(i, {from(), target, flow * own + first, flow * own * own + 2 * own * first + second});
  }
}

void ChainBuilder::addFlow(std::size_t column, const ImpulseFlow& flow) {
  if (flow.first == 0 && flow.second == 0) {
    return;
  }
  ChainReward& reward = chain_.rewards[impulseRewards_[column]];
  reward.impulseRates.back() += flow.first;
  if (rewards_[impulseRewards_[column]].variance) {
    reward.flows.push_back(flow);
  }
}

void ChainBuilder::endRow() {
  sortRow();
  const StateId state = from();
  for (std::size_t i = 0; i < row_.size(); ++i) {
    if (i + 1 < row_.size() && row_[i + 1].target == row_[i].target) {
      row_[i + 1].rate += row_[i].rate;
    } else if (row_[i].target != state) {
      rates_.add(row_[i].target, row_[i].rate);
    }
  }
  rates_.endRow();
}

// Counting what goes before each entry has no branch to mispredict, which wins on short rows.
void ChainBuilder::sortRow() {
  constexpr std::size_t longestCounted = 20;
  if (row_.size() > longestCounted) {
    std::ranges::stable_sort(row_, {}, &Entry::target);
    return;
  }
  sorted_.resize(row_.size());
  for (std::size_t i = 0; i < row_.size(); ++i) {
    std::size_t before = 0;
    for (std::size_t j = 0; j < row_.size(); ++j) {
      before += row_[j].target < row_[i].target + (j < i ? 1 : 0) ? 1 : 0;
    }
    sorted_[before] = row_[i];
  }
  row_.swap(sorted_);
}

void ChainBuilder::discard() {
  rates_ = {};
  chain_ = {};
}

}  // namespace sojourn
