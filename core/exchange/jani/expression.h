#pragma once

#include <cstdint>
#include <functional>
#include <memory>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/language/phrases.h"

// Expressions with JANI's meaning: division is real, and a remainder is never negative.
namespace sojourn::jani {

enum class Sort : std::uint8_t { Bool, Int, Real };

enum class Operator : std::uint8_t {
  Literal,
  Constant,  ///< By `name`. If it is an array, its operands are its lengths.
  Variable,  ///< Likewise.
  Local,     ///< A parameter, or the index of an array that is being constructed.
  Call,
  Choice,
  Or,
  And,
  Not,
  Equal,
  NotEqual,
  Less,
  LessOrEqual,
  Greater,
  GreaterOrEqual,
  Add,
  Subtract,
  Multiply,
  Divide,
  Modulo,
  Power,
  Minimum,
  Maximum,
  Absolute,
  Floor,
  Ceiling,
  Truncate,
  Math,       ///< The function `name` of <math.h>, of one number.
  Whole,      ///< A real that must be an integer.
  Within,     ///< The first operand, which must lie between the others.
  Element,    ///< Of an array, at an index.
  List,       ///< An array of the operands.
  Construct,  ///< A length, and the element whose index is the local `name`.
  Updated,    ///< An array, with the element at an index replaced by a value.
};

struct Term;
using Expr = std::shared_ptr<const Term>;

struct Term {
  Operator op = Operator::Literal;
  Sort sort = Sort::Int;  ///< Of an array's elements.
  int rank = 0;           ///< The number of its dimensions.
  std::string name;
  std::vector<Expr> operands;
  std::optional<double> value;  ///< Where it follows from literals alone.
  bool nonNegative = false;     ///< False where that is not known.
  bool isStatic = true;         ///< It reads no variable and no local.
  std::size_t size = 1;         ///< Written out, with every shared part repeated.
  int height = 1;
};

/// Thrown by `make` in place of a term that no file should hold.
struct TooLarge {
  TooLarge(std::size_t most, std::string_view unit)
      : limit("more than " + withThousands(most).append(" ").append(unit)) {}
  explicit TooLarge(std::string reason) : limit(std::move(reason)) {}

  std::string limit;  ///< Such as "more than 1,000 levels".
};

Expr truth(bool value);
Expr integer(double value);
Expr real(double value);

/// Completes `term` from its operands, and simplifies it. The sort of a name or a call must be set.
Expr make(Term term);
Expr make(Operator op, std::vector<Expr> operands, std::string name = {});
inline Expr both(const Expr& a, const Expr& b) { return make(Operator::And, {a, b}); }
inline Expr negated(const Expr& a) { return make(Operator::Not, {a}); }
inline Expr plus(const Expr& a, const Expr& b) { return make(Operator::Add, {a, b}); }
inline Expr minus(const Expr& a, const Expr& b) { return make(Operator::Subtract, {a, b}); }
inline Expr times(const Expr& a, const Expr& b) { return make(Operator::Multiply, {a, b}); }

/// Joined by `op` into a tree of little height; `none` if there are none.
Expr joined(Operator op, const std::vector<Expr>& terms, const Expr& none);

bool same(const Expr& a, const Expr& b);
bool isComparison(Operator op);

/// The parts of a chain of `op`, from the left.
std::vector<Expr> chainOf(Operator op, const Expr& expression);

/// An array's length in each dimension.
std::vector<Expr> lengthsOf(const Expr& array);

/// Puts `replacement(term)` in place of each name for which that is not null.
Expr substitute(const Expr& expression, const std::function<Expr(const Term&)>& replacement);

/// The names of the terms of that kind. A null expression has none.
void addNames(const Expr& expression, Operator kind, std::set<std::string>& names);
std::set<std::string> namesIn(const Expr& expression, Operator kind);

}  // namespace sojourn::jani
