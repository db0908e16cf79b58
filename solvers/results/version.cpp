#include "solvers/results/version.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {

std::string programVersion() { return SOJOURN_VERSION; }

bool isThisVersion(const Versions& versions) { return versions == Versions{programVersion()}; }

std::string describeVersions(const Versions& versions) {
  return fmt::format("{}", fmt::join(versions, " and "));
}

}  // namespace sojourn
