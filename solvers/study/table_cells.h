#pragma once

#include <string>

#include "core/project/common.h"

namespace sojourn {

/// Without spaces of any kind at its ends, and with typographic spaces and minus signs made plain.
std::string trimmedCell(std::string cell);

std::string lowerCase(std::string text);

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
