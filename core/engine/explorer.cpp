#include "core/engine/explorer.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/engine/actions.h"
#include "core/engine/marking_text.h"
#include "core/model/not_solvable.h"

namespace sojourn {
namespace {

bool isMixed(const ActionInstance& action) { return action.action->delay && !action.action->rate; }

}  // namespace

std::vector<Slot> Moves::successor(std::size_t move, std::vector<Slot> state) const {
  for (const auto& [slot, value] : updates(move)) {
    state[slot] = value;
  }
  return state;
}

std::string moveName(const Instance& instance, const Moves::Move& move) {
  const bool hasCases = instance.actions[move.action].action->cases.size() > 1;
  return actionName(instance, move.action) +
         (hasCases ? fmt::format(".{}", move.chosenCase + 1) : "");
}

Explorer::Explorer(const Instance& whole, bool lump)
    : folded_(whole, lump),
      engine_(folded_.engine()),
      actions_(instance().actions),
      completed_(actions_.size()) {
  hasMixedDelays_ = std::ranges::any_of(actions_, isMixed);
  const std::vector<Reward>& rewards = whole.model->rewards;
  for (std::uint32_t reward = 0; reward < rewards.size(); ++reward) {
    impulseColumns_.push_back(static_cast<std::uint32_t>(impulseRewards_.size()));
    if (rewards[reward].hasImpulses) {
      impulseRewards_.push_back(reward);
    }
  }
}

void Explorer::begin(Moves& moves) {
  moves.moves_.clear();
  moves.updates_.clear();
  moves.impulses_.clear();
  moves.impulseCount_ = impulseRewards_.size();
  moves.leftToChance_ = false;
  visit_ = 0;
}

bool Explorer::findImmediateMoves(Moves& moves) {
  begin(moves);
  // Calls `visit(index, rank, copies)` for each enabled instantaneous action.
  const auto forEachEnabled = [&](const auto& visit) {
    folded_.forEachRegion([&](const Region& region, double copies) {
      for (const std::uint32_t index : region.actions) {
        const auto& [action, host] = actions_[index];
        if (action->isInstantaneous() && engine_.holds(action->enabled, host)) {
          visit(index, rankOf(engine_, action->rank, action->path, host), copies);
        }
      }
    });
  };
  double best = -HUGE_VAL;
  double tied = 0;
  forEachEnabled([&](std::uint32_t, double rank, double copies) {
    tied = (rank > best ? 0 : tied) + (rank >= best ? copies : 0);
    best = std::max(best, rank);
  });
  if (tied == 0) {
    return false;
  }
  if (hasMixedDelays_) {
    checkMixedDelays();
  }
  if (!impulseRewards_.empty()) {
    refreshSums();
  }
  double total = 0;
  std::uint32_t last = 0;
  forEachEnabled([&](std::uint32_t index, double rank, double copies) {
    const auto& [action, host] = actions_[index];
    if (rank == best) {
      const double stated = weightOf(engine_, action->weight, action->path, host);
      const double weight = tied == 1 ? 1 : copies * stated;
      moves.leftToChance_ |= tied > 1 && !action->weight;
      addMoves(index, weight, moves);
      total += weight;
      last = index;
    }
  });
  // A stand-in no longer holds the replica's state, so the message shows the top model's.
  checkTotalWeight(engine_, {actions_[last].action, folded_.lumps() ? Host{} : actions_[last].host},
                   total);
  for (Moves::Move& move : moves.moves_) {
    move.weight /= total;
  }
  return true;
}

void Explorer::findTimedMoves(Moves& moves) {
  begin(moves);
  folded_.forEachRegion([&](const Region& region, double copies) {
    for (const std::uint32_t index : region.actions) {
      const ActionInstance& action = actions_[index];
      if (action.action->isInstantaneous() || passedOver_[index] != 0) {
        continue;
      }
      if (const double rate = action.action->rate ? rateOf(engine_, action) : rateOfMixed(action);
          rate > 0) {
        addMoves(index, copies * rate, moves);
      }
    }
    ++visit_;
  });
}

// A clock that starts in a vanishing marking would keep its distribution beyond it.
void Explorer::checkMixedDelays() {
  folded_.forEachRegion([&](const Region& region, double) {
    for (const std::uint32_t index : region.actions) {
      if (isMixed(actions_[index]) && passedOver_[index] == 0) {
        rateOfMixed(actions_[index]);
      }
    }
  });
}

double Explorer::rateOfMixed(const ActionInstance& action) {
  if (!engine_.holds(action.action->enabled, action.host)) {
    return 0;
  }
  const DistributionKind kind = distributionOf(engine_, action.action->delay.value(), action);
  if (kind != DistributionKind::Exponential) {
    throw NotSolvable(Diagnostics{
        {.message = fmt::format("the delay is {}, which is not exponential",
                                describe(kind, engine_.parameters())),
         .path = action.action->path / "delay",
         .marking = describeMarking(instance(), engine_.state(), action.host.instance)}});
  }
  return engine_.parameters()[0];
}

void Explorer::findCompletion(std::uint32_t action, double weight, Moves& moves) {
  begin(moves);
  addMoves(action, weight, moves);
}

void Explorer::refreshSums() {
  const std::vector<Sum>& sums = instance().model->sums;
  if (sums.empty()) {
    return;
  }
  std::ranges::fill(engine_.sums(), SumValue{});
  const auto add = [&](std::uint32_t sum, const Sum::Term& term, Host host, double copies) {
    SumValue& total = engine_.sums()[sum];
    const std::optional<Slot> value = engine_.term(sum, term.value, host);
    if (!value) {
      ++total.failedTerms;
    } else if (sums[sum].type == Scalar::Long) {
      total.value.integer += static_cast<std::int64_t>(copies) * value->integer;
    } else {
      total.value = Slot::ofReal(total.value.real() + copies * value->real());
    }
  };
  folded_.forEachRegion([&](const Region& region, double copies) {
    for (const std::uint32_t index : region.components) {
      for (std::uint32_t sum = 0; sum < sums.size(); ++sum) {
        for (const Sum::Term& term : sums[sum].terms) {
          if (term.component == instance().components[index].component) {
            add(sum, term, instance().hostOf(index), copies);
          }
        }
      }
    }
  });
}

void Explorer::addMoves(std::uint32_t action, double weight, Moves& moves) {
  const auto& [what, host] = actions_[action];
  const bool hasCases = what->cases[0].probability.has_value();
  if (hasCases && weight > 0) {
    caseProbabilities(engine_, what->cases, what->path, host, probabilities_);
  }
  const auto choice = static_cast<std::uint32_t>(moves.size());
  for (std::uint32_t chosen = 0; chosen < what->cases.size() && weight > 0; ++chosen) {
    const double share = hasCases ? weight * probabilities_[chosen] : weight;
    if (share == 0) {
      continue;
    }
    completed_[action] = 1;
    addImpulses(actions_[action], chosen, moves);
    const auto firstUpdate = static_cast<std::uint32_t>(moves.updates_.size());
    if (!skipsSuccessors_) {
      addUpdates(what->cases[chosen].effect, host, moves);
    }
    moves.moves_.push_back({action, chosen, choice, visit_, share, firstUpdate,
                            static_cast<std::uint32_t>(moves.updates_.size())});
  }
}

void Explorer::addUpdates(RoutineId effect, Host host, Moves& moves) {
  engine_.run(effect, host);
  if (folded_.lumps()) {
    folded_.fold();
  }
  for (const Change& change : engine_.changes()) {
    const Slot value = engine_.state()[change.slot];
    if (value != change.before && !(folded_.lumps() && folded_.isScratch(change.slot))) {
      moves.updates_.push_back({change.slot, value});
    }
  }
  engine_.rollBack();
}

void Explorer::addImpulses(const ActionInstance& action, std::uint32_t chosenCase, Moves& moves) {
  const std::size_t row = moves.impulses_.size();
  for (std::size_t column = 0; column < impulseRewards_.size(); ++column) {
    moves.impulses_.push_back(0);
  }
  for (const Impulse& impulse : action.action->impulses) {
    if (impulse.onlyCase.value_or(chosenCase) == chosenCase) {
      moves.impulses_[row + impulseColumns_[impulse.reward]] += rewardValue(
          engine_, impulse.value, instance().model->rewards[impulse.reward], action.host);
    }
  }
}

}  // namespace sojourn
