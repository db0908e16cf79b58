#include "app/cli/result_outputs.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "app/cli/terminal.h"
#include "core/files/file_error.h"
#include "solvers/output/csv.h"
#include "solvers/output/json.h"
#include "solvers/output/table.h"
#include "solvers/output/text_table.h"

namespace sojourn::cli {

std::vector<Option> ResultOutputs::options() {
  using Run = const RunResults&;
  const auto option = [this](const std::string& name, const std::string& what,
                             std::string (*format)(Run)) {
    return Option{name, "FILE", "Write " + what + "; - is standard output",
                  [this, name, format](const std::string& target) {
                    outputs_.push_back({name, OutputTarget(target), format});
                  }};
  };
  return {option("--json", "the results as JSON", formatRunJson),
          option("--csv", "CSV with a row for each result",
                 [](Run run) { return formatCsv(run.experiments); }),
          option("--wide-csv", "CSV with a row for each experiment",
                 [](Run run) { return formatWideCsv(run.experiments); }),
          option("--analysis-csv", "effects or sensitivities as CSV",
                 [](Run run) { return formatAnalysisCsv(run.analysis); })};
}

void ResultOutputs::check(const ProjectInput& input) const {
  for (std::size_t i = 0; i < outputs_.size(); ++i) {
    const Output& output = outputs_[i];
    for (std::size_t earlier = 0; earlier < i; ++earlier) {
      if (output.target.isSameAs(outputs_[earlier].target.name())) {
        throw UsageError(fmt::format("{} and {} cannot both go to '{}'", outputs_[earlier].option,
                                     output.option, output.target.name()));
      }
    }
    for (const StudyDefinition& study : input.project().studies) {
      const auto* set = std::get_if<SetStudy>(&study.body);
      if (set != nullptr && !set->file.empty() &&
          output.target.isSameAs(input.folder() / set->file)) {
        throw UsageError(
            fmt::format("results cannot be written to '{}', the table of the study '{}'",
                        output.target.name(), study.name));
      }
    }
    output.target.check(input.fileName());
  }
  checkOutputWritable();
}

void ResultOutputs::show(const Experiment& experiment) {
  if (std::ranges::all_of(outputs_, &Output::isFile)) {
    print(formatTable({experiment}));
  }
}

// A failure must not end the run, whose results may have a file to go to.
void ResultOutputs::print(const std::string& table) {
  try {
    if (!printingFailed_) {
      writeOutput((std::exchange(printed_, true) ? "\n" : "") + printable(table));
    }
  } catch (const FileError& error) {
    tell("error", error.what());
    printingFailed_ = true;
  }
}

bool ResultOutputs::abandoned() const {
  return std::ranges::none_of(outputs_, &Output::isFile) &&
         (printingFailed_ || outputReaderIsGone());
}

bool ResultOutputs::finish(const RunResults& results) {
  if (std::ranges::all_of(outputs_, &Output::isFile)) {
    for (const TextTable& table : analysisTables(results.analysis)) {
      print(formatTextTable(table));
    }
  }
  bool written = !printingFailed_;
  for (const Output& output : outputs_) {
    written = output.target.deliver([&] { return output.format(results); }) && written;
  }
  return written;
}

}  // namespace sojourn::cli
