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

/// Renames a field, also where code and compositions name it.
void renameField(Project& project, std::size_t index, std::size_t fieldIndex,
                 const std::string& to);

}  // namespace sojourn::editors
