#include "core/lowering/slips/abstract_run.h"

#include <algorithm>

#include "core/language/arithmetic.h"
#include "core/language/frames.h"

namespace sojourn::slips {
namespace {

constexpr std::uint64_t keysPerCall = std::uint64_t{1} << 32;

auto entryFrom(auto& changes, std::uint64_t key) {
  return std::ranges::lower_bound(changes, key, {}, &AbstractRun::Changes::value_type::first);
}

bool isComparison(Op op) { return op >= Op::Equal && op <= Op::GreaterOrEqual; }

// A test of globals alone, such as `mode == 2`, is there to be switched.
bool isSwitch(const Node& condition) { return isStatic(condition) && !isLiteral(condition); }

}  // namespace

bool AbstractRun::mayBeEnabled(const ActionInstance& action) {
  now_ = {};
  depth_ = 0;
  frame_ = action.host.frame;
  assume(outline_.body(action.action->enabled), true);
  return now_.reachable;
}

std::vector<AbstractRun::Changes> AbstractRun::complete(const ActionInstance& action) {
  std::vector<Changes> outcomes;
  if (!mayBeEnabled(action)) {
    return outcomes;
  }
  enabled_ = std::move(now_);
  for (const Case& each : action.action->cases) {
    budget_.spend(enabled_.values.size());
    now_ = enabled_;
    enter(outline_.body(each.effect), action.host.frame);
    outcomes.push_back(std::move(now_.values));
  }
  return outcomes;
}

AbstractRun::Changes AbstractRun::run(RoutineId effect, Host host) {
  now_ = enabled_ = {};
  depth_ = 0;
  enter(outline_.body(effect), host.frame);
  return std::move(now_.values);
}

ValueSet AbstractRun::enter(const Node& body, std::uint32_t frame) {
  if (++depth_ > deepestCall) {
    throw OutOfSteps{};
  }
  const std::uint32_t callersFrame = std::exchange(frame_, frame);
  Knowledge callersReturns = std::exchange(returned_, {false});
  const ValueSet callersResults = std::exchange(results_, ValueSet::none());
  leave(evaluate(body));
  now_ = std::exchange(returned_, std::move(callersReturns));
  forgetLocals(keyOfLocal(0), UINT64_MAX);
  frame_ = callersFrame;
  --depth_;
  const ValueSet results = std::exchange(results_, callersResults);
  return results.empty() ? ValueSet() : results;
}

void AbstractRun::leave(const ValueSet& result) {
  if (now_.reachable) {
    results_ = results_ | result;
    returned_ = joined(std::move(returned_), std::exchange(now_, {false}));
  }
}

ValueSet AbstractRun::evaluate(const Node& node) {
  budget_.spend(1);
  if (!now_.reachable) {
    return {};
  }
  switch (node.op) {
    case Op::Constant:
      return isFollowed(node.type) ? ValueSet(node.value.integer) : ValueSet();
    case Op::Load:
      return load(node);
    case Op::Store:
      return store(node);
    case Op::Element:
      return element(node);
    case Op::Convert:
    case Op::Exact:
      return convert(node);
    case Op::If:
      return branch(node);
    case Op::Call:
      return call(node);
    case Op::Old:
      return old(node);
    case Op::Loop:
    case Op::Switch:
      forgetWritesOf(node);
      return {};
    case Op::Return:
      leave(node.operands.empty() ? ValueSet() : evaluate(node.operands[0]));
      return {};
    default:
      break;
  }
  if (node.op >= Op::Equal && node.op <= Op::Or) {
    return truthOf(node);
  }
  ValueSet previous;
  ValueSet last;
  for (const Node& operand : node.operands) {
    previous = std::exchange(last, evaluate(operand));
  }
  if (node.op >= Op::Add && node.op <= Op::Maximum) {
    return calculate(node, previous, last);
  }
  if (node.op == Op::Negate) {
    return calculate({.op = Op::Subtract, .type = node.type}, ValueSet(0), last);
  }
  return node.op == Op::Sequence ? last : ValueSet::ofType(node.type);
}

ValueSet AbstractRun::convert(const Node& node) {
  const ValueSet value = evaluate(node.operands[0]);
  const ValueSet any = ValueSet::ofType(node.type);
  if (!isFollowed(node.from) || !isFollowed(node.type)) {
    return any;
  }
  if (node.type == Scalar::Bool) {
    return isSwitch(node) ? any : ValueSet(value.holds(0) ? 0 : 1, value == ValueSet(0) ? 0 : 1);
  }
  return (value & any) == value ? value : any;
}

ValueSet AbstractRun::element(const Node& node) {
  const ValueSet base = node.operands.size() == 1 ? ValueSet(0) : evaluate(node.operands[0]);
  const ValueSet index = evaluate(node.operands.back()) & ValueSet(0, node.value.integer - 1);
  if (index.empty() || base.low() < 0 || base.high() > largestTypeSize) {
    return {};
  }
  return {base.low() + index.low() * node.index, base.high() + index.high() * node.index};
}

ValueSet AbstractRun::truthOf(const Node& condition) {
  Knowledge ifTrue = snapshot();
  assume(condition, false);
  std::swap(now_, ifTrue);
  assume(condition, true);
  std::swap(now_, ifTrue);
  const ValueSet truth(now_.reachable ? 0 : 1, ifTrue.reachable ? 1 : 0);
  now_ = joined(std::move(now_), std::move(ifTrue));
  return truth.empty() ? ValueSet(0, 1) : truth;
}

ValueSet AbstractRun::branch(const Node& node) {
  ValueSet values = ValueSet::none();
  Knowledge other = snapshot();
  for (const std::size_t arm : {1, 2}) {
    assume(node.operands[0], arm == 1);
    const ValueSet value = arm < node.operands.size() ? evaluate(node.operands[arm]) : ValueSet();
    values = now_.reachable ? values | value : values;
    std::swap(now_, other);
  }
  now_ = joined(std::move(now_), std::move(other));
  return values.empty() ? ValueSet() : values;
}

ValueSet AbstractRun::call(const Node& node) {
  const Routine& routine = outline_.program.routines[node.index];
  forgetLocals(keyOfLocal(node.extent), keyOfLocal(node.extent) + routine.argumentSlots);
  return routine.isFunction
             ? ValueSet::ofType(node.type)
             : enter(routine.body, calleeFrame(outline_.instance.frames, node, frame_));
}

ValueSet AbstractRun::old(const Node& node) {
  budget_.spend(enabled_.values.size());
  Knowledge present = std::exchange(now_, enabled_);
  const ValueSet value = evaluate(node.operands[0]);
  now_ = std::move(present);
  return value;
}

// Only in a variable that is small enough to be followed are there several.
ValueSet AbstractRun::offsetsOf(const Node& access, std::size_t operand) {
  const ValueSet whole(0, std::int64_t{access.extent} - 1);
  const ValueSet dynamic =
      operand < access.operands.size() ? evaluate(access.operands[operand]) : ValueSet(0);
  const ValueSet offsets =
      calculate({.op = Op::Add, .type = Scalar::Long}, dynamic, ValueSet(access.value.integer)) &
      whole;
  if (access.extent > Outline::largestVariable) {
    return ValueSet::none();
  }
  return offsets.empty() ? whole : offsets;
}

ValueSet AbstractRun::load(const Node& node) {
  const ValueSet any = ValueSet::ofType(node.type);
  const ValueSet offsets = offsetsOf(node, 0);
  if (offsets.empty() || !isFollowed(node.type)) {
    return any;
  }
  ValueSet values = ValueSet::none();
  for (std::int64_t offset = offsets.low(); offset <= offsets.high(); ++offset) {
    budget_.spend(1);
    const std::size_t at = node.index + offset;
    if (node.space == Space::Constant && at < outline_.isKnownConstant.size() &&
        outline_.isKnownConstant[at]) {
      values = values | ValueSet(outline_.program.constants[at].integer);
    } else if (const std::optional<std::uint64_t> key = keyOf(node, offset)) {
      values = values | get(*key);
    } else {
      return any;
    }
  }
  return (values & any).empty() ? any : values & any;
}

ValueSet AbstractRun::store(const Node& node) {
  ++stores_;
  // A place refuses what it cannot hold, which stops the run.
  const ValueSet any = ValueSet::ofType(node.type);
  const ValueSet fitting = evaluate(node.operands[0]) & any;
  const ValueSet value = fitting.empty() || !isFollowed(node.type) ? any : fitting;
  const ValueSet offsets = offsetsOf(node, 1);
  for (std::int64_t offset = offsets.low(); offset <= offsets.high(); ++offset) {
    if (const std::optional<std::uint64_t> key = keyOf(node, offset)) {
      set(*key, offsets.isSingle() ? value : value | get(*key));
    }
  }
  return value;
}

void AbstractRun::forgetWritesOf(const Node& code) {
  ++stores_;
  outline_.forEachAccess(code, frame_, budget_, [&](const Node& access, std::uint32_t slot) {
    if (access.op == Op::Store && !outline_.opaque[slot]) {
      set(slot, ValueSet::ofType(outline_.instance.slotTypes[slot]));
    }
  });
  forgetLocals(keyOfLocal(0), UINT64_MAX);
  if (anyNode(code, [](const Node& part) { return part.op == Op::Return; })) {
    results_ = {};
    returned_ = joined(std::move(returned_), snapshot());
  }
}

// Leaves what can be known once the condition has come out as `truth`.
void AbstractRun::assume(const Node& condition, bool truth) {
  budget_.spend(1);
  if (!now_.reachable) {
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
    assumeComparison(condition, truth ? condition.op : negated(condition.op));
  } else if (!evaluate(condition).holds(truth ? 1 : 0)) {
    now_ = {false};
  } else if (condition.op != Op::Convert || isFollowed(condition.from)) {
    narrow(condition.op == Op::Convert ? condition.operands[0] : condition,
           truth ? Op::NotEqual : Op::Equal, ValueSet(0));
  }
}

void AbstractRun::assumeAny(const Node& chain, bool truth) {
  Knowledge decided{false};
  for (const Node& operand : chain.operands) {
    Knowledge before = snapshot();
    assume(operand, truth);
    decided = joined(std::move(decided), std::exchange(now_, std::move(before)));
    assume(operand, !truth);
  }
  now_ = std::move(decided);
}

void AbstractRun::assumeComparison(const Node& comparison, Op op) {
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
    now_ = {false};
  }
}

void AbstractRun::narrow(const Node& operand, Op op, const ValueSet& other) {
  const bool isOneSlot = operand.op == Op::Load && operand.operands.empty() &&
                         operand.extent <= Outline::largestVariable;
  const auto key = isOneSlot ? keyOf(operand, operand.value.integer) : std::nullopt;
  if (!key || !now_.reachable) {
    return;
  }
  if (onComparison && *key < keysPerCall && other.isSingle()) {
    onComparison(static_cast<std::uint32_t>(*key), other.low());
  }
  if (const ValueSet left = get(*key).where(op, other); left.empty()) {
    now_ = {false};
  } else {
    set(*key, left);
  }
}

std::optional<std::uint64_t> AbstractRun::keyOf(const Node& access, std::int64_t offset) const {
  if (access.space == Space::Local) {
    return keyOfLocal(access.index + offset);
  }
  if (access.space != Space::State && access.space != Space::Scattered) {
    return {};
  }
  const std::uint32_t slot = slotAccessed(outline_.instance.frames, access, frame_, offset);
  return outline_.opaque[slot] ? std::nullopt : std::optional<std::uint64_t>(slot);
}

std::uint64_t AbstractRun::keyOfLocal(std::uint64_t index) const {
  return (depth_ + 1) * keysPerCall + index;
}

ValueSet AbstractRun::get(std::uint64_t key) const {
  const auto entry = entryFrom(now_.values, key);
  if (entry != now_.values.end() && entry->first == key) {
    return entry->second;
  }
  return key < keysPerCall ? markings_[key] : ValueSet();
}

void AbstractRun::set(std::uint64_t key, const ValueSet& values) {
  constexpr std::size_t entriesMovedPerStep = 32;
  budget_.spend(1 + now_.values.size() / entriesMovedPerStep);
  const auto entry = entryFrom(now_.values, key);
  if (entry != now_.values.end() && entry->first == key) {
    entry->second = values;
  } else {
    now_.values.emplace(entry, key, values);
  }
}

void AbstractRun::forgetLocals(std::uint64_t firstKey, std::uint64_t endKey) {
  now_.values.erase(entryFrom(now_.values, firstKey), entryFrom(now_.values, endKey));
}

AbstractRun::Knowledge AbstractRun::snapshot() {
  budget_.spend(now_.values.size());
  return now_;
}

AbstractRun::Knowledge AbstractRun::joined(Knowledge a, Knowledge b) {
  if (!a.reachable || !b.reachable) {
    return a.reachable ? std::move(a) : std::move(b);
  }
  budget_.spend(a.values.size() + b.values.size());
  Knowledge both;
  auto first = a.values.begin();
  auto second = b.values.begin();
  while (first != a.values.end() || second != b.values.end()) {
    const std::uint64_t key = std::min(first != a.values.end() ? first->first : UINT64_MAX,
                                       second != b.values.end() ? second->first : UINT64_MAX);
    const auto take = [&](auto& entry, const Changes& all) {
      if (entry != all.end() && entry->first == key) {
        return (entry++)->second;
      }
      return key < keysPerCall ? markings_[key] : ValueSet();
    };
    both.values.emplace_back(key, take(first, a.values) | take(second, b.values));
  }
  return both;
}

}  // namespace sojourn::slips
