#pragma once

#include <map>

#include "editors/canvas/diagram.h"
#include "editors/document/document.h"

namespace sojourn::editors {

class DiagramFonts;

/// Positions for nodes that have none in the project. They are kept here, so that opening a file
/// does not modify it, and so that nothing jumps when it is edited.
class ProvisionalLayout {
 public:
  /// Fills in the nodes that are not `placed`, and leaves that flag as it is.
  void complete(Diagram& diagram, const DiagramFonts& fonts);
  void follow(const std::vector<Rename>& renames);

 private:
  struct Pose {
    QPointF position;
    int rotation = 0;
  };

  std::map<ItemPath, Pose> poses_;
  std::map<std::pair<ItemPath, ItemPath>, std::vector<QPointF>> bends_;  ///< By an edge's ends.
};

}  // namespace sojourn::editors
