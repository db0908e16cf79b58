#include "solvers/simulation/trajectory/preselection.h"

#include <cmath>
#include <utility>

#include <fmt/format.h>

#include "core/engine/actions.h"

namespace sojourn {
namespace {

constexpr std::uint32_t none = GroupForest::none;

// What a member is chosen by.
struct Claim {
  std::optional<RoutineId> rank;
  std::optional<RoutineId> weight;
  const KeyPath& path;
};

Claim claimOf(const GroupForest::Node& node, const Instance& instance) {
  if (node.group != nullptr) {
    return {node.group->rank, node.group->weight, node.group->path};
  }
  const Action& action = *instance.actions[node.action].action;
  return {action.rank, action.weight, action.path};
}

}  // namespace

void Preselection::complete(std::uint32_t action, StaleWatchers& stale) {
  const GroupForest& forest = plan_->groups;
  const std::uint32_t member = forest.nodeOfAction[action];
  for (std::uint32_t node = member; node != none; node = forest.nodes[node].parent) {
    choices_[node].chosen = none;
  }
  stale.add(plan_->watcherOfAction[action]);
  unsettle(member);
}

bool Preselection::refresh(Engine& engine, RandomStream& random, StaleWatchers& stale) {
  stale.drain(Watch::Member, [&](std::uint32_t, std::uint32_t action) {
    const ActionInstance& member = plan_->instance.actions[action];
    const std::uint32_t node = plan_->groups.nodeOfAction[action];
    if (engine.holds(member.action->enabled, member.host) != choices_[node].enabled) {
      choices_[node].enabled = !choices_[node].enabled;
      const std::uint32_t parent = plan_->groups.nodes[node].parent;
      if (plan_->groups.nodes[parent].group->variable) {
        choices_[parent].chosen = none;
      }
      unsettle(node);
    }
  });
  bool gambled = false;
  for (const std::uint32_t root : unsettledRoots_) {
    review(root);
    gambled |= settle(root, choices_[root].enabled, engine, random, stale);
  }
  unsettledRoots_.clear();
  return gambled;
}

void Preselection::unsettle(std::uint32_t node) {
  while (!std::exchange(choices_[node].unsettled, true)) {
    if (plan_->groups.nodes[node].parent == none) {
      unsettledRoots_.push_back(node);
    } else {
      node = plan_->groups.nodes[node].parent;
    }
  }
}

// Finds whether a group is enabled, and drops its choice where that has lapsed.
void Preselection::review(std::uint32_t node) {
  const GroupForest::Node& reviewed = plan_->groups.nodes[node];
  Choice& choice = choices_[node];
  if (!std::exchange(choice.unsettled, false) || reviewed.group == nullptr) {
    return;
  }
  choice.enabled = false;
  for (const std::uint32_t member : reviewed.members) {
    const bool wasEnabled = choices_[member].enabled;
    review(member);
    const bool enabled = choices_[member].enabled;
    choice.enabled |= enabled;
    if ((reviewed.group->variable && enabled != wasEnabled) ||
        (member == choice.chosen && !enabled)) {
      choice.chosen = none;
    }
  }
}

bool Preselection::settle(std::uint32_t node, bool runs, Engine& engine, RandomStream& random,
                          StaleWatchers& stale) {
  const GroupForest::Node& settled = plan_->groups.nodes[node];
  Choice& choice = choices_[node];
  if (std::exchange(choice.runs, runs) != runs && settled.group == nullptr) {
    stale.add(plan_->watcherOfAction[settled.action]);
  }
  bool gambled = false;
  if (!runs) {
    choice.chosen = none;
  } else if (settled.group != nullptr && choice.chosen == none) {
    gambled = choose(node, engine, random);
  }
  for (const std::uint32_t member : settled.members) {
    if (member == choice.chosen || choices_[member].runs) {
      gambled |= settle(member, member == choice.chosen, engine, random, stale);
    }
  }
  return gambled;
}

bool Preselection::choose(std::uint32_t node, Engine& engine, RandomStream& random) {
  const std::vector<GroupForest::Node>& nodes = plan_->groups.nodes;
  const Host host = nodes[node].host;
  double best = -HUGE_VAL;
  for (const std::uint32_t member : nodes[node].members) {
    if (!choices_[member].enabled) {
      continue;
    }
    const Claim claim = claimOf(nodes[member], plan_->instance);
    const double rank = rankOf(engine, claim.rank, claim.path, host);
    if (rank > best) {
      best = rank;
      candidates_.clear();
    }
    if (rank == best) {
      candidates_.emplace_back(member, 0);
    }
  }
  double total = 0;
  for (auto& [member, weight] : candidates_) {
    const Claim claim = claimOf(nodes[member], plan_->instance);
    weight = weightOf(engine, claim.weight, claim.path, host);
    total += weight;
  }
  if (candidates_.size() > 1) {
    if (total == 0 || std::isinf(total)) {
      engine.fail(fmt::format("the weights of its enabled members of the highest rank add up to "
                              "{}, so none can be chosen",
                              total),
                  nodes[node].group->path, host);
    }
    std::erase_if(candidates_, [](const auto& candidate) { return candidate.second == 0; });
  }
  const bool gambles = candidates_.size() > 1;
  double point = gambles ? random.uniform() * total : 0;
  for (std::size_t i = 0; i < candidates_.size() && point >= 0; ++i) {
    choices_[node].chosen = candidates_[i].first;
    point -= candidates_[i].second;
  }
  return gambles;
}

}  // namespace sojourn
