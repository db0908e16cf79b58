#include "core/exchange/jani/expression.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <span>
#include <unordered_map>

#include "core/language/builtins.h"

namespace sojourn::jani {
namespace {

Expr literal(Sort sort, double value) {
  return std::make_shared<const Term>(
      Term{.sort = sort, .value = value + 0.0, .nonNegative = value >= 0});
}

bool isName(Operator op) {
  return op == Operator::Constant || op == Operator::Variable || op == Operator::Local;
}

Sort widest(std::span<const Expr> operands) {
  Sort sort = Sort::Bool;
  for (const Expr& operand : operands) {
    sort = std::max(sort, operand->sort);
  }
  return sort;
}

void setType(Term& term) {
  using enum Operator;
  const std::span<const Expr> operands = term.operands;
  if (term.op <= Call) {
    return;
  }
  if (term.op == Choice || term.op == Construct) {
    term.sort = widest(operands.subspan(1));
    term.rank = operands[1]->rank + (term.op == Construct ? 1 : 0);
  } else if (term.op <= GreaterOrEqual) {
    term.sort = Sort::Bool;
  } else if (term.op == Divide || term.op == Power || term.op == Math) {
    term.sort = Sort::Real;
  } else if (term.op >= Floor && term.op <= Within) {
    term.sort = Sort::Int;
  } else if (term.op == Element || term.op == Updated) {
    term.sort = operands[0]->sort;
    term.rank = operands[0]->rank - (term.op == Element ? 1 : 0);
  } else {
    term.sort = widest(operands);
    term.rank = term.op == List ? operands[0]->rank + 1 : 0;
  }
}

bool isNonNegative(const Term& term) {
  using enum Operator;
  const auto known = [](const Expr& operand) { return operand->nonNegative; };
  switch (term.op) {
    case Constant:
    case Variable:
    case Local:
      return term.nonNegative;
    case Modulo:
    case Absolute:
      return true;
    case Maximum:
      return std::ranges::any_of(term.operands, known);
    case Choice:
      return known(term.operands[1]) && known(term.operands[2]);
    case Element:
      return known(term.operands[0]);
    case Call:
    case Subtract:
    case Math:
      return false;
    default:
      return std::ranges::all_of(term.operands, known);
  }
}

std::optional<double> unaryValue(const Term& term, double a) {
  using enum Operator;
  switch (term.op) {
    case Not:
      return a == 0;
    case Absolute:
      return std::abs(a);
    case Floor:
      return std::floor(a);
    case Ceiling:
      return std::ceil(a);
    case Truncate:
      return std::trunc(a);
    case Whole:
      return a == std::floor(a) ? std::optional(a) : std::nullopt;
    case Math:
      return std::ranges::find(mathFunctions(), term.name, &MathFunction::name)->apply(a, 0, 0);
    default:
      return {};
  }
}

std::optional<double> binaryValue(Operator op, double a, double b) {
  using enum Operator;
  switch (op) {
    case Equal:
      return a == b;
    case NotEqual:
      return a != b;
    case Less:
      return a < b;
    case LessOrEqual:
      return a <= b;
    case Greater:
      return a > b;
    case GreaterOrEqual:
      return a >= b;
    case Add:
      return a + b;
    case Subtract:
      return a - b;
    case Multiply:
      return a * b;
    case Divide:
      return a / b;
    case Modulo:
      return std::fmod(a, b) + (std::fmod(a, b) < 0 ? std::abs(b) : 0);
    case Power:
      return std::pow(a, b);
    case Minimum:
      return std::min(a, b);
    case Maximum:
      return std::max(a, b);
    default:
      return {};
  }
}

std::optional<double> valueOf(const Term& term) {
  const auto& operands = term.operands;
  if (term.op <= Operator::Call ||
      !std::ranges::all_of(operands, [](const Expr& each) { return each->value.has_value(); })) {
    return {};
  }
  const double first = *operands[0]->value;
  if (term.op == Operator::Within) {
    const bool inside = first >= *operands[1]->value && first <= *operands[2]->value;
    return inside ? std::optional(first) : std::nullopt;
  }
  const auto value = operands.size() == 1 ? unaryValue(term, first)
                                          : binaryValue(term.op, first, *operands[1]->value);
  const double largest = term.sort == Sort::Real ? HUGE_VAL : 0x1p53;
  return value && std::abs(*value) < largest ? value : std::nullopt;
}

Expr simplerLogic(const Term& term) {
  using enum Operator;
  const Expr& a = term.operands[0];
  if (term.op == Not) {
    if (isComparison(a->op) && widest(a->operands) != Sort::Real) {
      static constexpr std::array opposites = {NotEqual, Equal,       GreaterOrEqual,
                                               Greater,  LessOrEqual, Less};
      return make(opposites.at(static_cast<std::size_t>(a->op) - static_cast<std::size_t>(Equal)),
                  a->operands);
    }
    return a->op == Not ? a->operands[0] : nullptr;
  }
  const Expr& b = term.operands[1];
  const double decisive = term.op == Or ? 1 : 0;
  if (a->value) {
    return a->value == decisive ? a : b;
  }
  if (b->value) {
    return b->value == decisive ? b : a;
  }
  return same(a, b) ? a : nullptr;
}

Expr simplerChoice(const Expr& test, const Expr& yes, const Expr& no) {
  using enum Operator;
  if (test->value) {
    return test->value == 0 ? no : yes;
  }
  if (same(yes, no)) {
    return yes;
  }
  if (yes->sort == Sort::Bool && yes->value) {
    return yes->value == 0 ? make(And, {make(Not, {test}), no}) : make(Or, {test, no});
  }
  if (no->sort == Sort::Bool && no->value) {
    return no->value == 0 ? make(And, {test, yes}) : make(Or, {make(Not, {test}), yes});
  }
  return {};
}

Expr simplerSum(const Term& term) {
  using enum Operator;
  const Expr& a = term.operands[0];
  const Expr& b = term.operands[1];
  if (b->value == 0 || (a->value == 0 && term.op == Add)) {
    return b->value == 0 ? a : b;
  }
  if (term.sort == Sort::Int && b->value && (a->op == Add || a->op == Subtract) &&
      a->operands[1]->value) {
    const double shift =
        (a->op == Add ? 1 : -1) * *a->operands[1]->value + (term.op == Add ? 1 : -1) * *b->value;
    return make(shift < 0 ? Subtract : Add, {a->operands[0], integer(std::abs(shift))});
  }
  return {};
}

// Only a named array can be indexed in C, so the others are taken apart.
Expr simplerElement(const Expr& array, const Expr& index) {
  using enum Operator;
  const auto& parts = array->operands;
  const auto checked = [&] {
    return make(Within, {index, integer(0), make(Subtract, {lengthsOf(array)[0], integer(1)})});
  };
  if (array->op == Choice) {
    return make(Choice,
                {parts[0], make(Element, {parts[1], index}), make(Element, {parts[2], index})});
  }
  if (array->op == Updated) {
    return make(Choice,
                {make(Equal, {index, parts[1]}), parts[2], make(Element, {parts[0], index})});
  }
  if (array->op == Construct) {
    const bool isCounter = index->op == Local && index->nonNegative;
    const Expr at = isCounter ? index : checked();
    return substitute(parts[1], [&](const Term& name) {
      return name.op == Local && name.name == array->name ? at : nullptr;
    });
  }
  if (array->op != List) {
    return {};
  }
  Expr chosen = parts.back();
  for (std::size_t i = parts.size() - 1; i-- > 0;) {
    const Expr tested = i == 0 ? checked() : index;
    chosen =
        make(Choice, {make(Equal, {tested, integer(static_cast<double>(i))}), parts[i], chosen});
  }
  return chosen;
}

// Null if there is nothing simpler.
Expr simpler(const Term& term) {
  using enum Operator;
  const auto& operands = term.operands;
  switch (term.op) {
    case Or:
    case And:
    case Not:
      return simplerLogic(term);
    case Choice:
      return simplerChoice(operands[0], operands[1], operands[2]);
    case Add:
    case Subtract:
      return simplerSum(term);
    case Multiply:
      if (operands[0]->value == 0 || operands[1]->value == 1) {
        return operands[0];
      }
      return operands[1]->value == 0 || operands[0]->value == 1 ? operands[1] : nullptr;
    case Divide:
      return operands[1]->value == 1 ? operands[0] : nullptr;
    case Floor:
    case Ceiling:
    case Truncate:
    case Whole:
      return operands[0]->sort == Sort::Int ? operands[0] : nullptr;
    case Element:
      return simplerElement(operands[0], operands[1]);
    default:
      return {};
  }
}

Expr joinedSpan(Operator op, std::span<const Expr> terms) {
  constexpr std::size_t longestChain = 16;
  if (terms.size() == 1) {
    return terms[0];
  }
  const std::size_t left = terms.size() <= longestChain ? terms.size() - 1 : terms.size() / 2;
  return make(op, {joinedSpan(op, terms.first(left)), joinedSpan(op, terms.subspan(left))});
}

Expr substituted(const Expr& expression, const std::function<Expr(const Term&)>& replacement,
                 std::unordered_map<const Term*, Expr>& done) {
  if (isName(expression->op)) {
    const Expr other = replacement(*expression);
    return other ? other : expression;
  }
  if (const auto known = done.find(expression.get()); known != done.end()) {
    return known->second;
  }
  Term term = *expression;
  for (Expr& operand : term.operands) {
    operand = substituted(operand, replacement, done);
  }
  return done[expression.get()] =
             term.operands == expression->operands ? expression : make(std::move(term));
}

}  // namespace

Expr truth(bool value) { return literal(Sort::Bool, value ? 1 : 0); }
Expr integer(double value) { return literal(Sort::Int, value); }
Expr real(double value) { return literal(Sort::Real, value); }

Expr make(Term term) {
  constexpr std::size_t largest = 1'000'000;
  constexpr int tallest = 1000;
  setType(term);
  term.value = valueOf(term);
  if (term.value && term.sort != Sort::Real) {
    return literal(term.sort, *term.value);
  }
  if (Expr other = simpler(term)) {
    return other;
  }
  term.nonNegative = isNonNegative(term);
  term.isStatic = term.op != Operator::Variable && term.op != Operator::Local;
  term.size = 1;
  term.height = 1;
  for (const Expr& operand : term.operands) {
    term.isStatic &= operand->isStatic;
    term.size += operand->size;
    term.height = std::max(term.height, operand->height + 1);
  }
  if (term.size > largest || term.height > tallest) {
    throw term.size > largest ? TooLarge(largest, "terms") : TooLarge(tallest, "levels");
  }
  return std::make_shared<const Term>(std::move(term));
}

Expr make(Operator op, std::vector<Expr> operands, std::string name) {
  return make({.op = op, .name = std::move(name), .operands = std::move(operands)});
}

Expr joined(Operator op, const std::vector<Expr>& terms, const Expr& none) {
  return terms.empty() ? none : joinedSpan(op, terms);
}

bool same(const Expr& a, const Expr& b) {
  return a == b || (a->op == b->op && a->size == b->size && a->value == b->value &&
                    a->name == b->name && std::ranges::equal(a->operands, b->operands, same));
}

bool isComparison(Operator op) { return op >= Operator::Equal && op <= Operator::GreaterOrEqual; }

std::vector<Expr> chainOf(Operator op, const Expr& expression) {
  if (expression->op != op) {
    return {expression};
  }
  std::vector<Expr> parts = chainOf(op, expression->operands[0]);
  std::ranges::move(chainOf(op, expression->operands[1]), std::back_inserter(parts));
  return parts;
}

std::vector<Expr> lengthsOf(const Expr& array) {
  using enum Operator;
  const auto& parts = array->operands;
  if (array->rank == 0) {
    return {};
  }
  if (isName(array->op)) {
    return parts;
  }
  std::vector<Expr> lengths =
      lengthsOf(parts[array->op == Choice || array->op == Construct ? 1 : 0]);
  if (array->op == Element) {
    lengths.erase(lengths.begin());
  } else if (array->op == List || array->op == Construct) {
    lengths.insert(lengths.begin(),
                   array->op == List ? integer(static_cast<double>(parts.size())) : parts[0]);
  }
  return lengths;
}

Expr substitute(const Expr& expression, const std::function<Expr(const Term&)>& replacement) {
  std::unordered_map<const Term*, Expr> done;
  return substituted(expression, replacement, done);
}

void addNames(const Expr& expression, Operator kind, std::set<std::string>& names) {
  if (!expression) {
    return;
  }
  if (expression->op == kind) {
    names.insert(expression->name);
  }
  for (const Expr& operand : expression->operands) {
    addNames(operand, kind, names);
  }
}

std::set<std::string> namesIn(const Expr& expression, Operator kind) {
  std::set<std::string> names;
  addNames(expression, kind, names);
  return names;
}

}  // namespace sojourn::jani
