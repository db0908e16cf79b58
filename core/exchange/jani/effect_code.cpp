#include "core/exchange/jani/effect_code.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/exchange/jani/import_steps.h"
#include "core/project/common.h"

namespace sojourn::jani {
namespace {

bool readsAny(const Expr& expression, const std::set<std::string>& names) {
  return std::ranges::any_of(namesIn(expression, Operator::Variable),
                             [&](const std::string& name) { return names.contains(name); });
}

// Whether `fact` says that `variable + offset` is on the right side of `bound`.
bool implies(const Expr& fact, Operator order, const Expr& variable, double offset,
             const Expr& bound) {
  const bool upper = order == Operator::LessOrEqual;
  const bool strict = fact->op == (upper ? Operator::Less : Operator::Greater);
  if ((!strict && fact->op != order && fact->op != Operator::Equal) ||
      !same(fact->operands[0], variable)) {
    return false;
  }
  const Expr& limit = fact->operands[1];
  const double sign = upper ? 1 : -1;
  const double slack = strict && limit->sort == Sort::Int ? 1 : 0;
  if (limit->value && bound->value) {
    return sign * (*limit->value + offset - *bound->value) <= slack;
  }
  return same(limit, bound) && sign * offset <= slack;
}

}  // namespace

void EffectCode::line(const std::string& statement, const Expr& when) {
  text_ += fmt::format("{}{}{}{}", text_.empty() ? "" : "\n", indent_,
                       when->value ? "" : fmt::format("if ({}) ", write_(when)), statement);
}

void EffectCode::require(const Expr& condition) {
  if (condition->value != 1) {
    line(fmt::format("assert({});", write_(condition)));
  }
}

bool EffectCode::isKnown(Operator order, const Expr& value, const Expr& bound) const {
  const bool upper = order == Operator::LessOrEqual;
  const Expr claim = make(order, {value, bound});
  if (claim->value == 1 || same(value, bound) ||
      std::ranges::any_of(known_, [&](const Expr& fact) { return same(fact, claim); })) {
    return true;
  }
  const std::set<std::string> read = namesIn(value, Operator::Variable);
  if (read.size() != 1) {
    return false;
  }
  const Variable& variable = reading_.variable(*read.begin());
  const std::optional<double> offset = offsetFrom(variable.term, value);
  if (!offset || value->sort != Sort::Int || variable.transient) {
    return false;
  }
  const auto proves = [&](const Expr& fact) {
    return implies(variableFirst(fact), order, variable.term, *offset, bound);
  };
  const Expr& own = upper ? variable.type.upper : variable.type.lower;
  return (own && proves(make(order, {variable.term, own}))) || std::ranges::any_of(known_, proves);
}

void EffectCode::checkBounds(const Expr& shown, const Expr& value, const ValueType& type,
                             const Expr& when) {
  // A place of integers that start from 0 refuses a negative number by itself.
  const bool isCount =
      type.sort == Sort::Int && type.rank == 0 && type.lower && type.lower->value == 0;
  // The bounds are taken to be in order, so a value that is one of them lies within both.
  if ((type.lower && same(value, type.lower)) || (type.upper && same(value, type.upper))) {
    return;
  }
  Expr condition = truth(true);
  if (type.lower && !isCount && !isKnown(Operator::GreaterOrEqual, value, type.lower)) {
    condition = make(Operator::GreaterOrEqual, {shown, type.lower});
  }
  if (type.upper && !isKnown(Operator::LessOrEqual, value, type.upper)) {
    condition = both(condition, make(Operator::LessOrEqual, {shown, type.upper}));
  }
  if (condition->value != 1) {
    line(fmt::format("assert({});", write_(condition)), when);
  }
}

Expr EffectCode::local(const std::string& stem, const Expr& like) {
  const Network& network = reading_.network;
  std::string name = stem;
  for (int number = 2;
       reading_.variableIndex.contains(name) || findNamed(network.constants, name) != nullptr ||
       findNamed(network.functions, name) != nullptr || !locals_.insert(name).second;
       ++number) {
    name = fmt::format("{}_{}", stem, number);
  }
  return make({.op = Operator::Local,
               .sort = like->sort,
               .rank = like->rank,
               .name = name,
               .operands = lengthsOf(like),
               .nonNegative = like->nonNegative});
}

void EffectCode::fill(const Expr& target, const Expr& value, const ValueType& type) {
  if (target->rank == 0) {
    line(fmt::format("{} = {};", write_(target), write_(value)));
    checkBounds(target, value, type);
    return;
  }
  if (value->op == Operator::List) {
    for (std::size_t i = 0; i < value->operands.size(); ++i) {
      fill(make(Operator::Element, {target, integer(static_cast<double>(i))}), value->operands[i],
           type);
    }
    return;
  }
  const Expr index = local("i", integer(0));
  line(fmt::format("for (int {0} = 0; {1}; ++{0}) {{", index->name,
                   write_(make(Operator::Less, {index, lengthsOf(target)[0]}))));
  indent_ += "  ";
  fill(make(Operator::Element, {target, index}), make(Operator::Element, {value, index}), type);
  indent_.resize(indent_.size() - 2);
  line("}");
}

Expr EffectCode::kept(const std::string& stem, const Expr& value, const Expr& when) {
  Expr copy = local(stem, value);
  const Expr nothing = value->sort == Sort::Bool ? truth(false) : integer(0);
  line(fmt::format("{} {} = {};", localTypeName(value), copy->name,
                   write_(make(Operator::Choice, {when, value, nothing}))));
  return copy;
}

Expr EffectCode::keptTarget(const Expr& target, const Expr& when) {
  if (target->op != Operator::Element) {
    return target;
  }
  const Expr array = keptTarget(target->operands[0], when);
  const Expr& index = target->operands[1];
  return make(Operator::Element, {array, index->isStatic ? index : kept("at", index, when)});
}

void EffectCode::assignAtOnce(std::vector<Assignment> assignments) {
  for (auto a = assignments.begin(); a != assignments.end(); ++a) {
    for (auto b = assignments.begin(); b != a; ++b) {
      require(negated(collision(*b, *a)));
    }
  }
  // Whatever an earlier store would spoil is worked out before the first.
  std::set<std::string> stored;
  std::vector<Expr> values;
  for (Assignment& each : assignments) {
    const Variable& variable = reading_.variable(each.target);
    values.push_back(each.value);
    if (each.target->rank > 0) {
      const Expr next = local("next_" + variable.name, each.target);
      line(fmt::format("{} {}{};", typeName(next->sort), next->name, dimensionsOf(next, write_)));
      if (!each.when->value) {
        line("{", each.when);
      }
      fill(next, each.value, variable.type);
      if (!each.when->value) {
        line("}");
      }
      each.value = next;
    } else if (readsAny(each.value, stored)) {
      each.value = kept("next_" + variable.name, each.value, each.when);
    }
    stored.insert(variable.name);
    if (std::ranges::any_of(indicesOf(each.target),
                            [&](const Expr& index) { return readsAny(index, stored); })) {
      each.target = keptTarget(each.target, each.when);
    }
  }
  for (std::size_t i = 0; i < assignments.size(); ++i) {
    const auto& [target, value, index, when] = assignments[i];
    const Variable& variable = reading_.variable(target);
    line(fmt::format("{} = {};", write_(target), write_(value)), when);
    if (target->rank == 0 && !variable.transient && !variable.staysInBounds) {
      checkBounds(target, values[i], variable.type, when);
    }
  }
  known_.clear();
}

void EffectCode::assign(std::vector<Assignment> assignments) {
  std::set<std::string> mentioned;
  for (const Assignment& each : assignments) {
    addReads(each, mentioned);
    mentioned.insert(variableOf(each.target)->name);
  }
  for (const std::string& name : mentioned) {
    const Variable& variable = reading_.variable(name);
    if (variable.transient) {
      line(fmt::format("{} {}{};", localTypeName(variable.term), name,
                       dimensionsOf(variable.term, write_)));
      fill(variable.term, variable.initial, {});
    }
  }
  std::ranges::stable_sort(assignments, {}, &Assignment::index);
  for (auto first = assignments.begin(); first != assignments.end();) {
    const auto last = std::ranges::upper_bound(assignments, first->index, {}, &Assignment::index);
    assignAtOnce({first, last});
    first = last;
  }
}

std::vector<Assignment> lastingAssignments(const std::vector<Assignment>& all,
                                           const Reading& reading) {
  std::set<std::string> needed;
  for (auto a = all.begin(); a != all.end(); ++a) {
    addReads(*a, needed);
    if (std::any_of(all.begin(), a, [&](const auto& b) { return collision(*a, b)->value != 0; })) {
      needed.insert(variableOf(a->target)->name);
    }
  }
  std::vector<Assignment> lasting = all;
  std::erase_if(lasting, [&](const Assignment& each) {
    const Variable& variable = reading.variable(each.target);
    return variable.transient && !needed.contains(variable.name);
  });
  return lasting;
}

void addReads(const Assignment& assignment, std::set<std::string>& names) {
  addNames(assignment.value, Operator::Variable, names);
  addNames(assignment.when, Operator::Variable, names);
  for (const Expr& index : indicesOf(assignment.target)) {
    addNames(index, Operator::Variable, names);
  }
}

std::optional<double> offsetFrom(const Expr& variable, const Expr& value) {
  if (same(variable, value)) {
    return 0;
  }
  if (value->op != Operator::Add && value->op != Operator::Subtract) {
    return {};
  }
  const Expr& a = value->operands[0];
  const Expr& b = value->operands[1];
  if (same(a, variable) && b->value) {
    return value->op == Operator::Add ? *b->value : -*b->value;
  }
  return value->op == Operator::Add && same(b, variable) ? a->value : std::nullopt;
}

Expr variableFirst(const Expr& condition) {
  if (!isComparison(condition->op) || !condition->operands[0]->isStatic) {
    return condition;
  }
  using enum Operator;
  const Operator op = condition->op;
  const Operator mirrored = op == Less             ? Greater
                            : op == Greater        ? Less
                            : op == LessOrEqual    ? GreaterOrEqual
                            : op == GreaterOrEqual ? LessOrEqual
                                                   : op;
  return make(mirrored, {condition->operands[1], condition->operands[0]});
}

}  // namespace sojourn::jani
