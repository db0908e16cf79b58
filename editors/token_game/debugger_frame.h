#pragma once

#include <QCoreApplication>
#include <QWidget>

class QLabel;
class QTabWidget;
class QToolButton;

namespace sojourn::editors {

class GameSeat;

/// Surrounds a model's view with the debugger for as long as its seat is active.
class DebuggerFrame : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(DebuggerFrame)

 public:
  explicit DebuggerFrame(GameSeat& seat);

  /// It goes into a layout, in which it can be replaced.
  void setContent(QWidget* content);
  /// Adds a tab to those below the content.
  void addPane(QWidget* pane, const QString& title);

 private:
  void refresh();

  GameSeat& seat_;
  QWidget* bar_;
  QWidget* stage_;
  QWidget* side_;
  QWidget* lower_;
  QLabel* symbol_;
  QLabel* notice_;
  QToolButton* showCode_;
  QTabWidget* tabs_;
  QWidget* why_;
};

}  // namespace sojourn::editors
