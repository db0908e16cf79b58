#pragma once

#include <string>
#include <string_view>

namespace sojourn {

/// The text with a space for each character that XML cannot hold even when escaped: control
/// characters but for tabs and line ends, U+FFFE, U+FFFF, and bytes that are not UTF-8.
std::string fitForMarkup(std::string_view text);

}  // namespace sojourn
