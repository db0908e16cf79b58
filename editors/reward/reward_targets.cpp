#include "editors/reward/reward_targets.h"

#include <algorithm>

#include "core/project/formalism.h"
#include "core/renaming/code_visitor.h"

namespace sojourn::editors {
namespace {

void collect(const Project& project, const std::string& name,
             std::vector<const ModelDefinition*>& found) {
  const ModelDefinition* model = findNamed(project.models, name);
  if (model == nullptr || std::ranges::find(found, model) != found.end()) {
    return;
  }
  found.push_back(model);
  forEachInner(model->body, [&](const InnerModel& inner) { collect(project, inner.model, found); });
}

void addAction(const std::string& key, std::size_t cases, std::vector<Choice>& targets) {
  const QString text = QString::fromStdString(key);
  targets.push_back({key, text});
  for (std::size_t i = 1; cases > 1 && i <= cases; ++i) {
    targets.push_back({key + "." + std::to_string(i), Form::tr("%1, case %2").arg(text).arg(i)});
  }
}

}  // namespace

std::vector<const ModelDefinition*> modelsWithin(const Project& project,
                                                 const RewardDefinition& reward) {
  std::vector<const ModelDefinition*> found;
  collect(project, measuredModel(project, reward), found);
  return found;
}

std::vector<Choice> impulseTargets(const Project& project, const RewardDefinition& reward) {
  std::vector<Choice> targets;
  const auto models = modelsWithin(project, reward);
  for (const ModelDefinition* model : models) {
    const std::string prefix = model == models.front() ? "" : model->name + ".";
    for (const OfferedName& name : model->body.formalism().names(model->body)) {
      if (name.kind == NameKind::Action) {
        addAction(prefix + name.text, name.cases, targets);
      }
    }
  }
  return targets;
}

std::vector<Choice> rateTargets(const Project& project, const RewardDefinition& reward) {
  std::vector<Choice> targets;
  for (const ModelDefinition* model : modelsWithin(project, reward)) {
    targets.push_back({model->name, QString::fromStdString(model->name)});
  }
  return targets;
}

}  // namespace sojourn::editors
