#include <memory>

#include <fmt/format.h>

#include "app/cli/command.h"
#include "app/cli/interruption.h"
#include "app/cli/output_target.h"
#include "app/cli/reported_runs.h"
#include "app/cli/run_arguments.h"
#include "app/cli/studio.h"
#include "app/cli/terminal.h"
#include "core/files/file_name.h"
#include "core/files/text_file.h"
#include "core/lowering/lower.h"
#include "core/model/model.h"
#include "solvers/report/report.h"
#include "solvers/study/request.h"

namespace sojourn::cli {
namespace {

namespace fs = std::filesystem;

struct Request {
  ProjectInput input;
  RunArguments run;
  std::optional<OutputTarget> target;
  std::vector<std::string> kept;
  bool pictures = true;
  RankPool* pool = nullptr;
};

// Every saved solver, and whatever none of them covers.
std::vector<RunChoice> everyRun(const Project& project) {
  std::vector<RunChoice> requests =
      transformed(project.solvers,
                  [&](const SolverDefinition& solver) { return RunChoice{.solver = solver.name}; });
  Diagnostics warnings;
  const auto isMeasured = [](const auto& model) { return !model->rewards.empty(); };
  if (project.solvers.empty() && project.connections.empty() && !project.models.empty() &&
      std::ranges::any_of(lowerProject(project, {}, warnings), isMeasured)) {
    requests.emplace_back();
  }
  for (const ConnectionDefinition& connection : project.connections) {
    if (std::ranges::count(project.solvers, connection.name, &SolverDefinition::connection) == 0) {
      requests.push_back({.connection = connection.name});
    }
  }
  for (const StudyDefinition& study : project.studies) {
    if (std::ranges::count(project.solvers, study.name, &SolverDefinition::study) == 0) {
      requests.push_back({.study = study.name});
    }
  }
  return requests;
}

std::vector<RunPlan> plansOf(Request& request) {
  std::vector<RunPlan> plans;
  if (request.run.namesARun()) {
    plans.push_back(planOf(request.input, request.run.request(request.input)));
  } else if (request.kept.empty()) {
    for (const RunChoice& run : everyRun(request.input.project())) {
      plans.push_back(planOf(request.input, request.run.request(run, request.input)));
    }
  }
  return plans;
}

// Nothing where that fails, which is reported.
std::optional<std::string> pageWithPictures(const ProjectInput& input,
                                            const std::vector<ReportedRun>& runs) {
  try {
    const TemporaryFolder folder;
    const fs::path page = folder.path() / "report.html";
    std::vector<std::string> arguments{reportOption, fs::absolute(input.fileName()), page};
    for (const ReportedRun& run : runs) {
      arguments.push_back(folder.path() / (run.keptAs > 0
                                               ? fmt::format("{}.jsonl", run.keptAs)
                                               : fmt::format("new-{}.jsonl", arguments.size())));
      saveRun(run.run, arguments.back());
    }
    if (runStudio(arguments)) {
      return readTextFile(page).text;
    }
  } catch (const std::runtime_error& failure) {
    tell("error", failure.what());
  }
  tell("note", "the report goes without its pictures");
  return std::nullopt;
}

ExitStatus writeReport(Request& request) {
  request.target->check(request.input.fileName());
  if (request.pictures) {
    try {
      findStudio();
    } catch (const std::runtime_error& absent) {
      throw std::runtime_error(std::string(absent.what()) + "; --no-pictures writes the rest");
    }
  }
  const std::vector<RunPlan> plans = plansOf(request);
  std::vector<ReportedRun> runs;
  for (const std::string& kept : request.kept) {
    runs.push_back(loadKeptRun(request.input, kept));
  }
  Interruption interruption;
  for (const RunPlan& plan : plans) {
    runs.push_back(solveOrLoad(request.input, plan, interruption.source(), request.pool));
  }
  ExitStatus status = ExitStatus::Done;
  for (const ReportedRun& run : runs) {
    const ExitStatus verdict = reportOutcomeOf(run);
    status = status == ExitStatus::Fault || verdict == ExitStatus::Done ? status : verdict;
  }
  const ProjectInput& input = request.input;
  const auto illustrated = request.pictures ? pageWithPictures(input, runs) : std::nullopt;
  const bool written = request.target->deliver([&] {
    const std::string name = nameAsText(fs::path(input.fileName()).filename());
    return illustrated ? *illustrated : formatReport({input.project(), name, {}, std::move(runs)});
  });
  return written && illustrated.has_value() == request.pictures ? status : ExitStatus::Fault;
}

}  // namespace

Command reportCommand(RankPool* pool) {
  using Text = const std::string&;
  const auto request = std::make_shared<Request>();
  request->pool = pool;
  std::vector<Option> options = request->input.options();
  options.push_back(
      {"-o", "TARGET", "The HTML file to write; - is standard output", storeIn(request->target)});
  options.push_back({"--run", "RUN", "Report the kept run of this number or name; may be repeated",
                     [request](Text text) { request->kept.push_back(text); }, true});
  options.push_back({"--no-pictures", "", "Leave out diagrams and plots, which need sojourn-studio",
                     setTo(request->pictures, false)});
  std::ranges::move(request->run.options(), std::back_inserter(options));
  const auto run = [request] {
    if (!request->target) {
      throw UsageError("report needs -o TARGET");
    }
    return request->input.use([&] { return writeReport(*request); });
  };
  return {"report", "Write the models and their results as one HTML page", std::move(options), run};
}

}  // namespace sojourn::cli
