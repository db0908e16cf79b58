#include "core/engine/net_form.h"

#include <algorithm>
#include <utility>

#include "core/engine/actions.h"
#include "core/language/abstract_interpreter.h"

namespace sojourn {
namespace {

constexpr int mostTraced = 400;
constexpr IntegerRange smallNumbers{-(std::int64_t{1} << 40), std::int64_t{1} << 40};

struct Value {
  enum class Kind : std::uint8_t {
    Unknown,
    Constant,  // `number`.
    Shifted,   // What `slot` held at the start, plus `number`.
    Guarded,   // `number` if `count` of the tracer's tests from `first` on pass, and otherwise 0.
  };

  bool is(Kind other) const { return kind == other; }
  bool operator==(const Value&) const = default;

  Kind kind = Kind::Unknown;
  Slot number{};
  std::uint32_t slot = 0;
  std::uint32_t first = 0;
  std::uint32_t count = 0;
};

using Kind = Value::Kind;

struct Touched {
  std::uint32_t slot = 0;
  IntegerRange safe{};  // For what it held at the start.
};

SlotTest testOf(std::uint32_t slot, IntegerRange range) {
  return {slot, static_cast<std::uint32_t>(range.lowest),
          static_cast<std::uint32_t>(range.highest - range.lowest)};
}

// Runs straight code on a marking that is not known. It gives up on anything else.
class Tracer : AbstractInterpreter<Tracer, Value> {
 public:
  explicit Tracer(const Instance& instance)
      : AbstractInterpreter(instance.model->program, instance.frames), instance_(instance) {
    touched_.reserve(mostShifts);
  }

  std::optional<GuardedRate> rateOf(RoutineId rate, Host host) {
    const Value value = enter(program_.routines[rate], host.frame);
    const bool isAlwaysSafe = std::ranges::all_of(touched_, [&](const Touched& each) {
      const IntegerRange all = rangeOf(instance_.slotTypes[each.slot]);
      return each.safe.lowest == all.lowest && each.safe.highest == all.highest;
    });
    if (gaveUp_ || value.is(Kind::Unknown) || value.is(Kind::Shifted) ||
        !isRate(value.number.real()) || !isAlwaysSafe) {
      return {};
    }
    const auto first = tests_.begin() + value.first;
    return GuardedRate{{first, first + value.count}, value.number.real()};
  }

  std::optional<std::vector<Shift>> shiftsOf(RoutineId effect, Host host) {
    enter(program_.routines[effect], host.frame);
    std::vector<Shift> shifts;
    shifts.reserve(touched_.size());
    for (const auto& [slot, safe] : touched_) {
      const Value now = read({.space = Space::State}, slot);
      gaveUp_ |= !now.is(Kind::Constant) && (!now.is(Kind::Shifted) || now.slot != slot);
      shifts.push_back({testOf(slot, safe), now.is(Kind::Shifted) ? -1 : 0, now.number.integer});
    }
    return gaveUp_ ? std::nullopt : std::optional(std::move(shifts));
  }

 private:
  friend AbstractInterpreter;

  static Value constant(Slot number, Scalar /*type*/ = {}) { return {Kind::Constant, number}; }
  static Value initially(std::uint32_t slot) { return {Kind::Shifted, {}, slot}; }

  static std::optional<Slot> known(const Value& value) {
    return value.is(Kind::Constant) ? std::optional(value.number) : std::nullopt;
  }

  Value choose(const Value& holds, const Value& yes, const Value& no) {
    if (yes == no) {
      return yes;
    }
    if (!holds.is(Kind::Guarded) || no != constant({0}) ||
        (!yes.is(Kind::Constant) && !yes.is(Kind::Guarded))) {
      return {};
    }
    if (yes.count == 0 || yes.first == holds.first + holds.count) {
      return {Kind::Guarded, yes.number, 0, holds.first, holds.count + yes.count};
    }
    const auto first = static_cast<std::uint32_t>(tests_.size());
    for (const Value* part : {&holds, &yes}) {
      for (std::uint32_t i = 0; i < part->count; ++i) {
        tests_.push_back(tests_[part->first + i]);
      }
    }
    return {Kind::Guarded, yes.number, 0, first, holds.count + yes.count};
  }

  Value passing(SlotTest condition) {
    tests_.push_back(condition);
    return {Kind::Guarded, {1}, 0, static_cast<std::uint32_t>(tests_.size() - 1), 1};
  }

  Value negated(const Value& condition) {
    if (condition.count != 1) {
      return known(condition) ? constant({condition.number.integer ^ 1}) : Value{};
    }
    const auto [slot, low, span] = tests_[condition.first];
    return passing({slot, low + span + 1, ~span - 1});
  }

  Value evaluate(const Node& node) {
    gaveUp_ |= ++steps_ > mostTraced || node.op == Op::Loop || node.op == Op::Switch ||
               node.op == Op::Old || node.op == Op::Fail ||
               (node.op == Op::Call && program_.routines[node.index].argumentSlots > 0);
    const Value value = gaveUp_ ? endPath() : walk(node);
    gaveUp_ |= value.is(Kind::Unknown) && node.type != Scalar::Void && path_.reachable;
    return value;
  }

  Value test(const Node& node) { return asCondition(evaluate(node)); }

  static Value element(const Node& node, const Value& base, const Value& index) {
    const std::int64_t i = index.number.integer;
    return known(base) && known(index) && i >= 0 && i < node.value.integer
               ? constant({base.number.integer + i * node.index})
               : Value{};
  }

  Touched* touch(std::uint32_t slot) {
    if (const auto found = std::ranges::find(touched_, slot, &Touched::slot);
        found != touched_.end()) {
      return &*found;
    }
    const Scalar type = instance_.slotTypes[slot];
    if (type >= Scalar::Long || touched_.size() == mostShifts) {
      return nullptr;
    }
    touched_.push_back({slot, rangeOf(type)});
    return &touched_.back();
  }

  Value load(const Node& node, const Value& offset) {
    if (!known(offset)) {
      return {};
    }
    const std::uint32_t address = addressOf(node, node.value.integer + offset.number.integer);
    if (isPlace(node) && instance_.fixed[address]) {
      return constant(instance_.initial[address]);
    }
    return !isPlace(node) || touch(address) != nullptr ? read(node, address) : Value{};
  }

  Value store(const Node& node, const Value& given, const Value& offset) {
    if (!known(offset)) {
      return {};
    }
    const std::uint32_t address = addressOf(node, node.value.integer + offset.number.integer);
    const Value value = isPlace(node) ? confined(given, node.type) : given;
    write(node, address, value);
    return !isPlace(node) || touch(address) != nullptr ? value : Value{};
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

  Value compute(const Node& node, Operands operands) {
    if (const std::optional<Slot> value = folded(node, operands)) {
      return constant(*value);
    }
    if (node.op == Op::Not) {
      return negated(asCondition(operands[0]));
    }
    if ((node.op == Op::Convert || node.op == Op::Exact) && node.from <= Scalar::Long) {
      return node.op == Op::Convert && node.type == Scalar::Bool ? asCondition(operands[0])
                                                                 : confined(operands[0], node.type);
    }
    const bool compares = isComparison(node.op) && node.from <= Scalar::Long;
    if (!compares && node.op != Op::Add && node.op != Op::Subtract) {
      return {};
    }
    const bool swaps = known(operands[0]) && node.op != Op::Subtract;
    const Value& place = operands[swaps ? 1 : 0];
    const std::optional<Slot> number = known(operands[swaps ? 0 : 1]);
    if (!place.is(Kind::Shifted) || !number || !smallNumbers.holds(number->integer)) {
      return {};
    }
    if (compares) {
      return compare(swaps ? mirrored(node.op) : node.op, place, number->integer);
    }
    const std::int64_t step = node.op == Op::Add ? number->integer : -number->integer;
    return confined({Kind::Shifted, {place.number.integer + step}, place.slot}, node.type);
  }

  Value compare(Op op, const Value& shifted, std::int64_t number) {
    const std::int64_t bound = number - shifted.number.integer;
    const IntegerRange all = rangeOf(instance_.slotTypes[shifted.slot]);
    IntegerRange range = all;
    if (op != Op::Less && op != Op::LessOrEqual) {
      range.lowest = std::max(all.lowest, op == Op::Greater ? bound + 1 : bound);
    }
    if (op != Op::Greater && op != Op::GreaterOrEqual) {
      range.highest = std::min(all.highest, op == Op::Less ? bound - 1 : bound);
    }
    const bool isAll = range.lowest == all.lowest && range.highest == all.highest;
    const Value result = isAll || range.lowest > range.highest
                             ? constant({isAll ? 1 : 0})
                             : passing(testOf(shifted.slot, range));
    return op == Op::NotEqual ? negated(result) : result;
  }

  // Gives 0 or 1.
  Value asCondition(Value value) {
    if (value.is(Kind::Shifted)) {
      return compare(Op::NotEqual, value, 0);
    }
    if (value.number.integer == 0 && !value.is(Kind::Unknown)) {
      return constant({0});
    }
    value.number = {1};
    return value;
  }

  const Instance& instance_;
  std::vector<Touched> touched_;
  std::vector<SlotTest> tests_;
  int steps_ = 0;
  bool gaveUp_ = false;
};

}  // namespace

std::optional<GuardedRate> guardedRateOf(const Instance& instance, RoutineId rate, Host host) {
  return Tracer(instance).rateOf(rate, host);
}

std::optional<std::vector<Shift>> shiftsOf(const Instance& instance, RoutineId effect, Host host) {
  return Tracer(instance).shiftsOf(effect, host);
}

}  // namespace sojourn
