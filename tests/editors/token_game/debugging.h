#pragma once

#include <QTabBar>
#include <stdexcept>

#include "editors/canvas/canvas_colors.h"
#include "editors/canvas/canvas_view.h"
#include "editors/token_game/game_editor.h"
#include "editors/token_game/game_seat.h"
#include "tests/editors/shell/modelling.h"

namespace sojourn::editors {

/// The window, for tests of the debugger.
class Debugging : public Modelling {
 protected:
  void open(const QByteArray& text, const std::string& model) {
    write(folder_.filePath("a.sojourn"), text);
    window_->open(folder_.filePath("a.sojourn"));
    show(model);
  }

  void show(const std::string& model) {
    emit window_->workspace().openRequested({"models", model});
    settle();
  }

  TokenGame& game() const { return TokenGame::of(window_->workspace().document); }

  GameEditor& editor() const {
    for (GameEditor* each : window_->findChildren<GameEditor*>()) {
      if (each->isVisible()) {
        return *each;
      }
    }
    throw std::runtime_error("no diagram is shown");
  }

  std::size_t indexOf(const QString& within) const {
    ItemPath id = {"models", editor().modelName()};
    for (const QString& key : within.split('/')) {
      id.push_back(key.toStdString());
    }
    const Hit hit = editor().canvas().scene().find(id);
    return hit ? hit.index : throw std::runtime_error("not drawn: " + within.toStdString());
  }

  const Node& node(const QString& within) const {
    return editor().canvas().scene().diagram().nodes[indexOf(within)];
  }

  QPoint at(const QString& within) const {
    const QRectF body = editor().canvas().scene().node(indexOf(within)).body;
    editor().view().ensureVisible(body);
    return editor().view().toWidget(body.center()).toPoint();
  }

  bool hasBreakpointMark(const QString& within) const {
    at(within);
    CanvasView& view = editor().view();
    const QPointF corner =
        view.toWidget(editor().canvas().scene().node(indexOf(within)).body.topLeft());
    return view.grab().toImage().pixelColor(corner.toPoint() - QPoint(8, 2)) ==
           CanvasColors::of(view.palette()).error;
  }

  void doubleClick(QWidget* target, QPoint point) {
    QTest::mouseClick(target, Qt::LeftButton, {}, point);
    QTest::mouseDClick(target, Qt::LeftButton, {}, point);
    settle();
  }

  void openPane(const QString& title) {
    for (const char* name : {"Panes of the debugger", "Values of the game"}) {
      auto* bar = qobject_cast<QTabBar*>(widget(name));
      for (int i = 0; i < bar->count(); ++i) {
        if (bar->tabText(i) == title) {
          QTest::mouseClick(bar, Qt::LeftButton, {}, bar->tabRect(i).center());
        }
      }
    }
    settle();
  }

  void runUntil(const QString& kind, const QString& text = {}) {
    choose("Run until", kind);
    if (kind == "an activity") {
      choose("Activity to run until", text);
    } else if (kind != "a breakpoint") {
      fill(kind == "a time" ? "Time to run until" : "Condition to run until", text);
    }
    click("Run or stop the game");
    waitUntilIdle();
  }

  void waitUntilIdle() const {
    waitFor([this] { return !game().running(); });
  }

  std::string notice() const { return said("State of the game"); }
};

}  // namespace sojourn::editors
