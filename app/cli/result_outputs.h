#pragma once

#include <string>
#include <vector>

#include "app/cli/command.h"
#include "app/cli/output_target.h"
#include "solvers/results/experiment.h"

namespace sojourn::cli {

/// Where results go: --json, --csv, and a table on standard output unless one of them takes it.
class ResultOutputs {
 public:
  /// --json and --csv. They refer to this object.
  std::vector<Option> options();

  /// Throws UsageError or FileError now for what would fail, or overwrite the project, later.
  void check(const std::string& projectFile) const;

  /// Keeps the experiment and prints its table.
  void add(Experiment experiment);

  /// Whether results have nowhere left to go.
  bool abandoned() const;

  /// Writes JSON and CSV. One that fails is reported and does not stop the other.
  [[nodiscard]] bool finish() const;

  const std::vector<Experiment>& experiments() const { return experiments_; }

 private:
  struct Output {
    OutputTarget target;
    std::string (*format)(const std::vector<Experiment>&);
    bool isFile() const { return target.isFile(); }
  };

  std::vector<Output> outputs_;
  std::vector<Experiment> experiments_;
};

}  // namespace sojourn::cli
