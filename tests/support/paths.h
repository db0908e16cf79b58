#pragma once

#include <filesystem>

namespace sojourn::test {

/// A file of the checkout, such as "tests/cases/markov/ring.sojourn".
std::filesystem::path sourcePath(const std::filesystem::path& relative);

/// A built program, such as "sojourn".
std::filesystem::path programPath(const std::filesystem::path& name);

}  // namespace sojourn::test
