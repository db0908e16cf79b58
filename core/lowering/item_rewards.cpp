#include "core/lowering/item_rewards.h"

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "core/model/model.h"
#include "core/project/formalism.h"
#include "core/renaming/free_names.h"

namespace sojourn {
namespace {

void askForItem(RewardDefinition& reward, std::optional<double> horizon) {
  reward.steadyState = !horizon;
  const auto timeOf = [&](int step) { return fmt::format("{:.12e}", *horizon / itemSteps * step); };
  for (int step = 0; horizon && step <= itemSteps; ++step) {
    if (reward.impulses.empty()) {
      reward.instant.emplace_back(timeOf(step));
    } else if (step > 0) {
      reward.average.push_back({timeOf(step - 1), timeOf(step)});
    }
  }
}

}  // namespace

std::vector<ItemReward> itemRewards(const Project& project, const std::string& model,
                                    std::optional<double> horizon,
                                    const std::vector<NamedCode>& globals) {
  const std::string top = topAbove(project, model);
  const std::shared_ptr<const Model> lowered = lowerModel(project, top, globals);
  const Component* component = findNamed(lowered->components, model);
  const std::string instances = fmt::format("sum({}, 1)", model);
  const auto meanOf = [&](const Code& value) {
    return model == top ? value : fmt::format("sum({}, {}) / (double){}", model, value, instances);
  };
  std::vector<ItemReward> items;
  const auto add = [&](const std::string& item, ItemMeasure measure, const char* prefix,
                       RewardDefinition reward) {
    reward.name = prefix + item;
    reward.model = top;
    askForItem(reward, horizon);
    items.push_back({item, measure, std::move(reward)});
  };
  const Body& body = findNamed(project.models, model)->body;
  for (const OfferedName& name : body.formalism().names(body)) {
    const Variable* variable =
        component == nullptr ? nullptr : findNamed(component->variables, name.text);
    if (name.kind == NameKind::Variable && variable != nullptr && variable->type->isNumber()) {
      add(name.text, ItemMeasure::MeanMarking, "mean_", {.rate = meanOf(name.text)});
      add(name.text, ItemMeasure::ProbabilityMarked, "marked_",
          {.rate = meanOf(name.text + " != 0")});
    } else if (name.kind == NameKind::Action) {
      const NamedCode impulse = model == top
                                    ? NamedCode{name.text, "1"}
                                    : NamedCode{model + "." + name.text, "1.0 / " + instances};
      add(name.text, ItemMeasure::Throughput, "throughput_", {.impulses = {impulse}});
    }
  }
  return items;
}

Project withItemRewards(Project project, std::optional<double> horizon,
                        const std::vector<NamedCode>& globals) {
  std::vector<RewardDefinition> rewards;
  NameSupply names({});
  for (const ModelDefinition& model : project.models) {
    for (ItemReward& each : itemRewards(project, model.name, horizon, globals)) {
      std::string& name = each.reward.name;
      if (project.models.size() > 1) {
        name.insert(name.size() - each.item.size(), model.name + "_");
      }
      name = names.take(name);
      rewards.push_back(std::move(each.reward));
    }
  }
  project.rewards = std::move(rewards);
  for (SolverDefinition& solver : project.solvers) {
    solver.rewards.clear();
  }
  return project;
}

}  // namespace sojourn
