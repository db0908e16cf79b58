#pragma once

#include <functional>

#include "editors/canvas/canvas_editor.h"

namespace sojourn::editors {

class DebuggerFrame;
class GameSeat;
class TokenGame;

/// A diagram editor with the token game and its debugger.
class GameEditor : public CanvasEditor {
  Q_OBJECT

 public:
  GameEditor(Document& document, const std::string& model, std::unique_ptr<Notation> notation);

  /// The document's, which may be of another model.
  TokenGame& game() const;
  GameSeat& seat() const { return *seat_; }
  DebuggerFrame& frame() const { return *frame_; }

  /// The path in the project of a drawn item: of a model, if the item stands for one.
  ItemPath ownItem(const ItemPath& id) const { return ownItem_ ? ownItem_(id) : id; }
  /// For a diagram that shows other models' items too.
  void setOwnItems(std::function<ItemPath(const ItemPath&)> own) { ownItem_ = std::move(own); }

 protected:
  /// Adds breakpoints, running and watching for the selection.
  void offerDebugging(QMenu& menu);

 private:
  void followSelection();

  GameSeat* seat_;
  DebuggerFrame* frame_;
  std::function<ItemPath(const ItemPath&)> ownItem_;
};

}  // namespace sojourn::editors
