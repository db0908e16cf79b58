#include <memory>

#include <fmt/format.h>

#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/ranks.h"
#include "app/cli/reported_runs.h"
#include "app/cli/result_outputs.h"
#include "app/cli/run_arguments.h"
#include "app/cli/terminal.h"
#include "app/cli/terminal_run.h"
#include "core/language/phrases.h"
#include "solvers/output/text_table.h"
#include "solvers/results/version.h"
#include "solvers/runs/checkpoint.h"
#include "solvers/runs/kept_runs.h"

namespace sojourn::cli {
namespace {

struct SolveRequest {
  ProjectInput input;
  RunArguments run;
  ResultOutputs outputs;
  bool keep = false;
  bool resume = false;
  std::optional<std::string> name;
  std::optional<double> checkpointSeconds;
  bool items = false;
  std::optional<double> itemsUntil;
  RankPool* pool = nullptr;
};

struct RunsRequest {
  ProjectInput input;
  std::optional<std::string> run;
  std::optional<std::string> name;
};

std::unique_ptr<RunLog> openLog(const SolveRequest& request, const RunPlan& plan) {
  const std::string& projectFile = request.input.fileName();
  if (const auto kept = request.resume ? findRun(projectFile, plan) : std::nullopt) {
    if (request.name && request.name != kept->header.name) {
      nameRun(kept->file, *request.name);
    }
    std::unique_ptr<RunLog> log = RunLog::resume(kept->file, plan);
    tell("note", fmt::format("resuming run {}, with {} already solved", kept->number,
                             log->solved().size()));
    if (!isThisVersion(kept->header.versions)) {
      tell("warning",
           fmt::format(
               "run {} holds work of another version: it was kept by Sojourn {}, and this is {}",
               kept->number, describeVersions(kept->header.versions), programVersion()));
    }
    if (const std::size_t damaged = log->damagedRecords(); damaged > 0) {
      tell("warning", fmt::format("'{}' has {}, which will not be used", kept->file.string(),
                                  counted(damaged, "damaged line")));
    }
    return log;
  }
  if (request.resume) {
    for (const ListedRun& run : listRuns(projectFile)) {
      if (!run.problem.empty()) {
        tell("warning", run.problem);
      }
    }
    tell("note", "no kept run has this model and these settings, so a new one starts");
  }
  return request.keep || request.resume
             ? RunLog::start(projectFile, plan, request.name.value_or(""))
             : nullptr;
}

std::unique_ptr<CheckpointFile> openCheckpoints(const SolveRequest& request, const RunPlan& plan,
                                                const RunLog& log) {
  auto checkpoints = std::make_unique<CheckpointFile>(
      log.file(), plan, request.checkpointSeconds.value_or(CheckpointFile::usualSeconds));
  if (const std::size_t count = checkpoints->experimentsUnderWay(); count > 0) {
    tell("note", "going on from the checkpoint of " + counted(count, "experiment"));
  }
  return checkpoints;
}

ExitStatus solveAll(SolveRequest& request) {
  if (request.checkpointSeconds && !request.keep && !request.resume) {
    throw UsageError("--checkpoint-seconds needs --keep or --resume");
  }
  if (request.name && !request.keep && !request.resume) {
    throw UsageError("--name needs --keep or --resume");
  }
  if (request.items || request.itemsUntil) {
    if (request.keep || request.resume) {
      throw UsageError("a run of --items cannot be kept, as the project lacks its rewards");
    }
    if (request.itemsUntil == 0) {
      throw UsageError("--items-until needs a time above 0");
    }
    request.input.measureItems(request.itemsUntil);
  }
  const RunPlan plan = planOf(request.input, request.run.request(request.input));
  request.outputs.check(request.input);
  const std::unique_ptr<RunLog> log = openLog(request, plan);
  const auto checkpoints = log ? openCheckpoints(request, plan, *log) : nullptr;
  if (request.pool != nullptr) {
    tell("note", describeRanks(*request.pool, plan.request.options.threads));
  }
  const RunMeans means{log.get(), checkpoints.get(), request.pool};
  Interruption interruption;
  const RunResults results =
      solveInTerminal(plan, request.input, interruption.source(), &request.outputs, means);
  bool written = request.outputs.finish(results);
  if (const std::string problem = means.problemOfKeeping(); !problem.empty()) {
    tell("error", problem);
    written = false;
  }
  const ExitStatus status = reportOutcome(results);
  return written ? status : ExitStatus::Fault;
}

ExitStatus listAll(const ProjectInput& input) {
  TextTable table{
      .header = {"run", "started", "solved", "experiments", "seed", "state", "version", "name"}};
  for (const ListedRun& run : listRuns(input.fileName())) {
    const RunHeader& header = run.header;
    if (!run.problem.empty()) {
      table.notes.push_back(run.problem);
      continue;
    }
    const bool stale = header.hash != hashOfRun(input.project(), header.request, input.folder());
    table.rows.push_back(
        {std::to_string(run.number), header.started, describeRequest(header.request),
         std::to_string(header.planned), std::to_string(header.request.options.seed),
         fmt::format("{}{}", run.complete ? "finished" : "unfinished", stale ? ", STALE" : ""),
         describeVersions(header.versions), header.name});
  }
  writeOutput(printable(table.rows.empty() && table.notes.empty()
                            ? "No run is kept. 'sojourn solve --keep' keeps one.\n"
                            : formatTextTable(table)));
  return ExitStatus::Done;
}

ExitStatus nameAndList(const RunsRequest& request) {
  if (request.run.has_value() != request.name.has_value()) {
    throw UsageError("--run and --name go together");
  }
  if (request.run && request.name) {
    nameRun(findKeptRun(request.input, *request.run).file, *request.name);
  }
  return listAll(request.input);
}

}  // namespace

Command solveCommand(RankPool* pool) {
  const auto request = std::make_shared<SolveRequest>();
  request->pool = pool;
  std::vector<Option> options = request->input.options();
  std::ranges::move(request->run.options(), std::back_inserter(options));
  std::ranges::move(request->outputs.options(), std::back_inserter(options));
  options.push_back({"--items", "", "In place of the rewards, measure every place and activity",
                     setTo(request->items, true)});
  options.push_back(
      {"--items-until", "X",
       "Like --items, but in 50 steps up to time X and not in the steady state",
       [request](const std::string& text) { request->itemsUntil = parseTime(text); }});
  options.push_back(
      {"--keep", "", "Keep the run beside the project, as it goes", setTo(request->keep, true)});
  options.push_back({"--resume", "", "Like --keep, but go on with the same run if one is kept",
                     setTo(request->resume, true)});
  options.push_back({"--name", "TEXT", "A name for the kept run", storeIn(request->name)});
  options.push_back(
      {"--checkpoint-seconds", "X", "Between checkpoints of a kept run's simulations (default 60)",
       [request](const std::string& text) { request->checkpointSeconds = parseTime(text); }});
  return {"solve", "Solve a project's rewards", std::move(options),
          [request] { return request->input.use([&] { return solveAll(*request); }); }};
}

Command runsCommand() {
  const auto request = std::make_shared<RunsRequest>();
  return {"runs",
          "List the runs kept beside a project, or name one",
          {request->input.options().front(),
           {"--run", "RUN", "The number or name of the run to name", storeIn(request->run)},
           {"--name", "TEXT", "Its new name", storeIn(request->name)}},
          [request] { return request->input.use([&] { return nameAndList(*request); }); }};
}

}  // namespace sojourn::cli
