#pragma once

#include <string>

#include "editors/canvas/diagram_editor.h"

namespace sojourn::editors {

/// Draws the SAN called `model`, and plays the token game on it. The document must outlive it.
/// Its drawing area is the child widget named "canvas". Its tools are actions named "tool-select",
/// "tool-place", "tool-extended-place", "tool-timed", "tool-instantaneous", "tool-input-gate",
/// "tool-output-gate", "tool-arc", "tool-inhibitor" and "tool-note".
class SanEditor : public DiagramEditor {
 public:
  SanEditor(Document& document, const std::string& model, QWidget* parent = nullptr);

  std::string modelName() const override;
  QList<QAction*> menuActions(Menu menu) const override;
  std::vector<ItemPath> selection() const override;
  void reveal(const ItemPath& path) override;
  void setDiagnostics(const Diagnostics& diagnostics) override;
};

}  // namespace sojourn::editors
