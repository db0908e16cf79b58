#pragma once

#include <string>

#include "editors/canvas/canvas_editor.h"

namespace sojourn::editors {

class TokenGame;

/// Draws the SAN called `model`, and plays the token game on it. The document must outlive it.
/// Its tools are "tool-select", "tool-place", "tool-extended-place", "tool-timed",
/// "tool-instantaneous", "tool-input-gate", "tool-output-gate", "tool-arc", "tool-inhibitor" and
/// "tool-note".
class SanEditor : public CanvasEditor {
  Q_OBJECT

 public:
  SanEditor(Document& document, const std::string& model, QWidget* parent = nullptr);

  TokenGame& game() const { return *game_; }

  void reveal(const ItemPath& path) override;
  void setDiagnostics(const Diagnostics& diagnostics) override;

 protected:
  void extendContextMenu(QMenu& menu) override;

 private:
  void addTokenGame();
  void stepSelection(int step);
  void offerForPlace(QMenu& menu, const ItemPath& path, const san::Place& place);
  void offerForActivity(QMenu& menu, const ItemPath& path, const san::Activity& activity);
  void offerForInputArc(QMenu& menu, const ItemPath& path, const san::Activity& activity);

  TokenGame* game_;
};

}  // namespace sojourn::editors
