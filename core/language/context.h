#pragma once

#include <functional>
#include <optional>
#include <string_view>
#include <vector>

#include "core/language/scope.h"
#include "core/language/syntax.h"

namespace sojourn {

/// A piece of the user's code, and its place in the project.
struct Source {
  std::string_view text;
  KeyPath path;
};

/// What a piece of code is for.
enum class Role {
  Effect,     ///< Statements, which alone may change places.
  Predicate,  ///< Gives a bool.
  Real,       ///< Gives a double.
  Reward,     ///< Gives a double, 0 if it returns nothing.
  Count,      ///< Gives a whole number, 0 or more.
  Distribution,
  Policy,
};

/// The integer divisions that a value is made from. They are slips if it is used as a real.
using Divisions = std::vector<SourceRange>;

/// What a piece of code can see.
struct Context {
  const Scope* scope = nullptr;
  const Scope* top = nullptr;  ///< Asked for the names that `scope` lacks.
  bool allowsOld = false;

  /// Offered each call of an unknown function. Gives a self-contained number, or nothing if the
  /// function is not its own. This is how rewards get `sum`.
  /// It adds the divisions of its terms to `divisions`.
  std::function<std::optional<Node>(const syntax::Expression& call, const Source& source,
                                    Divisions& divisions)>
      query;
};

}  // namespace sojourn
