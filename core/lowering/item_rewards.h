#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/project/project.h"

namespace sojourn {

enum class ItemMeasure { MeanMarking, ProbabilityMarked, Throughput };

/// A reward that nobody has to define: of one variable or action, as the mean over the instances of
/// its model in the first top model that holds it.
struct ItemReward {
  std::string item;
  ItemMeasure measure = ItemMeasure::MeanMarking;
  RewardDefinition reward;
};

/// The steps from time 0 to a horizon.
constexpr int itemSteps = 50;

/// For each variable that holds a number, and each action, of `model`. They ask for the steady
/// state; or, with a horizon, for the end of each step, and for a throughput the mean in each step.
/// Throws ModelError where the model has errors.
std::vector<ItemReward> itemRewards(const Project& project, const std::string& model,
                                    std::optional<double> horizon = {},
                                    const std::vector<NamedCode>& globals = {});

/// The project with the item rewards of all its models in place of its own. Saved solvers
/// then solve all of them. Where there are several models, a reward's name holds its model's.
Project withItemRewards(Project project, std::optional<double> horizon,
                        const std::vector<NamedCode>& globals);

}  // namespace sojourn
