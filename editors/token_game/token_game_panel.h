#pragma once

#include <QCoreApplication>

#include "editors/token_game/game_seat.h"

class QLabel;
class QSlider;

namespace sojourn::editors {

class ComboBox;
class GameTable;

/// The debugger's side: the instance shown, the clock, the possible moves, and tabs for the
/// marking, the watches and the activities' clocks.
class TokenGamePanel : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(TokenGamePanel)

 public:
  explicit TokenGamePanel(GameSeat& seat);

 protected:
  void refresh() override;

 private:
  void showInstances();
  void showMoves();
  void showMarking();
  void showClocks();

  QWidget* instanceRow_;
  ComboBox* instances_;
  int listedSession_ = -1;
  QLabel* clock_;
  QSlider* position_;
  GameTable* moves_;
  GameTable* marking_;
  GameTable* clocks_;
};

}  // namespace sojourn::editors
