#include "core/model/symmetry/structure_graph.h"

#include <map>

#include <fmt/format.h>

#include "core/language/frames.h"

namespace sojourn {
namespace {

using Vertex = std::uint32_t;

struct TooLarge {};

bool isAssociative(Op op) {
  return op == Op::Add || op == Op::Multiply || op == Op::And || op == Op::Or ||
         op == Op::Minimum || op == Op::Maximum || (op >= Op::BitAnd && op <= Op::BitXor);
}

void flatten(const Node& node, const Node& root, std::vector<const Node*>& terms) {
  if (node.op != root.op || node.type != root.type) {
    terms.push_back(&node);
    return;
  }
  for (const Node& operand : node.operands) {
    flatten(operand, root, terms);
  }
}

bool isJoin(const Component& component) {
  return !component.children.empty() && component.children[0].frameOffset;
}

// Instances of one model behave alike once their variables correspond, so their own code is not
// drawn. A join is nothing but its code, so its variables may be permuted like any others.
class GraphBuilder {
 public:
  GraphBuilder(const Instance& instance, const std::vector<Region>& regions, std::uint32_t region)
      : instance_(instance), model_(*instance.model), regions_(regions), region_(regions[region]) {}

  ColouredGraph run() {
    for (const std::uint32_t slot : region_.slots) {
      const bool fixed = instance_.fixed[slot];
      slots_[slot] = vertex(fmt::format("slot {} {}", static_cast<int>(instance_.slotTypes[slot]),
                                        fixed ? instance_.initial[slot].integer : -1));
    }
    for (const std::uint32_t index : region_.components) {
      addInstance(index);
    }
    for (const std::uint32_t inner : region_.inner) {
      const ComponentInstance& standIn = instance_.components[regions_[inner].root];
      link(instances_.at(standIn.parent), "bag", slotVertex(regions_[inner].bagSlot));
    }
    if (region_.root == 0) {
      addRewards();
    }
    return std::move(graph_);
  }

 private:
  Vertex vertex(const std::string& colour) {
    constexpr std::size_t mostVertices = 200'000;
    if (graph_.colours.size() == mostVertices) {
      throw TooLarge{};
    }
    return graph_.addVertex(colours_.try_emplace(colour, colours_.size()).first->second);
  }

  void link(Vertex from, const std::string& role, Vertex to) {
    const Vertex label = vertex("role " + role);
    graph_.edges.insert(graph_.edges.end(), {{from, label}, {label, to}});
  }

  // A slot from outside the region stays where it is.
  Vertex slotVertex(std::uint32_t slot) {
    touched_.push_back(slot);
    if (!slots_.contains(slot)) {
      slots_[slot] = vertex(fmt::format("outer slot {}", slot));
    }
    return slots_[slot];
  }

  void addInstance(std::uint32_t index) {
    const Component& component = instance_.componentOf(index);
    const Host host = instance_.hostOf(index);
    if (isJoin(component)) {
      for (const Action& action : component.actions) {
        addJoinAction(action, host.frame);
      }
      addTermsOfJoin(index);
      return;
    }
    std::string colour = "model " + component.name;
    for (const Action& action : component.absorbed) {
      colour += " without " + action.name;
    }
    const Vertex self = instances_[index] = vertex(colour);
    for (const Variable& variable : component.variables) {
      if (variable.storage == Variable::Storage::Computed) {
        const std::uint32_t frame = instance_.frames[host.frame + variable.entry];
        link(self, variable.name, routineVertex(variable.getter, frame));
        linkIfPresent(self, "set " + variable.name, variable.setter, frame);
        continue;
      }
      for (std::uint32_t offset = 0; offset < variable.type->size; ++offset) {
        link(self, fmt::format("{} {}", variable.name, offset),
             slotVertex(instance_.slotOf(variable, host, offset)));
      }
    }
  }

  void linkIfPresent(Vertex from, const std::string& role, std::optional<RoutineId> routine,
                     std::uint32_t frame) {
    if (routine) {
      link(from, role, routineVertex(*routine, frame));
    }
  }

  void addJoinAction(const Action& action, std::uint32_t frame) {
    const Vertex self = vertex("action");
    int role = 0;
    for (const std::optional<RoutineId>& routine :
         {std::optional(action.enabled), action.delay, action.rank, action.weight, action.policy,
          action.effort, action.activation, action.reactivation, action.interrupt}) {
      linkIfPresent(self, std::to_string(role++), routine, frame);
    }
    for (std::size_t i = 0; i < action.cases.size(); ++i) {
      linkIfPresent(self, fmt::format("probability {}", i), action.cases[i].probability, frame);
      linkIfPresent(self, fmt::format("effect {}", i), action.cases[i].effect, frame);
    }
    for (const Impulse& impulse : action.impulses) {
      linkIfPresent(self,
                    fmt::format("impulse {} {}", impulse.reward, impulse.onlyCase.value_or(-1)),
                    impulse.value, frame);
    }
  }

  void addTermsOfJoin(std::uint32_t index) {
    for (std::size_t sum = 0; sum < model_.sums.size(); ++sum) {
      for (const Sum::Term& term : model_.sums[sum].terms) {
        if (term.component == instance_.components[index].component) {
          linkIfPresent(vertex(fmt::format("sum {}", sum)), "term", term.value,
                        instance_.components[index].frame);
        }
      }
    }
  }

  void addRewards() {
    for (const Reward& reward : model_.rewards) {
      const Vertex self = vertex("reward " + reward.name);
      linkIfPresent(self, "rate", reward.rate, 0);
      linkIfPresent(self, "first time", reward.firstTime, 0);
      linkIfPresent(self, "while", reward.whileHolds, 0);
    }
    // Impulses and terms that are not drawn may still name the top model's variables.
    for (const Sum& sum : model_.sums) {
      for (const Sum::Term& term : sum.terms) {
        pinTopVariables(model_.program.routines[term.value].body);
      }
    }
    for (const Component& component : model_.components) {
      for (const Action& action : component.actions) {
        for (const Impulse& impulse : action.impulses) {
          pinTopVariables(model_.program.routines[impulse.value].body);
        }
      }
    }
  }

  void pinTopVariables(const Node& node) {
    if (node.frame == FrameChoice::Top) {
      link(vertex(fmt::format("pin {}", pins_++)), "", codeVertex(node, 0));
      return;
    }
    if (node.op == Op::Call && !node.linked && !model_.program.routines[node.index].isFunction) {
      pinTopVariables(model_.program.routines[node.index].body);
    }
    for (const Node& operand : node.operands) {
      pinTopVariables(operand);
    }
  }

  Vertex routineVertex(RoutineId routine, std::uint32_t frame) {
    return codeVertex(model_.program.routines[routine].body, frame);
  }

  static std::string colourOf(const Node& node, std::int64_t place) {
    return fmt::format("{} {} {} {}", static_cast<int>(node.op), static_cast<int>(node.type),
                       static_cast<int>(node.from), place);
  }

  Vertex codeVertex(const Node& node, std::uint32_t ownFrame) {
    Vertex self = 0;
    if (isPlace(node)) {
      self = accessVertex(node, ownFrame);
    } else if (node.op == Op::Call && !model_.program.routines[node.index].isFunction) {
      self = vertex(colourOf(node, node.extent));
      link(self, "body", routineVertex(node.index, calleeFrame(instance_.frames, node, ownFrame)));
    } else {
      self = vertex(fmt::format("{} {} {} {}", colourOf(node, node.extent),
                                static_cast<int>(node.space), node.index, node.value.integer));
    }
    addOperands(self, node, ownFrame);
    return self;
  }

  Vertex accessVertex(const Node& node, std::uint32_t frame) {
    const auto slotAt = [&](std::int64_t offset) {
      return slotVertex(slotAccessed(instance_.frames, node, frame, offset));
    };
    if (node.operands.size() == (node.op == Op::Store ? 1 : 0)) {
      const Vertex self = vertex(colourOf(node, -1));
      graph_.edges.emplace_back(self, slotAt(node.value.integer));
      return self;
    }
    const Vertex self = vertex(colourOf(node, node.value.integer));
    for (std::uint32_t offset = 0; offset < node.extent; ++offset) {
      link(self, fmt::format("element {}", offset), slotAt(offset));
    }
    return self;
  }

  // The terms of `a + b + c` may come in any order, unless one changes something.
  void addOperands(Vertex self, const Node& node, std::uint32_t frame) {
    const bool unordered =
        (isAssociative(node.op) || node.op == Op::Equal || node.op == Op::NotEqual) &&
        !anyNode(node, [](const Node& part) { return part.op == Op::Store; });
    std::vector<const Node*> terms;
    for (const Node& operand : node.operands) {
      if (unordered && isAssociative(node.op)) {
        flatten(operand, node, terms);
      } else {
        terms.push_back(&operand);
      }
    }
    std::vector<Vertex> operands;
    std::map<std::uint32_t, std::size_t> users;
    // The members of a synchronised action may too, if no two touch the same slot.
    bool independent = node.op == Op::Sequence && node.type == Scalar::Void;
    for (const Node* term : terms) {
      const std::size_t firstTouched = touched_.size();
      operands.push_back(codeVertex(*term, frame));
      independent &= term->op == Op::Call && !term->linked;
      for (std::size_t i = firstTouched; independent && i < touched_.size(); ++i) {
        independent =
            users.try_emplace(touched_[i], operands.size()).first->second == operands.size();
      }
    }
    for (std::size_t i = 0; i < operands.size(); ++i) {
      link(self, unordered || independent ? "term" : std::to_string(i), operands[i]);
    }
  }

  const Instance& instance_;
  const Model& model_;
  const std::vector<Region>& regions_;
  const Region& region_;
  ColouredGraph graph_;
  std::map<std::string, std::uint32_t> colours_;
  std::map<std::uint32_t, Vertex> slots_;
  std::map<std::uint32_t, Vertex> instances_;
  std::vector<std::uint32_t> touched_;
  int pins_ = 0;
};

}  // namespace

std::optional<ColouredGraph> structureGraph(const Instance& instance,
                                            const std::vector<Region>& regions,
                                            std::uint32_t region) {
  try {
    return GraphBuilder(instance, regions, region).run();
  } catch (const TooLarge&) {
    return {};
  }
}

}  // namespace sojourn
