#pragma once

#include <algorithm>
#include <filesystem>
#include <string_view>

#include "core/language/ascii.h"

namespace sojourn {

/// `extension` has its dot and small letters; the path may have capitals.
inline bool hasExtension(const std::filesystem::path& path, std::string_view extension) {
  return std::ranges::equal(path.extension().string(), extension,
                            [](char own, char wanted) { return ascii::toLower(own) == wanted; });
}

}  // namespace sojourn
