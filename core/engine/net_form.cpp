#include "core/engine/net_form.h"

#include <algorithm>
#include <array>
#include <utility>

#include "core/engine/actions.h"
#include "core/language/arithmetic.h"
#include "core/language/builtins.h"
#include "core/language/fault.h"
#include "core/language/frames.h"

namespace sojourn {
namespace {

constexpr std::size_t mostLocals = 64;
constexpr int mostTraced = 400;
constexpr IntegerRange smallNumbers{-(std::int64_t{1} << 40), std::int64_t{1} << 40};

struct Value {
  enum class Kind : std::uint8_t {
    Unknown,
    Constant,  // `number`.
    Shifted,   // What `slot` held at the start, plus `number`.
    Guarded,   // `number` if all `tests` pass, and otherwise 0.
  };

  static Value constant(Slot number) { return {Kind::Constant, number}; }
  bool is(Kind other) const { return kind == other; }

  Kind kind = Kind::Unknown;
  Slot number{};
  std::uint32_t slot = 0;
  std::vector<SlotTest> tests;
};

using Kind = Value::Kind;

struct Touched {
  std::uint32_t slot = 0;
  IntegerRange safe{};  // For what it held at the start.
  Value now;
};

SlotTest testOf(std::uint32_t slot, IntegerRange range) {
  return {slot, static_cast<std::uint32_t>(range.lowest),
          static_cast<std::uint32_t>(range.highest - range.lowest)};
}

Value negated(Value condition) {
  if (condition.is(Kind::Constant)) {
    return Value::constant({condition.number.integer ^ 1});
  }
  if (!condition.is(Kind::Guarded) || condition.tests.size() != 1) {
    return {};
  }
  SlotTest& test = condition.tests[0];
  test = {test.slot, test.low + test.span + 1, ~test.span - 1};
  return condition;
}

// Runs straight code on a marking that is not known. It gives up on anything else.
class Tracer {
 public:
  explicit Tracer(const Instance& instance)
      : instance_(instance), program_(instance.model->program) {}

  Value run(RoutineId routine, Host host) {
    try {
      return enter(program_.routines[routine], host.frame);
    } catch (const Fault&) {
      return {};
    }
  }

  const std::vector<Touched>& touched() const { return touched_; }

  bool isAlwaysSafe() const {
    return std::ranges::all_of(touched_, [&](const Touched& each) {
      const IntegerRange all = rangeOf(instance_.slotTypes[each.slot]);
      return each.safe.lowest == all.lowest && each.safe.highest == all.highest;
    });
  }

 private:
  Value enter(const Routine& routine, std::uint32_t frame) {
    if (routine.argumentSlots > 0 || routine.localSlots > mostLocals) {
      return {};
    }
    std::vector<Value> callers = std::exchange(locals_, std::vector<Value>(routine.localSlots));
    const std::uint32_t callerFrame = std::exchange(frame_, frame);
    Value value = visit(routine.body);
    locals_ = std::move(callers);
    frame_ = callerFrame;
    returned_ = false;
    return value;
  }

  Value visit(const Node& node) {
    if (++steps_ > mostTraced) {
      return {};
    }
    switch (node.op) {
      case Op::Constant:
        return Value::constant(node.value);
      case Op::Load:
        return load(node);
      case Op::Store:
        return store(node);
      case Op::Element:
        return element(node);
      case Op::And:
      case Op::Or:
        return logic(node);
      case Op::Math:
        return math(node);
      case Op::Call:
        return call(node);
      case Op::If:
        return branch(node);
      case Op::Sequence:
      case Op::Return:
        return steps(node);
      default:
        if (node.op > Op::Not) {
          return {};
        }
        return node.operands.size() == 1 ? unary(node) : binary(node);
    }
  }

  Value steps(const Node& node) {
    Value last = Value::constant({});
    for (auto step = node.operands.begin();
         step != node.operands.end() && !returned_ && !last.is(Kind::Unknown); ++step) {
      last = visit(*step);
    }
    returned_ |= node.op == Op::Return;
    return last;
  }

  std::optional<std::int64_t> constantAt(const Node& node, std::size_t operand) {
    const Value value =
        operand < node.operands.size() ? visit(node.operands[operand]) : Value::constant({});
    return value.is(Kind::Constant) ? std::optional(value.number.integer) : std::nullopt;
  }

  Value element(const Node& node) {
    const std::size_t last = node.operands.size() - 1;
    const auto base = last == 0 ? std::optional<std::int64_t>(0) : constantAt(node, 0);
    const auto index = constantAt(node, last);
    if (!base || !index || *index < 0 || *index >= node.value.integer) {
      return {};
    }
    return Value::constant({*base + *index * node.index});
  }

  Touched* touch(std::uint32_t slot) {
    if (const auto known = std::ranges::find(touched_, slot, &Touched::slot);
        known != touched_.end()) {
      return &*known;
    }
    const Scalar type = instance_.slotTypes[slot];
    if (type >= Scalar::Long || touched_.size() == mostShifts) {
      return nullptr;
    }
    touched_.push_back({slot, rangeOf(type), {Kind::Shifted, {}, slot}});
    return &touched_.back();
  }

  Value load(const Node& node) {
    const auto more = constantAt(node, 0);
    if (!more || node.space == Space::Argument) {
      return {};
    }
    const std::int64_t offset = node.value.integer + *more;
    if (node.space == Space::Local) {
      return locals_[node.index + offset];
    }
    if (node.space == Space::Constant) {
      return Value::constant(program_.constants[node.index + offset]);
    }
    const std::uint32_t slot = slotAccessed(instance_.frames, node, frame_, offset);
    if (instance_.fixed[slot]) {
      return Value::constant(instance_.initial[slot]);
    }
    const Touched* place = touch(slot);
    return place != nullptr ? place->now : Value{};
  }

  Value store(const Node& node) {
    Value value = visit(node.operands[0]);
    const auto more = constantAt(node, 1);
    if (!more || node.space == Space::Argument) {
      return {};
    }
    const std::int64_t offset = node.value.integer + *more;
    if (node.space == Space::Local) {
      return locals_[node.index + offset] = std::move(value);
    }
    const std::uint32_t slot = slotAccessed(instance_.frames, node, frame_, offset);
    value = confined(value, node.type);
    Touched* place = touch(slot);
    const bool isOwn = value.is(Kind::Constant) || (value.is(Kind::Shifted) && value.slot == slot);
    return place != nullptr && isOwn ? place->now = std::move(value) : Value{};
  }

  // Inside a type's range, C's conversions and sums are the mathematical ones.
  Value confined(const Value& value, Scalar type) {
    if (type > Scalar::Long || value.is(Kind::Unknown)) {
      return {};
    }
    const IntegerRange range = type == Scalar::Long ? smallNumbers : rangeOf(type);
    if (!value.is(Kind::Shifted)) {
      return range.holds(value.number.integer) ? value : Value{};
    }
    IntegerRange& safe = touch(value.slot)->safe;
    safe = {std::max(safe.lowest, range.lowest - value.number.integer),
            std::min(safe.highest, range.highest - value.number.integer)};
    return safe.lowest <= safe.highest ? value : Value{};
  }

  Value unary(const Node& node) {
    Value operand = visit(node.operands[0]);
    if (operand.is(Kind::Constant)) {
      return Value::constant(applyUnary(node, operand.number));
    }
    if (node.op == Op::Not) {
      return negated(asCondition(std::move(operand)));
    }
    if ((node.op != Op::Convert && node.op != Op::Exact) || node.from > Scalar::Long) {
      return {};
    }
    return node.op == Op::Convert && node.type == Scalar::Bool ? asCondition(std::move(operand))
                                                               : confined(operand, node.type);
  }

  Value binary(const Node& node) {
    Value left = visit(node.operands[0]);
    Value right = left.is(Kind::Unknown) ? left : visit(node.operands[1]);
    if (left.is(Kind::Constant) && right.is(Kind::Constant)) {
      return Value::constant(applyBinary(node, left.number, right.number));
    }
    Op op = node.op;
    if (left.is(Kind::Constant) && op != Op::Subtract) {
      std::swap(left, right);
      op = mirrored(op);
    }
    if (!left.is(Kind::Shifted) || !right.is(Kind::Constant) ||
        !smallNumbers.holds(right.number.integer)) {
      return {};
    }
    if (op == Op::Add || op == Op::Subtract) {
      left.number.integer += op == Op::Add ? right.number.integer : -right.number.integer;
      return confined(left, node.type);
    }
    return op >= Op::Equal && node.from <= Scalar::Long ? compare(op, left, right.number.integer)
                                                        : Value{};
  }

  Value compare(Op op, const Value& shifted, std::int64_t number) const {
    const std::int64_t bound = number - shifted.number.integer;
    const IntegerRange all = rangeOf(instance_.slotTypes[shifted.slot]);
    IntegerRange range = all;
    if (op != Op::Less && op != Op::LessOrEqual) {
      range.lowest = std::max(all.lowest, op == Op::Greater ? bound + 1 : bound);
    }
    if (op != Op::Greater && op != Op::GreaterOrEqual) {
      range.highest = std::min(all.highest, op == Op::Less ? bound - 1 : bound);
    }
    Value result{Kind::Guarded, {1}, 0, {testOf(shifted.slot, range)}};
    if (range.lowest > range.highest) {
      result = Value::constant({0});
    } else if (range.lowest == all.lowest && range.highest == all.highest) {
      result = Value::constant({1});
    }
    return op == Op::NotEqual ? negated(std::move(result)) : result;
  }

  // Gives 0 or 1.
  Value asCondition(Value value) const {
    if (value.is(Kind::Shifted)) {
      return compare(Op::NotEqual, value, 0);
    }
    if (value.number.integer == 0 && !value.is(Kind::Unknown)) {
      return Value::constant({0});
    }
    value.number = {1};
    return value;
  }

  // What follows a test may not be run, so it must not store.
  Value visitUnsure(const Node& node, bool unsure) {
    const bool outer = std::exchange(unsure_, unsure_ || unsure);
    Value value = unsure_ && mayStore(node) ? Value{} : visit(node);
    unsure_ = outer;
    return value;
  }

  static bool mayStore(const Node& code) {
    return anyNode(code, [](const Node& node) { return node.op == Op::Store; });
  }

  // a || b is !(!a && !b).
  Value logic(const Node& node) {
    const auto signedAs = [&](Value value) {
      return node.op == Op::Or ? negated(std::move(value)) : value;
    };
    Value all = Value::constant({1});
    for (const Node& operand : node.operands) {
      Value next = signedAs(asCondition(visitUnsure(operand, !all.tests.empty())));
      if (next.is(Kind::Guarded)) {
        all.kind = Kind::Guarded;
        all.tests.insert(all.tests.end(), next.tests.begin(), next.tests.end());
      } else if (next.is(Kind::Unknown) || next.number.integer == 0) {
        return signedAs(std::move(next));
      }
    }
    return signedAs(std::move(all));
  }

  Value branch(const Node& node) {
    Value condition = asCondition(visit(node.operands[0]));
    const auto arm = [&](std::size_t index) {
      return index < node.operands.size()
                 ? visitUnsure(node.operands[index], condition.is(Kind::Guarded))
                 : Value::constant({});
    };
    if (!condition.is(Kind::Guarded)) {
      return condition.is(Kind::Constant) ? arm(condition.number.integer != 0 ? 1 : 2) : Value{};
    }
    const Value chosen = arm(1);
    const Value otherwise = returned_ || !chosen.is(Kind::Constant) ? Value{} : arm(2);
    condition.number = chosen.number;
    return !returned_ && otherwise.is(Kind::Constant) && otherwise.number.integer == 0 ? condition
                                                                                       : Value{};
  }

  Value math(const Node& node) {
    std::array<double, 3> arguments{};
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      const auto bits = constantAt(node, i);
      if (!bits) {
        return {};
      }
      arguments[i] = Slot{*bits}.real();
    }
    return Value::constant(
        Slot::ofReal(mathFunctions()[node.index].apply(arguments[0], arguments[1], arguments[2])));
  }

  Value call(const Node& node) {
    const Routine& routine = program_.routines[node.index];
    if (unsure_ && mayStore(routine.body)) {
      return {};
    }
    return enter(routine, calleeFrame(instance_.frames, node, frame_));
  }

  const Instance& instance_;
  const Program& program_;
  std::vector<Touched> touched_;
  std::vector<Value> locals_;
  std::uint32_t frame_ = 0;
  int steps_ = 0;
  bool returned_ = false;
  bool unsure_ = false;
};

}  // namespace

std::optional<GuardedRate> guardedRateOf(const Instance& instance, RoutineId rate, Host host) {
  Tracer tracer(instance);
  Value value = tracer.run(rate, host);
  if ((!value.is(Kind::Constant) && !value.is(Kind::Guarded)) || !isRate(value.number.real()) ||
      !tracer.isAlwaysSafe()) {
    return {};
  }
  return GuardedRate{std::move(value.tests), value.number.real()};
}

std::optional<std::vector<Shift>> shiftsOf(const Instance& instance, RoutineId effect, Host host) {
  Tracer tracer(instance);
  if (tracer.run(effect, host).is(Kind::Unknown)) {
    return {};
  }
  std::vector<Shift> shifts;
  for (const auto& [slot, safe, now] : tracer.touched()) {
    shifts.push_back({testOf(slot, safe), now.is(Kind::Shifted) ? -1 : 0, now.number.integer});
  }
  return shifts;
}

}  // namespace sojourn
