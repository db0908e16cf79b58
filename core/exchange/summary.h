#pragma once

#include "core/exchange/common/outcome.h"

namespace sojourn {

/// A summary for reading from the top. Errors and warnings about the whole source come first, as
/// they often cause the others, and an error that many items have is given once.
Diagnostics digestOf(const Diagnostics& summary);

/// Adds the warnings to the project's description. Unlike errors, no check would find them again.
void keepWarnings(Imported& imported);

}  // namespace sojourn
