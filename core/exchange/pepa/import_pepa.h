#pragma once

#include <filesystem>

#include "core/exchange/common/outcome.h"

namespace sojourn::pepa {

bool isPepaFile(const std::filesystem::path& file);

/// One PEPA model, in which each rate that is defined by a number has become a global. A text
/// with errors is kept as it is.
Imported importText(const std::string& text, const std::string& title);

Imported importFile(const std::filesystem::path& file);

}  // namespace sojourn::pepa
