#include "editors/reward/reward_targets.h"

#include <algorithm>

#include "editors/document/code_visitor.h"
#include "editors/pepa/pepa_names.h"

namespace sojourn::editors {
namespace {

void collect(const Project& project, const std::string& name,
             std::vector<const ModelDefinition*>& found) {
  const ModelDefinition* model = findNamed(project.models, name);
  if (model == nullptr || std::ranges::find(found, model) != found.end()) {
    return;
  }
  found.push_back(model);
  if (const auto* rep = std::get_if<composition::Rep>(&model->body)) {
    collect(project, rep->model, found);
  } else if (const auto* join = std::get_if<composition::Join>(&model->body)) {
    for (const composition::Part& part : join->parts) {
      collect(project, part.model, found);
    }
  }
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
    if (const auto* net = std::get_if<san::Net>(&model->body)) {
      for (const san::Activity& activity : net->activities) {
        addAction(prefix + activity.name, activity.cases.size(), targets);
      }
    } else if (const auto* join = std::get_if<composition::Join>(&model->body)) {
      for (const composition::SynchronizedAction& action : join->synchronized) {
        addAction(prefix + action.name, 1, targets);
      }
    } else if (const auto* pepa = std::get_if<PepaModel>(&model->body)) {
      for (const std::string& type : pepaActionTypes(pepa->source)) {
        addAction(prefix + type, 1, targets);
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
