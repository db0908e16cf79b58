#pragma once

#include "core/formalisms/pepa/syntax.h"

namespace sojourn::pepa {

/// The faults of names, arguments, recursion and nesting, and the unused definitions. `outerNames`
/// are the globals and constants. Only a specification without errors may be taken further.
Diagnostics check(const Specification& specification, const std::vector<std::string>& outerNames,
                  const KeyPath& path);

}  // namespace sojourn::pepa
