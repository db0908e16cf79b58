#include "app/cli/reported_runs.h"

#include <cstdlib>
#include <optional>

#include <fmt/format.h>

#include "app/cli/terminal.h"
#include "app/cli/terminal_run.h"
#include "solvers/results/version.h"

namespace sojourn::cli {

namespace fs = std::filesystem;

ListedRun findKeptRun(const ProjectInput& input, const std::string& numberOrName) {
  const std::optional<std::size_t> number = parseNumber<std::size_t>(numberOrName);
  std::optional<ListedRun> named;
  for (const ListedRun& run : listRuns(input.fileName())) {
    if (run.number == number) {
      return run;
    }
    if (!numberOrName.empty() && run.header.name == numberOrName) {
      named = run;
    }
  }
  if (!named) {
    throw UsageError(fmt::format("there is no run {}; 'sojourn runs' lists them",
                                 number ? numberOrName : "'" + numberOrName + "'"));
  }
  return *named;
}

ReportedRun loadKeptRun(const ProjectInput& input, const std::string& numberOrName) {
  const ListedRun found = findKeptRun(input, numberOrName);
  ReportedRun run{.run = loadRun(found.file), .keptAs = found.number};
  run.stale = found.header.hash != hashOfRun(input.project(), found.header.request, input.folder());
  if (run.stale) {
    tell("warning", fmt::format("run {} is stale: the project has changed since", found.number));
  }
  return run;
}

ReportedRun solveOrLoad(ProjectInput& input, const RunPlan& plan, std::stop_source& stop,
                        RankPool* pool) {
  if (const auto kept = findRun(input.fileName(), plan); kept && kept->complete) {
    if (KeptRun run = loadRun(kept->file); run.damagedRecords == 0) {
      tell("note", fmt::format("reusing kept run {}", kept->number));
      return {.run = std::move(run), .keptAs = kept->number};
    }
  }
  return {{headerOf(plan), solveInTerminal(plan, input, stop, nullptr, {.pool = pool})}};
}

ExitStatus reportOutcomeOf(const ReportedRun& run) {
  if (const Versions& versions = run.run.results.versions; !isThisVersion(versions)) {
    tell("warning",
         fmt::format("run {} is from another version: Sojourn {} made it, and this is {}",
                     run.keptAs, describeVersions(versions), programVersion()));
  }
  return reportOutcome(run.run.results);
}

TemporaryFolder::TemporaryFolder() {
  std::string name = fs::absolute(fs::temp_directory_path()) / "sojourn-XXXXXX";
  if (mkdtemp(name.data()) == nullptr) {
    throw FileError(fmt::format("cannot make a folder like '{}'", name));
  }
  path_ = name;
}

TemporaryFolder::~TemporaryFolder() {
  std::error_code ignored;
  fs::remove_all(path_, ignored);
}

}  // namespace sojourn::cli
