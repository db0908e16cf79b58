#pragma once

#include <QCoreApplication>
#include <QWidget>
#include <optional>
#include <vector>

class QLabel;
class QTreeWidget;

namespace sojourn::editors {

class TokenGame;

/// The controls, clock, possible moves, marking and history of a game, for a model of any kind.
/// It shows while the game is started.
class TokenGamePanel : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(TokenGamePanel)

 public:
  explicit TokenGamePanel(TokenGame& game, QWidget* parent = nullptr);

 private:
  struct Choice {
    std::size_t action = 0;
    std::optional<std::size_t> chosenCase;
  };

  QWidget* makeControls();
  QWidget* makeSpeedSlider();
  void refresh();
  void showMoves();
  void showMarking();
  void showClocks();
  void showHistory();
  void fireCurrent();

  TokenGame& game_;
  QAction* back_ = nullptr;
  QAction* step_ = nullptr;
  QAction* play_ = nullptr;
  QLabel* clock_;
  QLabel* notice_;
  QTreeWidget* moves_;
  QTreeWidget* marking_;
  QTreeWidget* clocks_;
  QTreeWidget* history_;
  std::vector<Choice> choices_;  ///< One for each row of `moves_`.
};

}  // namespace sojourn::editors
