#pragma once

#include <cstdint>
#include <string>
#include <string_view>
#include <vector>

// Writes expressions with the brackets that C's precedence needs. The parser reads by the same
// table.
namespace sojourn {

/// From the loosest to the tightest.
enum class Precedence : std::uint8_t {
  Conditional,
  Or,
  And,
  BitOr,
  BitXor,
  BitAnd,
  Equality,
  Relation,
  Shift,
  Sum,
  Product,
  Prefix,
  Primary,
};

constexpr Precedence above(Precedence precedence) {
  return static_cast<Precedence>(static_cast<int>(precedence) + 1);
}

/// Of a binary operator, which groups from the left. `Conditional` for any other text.
Precedence precedenceOf(std::string_view symbol);

/// An expression as text, and how tightly its outermost operator binds.
struct Printed {
  std::string code;
  Precedence precedence = Precedence::Primary;

  /// The code, in brackets if it binds less tightly than that.
  std::string within(Precedence least) const;
};

enum class InfixStyle {
  Clear,    ///< Also brackets what is legal but easily misread: `a || (b && c)`, `(a < b) == c`.
  Minimal,  ///< Only the brackets that are needed.
  Compact,  ///< Likewise, and no spaces.
};

Printed printInfix(Printed left, std::string_view symbol, const Printed& right,
                   InfixStyle style = InfixStyle::Clear);

/// `symbol` may be a cast.
Printed printPrefix(std::string_view symbol, const Printed& operand);

Printed printConditional(const Printed& test, const Printed& yes, const Printed& no);

Printed printCall(std::string_view function, const std::vector<Printed>& arguments);

/// Any text, as one comment that may stand inside an expression.
std::string printComment(std::string text);

}  // namespace sojourn
