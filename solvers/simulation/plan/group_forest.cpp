#include "solvers/simulation/plan/group_forest.h"

namespace sojourn {

GroupForest::GroupForest(const Instance& instance) {
  std::vector<std::uint32_t> firstGroups;
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    const auto first = static_cast<std::uint32_t>(nodes.size());
    firstGroups.push_back(first);
    for (const Group& group : instance.componentOf(i).groups) {
      nodes.push_back(
          {&group, none, instance.hostOf(i), group.parent ? first + *group.parent : none});
    }
  }
  nodeOfAction.resize(nodes.empty() ? 0 : instance.actions.size(), none);
  for (std::uint32_t i = 0; i < nodeOfAction.size(); ++i) {
    if (const auto& [action, host] = instance.actions[i]; action->group) {
      nodeOfAction[i] = static_cast<std::uint32_t>(nodes.size());
      nodes.push_back({nullptr, i, host, firstGroups[host.instance] + *action->group});
    }
  }
  for (std::uint32_t i = 0; i < nodes.size(); ++i) {
    if (nodes[i].parent != none) {
      nodes[nodes[i].parent].members.push_back(i);
    }
  }
}

}  // namespace sojourn
