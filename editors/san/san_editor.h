#pragma once

#include <string>

#include "core/formalisms/san/net.h"
#include "editors/token_game/game_editor.h"

namespace sojourn::editors {

/// Draws the SAN called `model`, and plays the token game on it. The document must outlive it.
/// Its tools are "tool-select", "tool-place", "tool-extended-place", "tool-timed",
/// "tool-instantaneous", "tool-input-gate", "tool-output-gate", "tool-arc", "tool-inhibitor" and
/// "tool-note".
class SanEditor : public GameEditor {
  Q_OBJECT

 public:
  SanEditor(Document& document, const std::string& model, QWidget* parent = nullptr);

  void reveal(const ItemPath& path) override;
  void setDiagnostics(const Diagnostics& diagnostics) override;

 protected:
  void extendContextMenu(QMenu& menu) override;

 private:
  void stepSelection(int step);
  void offerForPlace(QMenu& menu, const ItemPath& path, const san::Place& place);
  void offerForActivity(QMenu& menu, const ItemPath& path, const san::Activity& activity);
  void offerForInputArc(QMenu& menu, const ItemPath& path, const san::Activity& activity);
};

}  // namespace sojourn::editors
