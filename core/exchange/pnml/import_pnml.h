#pragma once

#include <filesystem>

#include "core/exchange/common/outcome.h"

namespace sojourn::pnml {

/// By its extension, or by its first element, since PIPE's files end in ".xml".
bool isPnmlFile(const std::filesystem::path& file);

/// Each place/transition net of the file becomes a model. Throws ModelError.
Imported importFile(const std::filesystem::path& file);

}  // namespace sojourn::pnml
