#include "app/cli/result_outputs.h"

#include <algorithm>
#include <utility>

#include "app/cli/terminal.h"
#include "core/files/atomic_file.h"
#include "solvers/results/csv.h"
#include "solvers/results/json.h"
#include "solvers/results/table.h"

namespace sojourn::cli {
namespace {

bool isSamePlace(const std::string& one, const std::string& other) {
  namespace fs = std::filesystem;
  std::error_code ignored;
  const fs::path resolved = fs::weakly_canonical(fs::absolute(one), ignored);
  return !resolved.empty() && resolved == fs::weakly_canonical(fs::absolute(other), ignored);
}

}  // namespace

std::vector<Option> ResultOutputs::options() {
  const auto taking = [this](auto format) {
    return [this, format](const std::string& target) {
      if (target.empty() || target.starts_with("--")) {
        throw UsageError("expected a file name, or - for standard output");
      }
      // Treated as a file, it would replace the one that the shell appends to.
      outputs_.push_back({target == "/dev/stdout" ? "-" : target, format});
    };
  };
  return {{"--json", "FILE", "Write the results as JSON; - is standard output", taking(formatJson)},
          {"--csv", "FILE", "Write the results as CSV; - is standard output", taking(formatCsv)}};
}

void ResultOutputs::check(const std::string& projectFile) const {
  if (outputs_.size() == 2 && isSamePlace(outputs_[0].target, outputs_[1].target)) {
    throw UsageError("--json and --csv cannot both go to '" + outputs_[0].target + "'");
  }
  for (const Output& output : outputs_) {
    if (output.target.ends_with(".sojourn") || isSamePlace(output.target, projectFile)) {
      throw UsageError("results cannot be written to the project file '" + output.target + "'");
    }
    if (output.isFile()) {
      checkWritable(output.target);
    }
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
      if (output.isFile()) {
        writeFileAtomically(output.target, output.format(experiments_));
      } else {
        writeOutput(output.format(experiments_));
      }
    } catch (const FileError& error) {
      tell("error", error.what());
      written = false;
    }
  }
  return written;
}

}  // namespace sojourn::cli
