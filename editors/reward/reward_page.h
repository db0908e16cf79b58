#pragma once

#include <vector>

#include "editors/inspector/fields.h"

namespace sojourn::editors {

/// What one reward earns, when it is observed, and which statistics are wanted.
void buildRewardPage(Form& form);

/// The model that the reward measures and all the models it is made of, each once.
std::vector<const ModelDefinition*> modelsWithin(const Project& project,
                                                 const RewardDefinition& reward);

/// The activities, cases and synchronised actions on which the reward can earn impulses.
std::vector<Choice> impulseTargets(const Project& project, const RewardDefinition& reward);

/// The atomic models over whose instances the reward can add a rate.
std::vector<Choice> rateTargets(const Project& project, const RewardDefinition& reward);

}  // namespace sojourn::editors
