#pragma once

#include <QString>
#include <string>
#include <vector>

namespace sojourn::editors {

/// The two arguments of `empirical`, or why there are none.
struct PastedTable {
  std::vector<std::string> arguments;
  QString problem;
};

/// Reads cells that were copied from a spreadsheet: a column of observed delays, or one of delays
/// and one of weights. A first row of headings is passed over. Numbers are read as in a study's
/// table.
PastedTable readPastedTable(const QString& text);

}  // namespace sojourn::editors
