#pragma once

#include <vector>

#include "editors/inspector/fields.h"

namespace sojourn::editors {

/// bool, char, short, int, float and double.
std::vector<Choice> scalarTypes();

/// The scalars, and the structs, enums and typedefs that the project declares.
std::vector<Choice> elementTypes(const Project& project);

/// Those, and for an array each of them as unordered too.
std::vector<Choice> fieldTypes(const Project& project, bool isArray);

/// Rows that edit a type such as "Job[K]" as its element, its array sizes and whether it is
/// unordered.
void addTypeRows(Form& form, const Ref<Code>& type);

}  // namespace sojourn::editors
