#pragma once

#include <filesystem>
#include <string>
#include <vector>

// This program links no Qt, so pictures are left to the desktop program.
namespace sojourn::cli {

/// The sojourn-studio beside this program, or else on the PATH. Throws std::runtime_error.
std::filesystem::path findStudio();

/// Runs it without a display, and says whether it succeeded. It reports its own problems. Paths
/// must be absolute, so that they cannot be mistaken for Qt's own options.
[[nodiscard]] bool runStudio(std::vector<std::string> arguments);

}  // namespace sojourn::cli
