#include <map>

#include <fmt/format.h>

#include "core/exchange/jani/import_steps.h"

namespace sojourn::jani {
namespace {

class Search {
 public:
  explicit Search(Reading& reading)
      : reading_(reading),
        network_(reading.network),
        where_(reading.root["restrict-initial"] ? reading.root["restrict-initial"] : reading.root) {
  }

  void run() {
    Expr condition = restriction();
    for (const Expr& part : chainOf(Operator::And, condition)) {
      takeValueFrom(part);
    }
    condition = substitute(condition, [&](const Term& name) {
      return name.op == Operator::Variable ? reading_.variable(name.name).initial : nullptr;
    });
    for (Variable& variable : network_.variables) {
      if (!variable.initial) {
        open_.push_back(&variable);
      }
    }
    if (open_.empty() && condition->value != 0) {
      for (const Expr& part : chainOf(Operator::And, condition)) {
        if (!part->value &&
            !(part->op == Operator::Equal && same(part->operands[0], part->operands[1]))) {
          network_.premises.push_back(part);
        }
      }
      return;
    }
    enumerate(withConstants(condition));
    if (network_.starts.empty()) {
      where_.fail("no state meets the initial condition");
    }
    if (network_.starts.size() == 1) {
      for (const Assignment& each : network_.starts[0]) {
        reading_.variable(each.target->name).initial = each.value;
      }
      network_.starts.clear();
    }
  }

 private:
  Expr restriction() const {
    std::vector<Expr> parts;
    const auto add = [&](const Json& json, const Scope& scope) {
      if (json) {
        json.allow({"exp"});
        parts.push_back(reading_.inState(readValue(json.required("exp"), scope, {Sort::Bool})));
      }
    };
    add(reading_.root["restrict-initial"], reading_.scope);
    for (const Automaton& automaton : reading_.automata) {
      add(automaton.json["restrict-initial"], automaton.scope);
      Expr tokens = integer(0);
      for (const auto& [name, place] : automaton.locations) {
        if (place && !reading_.variable(place).initial) {
          tokens = plus(tokens, place);
        }
      }
      if (!tokens->value) {
        parts.push_back(make(Operator::Equal, {tokens, integer(1)}));
      }
    }
    return joined(Operator::And, parts, truth(true));
  }

  void takeValueFrom(const Expr& part) {
    const auto give = [&](const Expr& target, const Expr& value) {
      if (target->op == Operator::Variable && value->isStatic && value->sort <= target->sort &&
          !reading_.variable(target->name).initial) {
        reading_.variable(target->name).initial = value;
      }
    };
    if (part->op == Operator::Equal) {
      give(part->operands[0], part->operands[1]);
      give(part->operands[1], part->operands[0]);
    } else {
      const bool negated = part->op == Operator::Not;
      give(negated ? part->operands[0] : part, truth(!negated));
    }
  }

  Expr withKnownConstants(const Expr& expression) const {
    return substitute(expression, [&](const Term& name) {
      return name.op == Operator::Constant ? values_.at(name.name) : nullptr;
    });
  }

  // The states that are found hold only for this value, so a run with another must stop.
  void relyOn(const Constant& constant) {
    if (!constant.value) {
      where_.fail(
          fmt::format("the initial states depend on the open constant '{}'; give each "
                      "variable an initial value, or the constant a value",
                      constant.name));
    }
    const Expr& value = values_[constant.name] = withKnownConstants(constant.value);
    if (constant.type.rank == 0) {
      const Expr name = termFor(Operator::Constant, constant.name, {constant.type.sort});
      network_.premises.push_back(make(Operator::Equal, {name, value}));
    }
  }

  // A constant names only those before it, so each is worked out once and without recursion.
  Expr withConstants(const Expr& expression) {
    std::set<std::string> needed = namesIn(expression, Operator::Constant);
    std::erase_if(needed, [&](const std::string& name) { return values_.contains(name); });
    std::vector<const Constant*> missing;
    for (auto each = network_.constants.rbegin();
         each != network_.constants.rend() && !needed.empty(); ++each) {
      if (needed.erase(each->name) > 0 && !values_.contains(each->name)) {
        missing.push_back(&*each);
        addNames(each->value, Operator::Constant, needed);
      }
    }
    std::for_each(missing.rbegin(), missing.rend(), [&](const Constant* each) { relyOn(*each); });
    return withKnownConstants(expression);
  }

  std::pair<double, double> rangeOf(const Variable& variable) {
    const ValueType& type = variable.type;
    if (type.sort == Sort::Bool) {
      return {0, 1};
    }
    if (type.sort == Sort::Int && type.lower && type.upper) {
      const std::optional<double> lower = withConstants(type.lower)->value;
      const std::optional<double> upper = withConstants(type.upper)->value;
      if (lower && upper) {
        return {*lower, *upper};
      }
    }
    where_.fail(
        fmt::format("the variable '{}' has no initial value, and could start with "
                    "infinitely many",
                    variable.name));
  }

  void enumerate(const Expr& condition) {
    constexpr std::size_t mostStates = 1000;
    constexpr std::size_t mostSteps = 2'000'000;
    if (steps_ > mostSteps || network_.starts.size() > mostStates || chosen_.size() > mostStates) {
      where_.fail(
          fmt::format("there are too many possible initial states, of which {} are allowed; give "
                      "'{}' and any others that have none an initial value",
                      withThousands(mostStates), open_.front()->name));
    }
    if (condition->value == 0) {
      return;
    }
    if (chosen_.size() == open_.size()) {
      if (!condition->value) {
        where_.fail("this initial condition cannot be evaluated; it may not call a function");
      }
      network_.starts.push_back(chosen_);
      return;
    }
    const Variable& variable = *open_[chosen_.size()];
    const auto [lower, upper] = rangeOf(variable);
    for (auto number = static_cast<std::int64_t>(lower); static_cast<double>(number) <= upper;
         ++number) {
      const Expr value = variable.type.sort == Sort::Bool ? truth(number != 0)
                                                          : integer(static_cast<double>(number));
      chosen_.push_back({variable.term, value});
      const Expr rest = substitute(condition, [&](const Term& name) {
        return name.name == variable.name ? value : nullptr;
      });
      steps_ += condition->size;
      enumerate(rest);
      chosen_.pop_back();
    }
  }

  Reading& reading_;
  Network& network_;
  Json where_;
  std::vector<const Variable*> open_;
  std::vector<Assignment> chosen_;
  std::map<std::string, Expr> values_;  // Of the constants relied on.
  std::size_t steps_ = 0;
};

}  // namespace

void findInitialStates(Reading& reading) { Search(reading).run(); }

}  // namespace sojourn::jani
