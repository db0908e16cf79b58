#pragma once

#include <filesystem>
#include <optional>
#include <string>
#include <string_view>

#include "core/language/ascii.h"

// Words and numbers as other tools write them.
namespace sojourn {

/// A finite number, perhaps with a plus sign and space around it.
std::optional<double> numberIn(std::string_view text);

/// The shortest code that gives this value as a `double`: "2.0" for 2.
std::string realLiteral(double value);

/// `extension` has its dot and small letters; the path may have capitals.
bool hasExtension(const std::filesystem::path& path, std::string_view extension);

}  // namespace sojourn
