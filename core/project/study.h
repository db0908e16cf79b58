#pragma once

#include <string>
#include <vector>

#include "core/project/common.h"
#include "core/project/reward.h"

namespace sojourn {

struct VariedGlobal {
  std::string name;
  NumberList values;
  bool operator==(const VariedGlobal&) const = default;
};

/// `kind = "range"`: one experiment for each combination of the values.
struct StudyDefinition {
  std::string name;
  std::vector<VariedGlobal> values;
  Comments comments;
  bool operator==(const StudyDefinition&) const = default;
};

}  // namespace sojourn
