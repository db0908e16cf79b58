#pragma once

#include "core/language/diagnostic.h"

namespace sojourn {

/// Where each key and each piece of code stands in a project file.
class SourceMap {
 public:
  /// The place in the file that a diagnostic is about, or that of the nearest enclosing key.
  TextPosition locate(const Diagnostic& diagnostic) const;
};

}  // namespace sojourn
