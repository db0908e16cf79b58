#include "editors/san/san_editor.h"

#include <QMenu>

#include "core/formalisms/san/items.h"
#include "core/renaming/removal.h"
#include "editors/canvas/canvas_view.h"
#include "editors/san/quick_rewards.h"
#include "editors/san/san_game.h"
#include "editors/san/san_notation.h"
#include "editors/theme/icon.h"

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

}  // namespace

SanEditor::SanEditor(Document& document, const std::string& model, QWidget* parent)
    : GameEditor(document, model, std::make_unique<SanNotation>(), parent) {
  playOnNet(game(), view());
  const auto countable = [this] {
    const std::vector<ItemPath>& items = canvas().selection();
    return std::any_of(items.begin(), items.end(), [](const ItemPath& item) {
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

}  // namespace sojourn::editors

#include "moc_san_editor.cpp"
