#pragma once

#include <string>

#include "core/formalisms/san/net.h"
#include "editors/document/document.h"
#include "editors/token_game/game_editor.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// Draws the SAN called `model`, and plays the token game on it. The document must outlive it.
/// Its tools are "tool-select", "tool-place", "tool-extended-place", "tool-timed",
/// "tool-instantaneous", "tool-input-gate", "tool-output-gate", "tool-arc", "tool-inhibitor" and
/// "tool-note".
class SanEditor : public GameEditor {
  Q_OBJECT

 public:
  SanEditor(Document& document, const std::string& model);

  void reveal(const ItemPath& path) override;
  void setDiagnostics(const Diagnostics& diagnostics) override;

 protected:
  void extendContextMenu(QMenu& menu) override;
  void extendCanvasMenu(QMenu& menu, QPointF position) override;

 private:
  void addStarterCommands();
  void offerStarters(QMenu& menu, std::optional<QPointF> position);
  void addResultsCommand();
  void followSharing();
  void stepSelection(int step);
  void offerForPlace(QMenu& menu, const ItemPath& path, const san::Place& place);
  void offerForActivity(QMenu& menu, const ItemPath& path, const san::Activity& activity);
  void offerForInputArc(QMenu& menu, const ItemPath& path, const san::Activity& activity);
};

/// What the window has for activity networks.
ModelEditor sanEntry();

enum class QuickReward {
  MeanMarking,
  ProbabilityMarked,
  ProbabilityEmpty,
  TimeUntilEmpty,
  TimeUntilMarked,
  Throughput
};

/// Adds a reward on a place or an activity, and returns its path. In a model that is
/// part of another, it measures the first top model that holds it, over all instances.
ItemPath addQuickReward(Project& project, const ItemPath& item, QuickReward kind);

}  // namespace sojourn::editors
