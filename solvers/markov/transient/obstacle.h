#pragma once

#include <optional>
#include <string>

namespace sojourn {

struct Model;

/// Why a statistic of one of the model's rewards cannot be had numerically, naming the reward.
std::optional<std::string> transientObstacle(const Model& model);

}  // namespace sojourn
