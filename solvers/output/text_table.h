#pragma once

#include <string>
#include <vector>

#include "solvers/study/analysis.h"

namespace sojourn {

/// The cells of all the parts, in order.
TextRow rowOf(std::initializer_list<TextRow> parts);

/// The values of these globals. One that the experiment lacks has an empty cell.
TextRow globalCells(const Experiment& experiment, const std::vector<std::string>& globals);

/// One row for each result.
TextTable resultTable(const Experiment& experiment);

/// One row for each round of connected models.
TextTable roundTable(const Experiment& experiment);

/// The solvers' own tables. In a study, each title says of which experiment it is.
std::vector<TextTable> solverTables(const std::vector<Experiment>& experiments);

/// Sensitivities; or effects and the analysis of variance, and the best setting.
std::vector<TextTable> analysisTables(const Analysis& analysis);

/// Aligned columns for a terminal.
std::string formatTextTable(const TextTable& table);

}  // namespace sojourn
