#pragma once

#include <map>
#include <string>
#include <vector>

#include "core/language/diagnostic.h"

// Properties of a component that keep what lowering has evaluated or built in, for the exports.
namespace sojourn {

/// The code of the variables' initial values, by their names; one that is left out is 0. Globals
/// shape the component through nothing else but its types and its routines.
struct InitialValueCode {
  std::map<std::string, std::string> byVariable;
};

/// The items with which a composition computes variables of its parts.
struct ComputedVariables {
  std::vector<KeyPath> paths;
};

}  // namespace sojourn
