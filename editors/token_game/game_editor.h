#pragma once

#include "editors/canvas/canvas_editor.h"

namespace sojourn::editors {

class TokenGame;

/// A diagram editor with the token game's button and panel.
class GameEditor : public CanvasEditor {
  Q_OBJECT

 public:
  GameEditor(Document& document, const std::string& model, std::unique_ptr<Notation> notation);

  TokenGame& game() const { return *game_; }

 private:
  TokenGame* game_;
};

}  // namespace sojourn::editors
