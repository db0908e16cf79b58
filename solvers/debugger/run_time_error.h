#pragma once

#include "core/language/diagnostic.h"

namespace sojourn::debugger {

/// Whether the model has failed in some marking, as opposed to a method refusing its delays.
inline bool isRunTimeError(const Diagnostic& diagnostic) {
  const bool refusal =
      diagnostic.message.find("not exponential") != std::string::npos ||
      (!diagnostic.range && !diagnostic.path.empty() && diagnostic.path.back() == "policy");
  return diagnostic.severity == Severity::Error && !diagnostic.marking.empty() && !refusal;
}

}  // namespace sojourn::debugger
