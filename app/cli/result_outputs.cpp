#include "app/cli/result_outputs.h"

#include <algorithm>
#include <utility>

#include "app/cli/terminal.h"
#include "core/files/file_error.h"
#include "solvers/results/csv.h"
#include "solvers/results/json.h"
#include "solvers/results/table.h"

namespace sojourn::cli {

std::vector<Option> ResultOutputs::options() {
  const auto taking = [this](auto format) {
    return [this, format](const std::string& target) {
      outputs_.push_back({OutputTarget(target), format});
    };
  };
  return {{"--json", "FILE", "Write the results as JSON; - is standard output", taking(formatJson)},
          {"--csv", "FILE", "Write the results as CSV; - is standard output", taking(formatCsv)}};
}

void ResultOutputs::check(const std::string& projectFile) const {
  if (outputs_.size() == 2 && outputs_[0].target.isSameAs(outputs_[1].target.name())) {
    throw UsageError("--json and --csv cannot both go to '" + outputs_[0].target.name() + "'");
  }
  for (const Output& output : outputs_) {
    output.target.check(projectFile);
  }
  checkOutputWritable();
}

void ResultOutputs::add(Experiment experiment) {
  experiments_.push_back(std::move(experiment));
  if (std::ranges::all_of(outputs_, &Output::isFile)) {
    writeOutput((experiments_.size() > 1 ? "\n" : "") +
                printable(formatTable({experiments_.back()})));
  }
}

bool ResultOutputs::abandoned() const {
  return std::ranges::none_of(outputs_, &Output::isFile) && outputReaderIsGone();
}

bool ResultOutputs::finish() const {
  if (experiments_.empty()) {
    return true;
  }
  bool written = true;
  for (const Output& output : outputs_) {
    try {
      output.target.write(output.format(experiments_));
    } catch (const FileError& error) {
      tell("error", error.what());
      written = false;
    }
  }
  return written;
}

}  // namespace sojourn::cli
