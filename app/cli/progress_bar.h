#pragma once

#include <string>

#include "solvers/common/progress.h"

namespace sojourn::cli {

/// One line on standard error that is redrawn and finally wiped. Silent unless that is a terminal.
class ProgressBar {
 public:
  /// `label` goes before the bar, such as "2/6 ".
  explicit ProgressBar(std::string label);
  ProgressBar(const ProgressBar&) = delete;
  ProgressBar& operator=(const ProgressBar&) = delete;
  ~ProgressBar();

  void show(const Progress& progress);

 private:
  std::string label_;
  bool onTerminal_;
  bool drawn_ = false;
};

}  // namespace sojourn::cli
