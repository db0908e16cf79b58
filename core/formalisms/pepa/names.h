#pragma once

#include <string_view>
#include <vector>

#include "core/formalisms/pepa/pepa_model.h"
#include "core/project/formalism.h"

// The names in a PEPA text, which may be half typed.
namespace sojourn::pepa {

/// Processes, rates, parameters and actions, for the text itself.
std::vector<OfferedName> namesInText(const PepaModel& model);

/// Parameters, populations and action types, for rewards and compositions.
std::vector<OfferedName> offeredNames(const PepaModel& model);

/// Every occurrence of a process, a rate, a parameter or an action. An action is defined by its
/// prefixes, and a received value is a parameter.
std::vector<OwnName> ownNames(std::string_view source);

}  // namespace sojourn::pepa
