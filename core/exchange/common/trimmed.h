#pragma once

#include <algorithm>
#include <string>
#include <string_view>

namespace sojourn {

/// Without the spaces, tabs and line ends around it.
inline std::string trimmed(std::string_view text) {
  constexpr std::string_view space = " \t\r\n";
  text.remove_prefix(std::min(text.find_first_not_of(space), text.size()));
  return std::string(text.substr(0, text.find_last_not_of(space) + 1));
}

}  // namespace sojourn
