#pragma once

#include "core/formalisms/pepa/cooperation.h"

namespace sojourn::pepa {

/// Adds an action for each joint of one type, and lists them under the type. If a join
/// synchronises the type, its visible joints become the cases of one action. Throws ModelError.
void addActions(const std::string& type, const std::vector<Joint>& joints, bool passesValues,
                Values& values, ComponentBuilder& builder);

}  // namespace sojourn::pepa
