#pragma once

#include <QString>

#include "editors/canvas/diagram.h"
#include "solvers/results/experiment.h"

namespace sojourn::editors {

/// What is known of one place or activity at one time. A result that does not apply is null.
struct ItemResults {
  const Result* mean = nullptr;
  const Result* marked = nullptr;
  const Result* throughput = nullptr;
};

/// Three digits, or fewer where the error supports no more; "?" follows one that did not converge.
QString shortValue(const Result& result);

/// Likewise as a percentage, with the digits that tell one near 100 % from certainty.
QString shortPercentage(const Result& result);

/// Sets the node's readout, gauge and their explanation.
void showResults(Node& node, const ItemResults& results);

}  // namespace sojourn::editors
