#pragma once

#include <cstdint>
#include <string>
#include <variant>

namespace sojourn {

/// The value that a global had in one experiment.
struct GlobalValue {
  std::string name;
  std::variant<bool, std::int64_t, double> value;
  bool operator==(const GlobalValue&) const = default;
};

}  // namespace sojourn
