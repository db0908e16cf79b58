#include "editors/san/starters.h"

#include <QCoreApplication>
#include <QFile>

#include "core/project/formalism.h"
#include "core/project_file/project_file.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "core/renaming/rename.h"
#include "editors/san/san_notation.h"

namespace sojourn::editors {
namespace {

struct Starters {
  Q_DECLARE_TR_FUNCTIONS(Starters)
};

}  // namespace

std::vector<Starter> starters() {
  return {{"k_of_n", Starters::tr("k out of n")},
          {"standby", Starters::tr("Standby with Switch-Over")},
          {"repair_crew", Starters::tr("Repair Crew")},
          {"proof_test", Starters::tr("Proof-Tested Channel")},
          {"queue", Starters::tr("Queue")}};
}

std::vector<ItemPath> insertStarter(Project& project, const std::string& model,
                                    const Starter& starter) {
  QFile file(":/starters/" + starter.name + ".sojourn");
  if (!file.open(QIODevice::ReadOnly)) {
    return {};
  }
  Project part = parseProject(file.readAll().toStdString()).project;
  const std::set<std::string> ofProject = takenNames(project, {"globals"});
  std::set<std::string> taken = takenNames(part, {"globals"});
  taken.insert(ofProject.begin(), ofProject.end());
  NameSupply supply(std::move(taken));
  for (const std::string& name : namesOf(part.globals)) {
    if (ofProject.contains(name)) {
      rename(part, {"globals", name}, supply.take(name));
    }
  }
  // Its units are only right for a project that counts in hours too.
  if (project.timeUnit.empty() && project.globals.empty()) {
    project.timeUnit = part.timeUnit;
  }
  for (Global& global : part.globals) {
    global.unit = project.timeUnit == part.timeUnit ? global.unit : "";
    project.globals.push_back(global);
  }
  std::vector<ItemPath> added = addFragment(project, model, part);
  if (topAbove(project, model) == model) {
    for (RewardDefinition& reward : part.rewards) {
      reward.name = uniqueName(project, {"rewards"}, reward.name);
      reward.model = measuredModel(project, {}) == model ? "" : model;
      project.rewards.push_back(std::move(reward));
    }
  }
  return added;
}

}  // namespace sojourn::editors
