#include "editors/shell/registry.h"

#include "core/formalisms/composition/composition.h"
#include "core/formalisms/pepa/pepa_model.h"
#include "core/formalisms/san/net.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "editors/composition/composition_editor.h"
#include "editors/composition/pages.h"
#include "editors/connected/connection_page.h"
#include "editors/globals/pages.h"
#include "editors/inspector/model_rows.h"
#include "editors/pepa/pepa_editor.h"
#include "editors/results/results_view.h"
#include "editors/reward/reward_page.h"
#include "editors/san/inspector/pages.h"
#include "editors/san/san_editor.h"
#include "editors/shell/tab_contents.h"
#include "editors/shell/workspace.h"
#include "editors/solver/solver_page.h"
#include "editors/statespace/state_space_view.h"
#include "editors/study/study_page.h"

namespace sojourn::editors {
namespace {

template <typename Value>
bool isModel(const Project& project, const ItemPath& path) {
  const ModelDefinition* model = findNamed(project.models, path[1]);
  return model != nullptr && model->body.holds<Value>();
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

/// Of the only top model, unless that would change what a reward measures.
void addRep(Project& project, const std::string& name) {
  const std::string top = project.rewards.empty() ? measuredModel(project, {}) : std::string();
  project.models.push_back({.name = name, .body = composition::Rep{top, "2"}});
}

template <void (*build)(Form&)>
Editor page(Workspace& workspace, const ItemPath& item) {
  return formEditor(workspace, item, build);
}

template <typename Diagram>
Editor diagram(Workspace& workspace, const ItemPath& item) {
  return diagramEditor(workspace, new Diagram(workspace.document, item[1]));
}

Editor composed(Workspace& workspace, const ItemPath& item) {
  auto* diagram = new CompositionEditor(workspace.document, item[1]);
  QObject::connect(diagram, &CompositionEditor::openRequested, &workspace,
                   &Workspace::openRequested);
  QObject::connect(diagram, &CompositionEditor::informed, &workspace, &Workspace::informed);
  Editor editor = diagramEditor(workspace, diagram);
  editor.selection = [diagram] { return diagram->inspected(); };
  return editor;
}

bool inComposition(const Project& project, const ItemPath& path) {
  return isComposed(project, path[1]);
}

Editor declarations(Workspace& workspace, const ItemPath& item) {
  Editor editor = formEditor(workspace, item, buildDeclarationsPage);
  editor.selection = [item] { return std::vector<ItemPath>{item}; };
  return editor;
}

}  // namespace

std::vector<EditorKind> editorKinds() {
  return {
      {{{"project"}}, "project", Workspace::tr("Project"), page<buildProjectPage>},
      {{{"models", "*"}, isModel<san::Net>}, "san", {}, diagram<SanEditor>},
      {{{"models", "*"}, isModel<PepaModel>}, "pepa", {}, pepaEditor},
      {{{"models", "*"}, isIn<&Project::models>}, "composition", {}, composed},
      {{{"globals"}}, "globals", Workspace::tr("Globals"), page<buildGlobalsPage>},
      {{{"declarations"}}, "declarations", Workspace::tr("Declarations"), declarations},
      {{{"rewards", "*"}, isIn<&Project::rewards>}, "reward", {}, page<buildRewardPage>},
      {{{"results"}}, "results", Workspace::tr("Results"), resultsEditor},
      {{{"states"}}, "states", Workspace::tr("State space"), stateSpaceEditor},
      {{{"studies", "*"}, isIn<&Project::studies>}, "study", {}, studyEditor},
      {{{"connections", "*"}, isIn<&Project::connections>}, "connection", {}, connectionEditor},
      {{{"solvers", "*"}, isIn<&Project::solvers>}, "settings", {}, page<buildSolverPage>},
  };
}

std::vector<InspectorPage> inspectorPages() {
  return {
      {{{"models", "*", "activities", "*", "inputs", "*"}}, buildArcPage},
      {{{"models", "*", "activities", "*", "inhibitors", "*"}}, buildArcPage},
      {{{"models", "*", "activities", "*", "outputs", "*"}}, buildArcPage},
      {{{"models", "*", "activities", "*", "cases", "*", "outputs", "*"}}, buildArcPage},
      {{{"models", "*", "activities", "*"}}, buildActivityPage},
      {{{"models", "*", "places", "*"}}, buildPlacePage},
      {{{"models", "*", "input_gates", "*"}}, buildGatePage},
      {{{"models", "*", "output_gates", "*"}}, buildGatePage},
      {{{"models", "*", "notes", "*"}}, buildNotePage},
      {{{"models", "*", "parts", "*"}}, buildSlotPage},
      {{{"models", "*", "model"}}, buildSlotPage},
      {{{"models", "*", "shared", "*"}, isModel<composition::Join>}, buildSharedPage},
      {{{"models", "*", "synchronized", "*"}}, buildSynchronizedPage},
      {{{"models", "*"}, inComposition}, buildCompositionPage},
      {{{"models", "*"}, isModel<san::Net>}, buildNetPage},
      {{{"models", "*"}, isModel<PepaModel>}, buildPepaPage},
      {{{"declarations"}}, buildStructsPage},
  };
}

std::vector<ItemKind> itemKinds() {
  return {
      {Workspace::tr("New Activity &Network"),
       "san",
       {"models"},
       "model",
       [](Project& project, const std::string& name) {
         project.models.push_back({.name = name, .body = san::Net()});
       }},
      {Workspace::tr("New P&EPA Model"),
       "pepa",
       {"models"},
       "process",
       [](Project& project, const std::string& name) {
         project.models.push_back({.name = name, .body = PepaModel{}});
       }},
      {Workspace::tr("New &Join"),
       "composition",
       {"models"},
       "system",
       [](Project& project, const std::string& name) {
         project.models.push_back({.name = name, .body = composition::Join()});
       }},
      {Workspace::tr("New Re&p"), "composition", {"models"}, "replicas", addRep},
      {Workspace::tr("New Grap&h"),
       "composition",
       {"models"},
       "graph",
       [](Project& project, const std::string& name) {
         project.models.push_back({.name = name, .body = composition::Join{.graph = true}});
       }},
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

QString TabAddress::title() const {
  return kind.title.isEmpty() ? QString::fromStdString(item.back()) : kind.title;
}

std::optional<TabAddress> addressOf(const Project& project, const KeyPath& path) {
  for (const EditorKind& kind : editorKinds()) {
    if (const std::optional<ItemPath> item = kind.pattern.match(project, path)) {
      return TabAddress{kind, *item};
    }
  }
  return {};
}

void addKeepingRewards(Project& project, const std::function<void()>& add) {
  const std::string before = measuredModel(project, {});
  add();
  if (measuredModel(project, {}).empty()) {
    for (RewardDefinition& reward : project.rewards) {
      reward.model = reward.model.empty() ? before : reward.model;
    }
  }
}

void addItem(Workspace& workspace, const ItemKind& kind) {
  const std::string name = uniqueName(workspace.document.project(), kind.list, kind.name);
  workspace.document.edit(
      Workspace::tr("Add %1").arg(QString::fromStdString(name)),
      [&](Project& project) { addKeepingRewards(project, [&] { kind.add(project, name); }); });
  emit workspace.openRequested(kind.list / name);
}

}  // namespace sojourn::editors
