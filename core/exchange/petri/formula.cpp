#include "core/exchange/petri/formula.h"

#include <array>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/language/lexer.h"
#include "core/language/phrases.h"

namespace sojourn::petri {
namespace {

using Kind = Term::Kind;
using enum ValueType;

struct Function {
  enum class Result { Real, Rounded, LikeOperands };

  std::string_view name;
  std::size_t arity;
  std::string_view pattern;
  Result result = Result::Real;
};

constexpr auto functions = std::to_array<Function>({
    {"min", 2, "min({}, {})", Function::Result::LikeOperands},
    {"max", 2, "max({}, {})", Function::Result::LikeOperands},
    {"abs", 1, "abs({})", Function::Result::LikeOperands},
    {"floor", 1, "floor({})", Function::Result::Rounded},
    {"ceil", 1, "ceil({})", Function::Result::Rounded},
    {"round", 1, "floor(0.5 + {})", Function::Result::Rounded},
    {"factorial", 1, "round(tgamma(1 + {}))", Function::Result::Rounded},
    {"binomial", 2, "round(exp(lgamma(1 + {0}) - lgamma(1 + {1}) - lgamma(1 + {0} - ({1}))))",
     Function::Result::Rounded},
    {"pow", 2, "pow({}, {})"},
    {"mod", 2, "fmod({}, {})"},
    {"sqrt", 1, "sqrt({})"},
    {"exp", 1, "exp({})"},
    {"log", 1, "log({})"},
    {"sin", 1, "sin({})"},
    {"cos", 1, "cos({})"},
    {"tan", 1, "tan({})"},
    {"asin", 1, "asin({})"},
    {"acos", 1, "acos({})"},
    {"atan", 1, "atan({})"},
});

ValueType commonType(const Formula& left, const Formula& right) {
  return left.type == Real || right.type == Real ? Real : Integer;
}

Formula infix(const Formula& left, std::string_view symbol, const Formula& right, ValueType type) {
  return {printInfix(left, symbol, right), type, left.readsMarking || right.readsMarking};
}

Formula prefixed(std::string_view prefix, const Formula& operand, ValueType type) {
  return {printPrefix(prefix, operand), type, operand.readsMarking};
}

Formula quotient(Formula left, Formula right, ValueType wanted) {
  if (wanted == Real && commonType(left, right) == Integer) {
    if (numberIn(left.code)) {
      left = {{left.code + ".0"}, Real};
    } else if (numberIn(right.code)) {
      right = {{right.code + ".0"}, Real};
    } else {
      left = prefixed("(double)", left, Real);
    }
  }
  return infix(left, "/", right, commonType(left, right));
}

class Translator {
 public:
  explicit Translator(const Vocabulary& vocabulary) : vocabulary_(vocabulary) {}

  Formula checked(const Term& term, ValueType wanted) const {
    Formula made = unchecked(term, wanted);
    if ((made.type == Truth) != (wanted == Truth)) {
      throw FormulaError(wanted == Truth ? "a number stands where a condition is needed"
                                         : "a condition stands where a number is needed");
    }
    constexpr std::size_t longest = 100'000;
    if (made.code.size() > longest) {
      throw FormulaError("the formula is longer than " + counted(longest, "character"));
    }
    return made;
  }

 private:
  Formula unchecked(const Term& term, ValueType wanted) const {
    const std::string small = lowerCase(term.text);
    if (term.kind == Kind::Name && wanted == Truth && (small == "true" || small == "false")) {
      return {{small}, Truth};
    }
    switch (term.kind) {
      case Kind::Number:
        return {{term.text}, small.find_first_of(".e") == std::string::npos ? Integer : Real};
      case Kind::Operator:
        return term.operands.size() == 1 ? unary(term, wanted) : binary(term, wanted);
      case Kind::Call:
        return call(term, small, wanted);
      case Kind::Measure:
        throw FormulaError("measures can only be added, subtracted and scaled");
      default:
        return vocabulary_(term);
    }
  }

  Formula unary(const Term& term, ValueType wanted) const {
    const Formula operand = checked(term.operands[0], term.text == "!" ? Truth : numeric(wanted));
    return prefixed(term.text, operand, operand.type);
  }

  Formula binary(const Term& term, ValueType wanted) const {
    const std::string& symbol = term.text;
    const bool logical = symbol == "&&" || symbol == "||" || symbol.ends_with("->");
    const bool compares = !logical && symbol.find_first_of("<>=") != std::string::npos;
    if (compares) {
      wanted = holdsReal(term) ? Real : Integer;
    }
    const Formula left = checked(term.operands[0], logical ? Truth : numeric(wanted));
    const Formula right = checked(term.operands[1], logical ? Truth : numeric(wanted));
    if (symbol == "->") {
      return infix(prefixed("!", left, Truth), "||", right, Truth);
    }
    if (compares || logical) {
      return infix(left, symbol == "<->" ? "==" : symbol, right, Truth);
    }
    return symbol == "/" ? quotient(left, right, wanted)
                         : infix(left, symbol, right, commonType(left, right));
  }

  Formula call(const Term& term, const std::string& name, ValueType wanted) const {
    const std::vector<Term>& operands = term.operands;
    wanted = numeric(wanted);
    if (name == "if" && operands.size() == 3) {
      const Formula condition = checked(operands[0], Truth);
      const Formula yes = checked(operands[1], wanted);
      const Formula no = checked(operands[2], wanted);
      return {printConditional(condition, yes, no), commonType(yes, no),
              condition.readsMarking || yes.readsMarking || no.readsMarking};
    }
    if (name == "fract" && operands.size() == 2) {
      return quotient(checked(operands[0], wanted), checked(operands[1], wanted), wanted);
    }
    const auto* const function = findNamed(functions, name);
    if (function == nullptr || function->arity != operands.size()) {
      throw FormulaError(fmt::format("the function {} is not supported{}", term.text,
                                     function != nullptr ? " with these arguments" : ""));
    }
    return apply(*function, operands, wanted);
  }

  Formula apply(const Function& function, const std::vector<Term>& operands,
                ValueType wanted) const {
    const bool rounded = function.result == Function::Result::Rounded;
    const ValueType inner = rounded ? Real : wanted;
    const Formula first = checked(operands[0], inner);
    const Formula last = operands.size() == 1 ? first : checked(operands[1], inner);
    const ValueType type = commonType(first, last);
    if (function.name == "mod" && type == Integer) {
      return infix(first, "%", last, Integer);
    }
    const Formula made{{fmt::format(fmt::runtime(function.pattern), first.within(Precedence::Sum),
                                    last.within(Precedence::Sum))},
                       function.result == Function::Result::LikeOperands ? type : Real,
                       first.readsMarking || last.readsMarking};
    const bool whole = rounded || (function.name == "pow" && type == Integer);
    return whole && wanted == Integer ? prefixed("(int)", made, Integer) : made;
  }

  // Whether a number that is not whole takes part, outside any rounding.
  bool holdsReal(const Term& term) const {
    if (term.kind == Kind::Operator || term.kind == Kind::Call) {
      const auto* const function = findNamed(functions, lowerCase(term.text));
      return (function == nullptr || function->result != Function::Result::Rounded) &&
             std::ranges::any_of(term.operands, [&](const Term& each) { return holdsReal(each); });
    }
    return unchecked(term, Truth).type == Real;
  }

  static ValueType numeric(ValueType wanted) { return wanted == Truth ? Integer : wanted; }

  const Vocabulary& vocabulary_;
};

}  // namespace

Formula translate(const Term& term, ValueType wanted, const Vocabulary& vocabulary) {
  return Translator(vocabulary).checked(term, wanted);
}

Code grouped(const Code& code) { return isName(code) || numberIn(code) ? code : "(" + code + ")"; }

}  // namespace sojourn::petri
