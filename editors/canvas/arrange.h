#pragma once

#include "editors/canvas/diagram.h"

// Changes to where the selected nodes of a diagram stand.
namespace sojourn::editors {

/// Left to Right set x, and Top to Bottom set y. Nodes line up by their centres.
enum class Alignment { Left, Centre, Right, Top, Middle, Bottom };

/// Bends go along where both ends of their edge do.
void moveSelected(Diagram& diagram, QPointF shift);
void alignSelected(Diagram& diagram, Alignment alignment);
/// Evens out the gaps between the two outermost.
void distributeSelected(Diagram& diagram, Qt::Orientation orientation);
void rotateSelected(Diagram& diagram);
/// Removes the bends of selected edges, and lets labels of selected nodes find their own spot.
void tidySelected(Diagram& diagram);

}  // namespace sojourn::editors
