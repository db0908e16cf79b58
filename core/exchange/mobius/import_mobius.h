#pragma once

#include <filesystem>

#include "core/exchange/common/outcome.h"

namespace sojourn::mobius {

/// A folder, or a file named like a .prj, a .san or an archive.
bool isMobiusSource(const std::filesystem::path& source);

/// A component that is damaged or of another formalism is named in the summary, and the rest is
/// read. Throws ModelError if there is no project, or its archive or only SAN is damaged.
Imported importSource(const std::filesystem::path& source);

}  // namespace sojourn::mobius
