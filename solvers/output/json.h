#pragma once

#include <string>

namespace sojourn {

struct RunResults;

/// The JSON described in docs/command-line.md. A number that is unknown or infinite is null.
std::string formatRunJson(const RunResults& results);

}  // namespace sojourn
