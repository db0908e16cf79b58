#pragma once

#include <string>

#include "core/project/project.h"

// Renames what the declarations declare, there and in all code. Half-written code follows too.
namespace sojourn {

/// A type, a constant or a function.
void renameDeclared(Project& project, const std::string& from, const std::string& to);

/// A member of one struct. Where several structs have a member of that name, the type before the
/// dot decides, and a use whose type cannot be made out is left for the checker to point at.
void renameMember(Project& project, const std::string& type, const std::string& from,
                  const std::string& to);

}  // namespace sojourn
