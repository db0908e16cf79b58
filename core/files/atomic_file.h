#pragma once

#include <filesystem>
#include <string_view>

#include "core/files/file_error.h"

namespace sojourn {

/// Replaces the file in one step that survives a power cut, or throws FileError and leaves it as
/// it was. Permissions are kept and symbolic links followed. A pipe or device is just written to.
void writeFileAtomically(const std::filesystem::path& file, std::string_view bytes);

/// Throws FileError if the file cannot be written, so that this is known before long work.
void checkWritable(const std::filesystem::path& file);

}  // namespace sojourn
