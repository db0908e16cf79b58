#pragma once

#include <optional>

#include "core/language/diagnostic.h"
#include "editors/code/completer.h"

// The names in a PEPA text, which may be half typed.
namespace sojourn::editors {

/// Processes, rates, parameters and actions, for the text itself.
std::vector<Completion> namesInPepa(std::string_view source);

/// Parameters and populations, for code that measures the model.
std::vector<Completion> namesFromPepa(std::string_view source);

std::vector<std::string> pepaActionTypes(std::string_view source);

/// Where the rate or process at the byte `offset` is defined; for an action, its first prefix.
std::optional<SourceRange> pepaDefinitionAt(std::string_view source, std::size_t offset);

}  // namespace sojourn::editors
