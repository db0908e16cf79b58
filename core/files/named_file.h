#pragma once

#include <filesystem>
#include <string>

// Files that a project names. Its author chose them, and may not be the one who opens it.
namespace sojourn {

/// Reads a regular file of up to 256 MB. Throws FileError for a pipe or a device, which could
/// keep the reader waiting.
std::string readRegularFile(const std::filesystem::path& file);

/// Whether the file is outside the folder once all links are followed, or that cannot be told.
/// The empty path is the current folder.
bool liesOutside(const std::filesystem::path& file, const std::filesystem::path& folder);

}  // namespace sojourn
