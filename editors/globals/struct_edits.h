#pragma once

#include <optional>
#include <string>

#include "core/language/outline.h"
#include "core/project/project.h"

// Edits the structs in a project's declarations, and leaves all other text as it was. Structs and
// fields are counted as in outlineOf.
namespace sojourn::editors {

void addStruct(std::string& declarations, const std::string& name);
void removeStruct(std::string& declarations, std::size_t index);
void addField(std::string& declarations, std::size_t index, const OutlineField& field);

/// Replaces a field, or removes it if there is no replacement.
void replaceField(std::string& declarations, std::size_t index, std::size_t fieldIndex,
                  const std::optional<OutlineField>& replacement);

/// Renames a field, also where code and compositions name it. If another struct has a field of the
/// old name too, the uses are left for the checker to point at.
void renameField(Project& project, std::size_t index, std::size_t fieldIndex,
                 const std::string& to);

/// Renames a declared type, also where places and code name it.
void renameType(Project& project, const std::string& from, const std::string& to);

}  // namespace sojourn::editors
