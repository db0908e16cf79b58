#pragma once

#include <string>
#include <vector>

namespace sojourn {

/// This Sojourn's: "1.1.0".
std::string programVersion();

/// The versions that had a hand in a run, the one that began it first.
using Versions = std::vector<std::string>;

/// Whether no other version than this one is among them.
bool isThisVersion(const Versions& versions);

/// "1.1.0", or "1.0.0 and 1.1.0".
std::string describeVersions(const Versions& versions);

}  // namespace sojourn
