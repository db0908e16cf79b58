#include "solvers/simulation/analysis/influence.h"

#include <optional>
#include <set>

#include "core/language/frames.h"
#include "solvers/simulation/analysis/code_patterns.h"

namespace sojourn {

Influence::Cone Influence::coneOf(std::span<const std::uint32_t> rewards) const {
  std::vector<bool> reached(graph_.dependsOn.size());
  std::vector<DependenceGraph::Vertex> open =
      transformed(rewards, [&](std::uint32_t reward) { return graph_.firstReward + reward; });
  while (!open.empty()) {
    const DependenceGraph::Vertex next = open.back();
    open.pop_back();
    for (const DependenceGraph::Vertex source : graph_.dependsOn[next]) {
      if (!reached[source]) {
        reached[source] = true;
        open.push_back(source);
      }
    }
  }
  Cone cone{.roles = {reached.begin() + graph_.firstRole, reached.begin() + graph_.firstReward}};
  for (std::uint32_t quantity = 0; quantity < graph_.writers.size(); ++quantity) {
    const Use lesser = reached[DependenceGraph::compared(quantity)] ? Use::Compared : Use::None;
    cone.quantities.push_back(reached[DependenceGraph::valued(quantity)] ? Use::Any : lesser);
  }
  for (const DependenceGraph::Vertex difference : graph_.differenceVertices) {
    cone.differences.push_back(reached[difference]);
  }
  const Model& model = *instance_.model;
  for (const std::uint32_t reward : rewards) {
    const std::optional<RoutineId>& rate = model.rewards[reward].rate;
    cone.isAdditive &= !rate || isAffine(model.program, model.program.routines[*rate].body);
  }
  return cone;
}

std::vector<std::uint32_t> Influence::quantitiesRead(const Node& code, std::uint32_t frame) const {
  const Model& model = *instance_.model;
  std::set<std::uint32_t> all;
  const auto add = [&](const std::vector<std::uint32_t>& more) {
    all.insert(more.begin(), more.end());
  };
  anyNode(code, [&](const Node& node) {
    if (node.op == Op::Load && isPlace(node)) {
      add(quantitiesAccessed(instance_, roles_, node, frame));
    } else if (node.op == Op::Call && !model.program.routines[node.index].isFunction) {
      add(quantitiesRead(model.program.routines[node.index].body,
                         calleeFrame(instance_.frames, node, frame)));
    } else if (node.op == Op::Sum) {
      for (const Sum::Term& term : model.sums[node.index].terms) {
        for (const std::uint32_t index : roles_.representatives) {
          if (instance_.components[index].component == term.component) {
            add(quantitiesRead(model.program.routines[term.value].body,
                               instance_.hostOf(index).frame));
          }
        }
      }
    }
    return false;
  });
  return {all.begin(), all.end()};
}

std::uint64_t Influence::chancesOf(std::vector<std::uint32_t> roles,
                                   const Completions& completions) const {
  std::set<std::uint32_t> counted;
  std::uint64_t chances = 0;
  while (!roles.empty()) {
    const std::uint32_t role = roles.back();
    roles.pop_back();
    if (!counted.insert(role).second) {
      continue;
    }
    chances += completions[role];
    if (completions[role] == 0) {
      const auto& [action, host] = instance_.actions[roles_.actionOfRole[role]];
      const Routine& guard =
          instance_.model->program.routines[action->rate.value_or(action->enabled)];
      for (const std::uint32_t quantity : quantitiesRead(guard.body, host.frame)) {
        appendAll(roles, graph_.writers[quantity]);
      }
    }
  }
  return chances;
}

}  // namespace sojourn
