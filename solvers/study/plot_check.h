#pragma once

#include "core/project/project.h"

namespace sojourn {

/// What would keep a plot from being drawn as it is written, as far as that is known without a run.
/// These are warnings, since no result depends on a plot.
Diagnostics checkPlot(const Project& project, const PlotDefinition& plot);

}  // namespace sojourn
