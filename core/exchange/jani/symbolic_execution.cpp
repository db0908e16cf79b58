#include "core/exchange/jani/symbolic_execution.h"

#include <algorithm>
#include <map>
#include <utility>

#include <fmt/format.h>

#include "core/exchange/jani/c_arithmetic.h"
#include "core/language/abstract_interpreter.h"

namespace sojourn::jani {
namespace {

struct PathCondition {
  void assume(const Expr& test, bool holds) {
    formula = both(formula, holds ? test : negated(test));
  }

  // All of it, if what was added cannot be told.
  Expr since(const PathCondition& before) const {
    std::vector<Expr> added;
    Expr rest = formula;
    for (; rest != before.formula && rest->op == Operator::And; rest = rest->operands[0]) {
      added.insert(added.begin(), rest->operands[1]);
    }
    return rest == before.formula ? joined(Operator::And, added, truth(true)) : formula;
  }

  void join(const PathCondition& before, const PathCondition& other) {
    formula = both(before.formula, make(Operator::Or, {since(before), other.since(before)}));
  }

  Expr formula = truth(true);
};

}  // namespace

class SymbolicExecutor::Run : AbstractInterpreter<Run, Expr, PathCondition> {
 public:
  Run(SymbolicExecutor& executor, const Formulas& marking)
      : AbstractInterpreter(executor.instance_.model->program, executor.instance_.frames),
        executor_(executor),
        marking_(marking) {}

  Outcome run(RoutineId routine, Host host) {
    const Expr value = enter(program_.routines[routine], host.frame);
    if (!path_.reachable) {
      throw Inexpressible{"this code fails whenever it runs"};
    }
    return {value, std::move(path_.places)};
  }

 private:
  friend AbstractInterpreter;

  static Expr constant(Slot value, Scalar type) { return literalOf(value, type); }
  Expr initially(std::uint32_t slot) const { return marking_[slot]; }

  // Only tests are asked about, as `calculate` does its own folding.
  static std::optional<Slot> known(const Expr& holds) {
    return holds->value ? std::optional(Slot{holds->value != 0 ? 1 : 0}) : std::nullopt;
  }

  static Expr choose(const Expr& holds, const Expr& yes, const Expr& no) {
    return yes && no ? jani::choose(holds, yes, no) : yes ? yes : no;
  }

  void spend(std::size_t steps) {
    constexpr std::size_t mostSteps = 20'000'000;
    if ((steps_ += steps) > mostSteps) {
      throw TooLarge(mostSteps, "steps");
    }
  }

  void beforeCopy(std::size_t cells) { spend(cells); }

  void beforeTurn(const Expr& /*goesOn*/, std::size_t exits, Path& /*previous*/) const {
    constexpr std::size_t mostExits = 200;
    if (exits > mostExits) {
      throw Inexpressible{"the number of turns of this loop has no fixed limit", lastTest_};
    }
  }

  Expr evaluate(const Node& node) {
    constexpr int deepest = 100;
    spend(1);
    if (node.op == Op::Call && path_.reachable && callDepth() >= deepest) {
      throw Inexpressible{"the depth of this recursion has no fixed limit", lastTest_};
    }
    return walk(node);
  }

  Expr test(const Node& node) {
    const Expr value = evaluate(node);
    if (!path_.reachable) {
      return nullptr;
    }
    Expr holds = asTruth(value);
    lastTest_ = holds->value ? lastTest_ : holds;
    return holds;
  }

  Expr fail() {
    executor_.omissions_.checks = true;
    return endPath();
  }

  Expr element(const Node& node, const Expr& base, const Expr& given) {
    const Expr index = asInteger(given);
    if (index->value &&
        (index->value < 0 || index->value >= static_cast<double>(node.value.integer))) {
      return fail();
    }
    Expr offset = plus(base, times(index, integer(node.index)));
    if (offset->value) {
      return offset;
    }
    executor_.omissions_.checks = true;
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

  // The addresses that a load or a store may use, each with when it does.
  std::vector<std::pair<std::uint32_t, Expr>> reach(const Node& node, const Expr& offset) {
    std::vector<std::pair<std::uint32_t, Expr>> found;
    for (const std::int64_t value : valuesOf(offset)) {
      if (offset->value || node.value.integer + value < node.extent) {
        found.emplace_back(addressOf(node, node.value.integer + value),
                           make(Operator::Equal, {offset, integer(static_cast<double>(value))}));
      }
    }
    spend(found.size());
    return found;
  }

  Expr valueAt(const Node& node, std::uint32_t address) {
    if (node.space == Space::Constant && executor_.constants_[address]) {
      return executor_.constants_[address];
    }
    Expr value = read(node, address);
    return value ? value : integer(0);
  }

  Expr load(const Node& node, const Expr& offset) {
    const auto addresses = reach(node, offset);
    Expr value;
    std::for_each(addresses.rbegin(), addresses.rend(), [&](const auto& each) {
      value = choose(each.second, valueAt(node, each.first), value);
    });
    return value;
  }

  Expr store(const Node& node, Expr value, const Expr& offset) {
    if (node.type == Scalar::Float && isPlace(node)) {
      executor_.omissions_.rounding |= !value->value;
      value = value->value ? real(static_cast<float>(*value->value)) : value;
    }
    for (const auto& [address, chosen] : reach(node, offset)) {
      write(node, address, chosen->value ? value : choose(chosen, value, valueAt(node, address)));
    }
    return value;
  }

  Expr sum(const sojourn::Sum& wanted) {
    const Instance& instance = executor_.instance_;
    std::vector<Expr> terms;
    for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
      for (const Sum::Term& term : wanted.terms) {
        if (term.component == instance.components[i].component) {
          terms.push_back(enter(program_.routines[term.value], instance.hostOf(i).frame));
        }
      }
    }
    if (!path_.reachable) {
      return nullptr;
    }
    std::ranges::transform(terms, terms.begin(), asNumber);
    return joined(Operator::Add, terms, integer(0));
  }

  Expr compute(const Node& node, Operands operands) {
    switch (node.op) {
      case Op::Sum:
        return sum(executor_.instance_.model->sums[node.index]);
      case Op::Fail:
        return fail();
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
        executor_.omissions_.rounding |= node.type == Scalar::Float && !operands[0]->value;
        const Expr value = calculate(node, operands);
        return value ? value : fail();
    }
  }

  SymbolicExecutor& executor_;
  const Formulas& marking_;
  std::map<Expr, std::set<std::int64_t>> offsets_;
  Expr lastTest_;
  std::size_t steps_ = 0;
};

Outcome SymbolicExecutor::run(RoutineId routine, Host host, const Formulas& marking) {
  return Run(*this, marking).run(routine, host);
}

}  // namespace sojourn::jani
