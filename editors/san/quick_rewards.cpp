#include "editors/san/quick_rewards.h"

#include <QCoreApplication>

#include "core/project/formalism.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"

namespace sojourn::editors {
namespace {

struct Wording {
  Q_DECLARE_TR_FUNCTIONS(QuickReward)
};

std::string topAbove(const Project& project, std::string model) {
  // The count bounds the walk where models hold each other in a circle.
  for (std::size_t level = 0; level < project.models.size(); ++level) {
    const auto parent = std::find_if(project.models.begin(), project.models.end(),
                                     [&](const auto& other) { return hasPart(other, model); });
    model = parent == project.models.end() ? model : parent->name;
  }
  return model;
}

}  // namespace

ItemPath addQuickReward(Project& project, const ItemPath& item, QuickReward kind) {
  const std::string& model = item[1];
  const std::string& name = item[3];
  const std::string top = topAbove(project, model);
  const bool nested = top != model;
  const std::string marking = nested ? "sum(" + model + ", " + name + ")" : name;
  RewardDefinition reward{.steadyState = true};
  reward.model = measuredModel(project, reward) == top ? "" : top;
  QString description;
  if (kind == QuickReward::MeanMarking) {
    reward.name = "mean_" + name;
    reward.rate = marking;
    description = nested ? Wording::tr("The mean marking of %1, added over all instances")
                         : Wording::tr("The mean marking of %1");
  } else if (kind == QuickReward::ProbabilityMarked) {
    reward.name = "marked_" + name;
    reward.rate = marking + " > 0";
    description = nested ? Wording::tr("The probability that %1 is marked in some instance")
                         : Wording::tr("The probability that %1 is marked");
  } else {
    reward.name = "throughput_" + name;
    reward.impulses = {{nested ? model + "." + name : name, "1"}};
    description = Wording::tr("Completions of %1 per unit of time");
  }
  reward.description = description.arg(QString::fromStdString(name)).toStdString();
  reward.name = uniqueName(project, {"rewards"}, reward.name);
  project.rewards.push_back(reward);
  return {"rewards", reward.name};
}

}  // namespace sojourn::editors
