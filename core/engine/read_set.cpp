#include "core/engine/read_set.h"

#include <algorithm>
#include <array>
#include <span>
#include <utility>

#include "core/language/arithmetic.h"
#include "core/language/builtins.h"
#include "core/language/fault.h"
#include "core/language/frames.h"
#include "core/language/interpreter.h"

namespace sojourn {
namespace {

// Past this much work on one routine, its loops are summarised instead of followed.
constexpr std::int64_t mostSteps = 50'000;

}  // namespace

void ReadFinder::Knowledge::join(const Knowledge& other) {
  if (!other.reachable) {
    return;
  }
  if (!reachable) {
    *this = other;
    return;
  }
  for (std::size_t i = 0; i < locals.size(); ++i) {
    if (locals[i] != other.locals[i]) {
      locals[i].reset();
    }
  }
}

ReadFinder::ReadFinder(const Instance& instance)
    : instance_(instance), program_(instance.model->program), tooLong_(program_.routines.size()) {}

void ReadFinder::find(RoutineId routine, Host host, std::vector<SlotRange>& reads) {
  reads_ = &reads;
  writes_ = nullptr;
  run(routine, host);
}

std::optional<Slot> ReadFinder::findWrites(RoutineId routine, Host host,
                                           std::vector<SlotRange>& writes) {
  reads_ = nullptr;
  writes_ = &writes;
  return run(routine, host);
}

ReadFinder::Value ReadFinder::run(RoutineId routine, Host host) {
  steps_ = tooLong_[routine] ? mostSteps : 0;
  const Value value = enter(program_.routines[routine], host.frame);
  tooLong_[routine] = steps_ >= mostSteps;
  return value;
}

void ReadFinder::note(const Node& access, Offsets within, std::vector<SlotRange>* ranges) const {
  if (ranges == nullptr) {
    return;
  }
  const auto slotAt = [&](std::int64_t offset) {
    return slotAccessed(instance_.frames, access, frame_, offset);
  };
  if (access.space == Space::State) {
    ranges->push_back({slotAt(within.low), slotAt(within.high) + 1});
    return;
  }
  for (std::int64_t offset = within.low; offset <= within.high; ++offset) {
    ranges->push_back({slotAt(offset), slotAt(offset) + 1});
  }
}

ReadFinder::Value ReadFinder::enter(const Routine& routine, std::uint32_t frame) {
  Knowledge caller = std::exchange(now_, {true, std::vector<Value>(routine.localSlots)});
  const std::uint32_t callerFrame = std::exchange(frame_, frame);
  const bool callerReturned = std::exchange(returned_, false);
  const Value value = visit(routine.body);
  now_ = std::move(caller);
  frame_ = callerFrame;
  return std::exchange(returned_, callerReturned) ? Value{} : value;
}

ReadFinder::Value ReadFinder::visit(const Node& node) {
  if (!now_.reachable) {
    return {};
  }
  ++steps_;
  switch (node.op) {
    case Op::Constant:
      return node.value;
    case Op::Load:
      return load(node);
    case Op::Store:
      return store(node);
    case Op::Element: {
      const auto found = offsets(node);
      return found && found->low == found->high ? Value(Slot{found->low}) : Value{};
    }
    case Op::And:
    case Op::Or:
      return logic(node);
    case Op::If:
      return branch(node);
    case Op::Math:
      return math(node);
    case Op::Call:
      return call(node);
    case Op::Sum: {
      const auto slot = static_cast<std::uint32_t>(instance_.initial.size() + node.index);
      if (reads_ != nullptr) {
        reads_->push_back({slot, slot + 1});
      }
      return {};
    }
    case Op::Loop:
      loop(node);
      return {};
    case Op::Switch:
      select(node);
      return {};
    case Op::Break:
    case Op::Continue:
    case Op::Return:
      return jump(node);
    default:
      return operation(node);
  }
}

ReadFinder::Value ReadFinder::operation(const Node& node) {
  Value previous;
  Value last;
  for (const Node& operand : node.operands) {
    previous = std::exchange(last, visit(operand));
  }
  if (node.op == Op::Sequence || node.op == Op::Old) {
    return last;
  }
  if (node.op > Op::Not || !last) {
    return {};
  }
  try {
    if (node.operands.size() == 1) {
      return applyUnary(node, *last);
    }
    return previous ? Value(applyBinary(node, *previous, *last)) : Value{};
  } catch (const Fault&) {
    return {};
  }
}

std::optional<ReadFinder::Offsets> ReadFinder::offsets(const Node& node) {
  if (node.op != Op::Element) {
    const Value value = visit(node);
    return value ? std::optional(Offsets{value->integer, value->integer}) : std::nullopt;
  }
  const auto base = node.operands.size() == 1 ? Offsets{} : offsets(node.operands[0]);
  const Value index = visit(node.operands.back());
  if (!base) {
    return {};
  }
  // An index out of range reads nothing, as the run stops there; any element will do.
  const std::int64_t last = node.value.integer - 1;
  const std::int64_t known = index ? std::clamp<std::int64_t>(index->integer, 0, last) : 0;
  return Offsets{base->low + known * node.index, base->high + (index ? known : last) * node.index};
}

ReadFinder::Offsets ReadFinder::offsetsIn(const Node& access, std::size_t operand) {
  const auto found =
      operand < access.operands.size() ? offsets(access.operands[operand]) : Offsets{};
  if (!found) {
    return {0, std::int64_t{access.extent} - 1};
  }
  return {found->low + access.value.integer, found->high + access.value.integer};
}

ReadFinder::Value ReadFinder::load(const Node& node) {
  const auto [low, high] = offsetsIn(node, 0);
  if (node.space == Space::Local || node.space == Space::Constant) {
    const std::int64_t at = node.index + low;
    if (low != high) {
      return {};
    }
    return node.space == Space::Local ? now_.locals[at] : program_.constants[at];
  }
  if (node.space == Space::Argument) {
    return {};
  }
  const std::uint32_t first = slotAccessed(instance_.frames, node, frame_, low);
  if (low == high && instance_.fixed[first]) {
    return instance_.initial[first];
  }
  note(node, {low, high}, reads_);
  return {};
}

ReadFinder::Value ReadFinder::store(const Node& node) {
  const Value value = visit(node.operands[0]);
  const auto [low, high] = offsetsIn(node, 1);
  if (writes_ != nullptr && (node.space == Space::State || node.space == Space::Scattered)) {
    const std::uint32_t first = slotAccessed(instance_.frames, node, frame_, low);
    if (low != high || !instance_.fixed[first] || value != instance_.initial[first]) {
      note(node, {low, high}, writes_);
    }
  }
  if (node.space != Space::Local) {
    return {};
  }
  steps_ += high - low;
  for (std::int64_t offset = low; offset <= high; ++offset) {
    now_.locals[node.index + offset] = low == high ? value : Value{};
  }
  return value;
}

ReadFinder::Value ReadFinder::math(const Node& node) {
  std::array<double, 3> arguments{};
  bool known = true;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    const Value argument = visit(node.operands[i]);
    known &= argument.has_value();
    arguments[i] = argument.value_or(Slot{}).real();
  }
  const double value = mathFunctions()[node.index].apply(arguments[0], arguments[1], arguments[2]);
  return known ? Value(Slot::ofReal(value)) : Value{};
}

ReadFinder::Value ReadFinder::logic(const Node& node) {
  const Slot decisive{node.op == Op::Or ? 1 : 0};
  Value result = Slot{decisive.integer ^ 1};
  Knowledge leftEarly;
  for (const Node& operand : node.operands) {
    const Value value = visit(operand);
    if (value == decisive) {
      result = decisive;
      break;
    }
    if (!value) {
      result.reset();
      leftEarly.join(now_);
    }
  }
  now_.join(leftEarly);
  return result;
}

ReadFinder::Value ReadFinder::branch(const Node& node) {
  const auto arm = [&](std::size_t index) {
    return index < node.operands.size() ? visit(node.operands[index]) : Value{};
  };
  if (const Value condition = visit(node.operands[0])) {
    return arm(condition->integer != 0 ? 1 : 2);
  }
  Knowledge other = now_;
  const Value first = arm(1);
  std::swap(now_, other);
  const Value second = arm(2);
  now_.join(other);
  return first == second ? first : Value{};
}

ReadFinder::Value ReadFinder::call(const Node& node) {
  const Routine& routine = program_.routines[node.index];
  if (routine.isFunction) {
    return callFunction(node);
  }
  return enter(routine, calleeFrame(instance_.frames, node, frame_));
}

// A function reads no slot, but its result may be an index.
ReadFinder::Value ReadFinder::callFunction(const Node& node) {
  const Routine& routine = program_.routines[node.index];
  const auto block = std::span(now_.locals).subspan(node.extent, routine.argumentSlots);
  const bool known = std::ranges::all_of(block, [](const Value& slot) { return slot.has_value(); });
  std::vector<Slot> arguments;
  for (Value& slot : block) {
    arguments.push_back(std::exchange(slot, {}).value_or(Slot{}));
  }
  // A struct is returned in the block, which then holds the last call's result, not an argument.
  if (!known || node.type == Scalar::Void || steps_ >= mostSteps) {
    return {};
  }
  Machine machine{.constants = program_.constants.data()};
  Interpreter interpreter(program_, machine, mostSteps);
  try {
    return interpreter.run(routine, 0, arguments.data());
  } catch (const Fault&) {
    steps_ = mostSteps;
    return {};
  }
}

void ReadFinder::loop(const Node& node) {
  Knowledge outerBreak = std::exchange(atBreak_, {});
  Knowledge outerContinue = std::exchange(atContinue_, {});
  for (bool test = node.index == 0; now_.reachable; test = true) {
    const Knowledge before = now_;
    const Value condition = test ? visit(node.operands[0]) : Slot{1};
    if (condition != Slot{1}) {
      atBreak_.join(now_);
    }
    if (condition == Slot{0}) {
      break;
    }
    visit(node.operands[1]);
    now_.join(std::exchange(atContinue_, {}));
    visit(node.operands[2]);
    steps_ += static_cast<std::int64_t>(before.locals.size());
    if (!condition || steps_ >= mostSteps) {
      // Forgetting what differs between turns soon leaves nothing more to learn.
      now_.join(before);
    }
    if (test && now_ == before) {
      break;
    }
  }
  now_ = std::exchange(atBreak_, std::move(outerBreak));
  atContinue_ = std::move(outerContinue);
}

void ReadFinder::select(const Node& node) {
  const Value chosen = visit(node.operands[0]);
  const Knowledge atStart = now_;
  Knowledge outerBreak = std::exchange(atBreak_, {});
  now_.reachable = false;
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    if (!chosen || chosen->integer == static_cast<std::int64_t>(i)) {
      now_.join(atStart);
    }
    if (i + 1 < node.operands.size()) {
      visit(node.operands[i + 1]);
    }
  }
  now_.join(std::exchange(atBreak_, std::move(outerBreak)));
}

ReadFinder::Value ReadFinder::jump(const Node& node) {
  if (node.op == Op::Return) {
    operation(node);
    returned_ = true;
  } else {
    (node.op == Op::Break ? atBreak_ : atContinue_).join(now_);
  }
  now_.reachable = false;
  return {};
}

}  // namespace sojourn
