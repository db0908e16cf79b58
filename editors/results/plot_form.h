#pragma once

#include <functional>

#include "editors/inspector/form.h"
#include "editors/results/figure.h"

namespace sojourn::editors {

/// The fields of a plot that the project keeps. `figure` gives it as it is drawn, or null while no
/// run for it is shown.
void buildPlotForm(Form& form, const std::function<const Figure*()>& figure);

}  // namespace sojourn::editors
