#include <cmath>
#include <memory>

#include <fmt/format.h>

#include "app/cli/command.h"
#include "app/cli/reported_runs.h"
#include "app/cli/terminal.h"
#include "core/language/phrases.h"
#include "solvers/output/table.h"
#include "solvers/output/text_table.h"
#include "solvers/results/result_key.h"
#include "solvers/runs/comparison.h"

namespace sojourn::cli {
namespace {

struct CompareRequest {
  ProjectInput input;
  std::string first;
  std::string second;
};

std::string describeChange(const RunChange& change) {
  switch (change.kind) {
    case RunChange::Kind::Replaced:
      return fmt::format("{}: {} → {}", change.subject, change.before, change.after);
    case RunChange::Kind::Changed:
      return change.subject + ": changed";
    case RunChange::Kind::Added:
      return change.subject + ": added";
    case RunChange::Kind::Removed:
      return change.subject + ": removed";
    case RunChange::Kind::Reordered:
      return change.subject + ": in another order";
    case RunChange::Kind::Unknown:
      break;
  }
  return "the project or a study's table changed, in ways that these runs may not have recorded";
}

std::string captionOf(const ListedRun& run) {
  return fmt::format("run {}{}", run.number,
                     run.header.name.empty() ? "" : " (" + run.header.name + ")");
}

TextRow differenceCells(const Result& result, const Result& baseline) {
  const Result difference = differenceOf(result, baseline);
  const RoundedResult rounded = roundToError(difference);
  const char* remark = isWithinError(difference) ? "within the error" : "";
  return {describeResult(result),
          roundToError(baseline).value,
          roundToError(result).value,
          rounded.value,
          std::isfinite(difference.value) ? fmt::format("[{}, {}]", rounded.low, rounded.high) : "",
          difference.converged ? remark : "NOT CONVERGED"};
}

TextTable differenceTable(const RunResults& earlier, const RunResults& later,
                          const TextRow& names) {
  TextTable table{.header =
                      rowOf({later.varied, {"result"}, names, {"difference", "interval", ""}})};
  Baseline baseline(earlier);
  std::size_t alone = 0;
  for (const Experiment& experiment : later.experiments) {
    for (const Result& result : experiment.results) {
      if (const Result* other = baseline.counterpart(later, experiment, result)) {
        table.rows.push_back(
            rowOf({globalCells(experiment, later.varied), differenceCells(result, *other)}));
      } else {
        ++alone;
      }
    }
  }
  if (alone > 0) {
    table.notes.push_back(fmt::format("Left out: {} of {} with no counterpart in {}.",
                                      counted(alone, "result"), names[1], names[0]));
  }
  return table;
}

ExitStatus compareRuns(const CompareRequest& request) {
  const ListedRun first = findKeptRun(request.input, request.first);
  const ListedRun second = findKeptRun(request.input, request.second);
  const KeptRun earlier = loadRun(first.file);
  const KeptRun later = loadRun(second.file);
  std::string changes;
  for (const RunChange& change :
       changesBetween(earlier.header, earlier.results, later.header, later.results)) {
    changes += "  " + describeChange(change) + "\n";
  }
  const TextTable table =
      differenceTable(earlier.results, later.results,
                      {fmt::format("run {}", first.number), fmt::format("run {}", second.number)});
  writeOutput(printable(fmt::format("From {} to {}:\n{}\n{}", captionOf(first), captionOf(second),
                                    changes.empty() ? "  the same project and settings\n" : changes,
                                    formatTextTable(table))));
  ExitStatus status = ExitStatus::Done;
  for (const auto& [listed, run] : {std::pair(&first, &earlier), {&second, &later}}) {
    if (run->results.stopped || run->damagedRecords > 0) {
      tell("warning",
           captionOf(*listed) + (run->results.stopped ? " is unfinished" : " has damaged lines"));
      status = ExitStatus::NotConverged;
    }
  }
  const auto isOpen = [](const TextRow& row) { return row.back().starts_with("NOT "); };
  return std::ranges::any_of(table.rows, isOpen) ? ExitStatus::NotConverged : status;
}

}  // namespace

Command compareCommand() {
  const auto request = std::make_shared<CompareRequest>();
  return {"compare",
          "Say what differs between two kept runs, and by how much their results do",
          {request->input.options().front(),
           {"FIRST", "", "The number or name of the run to compare with", storeIn(request->first)},
           {"SECOND", "", "That of the run to compare", storeIn(request->second)}},
          [request] { return request->input.use([&] { return compareRuns(*request); }); }};
}

}  // namespace sojourn::cli
