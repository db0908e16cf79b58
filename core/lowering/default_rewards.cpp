#include "core/lowering/default_rewards.h"

#include <fmt/format.h>

#include "core/language/lexer.h"

namespace sojourn {

std::vector<RewardDefinition> defaultRewardsOf(ModelLowering& lowering) {
  const Model& model = lowering.model();
  std::map<std::string, RewardDefinition> byName;
  for (std::uint32_t i = 0; i < model.components.size(); ++i) {
    const Scope& scope = lowering.scopeOf(i);
    for (const auto& [process, population] : scope.populations) {
      if (!population.empty() && isName(process)) {
        byName["population_" + process].rate = fmt::format("count({})", process);
      }
    }
    const bool top = i + 1 == model.components.size();
    const std::string& owner = model.components[i].name;
    for (const auto& type : scope.actionTypes) {
      byName["throughput_" + (top ? "" : owner + "_") + type.first].impulses = {
          {(top ? "" : owner + ".") + type.first, "1"}};
    }
  }
  std::vector<RewardDefinition> rewards;
  for (auto& [name, reward] : byName) {
    reward.name = name;
    reward.model = model.top().name;
    reward.steadyState = true;
    rewards.push_back(std::move(reward));
  }
  return rewards;
}

}  // namespace sojourn
