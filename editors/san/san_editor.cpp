#include "editors/san/san_editor.h"

#include <QCoreApplication>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>

#include "core/formalisms/san/items.h"
#include "core/project/formalism.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"
#include "editors/canvas/canvas_view.h"
#include "editors/diagram_results/results_bar.h"
#include "editors/inspector/model_rows.h"
#include "editors/san/inspector/pages.h"
#include "editors/san/san_game.h"
#include "editors/san/san_notation.h"
#include "editors/san/starters.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

// In a file, an activity that lists no cases has its outputs as its own keys.
ItemPath withCase(ItemPath path) {
  if (path.size() > 5 && path[2] == "activities" &&
      (path[4] == "outputs" || path[4] == "output_gates")) {
    path.insert(path.begin() + 4, {"cases", "0"});
  }
  return path;
}

// A place's tokens or an arc's multiplicity.
void stepItem(Project& project, const ItemPath& item, int step) {
  san::Place* place = item[2] == "places"
                          ? findNamed(findBody<san::Net>(project, item[1])->places, item[3])
                          : nullptr;
  if (place != nullptr && place->type.empty()) {
    stepCount(place->initial, step, 0);
  } else if (san::Arc* arc = san::findArc(project, item)) {
    stepCount(arc->multiplicity, step, 1);
  }
}

san::Activity& activityAt(Project& project, const ItemPath& path) {
  return *findNamed(findBody<san::Net>(project, path[1])->activities, path[3]);
}

void offerReward(SanEditor& editor, QMenu& menu, const QString& text, const ItemPath& item,
                 QuickReward kind) {
  menu.addAction(icon("reward"), text, &editor, [&editor, item, kind] {
    ItemPath added;
    editor.canvas().document().edit(SanEditor::tr("Add Reward"), [&](Project& project) {
      added = addQuickReward(project, item, kind);
    });
    emit editor.rewardAdded(added);
  });
}

struct Wording {
  Q_DECLARE_TR_FUNCTIONS(QuickReward)
};

}  // namespace

SanEditor::SanEditor(Document& document, const std::string& model)
    : GameEditor(document, model, std::make_unique<SanNotation>()) {
  playOnNet(seat(), view());
  const auto countable = [this] {
    const std::vector<ItemPath>& items = canvas().selection();
    return std::ranges::any_of(items, [](const ItemPath& item) {
      const std::string& list = item[item.size() - 2];
      return item[2] == "places" || list == "inputs" || list == "inhibitors" || list == "outputs";
    });
  };
  addCommand(Menu::Edit, {"more",
                          tr("One Token &More"),
                          {Qt::Key_Plus, Qt::Key_Equal},
                          [this] { stepSelection(1); },
                          countable});
  addCommand(
      Menu::Edit,
      {"fewer", tr("One Token F&ewer"), {Qt::Key_Minus}, [this] { stepSelection(-1); }, countable});
  const auto newCase = [this] {
    canvas().edit(tr("Add Case"), [&](Project& project) {
      san::addCase(activityAt(project, selection().front()));
    });
  };
  addCommand(Menu::Edit, {"add-case", tr("Add Ca&se"), {Qt::Key_C}, newCase, [this] {
                            const std::vector<ItemPath>& items = canvas().selection();
                            return items.size() == 1 && items[0][2] == "activities" &&
                                   canvas().scene().find(items[0]).onNode();
                          }});
  addStarterCommands();
  addResultsCommand();
  followSharing();
}

void SanEditor::addStarterCommands() {
  QToolButton* button = withMenu(textButton("canvas/add-part", tr("Starter"), [] {}),
                                 [this](QMenu& menu) { offerStarters(menu, {}); });
  button->setToolTip(tr("Insert a small net of a common kind, with its globals and rewards"));
  addToolButton(button);
  auto* menu = new QMenu(this);
  offerStarters(*menu, {});
  addCommand(Menu::Edit, {"starters", tr("&Insert Starter")})->setMenu(menu);
}

void SanEditor::offerStarters(QMenu& menu, std::optional<QPointF> position) {
  for (const Starter& starter : starters()) {
    menu.addAction(starter.text, this, [this, starter, position] {
      view().setTool({});
      canvas().insert(
          tr("Insert %1").arg(starter.text),
          [&](Project& project) { return insertStarter(project, modelName(), starter); }, position);
      view().fit();
      if (constexpr double readable = 0.7; view().zoom() < readable && !selection().empty()) {
        QRectF inserted;
        for (const ItemPath& item : selection()) {
          inserted |= canvas().scene().extent(canvas().scene().find(item));
        }
        view().setZoom(readable, {});
        view().ensureVisible(inserted);
      }
      view().setFocus();
    });
  }
}

void SanEditor::extendCanvasMenu(QMenu& menu, QPointF position) {
  offerStarters(*menu.addMenu(icon("canvas/add-part"), tr("Insert Starter")), position);
}

void SanEditor::addResultsCommand() {
  auto* bar = new ResultsBar(view());
  addBar(bar);
  QAction* command =
      addCommand(Menu::Run, {"results", tr("Results on the &Diagram"), {Qt::SHIFT | Qt::Key_F7}});
  command->setCheckable(true);
  command->setIconText(tr("Values"));
  command->setShortcutContext(Qt::WidgetWithChildrenShortcut);
  addAction(command);
  connect(command, &QAction::toggled, bar, &ResultsBar::setOn);
  QAction* game = findChild<QAction*>("token-game");
  toolBar().insertAction(game, command);
  static_cast<QToolButton*>(toolBar().widgetForAction(command))
      ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
}

// Other models decide which places are shared.
void SanEditor::followSharing() {
  const auto now = [this] { return sharedVariables(canvas().document().project(), modelName()); };
  connect(&canvas().document(), &Document::changed, this, [this, now, shown = now()]() mutable {
    if (auto sharers = now(); sharers != shown) {
      shown = std::move(sharers);
      canvas().redraw();
    }
  });
}

void SanEditor::reveal(const ItemPath& path) { CanvasEditor::reveal(withCase(path)); }

void SanEditor::setDiagnostics(const Diagnostics& diagnostics) {
  Diagnostics located = diagnostics;
  for (Diagnostic& diagnostic : located) {
    diagnostic.path = withCase(diagnostic.path);
  }
  CanvasEditor::setDiagnostics(located);
}

void SanEditor::stepSelection(int step) {
  const auto change = [&](Project& project) {
    for (const ItemPath& item : selection()) {
      stepItem(project, item, step);
    }
  };
  canvas().edit(step > 0 ? tr("Add a Token") : tr("Remove a Token"), change);
}

void SanEditor::extendContextMenu(QMenu& menu) {
  offerDebugging(menu);
  const ItemPath item = selection().front();
  const san::Net& net = *findBody<san::Net>(canvas().document().project(), modelName());
  const bool alone = selection().size() == 1;
  const auto* place = item[2] == "places" ? findNamed(net.places, item[3]) : nullptr;
  const auto* activity = item[2] == "activities" ? findNamed(net.activities, item[3]) : nullptr;
  if (alone && place != nullptr) {
    offerForPlace(menu, item, *place);
  } else if (alone && activity != nullptr && item.size() == 4) {
    offerForActivity(menu, item, *activity);
  } else if (alone && activity != nullptr && (item[4] == "inputs" || item[4] == "inhibitors")) {
    offerForInputArc(menu, item, *activity);
  }
  for (const char* name : {"add-case", "more", "fewer"}) {
    if (auto* command = findChild<QAction*>(name); command->isEnabled()) {
      menu.addAction(command);
    }
  }
}

void SanEditor::offerForPlace(QMenu& menu, const ItemPath& path, const san::Place& place) {
  if (holdsNumber(place) || place.type == "bool") {
    offerReward(*this, menu, tr("Measure Mean Marking"), path, QuickReward::MeanMarking);
    offerReward(*this, menu, tr("Measure Probability of Being Marked"), path,
                QuickReward::ProbabilityMarked);
    offerReward(*this, menu, tr("Measure Probability of Being Empty"), path,
                QuickReward::ProbabilityEmpty);
    // One of the two has arrived at the start.
    if (place.initial == "0" || place.initial == "false" || place.initial.empty()) {
      offerReward(*this, menu, tr("Measure Time Until Marked"), path, QuickReward::TimeUntilMarked);
    } else {
      offerReward(*this, menu, tr("Measure Time Until Empty"), path, QuickReward::TimeUntilEmpty);
    }
    menu.addSeparator();
  }
}

void SanEditor::offerForActivity(QMenu& menu, const ItemPath& path, const san::Activity& activity) {
  offerReward(*this, menu, tr("Measure Throughput"), path, QuickReward::Throughput);
  menu.addSeparator();
  const QString text = activity.timed ? tr("Make Instantaneous") : tr("Make Timed");
  menu.addAction(icon(activity.timed ? "canvas/instantaneous" : "canvas/timed"), text, this,
                 [this, text, path] {
                   canvas().edit(text, [&](Project& project) {
                     san::Activity& changed = activityAt(project, path);
                     changed.timed = !changed.timed;
                     if (changed.timed && changed.delay.empty()) {
                       changed.delay = "exponential(1)";
                     }
                   });
                 });
}

void SanEditor::offerForInputArc(QMenu& menu, const ItemPath& path, const san::Activity& activity) {
  const bool inhibits = path[4] == "inhibitors";
  if (findNamed(inhibits ? activity.inputs : activity.inhibitors, path[5]) != nullptr) {
    return;
  }
  const QString text = inhibits ? tr("Make Input Arc") : tr("Make Inhibitor Arc");
  menu.addAction(
      icon(inhibits ? "canvas/arc" : "canvas/inhibitor"), text, this, [this, text, path, inhibits] {
        canvas().edit(text, [&](Project& project) {
          san::Activity& changed = activityAt(project, path);
          (inhibits ? changed.inputs : changed.inhibitors).push_back(*san::findArc(project, path));
          removeItems(project, {path});
        });
      });
}

ModelEditor sanEntry() {
  return {
      .formalisms = {&san::Net::formalism()},
      .iconName = "san",
      .create =
          [](Workspace& workspace, const ItemPath& item) {
            return diagramEditor(workspace, new SanEditor(workspace.document, item[1]));
          },
      .pages = {{{{"activities", "*", "inputs", "*"}}, buildArcPage},
                {{{"activities", "*", "inhibitors", "*"}}, buildArcPage},
                {{{"activities", "*", "outputs", "*"}}, buildArcPage},
                {{{"activities", "*", "cases", "*", "outputs", "*"}}, buildArcPage},
                {{{"activities", "*"}}, buildActivityPage},
                {{{"places", "*"}}, buildPlacePage},
                {{{"input_gates", "*"}}, buildGatePage},
                {{{"output_gates", "*"}}, buildGatePage},
                {{{"notes", "*"}}, buildNotePage},
                {{}, buildNetPage}},
      .blanks = {{Workspace::tr("New Activity &Network"), "model",
                  [](const Project&) { return Body(san::Net()); },
                  SanEditor::tr("New Activity Network")}},
      .notation = []() -> std::unique_ptr<Notation> { return std::make_unique<SanNotation>(); },
  };
}

ItemPath addQuickReward(Project& project, const ItemPath& item, QuickReward kind) {
  const std::string& model = item[1];
  const std::string& name = item[3];
  const std::string top = topAbove(project, model);
  const bool nested = top != model;
  const std::string marking = nested ? "sum(" + model + ", " + name + ")" : name;
  RewardDefinition reward;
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
  } else if (kind == QuickReward::ProbabilityEmpty) {
    reward.name = "empty_" + name;
    reward.rate = marking + " == 0";
    description = nested ? Wording::tr("The probability that %1 is empty in all instances")
                         : Wording::tr("The probability that %1 is empty");
  } else if (kind == QuickReward::TimeUntilEmpty) {
    reward.name = "until_empty_" + name;
    reward.firstTime = marking + " == 0";
    description = nested ? Wording::tr("The time until %1 is first empty in all instances")
                         : Wording::tr("The time until %1 is first empty");
  } else if (kind == QuickReward::TimeUntilMarked) {
    reward.name = "until_marked_" + name;
    reward.firstTime = marking + " > 0";
    description = nested ? Wording::tr("The time until %1 is first marked in some instance")
                         : Wording::tr("The time until %1 is first marked");
  } else {
    reward.name = "throughput_" + name;
    reward.impulses = {{nested ? model + "." + name : name, "1"}};
    description = Wording::tr("Completions of %1 per unit of time");
  }
  reward.steadyState = reward.firstTime.empty();
  reward.description = description.arg(QString::fromStdString(name)).toStdString();
  reward.name = uniqueName(project, {"rewards"}, reward.name);
  project.rewards.push_back(reward);
  return {"rewards", reward.name};
}

}  // namespace sojourn::editors

#include "moc_san_editor.cpp"
