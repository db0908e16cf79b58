#pragma once

#include "editors/results/data_table.h"
#include "editors/results/figure.h"

namespace sojourn::editors {

struct ResultTable {
  TableSource source;
  int leadingColumns = 0;  ///< Those up to the errors and differences, which should be in view.
  std::function<const Result*(std::size_t row)> resultAt;  ///< Null for an experiment that failed.
};

/// A row for each result, and one for each experiment that failed. With a `chart`, only its
/// results, as it shows them. It refers to the run.
ResultTable resultTableOf(const Run& run, const Chart* chart, const Overlays& baselines);

}  // namespace sojourn::editors
