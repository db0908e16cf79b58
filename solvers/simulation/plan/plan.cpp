#include "solvers/simulation/plan/plan.h"

#include <algorithm>

#include "solvers/simulation/analysis/heavy_tails.h"

namespace sojourn {
namespace {

Watch kindOf(const Action& action) {
  if (action.isInstantaneous()) {
    return Watch::Immediate;
  }
  // Without a policy, restarting an exponential delay changes nothing.
  return action.rate && !action.policy && !action.group ? Watch::Exponential : Watch::Clock;
}

bool isAccumulated(const Reward& reward, Purpose purpose) {
  if (purpose == Purpose::SteadyState) {
    return reward.steadyState;
  }
  const bool untilLater = reward.firstTime || !reward.intervals.empty() || !reward.averages.empty();
  return purpose == Purpose::Transient && untilLater;
}

std::vector<TermInstance> termsOf(const Instance& instance) {
  std::vector<TermInstance> terms;
  for (std::uint32_t sum = 0; sum < instance.model->sums.size(); ++sum) {
    for (const Sum::Term& term : instance.model->sums[sum].terms) {
      for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
        if (instance.components[i].component == term.component) {
          terms.push_back({sum, term.value, instance.hostOf(i)});
        }
      }
    }
  }
  return terms;
}

class Planner {
 public:
  explicit Planner(Plan& plan) : plan_(plan), dependencies_(plan.instance) {}

  void run() {
    for (const Watch kind : {Watch::Exponential, Watch::Immediate, Watch::Clock}) {
      watchActions(kind);
    }
    for (std::uint32_t i = 0; i < plan_.terms.size(); ++i) {
      watch(Watch::Term, i, {plan_.terms[i].value}, plan_.terms[i].host);
    }
    const std::vector<Reward>& rewards = plan_.model.rewards;
    for (std::uint32_t i = 0; i < rewards.size(); ++i) {
      if (plan_.accumulates[i] && rewards[i].rate) {
        watch(Watch::Rate, i, {rewards[i].rate}, {});
      }
    }
    for (std::uint32_t i = 0; i < rewards.size(); ++i) {
      if (plan_.purpose == Purpose::Transient && rewards[i].firstTime) {
        watch(Watch::Arrival, i, {rewards[i].firstTime, rewards[i].whileHolds}, {});
      }
    }
    for (const GroupForest::Node& node : plan_.groups.nodes) {
      if (node.group == nullptr) {
        watch(Watch::Member, node.action, {plan_.instance.actions[node.action].action->enabled},
              node.host);
      }
    }
    for (std::size_t kind = 0; kind <= watchKinds; ++kind) {
      plan_.starts[kind] = static_cast<std::uint32_t>(
          std::ranges::lower_bound(plan_.kinds, static_cast<Watch>(kind)) - plan_.kinds.begin());
    }
    plan_.dependencies = dependencies_.finish();
  }

 private:
  void watchActions(Watch kind) {
    for (std::uint32_t i = 0; i < plan_.instance.actions.size(); ++i) {
      const auto& [action, host] = plan_.instance.actions[i];
      if (kindOf(*action) != kind) {
        continue;
      }
      plan_.watcherOfAction[i] = static_cast<std::uint32_t>(plan_.subjects.size());
      const bool mayFollowMarking =
          !action->policy && isIn(DistributionKind::Exponential, action->delayKinds);
      if (kind == Watch::Exponential) {
        watch(kind, i, {action->rate}, host);
      } else {
        watch(kind, i,
              {action->enabled, mayFollowMarking ? action->delay : std::nullopt, action->interrupt,
               action->reactivation},
              host);
      }
    }
  }

  void watch(Watch kind, std::uint32_t subject,
             std::initializer_list<std::optional<RoutineId>> routines, Host host) {
    plan_.subjects.push_back(subject);
    plan_.kinds.push_back(kind);
    dependencies_.add(routines, host);
  }

  Plan& plan_;
  Dependencies::Builder dependencies_;
};

}  // namespace

Plan::Plan(const Instance& planned, Purpose runFor)
    : instance(planned),
      model(*planned.model),
      purpose(runFor),
      watcherOfAction(planned.actions.size()),
      terms(termsOf(planned)),
      groups(planned),
      outcomes(planned),
      roles(planned),
      influence(planned, roles),
      heavyRoles(rolesWithHeavyTails(planned, roles)) {
  std::vector<bool> measured;
  for (const Reward& reward : model.rewards) {
    accumulates.push_back(isAccumulated(reward, purpose));
    measured.push_back(accumulates.back() || purpose == Purpose::Transient);
  }
  branches = Branches(instance, roles, influence, measured);
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    if (!instance.componentOf(i).initialCases.empty()) {
      randomStarts.push_back(i);
    }
  }
  Planner(*this).run();
  for (const std::uint32_t index : subjectsOf(Watch::Exponential)) {
    const auto& [action, host] = instance.actions[index];
    exponentials.push_back({host, action->rate.value(), action->cases[0].effect,
                            !action->cases[0].probability && action->impulses.empty()});
  }
  for (auto slot = static_cast<std::uint32_t>(instance.initial.size());
       slot-- > 0 && !exponentials.empty();) {
    dependencies.forEachCloseWatcher(slot, [&](std::uint32_t watcher) {
      if (watcher < exponentials.size()) {
        exponentials[watcher].reads = {
            {{slot, dependencies.placeOfList(slot)}, exponentials[watcher].reads[0]}};
      }
    });
  }
  countsCompletions = branches.count > 0 || !heavyRoles.empty() ||
                      (purpose == Purpose::SteadyState && subjectsOf(Watch::Clock).size() > 1);
  onlyExponentials = exponentials.size() == instance.actions.size() && groups.nodes.empty();
  watchesRewards = firstOf(Watch::Rate) < firstOf(Watch::Member);
  if (onlyExponentials) {
    tables = EventTables(*this);
  }
}

}  // namespace sojourn
