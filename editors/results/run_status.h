#pragma once

#include <QString>
#include <vector>

#include "solvers/common/progress.h"

namespace sojourn::editors {

struct Run;

struct RunStatus {
  QString iconName;
  QString headline;  ///< "Simulating: 1,200,000 events, about 12 s left".
  QString details;   ///< Errors, warnings and the method's own account, a line each.
  QString more;      ///< The rest of a long account, for those who ask.
};

/// "numerical solution: 9 states, 16 transitions, 0.01 s".
QString describeSolving(const Experiment& experiment);

/// "Still growing: Jobs (up to 17)", or nothing.
QString growthText(const std::vector<GrowingPlace>& places);

RunStatus statusOf(const Run& run);

}  // namespace sojourn::editors
