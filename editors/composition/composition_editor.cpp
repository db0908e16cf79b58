#include "editors/composition/composition_editor.h"

#include <QLayout>
#include <QMenu>
#include <QSplitter>
#include <QToolBar>
#include <QToolButton>

#include "core/formalisms/composition/composition.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "editors/canvas/canvas_view.h"
#include "editors/composition/composition_game.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/following_rewards.h"
#include "editors/composition/pages.h"
#include "editors/composition/sharing_table.h"
#include "editors/inspector/model_rows.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

// The id of an item, in the tree node of the model that owns it.
ItemPath idUnder(ItemPath owner, const ItemPath& item) {
  owner.insert(owner.end(), item.begin() + 2, item.end());
  return owner;
}

Editor composedEditor(Workspace& workspace, const ItemPath& item) {
  auto* diagram = new CompositionEditor(workspace.document, workspace.registry, item[1]);
  QObject::connect(diagram, &CompositionEditor::openRequested, &workspace,
                   &Workspace::openRequested);
  QObject::connect(diagram, &CompositionEditor::informed, &workspace, &Workspace::informed);
  Editor editor = diagramEditor(workspace, diagram);
  editor.selection = [diagram] { return diagram->inspected(); };
  return editor;
}

// Of the only top model, unless that would change what a reward measures.
Body blankRep(const Project& project) {
  return composition::Rep{project.rewards.empty() ? measuredModel(project, {}) : "", "2"};
}

bool isInJoin(const Project& project, const ItemPath& item) {
  return findBody<composition::Join>(project, item[1]) != nullptr;
}

}  // namespace

CompositionEditor::CompositionEditor(Document& document, const Registry& registry,
                                     const std::string& model)
    : GameEditor(document, model, std::make_unique<CompositionNotation>()),
      registry_(registry),
      table_(new SharingTable(document, [this] { return focusModel(); })) {
  addSharingTable();
  addStructureCommands();
  showCommandsThatApply();
  disconnect(&view(), &CanvasView::activated, this, nullptr);
  connect(&view(), &CanvasView::activated, this, &CompositionEditor::open);
  connect(&document, &Document::changed, this, &CompositionEditor::follow);
}

const Project& CompositionEditor::project() const { return canvas().document().project(); }

ItemPath CompositionEditor::current() const {
  const std::vector<ItemPath>& ids = canvas().selection();
  return ids.size() == 1 ? ownPath(project(), ids[0]) : ItemPath{"models", modelName()};
}

ItemPath CompositionEditor::focusId() const {
  if (canvas().selection().size() != 1 || isGraph(project(), modelName())) {
    return {"models", modelName()};
  }
  const Scene& scene = canvas().scene();
  ItemPath id = canvas().selection()[0];
  while (id.size() > 2 && !(scene.find(id).onNode() &&
                            isComposed(project(), modelIn(project(), ownPath(project(), id))))) {
    id.pop_back();
  }
  return id;
}

std::string CompositionEditor::focusModel() const {
  return modelIn(project(), ownPath(project(), focusId()));
}

std::vector<ItemPath> CompositionEditor::inspected() const {
  if (!chosenVariable_.empty()) {
    return {chosenVariable_};
  }
  return selection().size() > 1 ? selection() : std::vector<ItemPath>{current()};
}

void CompositionEditor::addSharingTable() {
  auto* rows = new QSplitter(Qt::Vertical);
  delete view().parentWidget()->layout()->replaceWidget(&view(), rows);
  rows->addWidget(&view());
  rows->addWidget(table_);
  playOnComposition(*this, *table_);
  rows->setCollapsible(0, false);
  rows->setStretchFactor(0, 1);
  rows->setSizes({340, 190});
  connect(table_, &SharingTable::variableChosen, this, [this](const ItemPath& variable) {
    if (isGraph(project(), modelName())) {
      reveal(variable);
    } else {
      chosenVariable_ = variable;
      emit selectionChanged(selection());
    }
  });
  connect(&canvas(), &Canvas::marksChanged, this, [this] {
    if (view().hasFocus() && !std::exchange(chosenVariable_, {}).empty()) {
      emit selectionChanged(selection());
    }
  });
  connect(&canvas(), &Canvas::selectionChanged, this, [this] {
    chosenVariable_.clear();
    if (std::exchange(tableModel_, focusModel()) != focusModel()) {
      table_->refresh();
    }
  });
}

void CompositionEditor::addStructureCommands() {
  QAction* firstTool = toolBar().actions().front();
  const auto add = [&](const Command& command, Qt::ToolButtonStyle style,
                       const std::function<void(QMenu&)>& fill = {}) {
    QAction* action = addCommand(Menu::Edit, command);
    toolBar().insertAction(firstTool, action);
    auto* button = static_cast<QToolButton*>(toolBar().widgetForAction(action));
    button->setToolButtonStyle(style);
    button->setAccessibleName(action->iconText());
    if (fill) {
      auto* menu = new QMenu(this);
      fillOnOpening(*menu, fill);
      action->setMenu(menu);
      button->setPopupMode(QToolButton::InstantPopup);
    }
  };
  const auto hasModel = [this] {
    return selection().size() < 2 &&
           findNamed(project().models, modelIn(project(), current())) != nullptr;
  };
  addSeparator(Menu::Edit);
  add({"add-part",
       tr("Add Part"),
       {},
       [] {},
       [this] { return takesPart(project(), focusModel()); }},
      Qt::ToolButtonTextBesideIcon, [this](QMenu& menu) {
        offerModels(menu, focusModel(), [this](Project& edited, const std::string& model) {
          added_ = idUnder(focusId(), addPart(edited, focusModel(), model));
        });
      });
  add({"wrap-rep",
       tr("Replicate"),
       {Qt::Key_X},
       [this] { wrapCurrent(tr("Replicate"), Wrapper::Rep); },
       hasModel},
      Qt::ToolButtonTextBesideIcon);
  add({"wrap-join",
       tr("Wrap in a Join"),
       {Qt::Key_J},
       [this] { wrapCurrent(tr("Wrap in a Join"), Wrapper::Join); },
       hasModel},
      Qt::ToolButtonTextBesideIcon);
  findChild<QAction*>("wrap-join")->setIconText(tr("Join"));
  add({"replace-part", tr("Replace With"), {}, [] {}, [this] { return isSlot(current()); }},
      Qt::ToolButtonIconOnly, [this](QMenu& menu) {
        offerModels(menu, current()[1], [this](Project& edited, const std::string& model) {
          setModelIn(edited, current(), model);
        });
      });
  const auto synchronize = [this] {
    change(tr("Add Synchronised Action"), [this](Project& edited) {
      added_ = idUnder(focusId(), addSynchronized(edited, focusModel()));
    });
  };
  add({"synchronize",
       tr("Add Synchronised Action"),
       {},
       synchronize,
       [this] { return findBody<composition::Join>(project(), focusModel()) != nullptr; }},
      Qt::ToolButtonIconOnly);
  toolBar().insertSeparator(firstTool);
  addCommand(Menu::Edit, {"open-part",
                          tr("Open the Part's Model"),
                          {},
                          [this] { open(selection().front()); },
                          [this, hasModel] { return isSlot(current()) && hasModel(); }});
}

void CompositionEditor::offerModels(QMenu& menu, const std::string& owner,
                                    const std::function<void(Project&, const std::string&)>& use) {
  const QString text = menu.menuAction()->iconText();
  for (const std::string& model : possibleParts(project(), owner)) {
    menu.addAction(icon(registry_.addressOf(project(), {"models", model}).value().kind.iconName),
                   withoutMnemonic(QString::fromStdString(model)), this, [this, text, use, model] {
                     change(text, [&](Project& edited) { use(edited, model); });
                   });
  }
  menu.addSeparator();
  const auto offerNew = [&](const QString& entry, const ModelDefinition& blank) {
    menu.addAction(icon("add"), entry, this, [this, text, use, blank] {
      change(text, [&](Project& edited) {
        const std::string name = uniqueName(edited, {"models"}, blank.name);
        edited.models.push_back({.name = name, .body = blank.body});
        use(edited, name);
      });
    });
  };
  for (const ModelEditor& entry : registry_.models) {
    for (const NewModel& blank : entry.blanks) {
      if (!blank.partText.isEmpty()) {
        offerNew(blank.partText, {.name = blank.name, .body = blank.make(project())});
      }
    }
  }
  offerNew(tr("New Rep"), {.name = "rep", .body = composition::Rep{.count = "2"}});
  offerNew(tr("New Join"), {.name = "join", .body = composition::Join()});
}

void CompositionEditor::change(const QString& text, const std::function<void(Project&)>& edit) {
  QStringList moved;
  canvas().edit(
      text, [&](Project& edited) { moved = textsOf(restructure(edited, [&] { edit(edited); })); });
  view().fit();
  if (!added_.empty()) {
    reveal(std::exchange(added_, {}));
  }
  view().setFocus();
  if (!moved.isEmpty()) {
    emit informed(
        tr("These rewards now measure the whole, over all instances: %1").arg(moved.join(", ")));
  }
}

void CompositionEditor::wrapCurrent(const QString& text, Wrapper wrapper) {
  const ItemPath item = current();
  std::string name;
  change(text, [&](Project& edited) { name = wrap(edited, item, wrapper); });
  if (!isSlot(item)) {
    emit openRequested({"models", name});
  }
}

void CompositionEditor::open(const ItemPath& id) {
  const ItemPath item = ownPath(project(), id);
  const std::string model = modelIn(project(), item);
  if (isSlot(item) && findNamed(project().models, model) != nullptr) {
    emit openRequested({"models", model});
  } else {
    emit activated(id);
  }
}

// The canvas follows only its own model, but this picture shows the models in it too.
void CompositionEditor::follow(const Change& change) {
  if (change.layoutOnly || !isComposed(project(), modelName())) {
    return;
  }
  if (!chosenVariable_.empty()) {
    chosenVariable_ = followRenames(chosenVariable_, change.renames);
    const auto* join = findBody<composition::Join>(project(), chosenVariable_[1]);
    if (join == nullptr || findNamed(join->shared, chosenVariable_[3]) == nullptr) {
      chosenVariable_.clear();
      emit selectionChanged(selection());
    }
  }
  std::vector<ItemPath> selected = selection();
  for (ItemPath& id : selected) {
    if (const ItemPath own = ownPath(project(), id); own.size() == 4 && own[3] == id.back()) {
      id.back() = followRenames(own, change.renames).back();
    }
  }
  canvas().redraw();
  canvas().select(selected);
  showCommandsThatApply();
  tableModel_ = focusModel();
  table_->refresh();
}

// A tree arranges itself, and only a Join's file has room for notes.
void CompositionEditor::showCommandsThatApply() {
  const bool graph = isGraph(project(), modelName());
  for (QAction* action : menuActions(Menu::Arrange)) {
    action->setVisible(graph);
  }
  for (QAction* action : toolBar().actions()) {
    if (action->menu() != nullptr && action->objectName().isEmpty()) {
      action->setVisible(graph);
    }
  }
  for (const char* tool : {"tool-part", "tool-shared", "tool-timed"}) {
    findChild<QAction*>(tool)->setVisible(graph);
  }
  view().setSelectHint(graph ? QString()
                             : tr("Select a box to replicate it, join it or share its variables. A "
                                  "double click opens it."));
  findChild<QAction*>("synchronize")->setVisible(!graph);
  findChild<QAction*>("tool-note")
      ->setVisible(findBody<composition::Join>(project(), modelName()) != nullptr);
  if (!findChild<QAction*>("tool-" + view().tool().id)->isVisible()) {
    view().setTool({});
  }
}

void CompositionEditor::setDiagnostics(const Diagnostics& diagnostics) {
  Diagnostics placed;
  const Scene& scene = canvas().scene();
  const bool graph = isGraph(project(), modelName());
  for (const Diagnostic& diagnostic : diagnostics) {
    if (diagnostic.path.size() < 2 || diagnostic.path[0] != "models") {
      continue;
    }
    if (graph) {
      placed.push_back(diagnostic);
    }
    const std::set<std::string> marked =
        graph ? containersOf(project(), diagnostic.path[1]) : std::set{diagnostic.path[1]};
    for (const Node& node : scene.diagram().nodes) {
      if (marked.contains(modelIn(project(), ownPath(project(), node.id)))) {
        placed.push_back(diagnostic);
        placed.back().path = idUnder(node.id, diagnostic.path);
      }
    }
  }
  CanvasEditor::setDiagnostics(placed);
}

void CompositionEditor::extendContextMenu(QMenu& menu) {
  offerDebugging(menu);
  for (const char* name :
       {"open-part", "add-part", "wrap-rep", "wrap-join", "replace-part", "synchronize"}) {
    if (auto* command = findChild<QAction*>(name); command->isEnabled()) {
      menu.addAction(command);
    }
  }
}

ModelEditor compositionEntry() {
  return {
      .formalisms = {&composition::Rep::formalism(), &composition::Join::formalism()},
      .iconName = "composition",
      .create = composedEditor,
      .pages = {{{{"notes", "*"}}, buildNotePage},
                {{{"parts", "*"}}, buildSlotPage},
                {{{"model"}}, buildSlotPage},
                {{{"shared", "*"}, isInJoin}, buildSharedPage},
                {{{"synchronized", "*"}}, buildSynchronizedPage},
                {{}, buildCompositionPage}},
      .blanks = {{Workspace::tr("New &Join"), "system",
                  [](const Project&) { return Body(composition::Join()); }},
                 {Workspace::tr("New Re&p"), "replicas", blankRep},
                 {Workspace::tr("New Grap&h"), "graph",
                  [](const Project&) { return Body(composition::Join{.graph = true}); }}},
      .notation = []() -> std::unique_ptr<Notation> {
        return std::make_unique<CompositionNotation>();
      },
  };
}

}  // namespace sojourn::editors

#include "moc_composition_editor.cpp"
