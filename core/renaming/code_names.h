#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/project/project.h"

// Finds what the names in a piece of code stand for. It reads tokens, not a syntax tree, because
// half-written code must follow a rename too.
namespace sojourn {

struct NameUse {
  enum class Kind { Variable, Global, Model, Part, Counted };

  Kind kind = Kind::Global;  ///< Also for a name that nothing declares.
  std::string model;         ///< That has the variable, the part or the population.
  std::string name;
  SourceRange range;
};

/// The uses in code that runs in `model`, which is empty for code that sees only globals. Locals,
/// fields, types, called functions and comments are left out.
std::vector<NameUse> nameUses(const Project& project, std::string_view model,
                              std::string_view code);

}  // namespace sojourn
