#include "editors/studio/studio.h"

#include "editors/composition/composition_editor.h"
#include "editors/composition/sharing_fixes.h"
#include "editors/connected/connection_page.h"
#include "editors/globals/pages.h"
#include "editors/inspector/model_rows.h"
#include "editors/pepa/pepa_editor.h"
#include "editors/results/results_view.h"
#include "editors/reward/range_hint.h"
#include "editors/reward/reward_page.h"
#include "editors/san/san_editor.h"
#include "editors/san/san_fixes.h"
#include "editors/solver/solver_page.h"
#include "editors/statespace/state_space_view.h"
#include "editors/study/study_page.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

std::vector<ModelEditor> modelEditors() {
  return {
      sanEntry(),
      pepaEntry(),
      compositionEntry(),
  };
}

template <auto list>
bool isIn(const Project& project, const ItemPath& path) {
  return findNamed(project.*list, path[1]) != nullptr;
}

template <auto list>
std::vector<std::string> namesIn(const Project& project) {
  return namesOf(project.*list);
}

template <auto list>
void addNamed(Project& project, const std::string& name) {
  (project.*list).push_back({name});
}

template <void (*build)(Form&)>
Editor page(Workspace& workspace, const ItemPath& item) {
  return formEditor(workspace, item, build);
}

Editor declarations(Workspace& workspace, const ItemPath& item) {
  Editor editor = formEditor(workspace, item, buildDeclarationsPage);
  editor.selection = [item] { return std::vector<ItemPath>{item}; };
  return editor;
}

std::vector<EditorKind> editorKinds() {
  return {
      {{{"project"}}, "project", Workspace::tr("Project"), page<buildProjectPage>},
      {{{"models", "*"}, isIn<&Project::models>}, "file", {}, page<buildPlainModelPage>},
      {{{"globals"}}, "globals", Workspace::tr("Globals"), page<buildGlobalsPage>},
      {{{"declarations"}}, "declarations", Workspace::tr("Declarations"), declarations},
      {{{"rewards", "*"}, isIn<&Project::rewards>}, "reward", {}, page<buildRewardPage>},
      {{{"results"}}, "results", Workspace::tr("Results"), resultsEditor},
      {{{"plots"}}, "results", Workspace::tr("Results"), resultsEditor, {"results"}},
      {{{"states"}}, "states", Workspace::tr("State space"), stateSpaceEditor},
      {{{"studies", "*"}, isIn<&Project::studies>}, "study", {}, studyEditor},
      {{{"connections", "*"}, isIn<&Project::connections>}, "connection", {}, connectionEditor},
      {{{"solvers", "*"}, isIn<&Project::solvers>}, "settings", {}, page<buildSolverPage>},
  };
}

std::vector<ItemKind> itemKinds() {
  return {
      {Workspace::tr("New &Reward"),
       "reward",
       {"rewards"},
       "reward",
       [](Project& project, const std::string& name) {
         project.rewards.push_back({.name = name, .steadyState = true});
       }},
      {Workspace::tr("New &Study"), "study", {"studies"}, "study", addNamed<&Project::studies>},
      {Workspace::tr("New &Connected Models"),
       "connection",
       {"connections"},
       "connection",
       addNamed<&Project::connections>},
      {Workspace::tr("New Sol&ver"),
       "settings",
       {"solvers"},
       "solver",
       addNamed<&Project::solvers>},
  };
}

std::vector<TreeSection> treeSections() {
  return {
      {{"project"}},
      {{"globals"}},
      {{"declarations"}},
      {{"states"}},
      {{"results"}},
      {{"models"}, Workspace::tr("Models"), namesIn<&Project::models>},
      {{"rewards"}, Workspace::tr("Rewards"), namesIn<&Project::rewards>},
      {{"studies"}, Workspace::tr("Studies"), namesIn<&Project::studies>},
      {{"connections"}, Workspace::tr("Connected"), namesIn<&Project::connections>},
      {{"solvers"}, Workspace::tr("Solvers"), namesIn<&Project::solvers>},
  };
}

}  // namespace

Registry studioRegistry() {
  const InspectorPage structs{{{"declarations"}}, buildStructsPage};
  return {modelEditors(), editorKinds(),  {structs},
          itemKinds(),    treeSections(), {commonFixes, netFixes, sharingFixes, rangeFixes}};
}

}  // namespace sojourn::editors
