#pragma once

#include <optional>
#include <string_view>
#include <vector>

#include "core/formalisms/pepa/pepa_model.h"
#include "core/language/code_tokens.h"
#include "core/project/formalism.h"

// The names in a PEPA text, which may be half typed.
namespace sojourn::pepa {

/// Processes, rates, parameters and actions, for the text itself.
std::vector<OfferedName> namesInText(const PepaModel& model);

/// Parameters, populations and action types, for rewards and compositions.
std::vector<OfferedName> offeredNames(const PepaModel& model);

/// For each token, whether it is an action, or a rate or a process that hides a global.
std::vector<bool> ownNames(const CodeTokens& tokens);

/// Where the rate or process at the byte `offset` is defined; for an action, its first prefix.
std::optional<SourceRange> definitionAt(std::string_view source, std::size_t offset);

}  // namespace sojourn::pepa
