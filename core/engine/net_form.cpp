#include "core/engine/net_form.h"

#include <algorithm>
#include <cmath>
#include <span>
#include <utility>

#include "core/engine/actions.h"
#include "core/language/abstract_interpreter.h"

namespace sojourn {
namespace {

// Tables for a run must keep to the places' types, and be quick to make. A Petri net need not.
enum class Places : std::uint8_t { Typed, Unbounded };

constexpr int mostTraced = 400;
constexpr int mostTracedForNet = 1'000'000;
constexpr int deepestTraced = 1000;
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

// The part of `range` that passes or, for `!=`, fails. The bound is whole.
IntegerRange narrowed(IntegerRange range, const PlaceComparison& test) {
  const auto bound = static_cast<std::int64_t>(test.bound);
  if (test.op != Op::Less && test.op != Op::LessOrEqual) {
    range.lowest = std::max(range.lowest, test.op == Op::Greater ? bound + 1 : bound);
  }
  if (test.op != Op::Greater && test.op != Op::GreaterOrEqual) {
    range.highest = std::min(range.highest, test.op == Op::Less ? bound - 1 : bound);
  }
  return range;
}

// Runs code that compares and steps places, on a marking that is not known. It gives up on anything
// else.
class Tracer : AbstractInterpreter<Tracer, Value> {
 public:
  Tracer(const Instance& instance, const Program& program, Places places)
      : AbstractInterpreter(program, instance.frames),
        instance_(instance),
        typed_(places == Places::Typed) {
    touched_.reserve(mostShifts);
  }

  std::optional<GuardedRate> rateOf(const Routine& rate, Host host) {
    const Value value = enter(rate, host.frame);
    const bool isAlwaysSafe = std::ranges::all_of(touched_, [&](const Touched& each) {
      const IntegerRange all = rangeOf(instance_.slotTypes[each.slot]);
      return each.safe.lowest == all.lowest && each.safe.highest == all.highest;
    });
    if (gaveUp_ || value.is(Kind::Unknown) || value.is(Kind::Shifted) ||
        !isRate(value.number.real()) || !isAlwaysSafe) {
      return {};
    }
    GuardedRate made{.rate = value.number.real()};
    made.tests.reserve(value.count);
    for (const PlaceComparison& each : std::span(tests_).subspan(value.first, value.count)) {
      const auto [slot, low, span] =
          testOf(each.slot, narrowed(rangeOf(instance_.slotTypes[each.slot]), each));
      made.tests.push_back(each.op == Op::NotEqual ? SlotTest{slot, low + span + 1, ~span - 1}
                                                   : SlotTest{slot, low, span});
    }
    return made;
  }

  std::optional<TokenGuard> guardOf(const Routine& predicate, Host host) {
    const Value value = asCondition(enter(predicate, host.frame));
    if (gaveUp_ || value.is(Kind::Unknown)) {
      return {};
    }
    const auto first = tests_.begin() + value.first;
    return TokenGuard{{first, first + value.count}, value.number.integer == 0};
  }

  std::optional<std::vector<Shift>> shiftsOf(const Routine& effect, Host host) {
    enter(effect, host.frame);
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

  Value passing(PlaceComparison condition) {
    tests_.push_back(condition);
    return {Kind::Guarded, {1}, 0, static_cast<std::uint32_t>(tests_.size() - 1), 1};
  }

  Value negated(const Value& condition) {
    if (condition.count != 1) {
      return known(condition) ? constant({condition.number.integer ^ 1}) : Value{};
    }
    const auto [slot, op, bound] = tests_[condition.first];
    return passing({slot, opposite(op), bound});
  }

  Value evaluate(const Node& node) {
    const bool isStraight =
        node.op != Op::Loop && node.op != Op::Switch &&
        (node.op != Op::Call || program_.routines[node.index].argumentSlots == 0);
    gaveUp_ |= ++steps_ > (typed_ ? mostTraced : mostTracedForNet) || depth_ > deepestTraced ||
               node.op == Op::Old || node.op == Op::Fail || (typed_ && !isStraight);
    ++depth_;
    const Value value = gaveUp_ ? endPath() : walk(node);
    --depth_;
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
    if (auto* found = findBy(touched_, slot, &Touched::slot); found != nullptr) {
      return found;
    }
    const Scalar type = instance_.slotTypes[slot];
    if (typed_ && (type >= Scalar::Long || touched_.size() == mostShifts)) {
      return nullptr;
    }
    touched_.push_back({slot, type < Scalar::Long ? rangeOf(type) : smallNumbers});
    return &touched_.back();
  }

  Value load(const Node& node, const Value& offset) {
    if (!known(offset)) {
      return {};
    }
    const std::uint32_t address = addressOf(node, node.value.integer + offset.number.integer);
    if (typed_ && isPlace(node) && instance_.fixed[address]) {
      return constant(instance_.initial[address]);
    }
    return !isPlace(node) || touch(address) != nullptr ? read(node, address) : Value{};
  }

  Value store(const Node& node, const Value& given, const Value& offset) {
    if (!known(offset)) {
      return {};
    }
    const std::uint32_t address = addressOf(node, node.value.integer + offset.number.integer);
    const bool mustFit = isPlace(node) && (typed_ || !known(given));
    const Value value = mustFit ? confined(given, node.type) : given;
    write(node, address, value);
    return !isPlace(node) || touch(address) != nullptr ? value : Value{};
  }

  // Inside a type's range, C's conversions and sums are the mathematical ones.
  Value confined(const Value& value, Scalar type) {
    if (!typed_ && value.is(Kind::Shifted)) {
      const bool holdsPlace =
          rangeOf(type).highest >= rangeOf(instance_.slotTypes[value.slot]).highest;
      return holdsPlace && type != Scalar::Bool ? value : Value{};
    }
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
    if ((node.op == Op::Convert || node.op == Op::Exact) &&
        (node.from <= Scalar::Long || operands[0].is(Kind::Shifted))) {
      return node.op == Op::Convert && node.type == Scalar::Bool ? asCondition(operands[0])
                                                                 : confined(operands[0], node.type);
    }
    const bool compares = isComparison(node.op);
    if (!compares && node.op != Op::Add && node.op != Op::Subtract) {
      return {};
    }
    const bool swaps = known(operands[0]) && node.op != Op::Subtract;
    const Value& place = operands[swaps ? 1 : 0];
    const Value& other = operands[swaps ? 0 : 1];
    if (!place.is(Kind::Shifted) || !known(other)) {
      return {};
    }
    const double number = asDouble(other.number, compares ? node.from : node.type);
    const bool isSmallAndWhole = std::abs(number) <= static_cast<double>(smallNumbers.highest) &&
                                 number == std::floor(number);
    if (compares && (typed_ ? isSmallAndWhole : std::isfinite(number))) {
      return compare(swaps ? mirrored(node.op) : node.op, place, number);
    }
    if (!isSmallAndWhole) {
      return {};
    }
    const auto step = static_cast<std::int64_t>(node.op == Op::Add ? number : -number);
    hasStepped_ = true;
    return confined({Kind::Shifted, {place.number.integer + step}, place.slot}, node.type);
  }

  Value compare(Op op, const Value& shifted, double number) {
    const PlaceComparison made{shifted.slot, op,
                               number - static_cast<double>(shifted.number.integer)};
    if (!typed_) {
      // With no `safe` to keep to, a sum may have wrapped round.
      return hasStepped_ ? Value{} : passing(made);
    }
    const IntegerRange all = rangeOf(instance_.slotTypes[shifted.slot]);
    const IntegerRange range = narrowed(all, made);
    const bool isAll = range.lowest == all.lowest && range.highest == all.highest;
    return isAll || range.lowest > range.highest ? constant({isAll != (op == Op::NotEqual) ? 1 : 0})
                                                 : passing(made);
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
  bool typed_;
  std::vector<Touched> touched_;
  std::vector<PlaceComparison> tests_;
  int steps_ = 0;
  int depth_ = 0;
  bool hasStepped_ = false;
  bool gaveUp_ = false;
};

}  // namespace

std::optional<GuardedRate> guardedRateOf(const Instance& instance, RoutineId rate, Host host) {
  const Program& program = instance.model->program;
  return Tracer(instance, program, Places::Typed).rateOf(program.routines[rate], host);
}

std::optional<std::vector<Shift>> shiftsOf(const Instance& instance, RoutineId effect, Host host) {
  const Program& program = instance.model->program;
  return Tracer(instance, program, Places::Typed).shiftsOf(program.routines[effect], host);
}

std::optional<TokenGuard> tokenGuardOf(const Instance& instance, const Program& program,
                                       const Routine& predicate, Host host) {
  return Tracer(instance, program, Places::Unbounded).guardOf(predicate, host);
}

std::optional<std::vector<Shift>> tokenShiftsOf(const Instance& instance, const Program& program,
                                                const Routine& effect, Host host) {
  return Tracer(instance, program, Places::Unbounded).shiftsOf(effect, host);
}

}  // namespace sojourn
