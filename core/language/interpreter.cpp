#include "core/language/interpreter.h"

#include <array>
#include <cmath>

#include "core/language/arithmetic.h"
#include "core/language/builtins.h"
#include "core/language/fault.h"

namespace sojourn {
namespace {

// What the place that `store` writes to holds once it is given `value`.
Slot fitToPlace(const Node& store, Slot value) {
  if (!isReal(store.type)) {
    if (rangeOf(store.type).holds(value.integer)) {
      return value;
    }
  } else {
    const double held =
        store.type == Scalar::Float ? static_cast<float>(value.real()) : value.real();
    if (std::isfinite(held) || std::isinf(value.real())) {
      return Slot::ofReal(held);
    }
  }
  throw Fault{Fault::Kind::PlaceOutOfRange, &store, value};
}

}  // namespace

// Most nodes are leaves, so these are spared the call and the big switch.
inline Slot Interpreter::evaluate(const Node& node) {
  if (node.op == Op::Constant) {
    return node.value;
  }
  if (observer_ != nullptr && node.site != 0) [[unlikely]] {
    return observer_->observe(node, evaluateBranch(node));
  }
  if (node.op == Op::Load && node.space == Space::State && node.operands.empty()) {
    return machine_.state[slotOf(node, node.value.integer)];
  }
  return evaluateBranch(node);
}

Slot Interpreter::run(const Routine& routine, std::uint32_t frame, Slot* arguments) {
  if (routine.stackCost > stackBudget) {
    throw Fault{Fault::Kind::EndlessRecursion, &routine.body};
  }
  fuel_ = fuelPerRun_;
  stackUsed_ = routine.stackCost;
  flow_ = Flow::Normal;
  active_ = {machine_.frames + frame, stack(), arguments, routine.localSlots};
  return enter(routine);
}

Slot* Interpreter::stack() {
  if (!stack_) {
    // NOLINTNEXTLINE(modernize-avoid-c-arrays)
    stack_ = std::make_unique_for_overwrite<Slot[]>(std::size_t{stackBudget} * slotsPerStackUnit);
  }
  return stack_.get();
}

Slot Interpreter::enter(const Routine& routine) {
  const Slot value = evaluate(routine.body);
  return std::exchange(flow_, Flow::Normal) == Flow::Return ? returned_ : value;
}

Slot Interpreter::evaluateBranch(const Node& node) {
  switch (node.op) {
    case Op::Load:
      return load(node);
    case Op::Store:
      return store(node);
    case Op::Element:
      return element(node);
    case Op::Convert:
    case Op::Exact:
    case Op::Negate:
    case Op::Complement:
    case Op::Absolute:
    case Op::Not:
      return applyUnary(node, evaluate(node.operands[0]));
    case Op::And:
    case Op::Or:
      return logic(node);
    case Op::Math:
      return math(node);
    case Op::Call:
      return call(node);
    case Op::Distribution:
      return distribution(node);
    case Op::Old:
      return old(node);
    case Op::Sum:
      if (machine_.sums[node.index].failedTerms != 0) {
        throw Fault{Fault::Kind::BrokenSum, &node};
      }
      return machine_.sums[node.index].value;
    case Op::Fail:
      throw Fault{Fault::Kind::Stated, &node};
    case Op::Sequence:
      return runFrom(node, 0);
    case Op::If:
      if (evaluate(node.operands[0]).integer != 0) {
        return evaluate(node.operands[1]);
      }
      return node.operands.size() > 2 ? evaluate(node.operands[2]) : Slot{};
    case Op::Loop:
      return loop(node);
    case Op::Switch:
      runFrom(node, 1 + static_cast<std::size_t>(evaluate(node.operands[0]).integer));
      flow_ = flow_ == Flow::Break ? Flow::Normal : flow_;
      return {};
    case Op::Break:
    case Op::Continue:
    case Op::Return:
      return jump(node);
    default: {
      const Slot left = evaluate(node.operands[0]);
      return applyBinary(node, left, evaluate(node.operands[1]));
    }
  }
}

std::uint32_t Interpreter::slotOf(const Node& node, std::int64_t offset) const {
  const std::uint32_t* frame = node.frame == FrameChoice::Top ? machine_.frames : active_.frame;
  return node.space == Space::State ? frame[node.index] + static_cast<std::uint32_t>(offset)
                                    : frame[node.index + offset];
}

Slot Interpreter::load(const Node& node) {
  const std::int64_t offset =
      node.value.integer + (node.operands.empty() ? 0 : evaluate(node.operands[0]).integer);
  switch (node.space) {
    case Space::Local:
      return active_.locals[node.index + offset];
    case Space::Argument:
      return active_.arguments[node.index + offset];
    case Space::Constant:
      return machine_.constants[node.index + offset];
    default:
      return machine_.state[slotOf(node, offset)];
  }
}

Slot Interpreter::store(const Node& node) {
  const Slot value = evaluate(node.operands[0]);
  const std::int64_t offset =
      node.value.integer + (node.operands.size() == 1 ? 0 : evaluate(node.operands[1]).integer);
  if (node.space == Space::Local) {
    active_.locals[node.index + offset] = value;
  } else if (node.space == Space::Argument) {
    active_.arguments[node.index + offset] = value;
  } else {
    const Slot held = fitToPlace(node, value);
    machine_.store(slotOf(node, offset), held);
    return held;
  }
  return value;
}

Slot Interpreter::element(const Node& node) {
  const std::int64_t base = node.operands.size() == 1 ? 0 : evaluate(node.operands[0]).integer;
  const Slot index = evaluate(node.operands.back());
  if (index.integer < 0 || index.integer >= node.value.integer) {
    throw Fault{Fault::Kind::IndexOutOfRange, &node, index};
  }
  return {base + index.integer * node.index};
}

Slot Interpreter::logic(const Node& node) {
  const Slot decisive{node.op == Op::Or ? 1 : 0};
  for (const Node& operand : node.operands) {
    if (evaluate(operand) == decisive) {
      return decisive;
    }
  }
  return {decisive.integer ^ 1};
}

Slot Interpreter::math(const Node& node) {
  std::array<double, 3> arguments{};
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    arguments[i] = evaluate(node.operands[i]).real();
  }
  return Slot::ofReal(mathFunctions()[node.index].apply(arguments[0], arguments[1], arguments[2]));
}

Slot Interpreter::call(const Node& node) {
  const Routine& routine = program_.routines[node.index];
  if (stackUsed_ + routine.stackCost > stackBudget) {
    throw Fault{Fault::Kind::EndlessRecursion, &node};
  }
  fuel_ -= routine.fuelCost;
  if (fuel_ < 0) {
    throw Fault{Fault::Kind::EndlessLoop, &node};
  }
  const Activation caller = active_;
  const std::uint32_t* base = node.frame == FrameChoice::Own ? caller.frame : machine_.frames;
  const std::uint32_t* frame =
      node.linked ? machine_.frames + base[node.value.integer] : base + node.value.integer;
  active_ = {frame, caller.locals + caller.localSlots, caller.locals + node.extent,
             routine.localSlots};
  stackUsed_ += routine.stackCost;
  const Slot value = enter(routine);
  stackUsed_ -= routine.stackCost;
  active_ = caller;
  return value;
}

// A parameter is a number, so evaluating one never makes another distribution.
Slot Interpreter::distribution(const Node& node) {
  for (std::size_t i = 0; i < node.operands.size(); ++i) {
    machine_.parameters[i] = evaluate(node.operands[i]).real();
  }
  machine_.parameterCount = static_cast<std::uint32_t>(node.operands.size());
  return {node.index};
}

// A fault leaves the old marking in place, which is the one that the message should show.
Slot Interpreter::old(const Node& node) {
  machine_.swapWithOldMarking();
  const Slot value = evaluate(node.operands[0]);
  machine_.swapWithOldMarking();
  return value;
}

// Inlined, its loop would slow every call of evaluate().
[[gnu::noinline]] Slot Interpreter::runFrom(const Node& node, std::size_t first) {
  Slot value{};
  for (std::size_t i = first; i < node.operands.size() && flow_ == Flow::Normal; ++i) {
    value = evaluate(node.operands[i]);
  }
  return value;
}

Slot Interpreter::loop(const Node& node) {
  for (bool test = node.index == 0; !test || evaluate(node.operands[0]).integer != 0; test = true) {
    fuel_ -= node.value.integer;
    if (fuel_ < 0 && node.site != 0) {
      throw Fault{Fault::Kind::EndlessLoop, &node};
    }
    evaluate(node.operands[1]);
    if (flow_ == Flow::Return || std::exchange(flow_, Flow::Normal) == Flow::Break) {
      break;
    }
    evaluate(node.operands[2]);
  }
  return {};
}

Slot Interpreter::jump(const Node& node) {
  if (node.op == Op::Return) {
    returned_ = node.operands.empty() ? Slot{} : evaluate(node.operands[0]);
    flow_ = Flow::Return;
  } else {
    flow_ = node.op == Op::Break ? Flow::Break : Flow::Continue;
  }
  return {};
}

}  // namespace sojourn
