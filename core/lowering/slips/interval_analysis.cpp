#include "core/lowering/slips/interval_analysis.h"

#include <utility>

namespace sojourn::slips {
namespace {

// A test of globals alone, such as `mode == 2`, is there to be switched.
bool isSwitch(const Node& condition) { return isStatic(condition) && !isLiteral(condition); }

// Only in a variable that is small enough to be followed are there any.
ValueSet offsetsOf(const Node& access, const ValueSet& dynamic) {
  if (access.extent > Outline::largestVariable) {
    return ValueSet::none();
  }
  const ValueSet whole(0, std::int64_t{access.extent} - 1);
  const ValueSet offsets =
      calculate({.op = Op::Add, .type = Scalar::Long}, dynamic, ValueSet(access.value.integer)) &
      whole;
  return offsets.empty() ? whole : offsets;
}

ValueSet converted(const Node& node, const ValueSet& value) {
  const ValueSet any = ValueSet::ofType(node.type);
  if (!isFollowed(node.from) || !isFollowed(node.type)) {
    return any;
  }
  if (node.type == Scalar::Bool) {
    return isSwitch(node) ? any : ValueSet(value.holds(0) ? 0 : 1, value == ValueSet(0) ? 0 : 1);
  }
  return (value & any) == value ? value : any;
}

}  // namespace

bool IntervalAnalysis::mayBeEnabled(const ActionInstance& action) {
  const Routine& enabled = program_.routines[action.action->enabled];
  start(enabled, action.host.frame);
  assume(enabled.body, true);
  forgetLocals();
  return path_.reachable;
}

std::vector<IntervalAnalysis::Changes> IntervalAnalysis::complete(const ActionInstance& action) {
  std::vector<Changes> outcomes;
  if (!mayBeEnabled(action)) {
    return outcomes;
  }
  oldPlaces_ = std::move(path_.places);
  for (const Case& each : action.action->cases) {
    budget_.spend(oldPlaces_.size());
    path_ = {.places = oldPlaces_};
    enter(program_.routines[each.effect], action.host.frame);
    outcomes.push_back(std::move(path_.places));
  }
  return outcomes;
}

IntervalAnalysis::Changes IntervalAnalysis::run(RoutineId effect, Host host) {
  start({}, host.frame);
  oldPlaces_ = {};
  enter(program_.routines[effect], host.frame);
  return std::move(path_.places);
}

ValueSet IntervalAnalysis::choose(const ValueSet& /*holds*/, const ValueSet& yes,
                                  const ValueSet& no) {
  budget_.spend(1);
  return yes | no;
}

// Each side knows how the condition has come out.
template <typename Arm>
ValueSet IntervalAnalysis::split(const Node& condition, const Arm& valueIf) {
  const auto side = [&](bool truth) {
    assume(condition, truth);
    return valueIf(truth);
  };
  return branch(
      {0, 1}, [&] { return side(true); }, [&] { return side(false); });
}

ValueSet IntervalAnalysis::evaluate(const Node& node) {
  budget_.spend(1);
  if (!path_.reachable) {
    return {};
  }
  if (node.op >= Op::Equal && node.op <= Op::Or) {
    return split(node, [](bool truth) { return ValueSet(truth ? 1 : 0); });
  }
  if (node.op == Op::If) {
    return split(node.operands[0], [&](bool truth) { return arm(node, truth ? 1 : 2); });
  }
  if (node.op == Op::Loop || node.op == Op::Switch) {
    forgetWritesOf(node);
    return {};
  }
  if (node.op == Op::Call) {
    takeArguments(node);
    if (program_.routines[node.index].isFunction) {
      return ValueSet::ofType(node.type);
    }
    if (callDepth() == deepestCall) {
      throw OutOfSteps{};
    }
  }
  return walk(node);
}

ValueSet IntervalAnalysis::compute(const Node& node, Operands operands) {
  if (node.op == Op::Convert || node.op == Op::Exact) {
    return converted(node, operands[0]);
  }
  if (node.op == Op::Negate) {
    return calculate({.op = Op::Subtract, .type = node.type}, ValueSet(0), operands[0]);
  }
  return node.op >= Op::Add && node.op <= Op::Maximum ? calculate(node, operands[0], operands[1])
                                                      : ValueSet::ofType(node.type);
}

ValueSet IntervalAnalysis::element(const Node& node, const ValueSet& base, const ValueSet& given) {
  const ValueSet index = given & ValueSet(0, node.value.integer - 1);
  if (index.empty() || base.low() < 0 || base.high() > largestTypeSize) {
    return {};
  }
  return {base.low() + index.low() * node.index, base.high() + index.high() * node.index};
}

ValueSet IntervalAnalysis::load(const Node& node, const ValueSet& offset) {
  const ValueSet any = ValueSet::ofType(node.type);
  const ValueSet offsets = offsetsOf(node, offset);
  if (offsets.empty() || !isFollowed(node.type)) {
    return any;
  }
  ValueSet values = ValueSet::none();
  for (std::int64_t at = offsets.low(); at <= offsets.high(); ++at) {
    budget_.spend(1);
    const std::uint32_t address = addressOf(node, at);
    const bool isKnown = node.space == Space::Constant &&
                         address < outline_.isKnownConstant.size() &&
                         outline_.isKnownConstant[address];
    if (!isKnown && !isTracked(node, address)) {
      return any;
    }
    values = values | read(node, address);
  }
  return (values & any).empty() ? any : values & any;
}

ValueSet IntervalAnalysis::store(const Node& node, const ValueSet& given, const ValueSet& offset) {
  ++stores_;
  // A place refuses what it cannot hold, which stops the run.
  const ValueSet any = ValueSet::ofType(node.type);
  const ValueSet value = (given & any).empty() || !isFollowed(node.type) ? any : given & any;
  const ValueSet offsets = offsetsOf(node, offset);
  for (std::int64_t at = offsets.low(); at <= offsets.high(); ++at) {
    if (const std::uint32_t address = addressOf(node, at); isTracked(node, address)) {
      set(node, address, offsets.isSingle() ? value : value | read(node, address));
    }
  }
  return value;
}

void IntervalAnalysis::forgetWritesOf(const Node& code) {
  ++stores_;
  outline_.forEachAccess(code, frame(), budget_, [&](const Node& access, std::uint32_t slot) {
    if (access.op == Op::Store && !outline_.opaque[slot]) {
      set(access, slot, ValueSet::ofType(outline_.instance.slotTypes[slot]));
    }
  });
  forgetLocals();
  if (anyNode(code, [](const Node& part) { return part.op == Op::Return; })) {
    branch(
        {0, 1}, [&] { return leave({}); }, [] { return ValueSet(); });
  }
}

// Leaves what can be known once the condition has come out as `truth`.
void IntervalAnalysis::assume(const Node& condition, bool truth) {
  budget_.spend(1);
  if (!path_.reachable) {
    return;
  }
  if (condition.op == Op::Not) {
    assume(condition.operands[0], !truth);
  } else if (condition.op == (truth ? Op::And : Op::Or)) {
    for (const Node& operand : condition.operands) {
      assume(operand, truth);
    }
  } else if (condition.op == Op::And || condition.op == Op::Or) {
    assumeAny(condition, truth);
  } else if (isComparison(condition.op)) {
    assumeComparison(condition, truth ? condition.op : opposite(condition.op));
  } else if (!evaluate(condition).holds(truth ? 1 : 0)) {
    endPath();
  } else if (condition.op != Op::Convert || isFollowed(condition.from)) {
    narrow(condition.op == Op::Convert ? condition.operands[0] : condition,
           truth ? Op::NotEqual : Op::Equal, ValueSet(0));
  }
}

void IntervalAnalysis::assumeAny(const Node& chain, bool truth) {
  Path decided{.reachable = false};
  for (const Node& operand : chain.operands) {
    Path before = copyOfPath();
    assume(operand, truth);
    join(std::move(decided));
    decided = std::exchange(path_, std::move(before));
    assume(operand, !truth);
  }
  path_ = std::move(decided);
}

void IntervalAnalysis::assumeComparison(const Node& comparison, Op op) {
  const std::size_t storesBefore = stores_;
  const ValueSet left = evaluate(comparison.operands[0]);
  const ValueSet right = evaluate(comparison.operands[1]);
  if (!isFollowed(comparison.from) || isSwitch(comparison)) {
    return;
  }
  if (stores_ == storesBefore) {
    narrow(comparison.operands[0], op, right);
    narrow(comparison.operands[1], mirrored(op), left);
  }
  if (left.where(op, right).empty()) {
    endPath();
  }
}

void IntervalAnalysis::narrow(const Node& operand, Op op, const ValueSet& other) {
  if (operand.op != Op::Load || !operand.operands.empty() ||
      operand.extent > Outline::largestVariable || !path_.reachable) {
    return;
  }
  const std::uint32_t address = addressOf(operand, operand.value.integer);
  if (!isTracked(operand, address)) {
    return;
  }
  if (onComparison && isPlace(operand) && other.isSingle()) {
    onComparison(address, other.low());
  }
  if (const ValueSet left = read(operand, address).where(op, other); left.empty()) {
    endPath();
  } else {
    set(operand, address, left);
  }
}

bool IntervalAnalysis::isTracked(const Node& access, std::uint32_t address) const {
  return isPlace(access) ? !outline_.opaque[address] : access.space == Space::Local;
}

void IntervalAnalysis::set(const Node& access, std::uint32_t address, const ValueSet& values) {
  constexpr std::size_t cellsMovedPerStep = 32;
  budget_.spend(1 + (path_.places.size() + path_.locals.size()) / cellsMovedPerStep);
  write(access, address, values);
}

}  // namespace sojourn::slips
