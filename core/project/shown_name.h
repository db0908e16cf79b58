#pragma once

#include <string>
#include <string_view>

namespace sojourn {

/// The name under which a rep shows what it shares: "Load" stays, and "Line[2].kind" is
/// "Line_2_kind".
std::string shownName(std::string_view shared);

}  // namespace sojourn
