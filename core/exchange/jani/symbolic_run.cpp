#include "core/exchange/jani/symbolic_run.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/exchange/jani/c_arithmetic.h"

namespace sojourn::jani {
namespace {

using Cells = std::map<std::uint32_t, Expr>;

/// One way through the code, or several that have come together again.
struct Way {
  Expr condition = truth(true);  ///< From the start of the routine. Null once it has ended.
  Cells places;
  Cells locals;
  Expr value;
};

using Ways = std::vector<Way>;

struct Activation {
  std::uint32_t frame = 0;
  std::uint32_t locals = 0;
  std::uint32_t arguments = 0;
  std::uint32_t end = 0;
};

Expr negation(const Expr& test) { return make(Operator::Not, {test}); }

Expr either(const Expr& test, const Expr& yes, const Expr& no) {
  return yes && no ? choose(test, yes, no) : yes ? yes : no;
}

// What a way's condition adds to the one it had `before`, or all of it if that cannot be told.
Expr since(const Expr& before, const Expr& condition) {
  std::vector<Expr> added;
  Expr rest = condition;
  for (; rest != before && rest->op == Operator::And; rest = rest->operands[0]) {
    added.insert(added.begin(), rest->operands[1]);
  }
  return rest == before ? joined(Operator::And, added, truth(true)) : condition;
}

}  // namespace

class SymbolicRunner::Run {
 public:
  Run(SymbolicRunner& runner, const Formulas& marking)
      : runner_(runner),
        instance_(runner.instance_),
        program_(instance_.model->program),
        marking_(marking) {}

  Outcome start(RoutineId routine, Host host) {
    const Expr value = enter(routine, host.frame, 0);
    if (!way_.condition) {
      throw Inexpressible{"this code fails whenever it runs"};
    }
    return {value, std::move(way_.places)};
  }

 private:
  void spend(std::size_t steps) {
    constexpr std::size_t mostSteps = 20'000'000;
    if ((steps_ += steps) > mostSteps) {
      throw TooLarge(mostSteps, "steps");
    }
  }

  Expr fail() {
    runner_.omissions_.checks = true;
    way_.condition = nullptr;
    return nullptr;
  }

  // Both have run from a point with the condition `before`; `test` tells them apart.
  Way merged(const Expr& before, const Expr& test, Way yes, Way no) {
    if (!yes.condition || !no.condition) {
      return std::move(yes.condition ? yes : no);
    }
    for (const auto& [slot, value] : no.places) {
      yes.places.emplace(slot, marking_[slot]);
    }
    for (auto& [slot, value] : yes.places) {
      value = choose(test, value, no.places.emplace(slot, marking_[slot]).first->second);
    }
    for (const auto& [slot, value] : no.locals) {
      Expr& own = yes.locals[slot];
      own = either(test, own, value);
    }
    yes.value = either(test, yes.value, no.value);
    const Expr one =
        make(Operator::Or, {since(before, yes.condition), since(before, no.condition)});
    yes.condition = make(Operator::And, {before, one});
    return yes;
  }

  std::size_t jumpsUnderWay() const { return breaks_.size() + continues_.size() + returns_.size(); }

  template <typename Yes, typename No>
  Expr branch(const Expr& test, const Yes& yes, const No& no) {
    if (test->value) {
      return test->value == 0 ? no() : yes();
    }
    spend(way_.places.size() + way_.locals.size());
    const Expr before = way_.condition;
    const std::size_t jumps = jumpsUnderWay();
    Way other = way_;
    way_.condition = make(Operator::And, {before, test});
    way_.value = yes();
    std::swap(way_, other);
    way_.condition = make(Operator::And, {before, negation(test)});
    way_.value = no();
    way_ = merged(before, test, std::move(other), std::move(way_));
    if (way_.condition && jumpsUnderWay() == jumps) {
      way_.condition = before;
    }
    return std::exchange(way_.value, nullptr);
  }

  Expr jump(Ways& target, Expr value = nullptr) {
    if (way_.condition) {
      target.push_back(way_);
      target.back().value = std::move(value);
    }
    way_.condition = nullptr;
    return nullptr;
  }

  // Runs `work`, and takes up again the ways that jump out of it to `target`.
  template <typename Work>
  Expr catching(Ways& target, const Work& work) {
    const Expr before = way_.condition;
    const std::size_t first = target.size();
    const std::size_t jumps = jumpsUnderWay();
    way_.value = work();
    for (; target.size() > first; target.pop_back()) {
      const Expr test = since(before, target.back().condition);
      way_ = merged(before, test, std::move(target.back()), std::move(way_));
    }
    if (way_.condition && jumpsUnderWay() == jumps) {
      way_.condition = before;
    }
    return std::exchange(way_.value, nullptr);
  }

  Expr enter(RoutineId id, std::uint32_t frame, std::uint32_t arguments) {
    constexpr int deepest = 100;
    if (++depth_ > deepest) {
      throw Inexpressible{"the depth of this recursion has no fixed limit", lastTest_};
    }
    const Routine& routine = program_.routines[id];
    const Activation caller = active_;
    const Expr outer = std::exchange(way_.condition, truth(true));
    active_ = {frame, caller.end, arguments, caller.end + routine.localSlots};
    Expr value = catching(returns_, [&] { return evaluate(routine.body); });
    way_.locals.erase(way_.locals.lower_bound(caller.end), way_.locals.end());
    way_.condition = way_.condition ? outer : nullptr;
    active_ = caller;
    --depth_;
    return value;
  }

  Expr call(const Node& node) {
    const std::uint32_t base = node.frame == FrameChoice::Own ? active_.frame : 0;
    const auto entry = base + static_cast<std::uint32_t>(node.value.integer);
    return enter(node.index, node.linked ? instance_.frames[entry] : entry,
                 active_.locals + node.extent);
  }

  Expr runFrom(const Node& node, std::size_t first) {
    Expr value;
    for (std::size_t i = first; i < node.operands.size(); ++i) {
      value = evaluate(node.operands[i]);
    }
    return value;
  }

  // Null where the way has ended.
  Expr test(const Node& node) {
    const Expr value = evaluate(node);
    if (!way_.condition) {
      return nullptr;
    }
    Expr holds = asTruth(value);
    lastTest_ = holds->value ? lastTest_ : holds;
    return holds;
  }

  Expr conditional(const Node& node) {
    const Expr holds = test(node.operands[0]);
    const auto otherwise = [&] {
      return node.operands.size() > 2 ? evaluate(node.operands[2]) : nullptr;
    };
    return holds ? branch(
                       holds, [&] { return evaluate(node.operands[1]); }, otherwise)
                 : nullptr;
  }

  Expr logic(const Node& node) {
    const bool isOr = node.op == Op::Or;
    Expr value = truth(!isOr);
    for (std::size_t i = 0; i < node.operands.size() && value; ++i) {
      const auto next = [&] { return test(node.operands[i]); };
      const auto decided = [&] { return truth(isOr); };
      value = isOr ? branch(value, decided, next) : branch(value, next, decided);
    }
    return value;
  }

  // Leaving is a jump, so the way that stays keeps its counter as a plain number.
  Expr loop(const Node& node) {
    constexpr std::size_t mostOpenEnds = 200;
    const std::size_t jumps = jumpsUnderWay();
    for (bool tests = node.index == 0; way_.condition; tests = true) {
      if (const Expr goesOn = tests ? test(node.operands[0]) : nullptr) {
        branch(
            goesOn, [] { return Expr(); }, [&] { return jump(breaks_); });
      }
      if (jumpsUnderWay() > jumps + mostOpenEnds) {
        throw Inexpressible{"the number of turns of this loop has no fixed limit", lastTest_};
      }
      catching(continues_, [&] { return evaluate(node.operands[1]); });
      evaluate(node.operands[2]);
    }
    return nullptr;
  }

  Expr selection(const Node& node, const Expr& number, std::size_t first) {
    if (first + 1 >= node.operands.size()) {
      return nullptr;
    }
    return branch(
        make(Operator::Equal, {number, integer(static_cast<double>(first))}),
        [&] { return runFrom(node, first + 1), Expr(); },
        [&] { return selection(node, number, first + 1); });
  }

  Expr element(const Node& node, const std::vector<Expr>& operands) {
    const Expr base = operands.size() == 1 ? integer(0) : operands[0];
    const Expr index = asInteger(operands.back());
    if (index->value &&
        (index->value < 0 || index->value >= static_cast<double>(node.value.integer))) {
      return fail();
    }
    Expr offset =
        make(Operator::Add, {base, make(Operator::Multiply, {index, integer(node.index)})});
    if (offset->value) {
      return offset;
    }
    runner_.omissions_.checks = true;
    const auto first = static_cast<std::int64_t>(index->value.value_or(0));
    const std::int64_t last = index->value ? first + 1 : node.value.integer;
    const std::set<std::int64_t> starts = valuesOf(base);
    spend(starts.size() * static_cast<std::size_t>(last - first));
    for (const std::int64_t start : starts) {
      for (std::int64_t i = first; i < last; ++i) {
        offsets_[offset].insert(start + i * node.index);
      }
    }
    return offset;
  }

  std::set<std::int64_t> valuesOf(const Expr& offset) const {
    if (offset->value) {
      return {static_cast<std::int64_t>(*offset->value)};
    }
    if (const auto known = offsets_.find(offset); known != offsets_.end()) {
      return known->second;
    }
    if (offset->op != Operator::Choice) {
      throw Inexpressible{"the elements that this code reaches cannot be listed", offset};
    }
    std::set<std::int64_t> values = valuesOf(offset->operands[1]);
    values.merge(valuesOf(offset->operands[2]));
    return values;
  }

  /// The offsets within the variable that a load or a store may use, each with when it does.
  std::vector<std::pair<std::uint32_t, Expr>> reach(const Node& node, const Expr& dynamic) {
    const Expr offset = dynamic ? dynamic : integer(0);
    std::vector<std::pair<std::uint32_t, Expr>> found;
    for (const std::int64_t value : valuesOf(offset)) {
      if (offset->value || node.value.integer + value < node.extent) {
        found.emplace_back(static_cast<std::uint32_t>(node.value.integer + value),
                           make(Operator::Equal, {offset, integer(static_cast<double>(value))}));
      }
    }
    spend(found.size());
    return found;
  }

  std::uint32_t slotOf(const Node& node, std::uint32_t offset) const {
    const std::uint32_t entry = (node.frame == FrameChoice::Top ? 0 : active_.frame) + node.index;
    switch (node.space) {
      case Space::Local:
        return active_.locals + node.index + offset;
      case Space::Argument:
        return active_.arguments + node.index + offset;
      case Space::Constant:
        return node.index + offset;
      case Space::State:
        return instance_.frames[entry] + offset;
      default:
        return instance_.frames[entry + offset];
    }
  }

  Cells& cellsOf(const Node& node) {
    return node.space >= Space::State ? way_.places : way_.locals;
  }

  Expr read(const Node& node, std::uint32_t slot) {
    if (node.space == Space::Constant) {
      const Expr& formula = runner_.constants_[slot];
      return formula ? formula : literalOf(program_.constants[slot], node.type);
    }
    const Cells& cells = cellsOf(node);
    const auto written = cells.find(slot);
    return written != cells.end()       ? written->second
           : node.space >= Space::State ? marking_[slot]
                                        : integer(0);
  }

  Expr load(const Node& node, const std::vector<Expr>& operands) {
    const auto offsets = reach(node, operands.empty() ? nullptr : operands[0]);
    Expr value;
    std::for_each(offsets.rbegin(), offsets.rend(), [&](const auto& each) {
      value = either(each.second, read(node, slotOf(node, each.first)), value);
    });
    return value;
  }

  Expr store(const Node& node, const std::vector<Expr>& operands) {
    Expr value = operands[0];
    if (node.type == Scalar::Float && node.space >= Space::State) {
      runner_.omissions_.rounding |= !value->value;
      value = value->value ? real(static_cast<float>(*value->value)) : value;
    }
    for (const auto& [offset, chosen] : reach(node, operands.size() > 1 ? operands[1] : nullptr)) {
      const std::uint32_t slot = slotOf(node, offset);
      Expr stored = chosen->value ? value : choose(chosen, value, read(node, slot));
      cellsOf(node)[slot] = std::move(stored);
    }
    return value;
  }

  Expr sum(const sojourn::Sum& wanted) {
    std::vector<Expr> terms;
    for (std::uint32_t i = 0; i < instance_.components.size(); ++i) {
      for (const Sum::Term& term : wanted.terms) {
        if (term.component == instance_.components[i].component && way_.condition) {
          terms.push_back(enter(term.value, instance_.hostOf(i).frame, 0));
        }
      }
    }
    if (!way_.condition) {
      return nullptr;
    }
    std::ranges::transform(terms, terms.begin(), asNumber);
    return joined(Operator::Add, terms, integer(0));
  }

  Expr old(const Node& node) {
    Cells now = std::exchange(way_.places, {});
    Expr value = evaluate(node.operands[0]);
    way_.places = std::move(now);
    return value;
  }

  Expr operation(const Node& node) {
    std::vector<Expr> operands;
    operands.reserve(node.operands.size());
    for (const Node& operand : node.operands) {
      operands.push_back(evaluate(operand));
    }
    if (!way_.condition) {
      return nullptr;
    }
    switch (node.op) {
      case Op::Load:
        return load(node, operands);
      case Op::Store:
        return store(node, operands);
      case Op::Element:
        return element(node, operands);
      case Op::Return:
        return jump(returns_, operands.empty() ? nullptr : operands[0]);
      case Op::Distribution:
        if (const auto kind = static_cast<DistributionKind>(node.index);
            kind != DistributionKind::Exponential) {
          throw Inexpressible{
              fmt::format("the delay is {}, and a Markov chain in JANI has only "
                          "exponential ones",
                          signatureOf(kind).name)};
        }
        return operands[0];
      default:
        runner_.omissions_.rounding |= node.type == Scalar::Float && !operands[0]->value;
        const Expr value = calculate(node, operands);
        return value ? value : fail();
    }
  }

  Expr evaluate(const Node& node) {
    if (!way_.condition) {
      return nullptr;
    }
    spend(1);
    switch (node.op) {
      case Op::Constant:
        return literalOf(node.value, node.type);
      case Op::And:
      case Op::Or:
        return logic(node);
      case Op::Call:
        return call(node);
      case Op::Old:
        return old(node);
      case Op::Sum:
        return sum(instance_.model->sums[node.index]);
      case Op::Fail:
        return fail();
      case Op::Sequence:
        return runFrom(node, 0);
      case Op::If:
        return conditional(node);
      case Op::Loop:
        return catching(breaks_, [&] { return loop(node); });
      case Op::Switch: {
        const Expr number = evaluate(node.operands[0]);
        return way_.condition
                   ? catching(breaks_, [&] { return selection(node, asInteger(number), 0); })
                   : nullptr;
      }
      case Op::Break:
        return jump(breaks_);
      case Op::Continue:
        return jump(continues_);
      default:
        return operation(node);
    }
  }

  SymbolicRunner& runner_;
  const Instance& instance_;
  const Program& program_;
  const Formulas& marking_;
  Way way_;
  Ways breaks_;
  Ways continues_;
  Ways returns_;
  Activation active_;
  std::map<Expr, std::set<std::int64_t>> offsets_;
  Expr lastTest_;
  std::size_t steps_ = 0;
  int depth_ = 0;
};

Outcome SymbolicRunner::run(RoutineId routine, Host host, const Formulas& marking) {
  return Run(*this, marking).start(routine, host);
}

}  // namespace sojourn::jani
