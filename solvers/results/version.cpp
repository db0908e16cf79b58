#include "solvers/results/version.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {

std::string programVersion() { return SOJOURN_VERSION; }

void addVersion(Versions& versions, const std::string& version) {
  if (std::ranges::find(versions, version) == versions.end()) {
    versions.push_back(version);
  }
}

bool isThisVersion(const Versions& versions) { return versions == Versions{programVersion()}; }

std::string describeVersions(const Versions& versions) {
  return fmt::format("{}", fmt::join(versions, " and "));
}

}  // namespace sojourn
