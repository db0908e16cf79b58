#pragma once

#include <stdexcept>
#include <string>
#include <string_view>
#include <vector>

// The formulas of Petri net tools. One grammar covers GreatSPN's `Min[#P, 2]` and PIPE's
// `floor(#(P) / 2)`.
namespace sojourn::petri {

/// A formula cannot be read or has no translation. The text is the reason.
class FormulaError : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

struct Term {
  enum class Kind {
    Number,
    Name,
    Tokens,    ///< In the place `text`. An operand names their colour.
    Capacity,  ///< Of the place `text`.
    Call,      ///< Of the function `text`.
    Operator,  ///< `text`, with one operand or two.
    Measure,   ///< `P{…}`, `E{…}` or `X{…}`. A second operand is its condition.
  };

  Kind kind = Kind::Number;
  std::string text;
  std::vector<Term> operands;
};

/// Throws FormulaError.
Term parseFormula(std::string_view text);

}  // namespace sojourn::petri
