#include "solvers/simulation/analysis/dependence_graph.h"

#include <algorithm>
#include <bit>
#include <cmath>
#include <map>
#include <numeric>
#include <optional>

#include "core/language/fault.h"
#include "core/language/frames.h"
#include "core/language/interpreter.h"
#include "solvers/simulation/analysis/code_patterns.h"

namespace sojourn {
namespace {

using Vertex = DependenceGraph::Vertex;
constexpr Vertex unused = UINT32_MAX;

void sortOut(std::vector<std::uint32_t>& numbers) { sortUnique(numbers); }

class GraphBuilder {
 public:
  GraphBuilder(const Instance& instance, const Roles& roles, DependenceGraph& graph)
      : graph_(graph),
        instance_(instance),
        roles_(roles),
        model_(*instance_.model),
        machine_{.constants = model_.program.constants.data()},
        interpreter_(model_.program, machine_) {}

  void run() {
    graph_.dependsOn.resize(graph_.firstSum + model_.sums.size());
    for (std::uint32_t quantity = 0; quantity < roles_.slotOfQuantity.size(); ++quantity) {
      link(DependenceGraph::valued(quantity), DependenceGraph::compared(quantity));
    }
    const Vertex anyEvent = addVertex();
    const Vertex anyGroup = addVertex();
    for (role_ = 0; role_ < roles_.actionOfRole.size(); ++role_) {
      addAction(anyEvent, anyGroup);
    }
    for (const std::uint32_t index : roles_.representatives) {
      for (const Group& group : instance_.componentOf(index).groups) {
        read({group.rank, group.weight}, instance_.hostOf(index), anyGroup);
      }
      for (std::uint32_t sum = 0; sum < model_.sums.size(); ++sum) {
        for (const Sum::Term& term : model_.sums[sum].terms) {
          if (term.component == instance_.components[index].component) {
            read({term.value}, instance_.hostOf(index), graph_.firstSum + sum);
          }
        }
      }
    }
    for (std::uint32_t i = 0; i < model_.rewards.size(); ++i) {
      const Reward& reward = model_.rewards[i];
      read({reward.rate, reward.firstTime, reward.whileHolds}, {}, graph_.firstReward + i);
    }
    std::ranges::for_each(graph_.writers, sortOut);
  }

 private:
  // One call of a routine.
  struct Activation {
    std::uint32_t frame = 0;
    Vertex result = unused;
    Vertex arguments = unused;
    Vertex reached = unused;  // What a jump depends on decides whether any of the code runs.
    std::map<std::uint32_t, Vertex> locals;
  };

  Vertex addVertex() {
    graph_.dependsOn.emplace_back();
    return static_cast<Vertex>(graph_.dependsOn.size() - 1);
  }

  void link(Vertex from, Vertex to) {
    if (from != unused && to != unused) {
      graph_.dependsOn[from].push_back(to);
    }
  }

  void addAction(Vertex anyEvent, Vertex anyGroup) {
    const auto& [action, host] = instance_.actions[roles_.actionOfRole[role_]];
    const Vertex self = graph_.firstRole + role_;
    read({action->enabled, action->delay, action->rank, action->weight, action->policy,
          action->effort, action->activation, action->reactivation, action->interrupt},
         host, self);
    link(anyEvent, self);
    link(action->interrupt || action->reactivation ? self : unused, anyEvent);
    if (action->group) {
      link(anyGroup, self);
      link(self, anyGroup);
    }
    for (const Case& each : action->cases) {
      read({each.probability}, host, self);
      enter(each.effect, {.frame = host.frame}, self);
    }
    for (const Impulse& impulse : action->impulses) {
      link(graph_.firstReward + impulse.reward, self);
      read({impulse.value}, host, graph_.firstReward + impulse.reward);
    }
  }

  void read(std::initializer_list<std::optional<RoutineId>> routines, Host host, Vertex reader) {
    for (const std::optional<RoutineId>& routine : routines) {
      if (routine) {
        enter(*routine, {.frame = host.frame, .result = reader}, unused);
      }
    }
  }

  void enter(RoutineId routine, Activation callee, Vertex control) {
    callee.reached = addVertex();
    link(callee.reached, control);
    visit(model_.program.routines[routine].body, callee, callee.result, callee.reached);
  }

  Vertex local(const Node& access, Activation& in) {
    if (access.space == Space::Argument) {
      return in.arguments;
    }
    const auto [found, isNew] = in.locals.try_emplace(access.index);
    found->second = isNew ? addVertex() : found->second;
    return found->second;
  }

  // `user` takes the node's value, and `control` decides whether the node runs.
  void visit(const Node& node, Activation& in, Vertex user, Vertex control) {
    switch (node.op) {
      case Op::Load:
        load(node, in, user);
        break;
      case Op::Store:
        return store(node, in, user, control);
      case Op::Sum:
        return link(user, graph_.firstSum + node.index);
      case Op::Call:
        return call(node, in, user, control);
      case Op::Sequence:
        for (const Node& step : node.operands) {
          visit(step, in, &step == &node.operands.back() ? user : unused, control);
        }
        return;
      case Op::And:
      case Op::Or:
      case Op::If:
      case Op::Loop:
      case Op::Switch:
        return branch(node, in, user, control);
      case Op::Break:
      case Op::Continue:
      case Op::Return:
        link(in.reached, control);
        user = node.op == Op::Return ? in.result : unused;
        link(user, control);
        break;
      default:
        if (isThreshold(node, in, user) || isCycle(node, in, user) ||
            isDifference(node, in, user)) {
          return;
        }
    }
    for (const Node& operand : node.operands) {
      visit(operand, in, user, control);
    }
  }

  void load(const Node& node, Activation& in, Vertex user) {
    if (isPlace(node)) {
      for (const std::uint32_t quantity : quantitiesAccessed(instance_, roles_, node, in.frame)) {
        link(user, DependenceGraph::valued(quantity));
      }
    } else if (node.space != Space::Constant) {
      link(user, local(node, in));
    }
  }

  void store(const Node& node, Activation& in, Vertex user, Vertex control) {
    const Vertex stored = addVertex();
    link(stored, control);
    link(user, stored);
    const Node* value = node.operands.data();
    if (isPlace(node)) {
      for (const std::uint32_t quantity : quantitiesAccessed(instance_, roles_, node, in.frame)) {
        link(DependenceGraph::compared(quantity), stored);
        graph_.writers[quantity].push_back(role_);
      }
      // Counting a place up or down makes no use of its value.
      const Node& sum = unconverted(*value);
      if ((sum.op == Op::Add || sum.op == Op::Subtract) && user == unused &&
          isSameSlot(unconverted(sum.operands[0]), node)) {
        value = &sum.operands[1];
      } else if (const auto source = quantityOf(unshifted(*value), in);
                 source && user == unused && node.operands.size() == 1) {
        // A copy, such as a time stamp, makes the use of its source that is made of itself.
        link(stored, DependenceGraph::compared(*source));
        link(DependenceGraph::valued(quantitiesAccessed(instance_, roles_, node, in.frame)[0]),
             DependenceGraph::valued(*source));
        return;
      }
    } else {
      link(local(node, in), stored);
    }
    visit(*value, in, stored, control);
    if (node.operands.size() > 1) {
      visit(node.operands[1], in, stored, control);
    }
  }

  static bool isSameSlot(const Node& load, const Node& store) {
    return load.op == Op::Load && load.operands.empty() && store.operands.size() == 1 &&
           load.space == store.space && load.frame == store.frame && load.index == store.index &&
           load.value == store.value;
  }

  void branch(const Node& node, Activation& in, Vertex user, Vertex control) {
    const Vertex taken = addVertex();
    link(taken, control);
    link(user, taken);
    const bool allDecide = node.op == Op::And || node.op == Op::Or;
    for (const Node& operand : node.operands) {
      visit(operand, in, allDecide || &operand == node.operands.data() ? taken : user, taken);
    }
  }

  // A function sees only its arguments, and may leave its result among them.
  void call(const Node& node, Activation& in, Vertex user, Vertex control) {
    const Routine& routine = model_.program.routines[node.index];
    Vertex arguments = unused;
    if (routine.argumentSlots > 0) {
      arguments = local({.index = node.extent}, in);
      link(user, arguments);
    }
    if (!routine.isFunction) {
      enter(node.index, {calleeFrame(instance_.frames, node, in.frame), user, arguments}, control);
    }
  }

  // A place as a condition, compared with a constant, or the lesser of the two.
  bool isThreshold(const Node& node, const Activation& in, Vertex user) {
    const bool isCondition = node.op == Op::Convert && node.type == Scalar::Bool;
    if (const auto quantity = isCondition ? quantityOf(node.operands[0], in) : std::nullopt) {
      graph_.thresholds[*quantity] = std::max(graph_.thresholds[*quantity], 0.0);
      link(user, DependenceGraph::compared(*quantity));
      return true;
    }
    if (node.op != Op::Minimum && (node.op < Op::Equal || node.op > Op::GreaterOrEqual)) {
      return false;
    }
    for (const std::size_t side : {0, 1}) {
      const std::optional<std::uint32_t> quantity = quantityOf(node.operands[side], in);
      if (const auto threshold = quantity ? constantValue(node.operands[1 - side]) : std::nullopt) {
        graph_.thresholds[*quantity] = std::max(graph_.thresholds[*quantity], *threshold);
        link(user, DependenceGraph::compared(*quantity));
        return true;
      }
    }
    return false;
  }

  // Such as `Served % 1000`, `(Served + 1) % 1000` or `Served & 1`.
  bool isCycle(const Node& node, const Activation& in, Vertex user) {
    constexpr double longestPeriod = 1 << 30;
    if (node.op != Op::Remainder && node.op != Op::BitAnd) {
      return false;
    }
    const auto quantity = quantityOf(unshifted(node.operands[0]), in);
    const double constant = quantity ? constantValue(node.operands[1]).value_or(0) : 0;
    if (constant < 1 ||
        std::max(constant, static_cast<double>(graph_.periods[*quantity])) > longestPeriod) {
      return false;
    }
    const auto number = static_cast<std::uint32_t>(constant);
    graph_.periods[*quantity] = std::lcm<std::int64_t, std::int64_t>(
        graph_.periods[*quantity], node.op == Op::Remainder ? number : std::bit_ceil(number + 1));
    link(user, DependenceGraph::compared(*quantity));
    return true;
  }

  // Such as `Arrived - Left` or `Count >= Next`, where both may grow for ever.
  bool isDifference(const Node& node, const Activation& in, Vertex user) {
    if (node.op != Op::Subtract && (node.op < Op::Equal || node.op > Op::GreaterOrEqual)) {
      return false;
    }
    const auto one = quantityOf(unshifted(node.operands[0]), in);
    const auto other = quantityOf(unshifted(node.operands[1]), in);
    if (!one || !other) {
      return false;
    }
    const std::pair<std::uint32_t, std::uint32_t> pair = std::minmax(*one, *other);
    const auto [known, isNew] = differences_.try_emplace(pair);
    if (isNew) {
      known->second = addVertex();
      link(known->second, DependenceGraph::compared(*one));
      link(known->second, DependenceGraph::compared(*other));
      graph_.differences.push_back(pair);
      graph_.differenceVertices.push_back(known->second);
    }
    link(user, known->second);
    return true;
  }

  std::optional<std::uint32_t> quantityOf(const Node& code, const Activation& in) const {
    const Node& place = unconverted(code);
    if (place.op != Op::Load || !isPlace(place) || !place.operands.empty()) {
      return {};
    }
    return quantitiesAccessed(instance_, roles_, place, in.frame)[0];
  }

  std::optional<double> constantValue(const Node& node) {
    if (!isStatic(node)) {
      return {};
    }
    try {
      const Slot value = node.op == Op::Constant ? node.value : interpreter_.run({.body = node});
      return asDouble(value, node.type);
    } catch (const Fault&) {
      return {};
    }
  }

  DependenceGraph& graph_;
  const Instance& instance_;
  const Roles& roles_;
  const Model& model_;
  Machine machine_;
  Interpreter interpreter_;
  std::map<std::pair<std::uint32_t, std::uint32_t>, Vertex> differences_;
  std::uint32_t role_ = 0;
};

}  // namespace

DependenceGraph::DependenceGraph(const Instance& instance, const Roles& roles)
    : firstRole(static_cast<Vertex>(2 * roles.slotOfQuantity.size())),
      firstReward(firstRole + static_cast<Vertex>(roles.actionOfRole.size())),
      firstSum(firstReward + static_cast<Vertex>(instance.model->rewards.size())),
      thresholds(roles.slotOfQuantity.size(), -HUGE_VAL),
      periods(roles.slotOfQuantity.size(), 1),
      writers(roles.slotOfQuantity.size()) {
  GraphBuilder(instance, roles, *this).run();
}

// An index that is not a literal may reach the whole variable.
std::vector<std::uint32_t> quantitiesAccessed(const Instance& instance, const Roles& roles,
                                              const Node& access, std::uint32_t frame) {
  const auto at = [&](std::int64_t offset) {
    return roles.quantityOfSlot[slotAccessed(instance.frames, access, frame, offset)];
  };
  if (access.operands.size() == (access.op == Op::Store ? 1 : 0)) {
    return {at(access.value.integer)};
  }
  if (access.space == Space::State && at(0) == at(access.extent - 1)) {
    return {at(0)};
  }
  std::vector<std::uint32_t> all;
  for (std::uint32_t offset = 0; offset < access.extent; ++offset) {
    all.push_back(at(offset));
  }
  sortOut(all);
  return all;
}

}  // namespace sojourn
