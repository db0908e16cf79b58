#pragma once

#include <algorithm>
#include <array>
#include <optional>
#include <span>
#include <utility>
#include <vector>

#include "core/language/arithmetic.h"
#include "core/language/cells.h"
#include "core/language/frames.h"

namespace sojourn {

/// The path condition of a domain that does not ask under what condition code runs.
template <typename Value>
struct NoPathCondition {
  void assume(const Value& /*test*/, bool /*holds*/) {}
  /// The test that has passed since the condition was `before`.
  Value since(const NoPathCondition& /*before*/) const { return {}; }
  /// Becomes true of `other` too. Both have grown from `before`.
  void join(const NoPathCondition& /*before*/, const NoPathCondition& /*other*/) {}
};

/// Runs checked code on values that are only partly known: abstract interpretation (Cousot and
/// Cousot, 1977) or, where the values are formulas, symbolic execution (King, 1976) with state
/// merging. It follows both sides of an undecided test and joins them where they meet, enters calls
/// and unrolls loops. `Interpreter` defines what is being approximated.
///
/// `Domain` derives from it and says what values are. `Value{}` is one of which nothing is known.
///
///     Value constant(Slot, Scalar)
///     std::optional<Slot> known(const Value&)    if it is the same in every run
///     Value initially(std::uint32_t slot)        what a place holds until it is written
///     Value choose(test, yes, no)                the join: `yes` where `test` holds, else `no`
///     Value load(node, offset)                   `offset` is the operand, without `node.value`
///     Value store(node, value, offset)
///     Value element(node, base, index)
///     Value compute(node, Operands)              every other operation that is not control flow
///
/// It may also hide `evaluate`, `test`, `beforeTurn` and `beforeCopy`. It must itself put an end to
/// loops and recursion that the code does not.
template <typename Domain, typename Value, typename Condition = NoPathCondition<Value>>
class AbstractInterpreter {
 protected:
  /// Only a distribution has more than three, and of those past its second the last is given.
  using Operands = std::span<const Value>;

  /// One path through the code, or several that have been joined.
  struct Path {
    bool reachable = true;
    Condition condition;  ///< Since the start of the routine.
    Cells<Value> places;  ///< Those that have been written.
    Cells<Value> locals;  ///< Of all calls under way.
    Value value;          ///< What it brings to the next join.
  };

  AbstractInterpreter(const Program& program, std::span<const std::uint32_t> frames)
      : program_(program), frames_(frames) {}

  /// Every node passes through here, so a domain can count steps or take an operation over.
  Value evaluate(const Node& node) { return walk(node); }

  /// The value of a condition.
  Value test(const Node& node) { return self().evaluate(node); }

  /// After each test of a loop, which `exits` paths have left so far. `previous` starts unreachable
  /// and is the domain's to keep from turn to turn. Ending the path ends the loop.
  void beforeTurn(const Value& /*goesOn*/, std::size_t /*exits*/, Path& /*previous*/) {}

  void beforeCopy(std::size_t /*cells*/) {}

  /// Starts afresh in that frame, with locals for the routine but without running it.
  void start(const Routine& routine, std::uint32_t frame) {
    path_ = {};
    breaks_.clear();
    continues_.clear();
    returns_.clear();
    active_ = {.frame = frame, .end = routine.localSlots};
  }

  /// Runs the routine on the present path. Its arguments are the caller's locals from `arguments`.
  Value enter(const Routine& routine, std::uint32_t frame, std::uint32_t arguments = 0) {
    const Activation caller = active_;
    Condition outer = std::exchange(path_.condition, {});
    active_ = {frame, caller.end, caller.locals + arguments, caller.end + routine.localSlots,
               caller.depth + 1};
    Value value = catching(returns_, [&] { return self().evaluate(routine.body); });
    forgetLocals();
    path_.condition = std::move(outer);
    active_ = caller;
    return value;
  }

  Value walk(const Node& node) {
    if (!path_.reachable) {
      return {};
    }
    switch (node.op) {
      case Op::Constant:
        return self().constant(node.value, node.type);
      case Op::And:
      case Op::Or:
        return logic(node);
      case Op::Call:
        return enter(program_.routines[node.index], calleeFrame(frames_, node, frame()),
                     node.extent);
      case Op::Old:
        return old(node);
      case Op::Sequence:
        return runFrom(node, 0);
      case Op::If:
        return branch(
            self().test(node.operands[0]), [&] { return arm(node, 1); },
            [&] { return arm(node, 2); });
      case Op::Loop:
        return catching(breaks_, [&] { return loop(node); });
      case Op::Switch:
        return catching(breaks_, [&] { return select(node); });
      case Op::Break:
        return jump(breaks_);
      case Op::Continue:
        return jump(continues_);
      case Op::Return:
        return leave(node.operands.empty() ? self().constant({}, Scalar::Double) : arm(node, 0));
      default:
        return operation(node);
    }
  }

  /// The value of an operand that may be absent.
  Value arm(const Node& node, std::size_t index) {
    return index < node.operands.size() ? self().evaluate(node.operands[index]) : Value{};
  }

  /// Runs `yes` where the test may hold and `no` where it may not, and joins them.
  template <typename Yes, typename No>
  Value branch(const Value& holds, const Yes& yes, const No& no) {
    if (!path_.reachable) {
      return {};
    }
    if (const std::optional<Slot> truth = self().known(holds)) {
      return truth->integer != 0 ? yes() : no();
    }
    Fork fork = take(holds, yes);
    path_.value = no();
    return rejoin(holds, fork);
  }

  Value leave(Value result) { return jump(returns_, std::move(result)); }

  /// No run gets past here.
  Value endPath() {
    path_ = {.reachable = false};
    return {};
  }

  Path copyOfPath() {
    self().beforeCopy(path_.places.size() + path_.locals.size());
    return path_;
  }

  /// Makes the present path stand for `other` too, which is the one taken where the test holds.
  void join(Path&& other, const Value& holds = {}, const Condition& before = {}) {
    if (!other.reachable) {
      return;
    }
    if (path_.reachable) {
      const auto choose = [&](const Value& yes, const Value& no) {
        return self().choose(holds, yes, no);
      };
      other.places.join(path_.places, choose,
                        [&](std::uint32_t slot) { return self().initially(slot); });
      other.locals.join(path_.locals, choose, [](std::uint32_t) { return Value{}; });
      other.value = choose(other.value, path_.value);
      other.condition.join(before, path_.condition);
    }
    path_ = std::move(other);
  }

  /// Constant folding. Nothing unless all operands are known and the operation succeeds.
  std::optional<Slot> folded(const Node& node, Operands operands) {
    std::array<Slot, 3> slots{};
    for (std::size_t i = 0; i < operands.size(); ++i) {
      const std::optional<Slot> slot = self().known(operands[i]);
      if (!slot) {
        return {};
      }
      slots[i] = *slot;
    }
    return tryApply(node, slots);
  }

  /// The slot, constant or local that a load or a store reaches at that offset in its variable.
  std::uint32_t addressOf(const Node& access, std::int64_t offset) const {
    if (isPlace(access)) {
      return slotAccessed(frames_, access, frame(), offset);
    }
    const std::uint32_t first = access.space == Space::Local      ? active_.locals
                                : access.space == Space::Argument ? active_.arguments
                                                                  : 0;
    return first + access.index + static_cast<std::uint32_t>(offset);
  }

  Value read(const Node& access, std::uint32_t address) {
    if (access.space == Space::Constant) {
      return self().constant(program_.constants[address], access.type);
    }
    if (const Value* written = (isPlace(access) ? path_.places : path_.locals).find(address)) {
      return *written;
    }
    return isPlace(access) ? self().initially(address) : Value{};
  }

  void write(const Node& access, std::uint32_t address, Value value) {
    (isPlace(access) ? path_.places : path_.locals).set(address, std::move(value));
  }

  void forgetLocals() { path_.locals.erase(active_.locals, active_.end); }

  /// Takes what is known of a call's arguments out of the caller's locals.
  Cells<Value> takeArguments(const Node& call) {
    const std::uint32_t first = active_.locals + call.extent;
    return path_.locals.take(first, first + program_.routines[call.index].argumentSlots);
  }

  std::uint32_t frame() const { return active_.frame; }
  int callDepth() const { return active_.depth; }

  const Program& program_;
  Path path_;
  Cells<Value> oldPlaces_;  ///< What `old` sees in place of those written.

 private:
  // One call of one routine. Its locals run from `locals` to before `end`.
  struct Activation {
    std::uint32_t frame = 0;
    std::uint32_t locals = 0;
    std::uint32_t arguments = 0;
    std::uint32_t end = 0;
    int depth = 0;
  };

  // A path that has run from a point where it parted from the present one.
  struct Fork {
    Condition before;
    std::size_t jumpsBefore = 0;
    Path taken;
  };

  Domain& self() { return static_cast<Domain&>(*this); }

  std::size_t jumps() const { return breaks_.size() + continues_.size() + returns_.size(); }

  template <typename Yes>
  Fork take(const Value& holds, const Yes& yes) {
    Fork fork{path_.condition, jumps(), copyOfPath()};
    path_.condition.assume(holds, true);
    path_.value = yes();
    std::swap(path_, fork.taken);
    path_.condition.assume(holds, false);
    return fork;
  }

  Value rejoin(const Value& holds, Fork& fork) {
    join(std::move(fork.taken), holds, fork.before);
    return resume(fork.before, fork.jumpsBefore);
  }

  // Unless a path has jumped further out, all that started are here again.
  Value resume(const Condition& before, std::size_t jumpsBefore) {
    if (jumps() == jumpsBefore) {
      path_.condition = before;
    }
    return std::exchange(path_.value, {});
  }

  Value jump(std::vector<Path>& target, Value value = {}) {
    if (path_.reachable) {
      path_.value = std::move(value);
      target.push_back(std::move(path_));
    }
    return endPath();
  }

  // Runs `work`, and takes up again the paths that jump out of it to `target`.
  template <typename Work>
  Value catching(std::vector<Path>& target, const Work& work) {
    const Condition before = path_.condition;
    const std::size_t first = target.size();
    const std::size_t jumpsBefore = jumps();
    path_.value = work();
    for (; target.size() > first; target.pop_back()) {
      const Value holds = target.back().condition.since(before);
      join(std::move(target.back()), holds, before);
    }
    return resume(before, jumpsBefore);
  }

  Value operation(const Node& node) {
    std::array<Value, 3> values;
    const std::size_t count = std::min(node.operands.size(), values.size());
    for (std::size_t i = 0; i < node.operands.size(); ++i) {
      values[std::min(i, count - 1)] = self().evaluate(node.operands[i]);
    }
    if (!path_.reachable) {
      return {};
    }
    const auto zero = [&] { return self().constant({}, Scalar::Long); };
    switch (node.op) {
      case Op::Load:
        return self().load(node, count == 1 ? values[0] : zero());
      case Op::Store:
        return self().store(node, values[0], count == 2 ? values[1] : zero());
      case Op::Element:
        return self().element(node, count == 2 ? values[0] : zero(), values[count - 1]);
      default:
        return self().compute(node, Operands(values.data(), count));
    }
  }

  Value runFrom(const Node& node, std::size_t first) {
    Value value;
    for (std::size_t i = first; i < node.operands.size() && path_.reachable; ++i) {
      value = self().evaluate(node.operands[i]);
    }
    return value;
  }

  Value logic(const Node& node) {
    const bool isOr = node.op == Op::Or;
    const auto decided = [&] { return self().constant({isOr ? 1 : 0}, Scalar::Bool); };
    Value value = self().test(node.operands[0]);
    for (const Node& operand : std::span(node.operands).subspan(1)) {
      const auto next = [&] { return self().test(operand); };
      value = isOr ? branch(value, decided, next) : branch(value, next, decided);
    }
    return value;
  }

  Value old(const Node& node) {
    self().beforeCopy(oldPlaces_.size());
    Cells<Value> present = std::exchange(path_.places, oldPlaces_);
    Value value = self().evaluate(node.operands[0]);
    path_.places = std::move(present);
    return value;
  }

  // Leaving is a jump, so the path that stays keeps its counter as a known number.
  Value loop(const Node& node) {
    const std::size_t jumpsBefore = jumps();
    Path previous{.reachable = false};
    for (bool tests = node.index == 0; path_.reachable; tests = true) {
      const Value goesOn =
          tests ? self().test(node.operands[0]) : self().constant({1}, Scalar::Bool);
      branch(
          goesOn, [] { return Value{}; }, [&] { return jump(breaks_); });
      self().beforeTurn(goesOn, jumps() - jumpsBefore, previous);
      catching(continues_, [&] { return self().evaluate(node.operands[1]); });
      self().evaluate(node.operands[2]);
    }
    return {};
  }

  // A chain of `else if`, without the recursion.
  Value select(const Node& node) {
    const Node equal{.op = Op::Equal, .type = Scalar::Bool, .from = Scalar::Long};
    const Value chosen = self().evaluate(node.operands[0]);
    std::vector<std::pair<Value, Fork>> forks;
    for (std::uint32_t label = 0; label + 1 < node.operands.size() && path_.reachable; ++label) {
      const std::array<Value, 2> sides = {chosen, self().constant({label}, Scalar::Long)};
      const Value matches = self().compute(equal, sides);
      const auto run = [&] {
        runFrom(node, label + 1);
        return Value{};
      };
      if (const std::optional<Slot> truth = self().known(matches); !truth) {
        forks.emplace_back(matches, take(matches, run));
      } else if (truth->integer != 0) {
        run();
        break;
      }
    }
    for (; !forks.empty(); forks.pop_back()) {
      rejoin(forks.back().first, forks.back().second);
    }
    return {};
  }

  std::span<const std::uint32_t> frames_;
  Activation active_;
  std::vector<Path> breaks_;
  std::vector<Path> continues_;
  std::vector<Path> returns_;
};

}  // namespace sojourn
