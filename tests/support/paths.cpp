#include "tests/support/paths.h"

namespace sojourn::test {

std::filesystem::path sourcePath(const std::filesystem::path& relative) {
  return std::filesystem::path(SOJOURN_SOURCE_DIR) / relative;
}

std::filesystem::path programPath(const std::filesystem::path& name) {
  return std::filesystem::path(SOJOURN_BIN_DIR) / name;
}

}  // namespace sojourn::test
