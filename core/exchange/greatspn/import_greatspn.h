#pragma once

#include <filesystem>

#include "core/exchange/common/outcome.h"

namespace sojourn::greatspn {

bool isProjectFile(const std::filesystem::path& file);

/// Each net of a .PNPRO file becomes a model, its constants and templates globals, and each page
/// of measures a solver with its rewards and study. Throws ModelError.
Imported importFile(const std::filesystem::path& file);

}  // namespace sojourn::greatspn
