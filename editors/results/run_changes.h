#pragma once

#include <QString>

#include "editors/results/figure.h"

namespace sojourn::editors {

/// A line for each other run, on what differs in the one shown: "From run 1 to this run: c: 0.95 →
/// 0.99". Each names `most` changes, and counts the rest.
QString describeChanges(const Run& run, const Overlays& others, qsizetype most);

}  // namespace sojourn::editors
