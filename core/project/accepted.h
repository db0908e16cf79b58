#pragma once

#include <string>

#include "core/project/project.h"

namespace sojourn {

/// The entry that accepts this warning and as few others as can be. It must be of a slip.
AcceptedSlip acceptanceOf(const Diagnostic& warning);

/// Adds the entry, unless the project has it.
void accept(Project& project, const AcceptedSlip& entry);

/// Removes the warnings that the project accepts.
void dropAccepted(const Project& project, Diagnostics& diagnostics);

/// As AcceptedSlip::item spells a path.
std::string dotted(const KeyPath& path);

/// Whether the entry is for the item at `path`, or for something inside it.
bool liesIn(const AcceptedSlip& entry, const KeyPath& path);

}  // namespace sojourn
