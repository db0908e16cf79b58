#pragma once

#include <string>
#include <vector>

#include "app/cli/output_target.h"
#include "app/cli/project_input.h"
#include "solvers/study/analysis.h"

namespace sojourn::cli {

/// Where results go: JSON, CSV, and tables on standard output unless one of those takes it.
class ResultOutputs {
 public:
  /// They refer to this object.
  std::vector<Option> options();

  /// Throws UsageError or FileError now for what would fail, or overwrite an input, later.
  void check(const ProjectInput& input) const;

  /// Prints the experiment's table.
  void show(const Experiment& experiment);

  /// Whether results have nowhere left to go.
  bool abandoned() const;

  /// Prints the analysis and writes the files. One that fails is reported, and stops no other.
  [[nodiscard]] bool finish(const RunResults& results);

 private:
  struct Output {
    std::string option;
    OutputTarget target;
    std::string (*format)(const RunResults&);
    bool isFile() const { return target.isFile(); }
  };

  void print(const std::string& table);

  std::vector<Output> outputs_;
  bool printed_ = false;
  bool printingFailed_ = false;
};

}  // namespace sojourn::cli
