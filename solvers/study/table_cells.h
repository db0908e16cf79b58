#pragma once

#include <string>
#include <vector>

#include "core/project/common.h"

namespace sojourn {

struct TableLine {
  int number = 1;
  std::vector<std::string> cells;
  bool unclosedQuote = false;
};

/// As RFC 4180 has it, with any separator. Spaces as the separator may come in runs. Throws
/// ModelError for a table larger than any study.
std::vector<TableLine> splitCells(std::string_view text, char separator,
                                  std::size_t mostLines = SIZE_MAX);

/// Without spaces of any kind at its ends, and with typographic spaces and minus signs made plain.
std::string trimmedCell(std::string cell);

/// How a table writes its numbers, as far as its own cells show.
class NumberStyle {
 public:
  explicit NumberStyle(char separator) : semicolons_(separator == ';') {}

  void learn(const std::string& cell);

  /// The cell in the model language. Throws std::invalid_argument with the rest of a sentence about
  /// a cell that might be misread.
  Code codeOf(const std::string& cell) const;

 private:
  bool semicolons_;
  bool decimalCommas_ = false;
  bool decimalPoints_ = false;
};

}  // namespace sojourn
