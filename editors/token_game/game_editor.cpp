#include "editors/token_game/game_editor.h"

#include <QLayout>
#include <QMenu>
#include <QToolBar>
#include <QToolButton>
#include <algorithm>

#include "editors/canvas/canvas_view.h"
#include "editors/theme/icon.h"
#include "editors/token_game/debugger_frame.h"
#include "editors/token_game/debugger_marks.h"
#include "editors/token_game/game_seat.h"

namespace sojourn::editors {

GameEditor::GameEditor(Document& document, const std::string& model,
                       std::unique_ptr<Notation> notation)
    : CanvasEditor(document, model, std::move(notation)),
      seat_(new GameSeat(
          document, [this] { return modelName(); }, this)),
      frame_(new DebuggerFrame(*seat_)) {
  delete layout()->replaceWidget(&view(), frame_);
  frame_->setContent(&view());
  addDebuggerMarks(*this);
  const auto toggle = [this] {
    view().setTool({});
    canvas().select({});
    // The debugger is about to take some of the diagram's room.
    if (!seat_->active() && view().visibleArea().contains(canvas().scene().bounds())) {
      view().fit();
    }
    seat_->toggle();
  };
  QAction* action = addCommand(Menu::Run, {"token-game", tr("&Token Game"), {Qt::Key_F7}, toggle});
  action->setCheckable(true);
  action->setChecked(seat_->active());
  action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
  addAction(action);
  toolBar().addAction(action);
  static_cast<QToolButton*>(toolBar().widgetForAction(action))
      ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  connect(&canvas(), &Canvas::marksChanged, this, &GameEditor::followSelection);
  addCommand(Menu::Run,
             {"breakpoint",
              tr("Toggle &Breakpoint"),
              {Qt::Key_F9},
              [this] { game().toggleBreakpoint(seat_->topic().model, seat_->topic().activity); },
              [this] { return !seat_->topic().activity.empty(); }});
  connect(seat_, &GameSeat::changed, action,
          [this, action] { action->setChecked(seat_->active()); });
  connect(&game(), &TokenGame::failed, this, [this](const Diagnostics& errors) {
    if (seat_->active()) {
      emit runFailed(errors);
    }
  });
}

TokenGame& GameEditor::game() const { return seat_->game(); }

void GameEditor::followSelection() {
  const std::vector<ItemPath>& ids = canvas().selection();
  seat_->setTopic(ids.size() == 1 ? topicAt(canvas().document().project(), ownItem(ids[0]))
                                  : GameSeat::Topic());
}

void GameEditor::offerDebugging(QMenu& menu) {
  const GameSeat::Topic topic = seat_->topic();
  const bool on = seat_->instance().has_value();
  if (!topic.activity.empty()) {
    menu.addAction(icon("canvas/breakpoint"),
                   game().breaksAt(topic.model, topic.activity) ? tr("Remove Breakpoint")
                                                                : tr("Add Breakpoint"),
                   findChild<QAction*>("breakpoint"), &QAction::trigger);
  }
  if (!topic.activity.empty() && on) {
    menu.addAction(icon("canvas/run-until"), tr("Run Until It Completes"), this, [this, topic] {
      game().run({debugger::Breakpoint{topic.model, topic.activity},
                  topic.model == modelName() ? seat_->instance() : std::nullopt});
    });
  }
  if (!topic.variable.empty() && on) {
    menu.addAction(tr("Watch"), this, [this, topic] {
      std::vector<debugger::Expression> watches = game().watches();
      std::erase(watches, debugger::Expression{topic.model, topic.variable});
      watches.push_back({topic.model, topic.variable});
      game().setWatches(std::move(watches));
      emit seat_->watchAdded();
    });
  }
  menu.addSeparator();
}

}  // namespace sojourn::editors

#include "moc_game_editor.cpp"
