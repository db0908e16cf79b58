#pragma once

#include <string>
#include <vector>

#include "solvers/study/analysis.h"

// Tables for people, in plain text, which the terminal, the window and the report each lay out.
namespace sojourn {

using TextRow = std::vector<std::string>;

struct TextTable {
  std::string title;
  TextRow header;
  std::vector<TextRow> rows;
  std::vector<std::string> notes;
};

/// One row for each result.
TextTable resultTable(const Experiment& experiment);

/// One row for each round of connected models.
TextTable roundTable(const Experiment& experiment);

/// Sensitivities; or effects and the analysis of variance, and the best setting.
std::vector<TextTable> analysisTables(const Analysis& analysis);

/// Aligned columns for a terminal.
std::string formatTextTable(const TextTable& table);

}  // namespace sojourn
