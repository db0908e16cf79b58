#pragma once

#include <optional>
#include <string>
#include <vector>

#include "solvers/debugger/term.h"

namespace sojourn::debugger {

/// A predicate, or a piece of one that can be evaluated by itself.
struct PredicatePart {
  struct Read {
    std::string text;
    Term term;
  };

  std::string text;
  std::optional<SourceRange> range;
  std::optional<Term> term;  ///< Absent for the whole, which the caller has.
  bool isBranch = false;     ///< A test among statements, and not an operand of `&&` or `||`.
  std::vector<PredicatePart> parts;
  std::vector<Read> reads;             ///< The variables, elements and calls in it.
  std::vector<std::string> variables;  ///< Those of the component that it names.
};

/// Takes a predicate apart at its `&&` and `||`, or else at its `if` and `return`. What uses a
/// local variable has no value outside the predicate's run, and is left out.
PredicatePart splitPredicate(const Source& source, std::uint32_t component,
                             ModelLowering& lowering);

}  // namespace sojourn::debugger
