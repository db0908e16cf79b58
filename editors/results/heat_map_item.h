#pragma once

#include "editors/results/chart.h"

class QCPColorScale;

namespace sojourn::editors {

/// Adds the map to the scale's plot, in the scale's colours. It is drawn in shapes, so that cells
/// may differ in size and stay sharp in a PDF.
void addHeatMapItem(QCPColorScale& scale, const HeatMap& map);

}  // namespace sojourn::editors
