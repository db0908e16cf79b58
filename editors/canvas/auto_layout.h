#pragma once

#include "editors/canvas/diagram.h"

namespace sojourn::editors {

class DiagramFonts;

/// Gives each node that is not `placed` a position and a rotation, with room for its label, and
/// routes the edges among such nodes. Placed nodes stay where they are. The same diagram always
/// gets the same layout, and a large one gets a plainer layout rather than a long wait.
void layOutUnplaced(Diagram& diagram, const DiagramFonts& fonts);

/// Turns a bar or a triangle so that its flow runs from its sources to its targets.
void orient(Node& node, QPointF flow);

}  // namespace sojourn::editors
