#pragma once

#include <span>
#include <string>
#include <string_view>

namespace sojourn::fuzz {

/// A reader of the project, and the laws that must hold for whatever it is given.
struct Target {
  std::string_view name;
  /// Gives what a user would be told, a line each. Throws only if a law is broken.
  std::string (*run)(std::string_view input);
};

std::span<const Target> targets();

/// Null if there is none of that name.
const Target* targetNamed(std::string_view name);

}  // namespace sojourn::fuzz
