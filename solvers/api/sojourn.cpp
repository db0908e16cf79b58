#include "solvers/api/sojourn.h"

#include <algorithm>
#include <iterator>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/project_file/project_file.h"
#include "solvers/option_table.h"
#include "solvers/results/names.h"
#include "solvers/results/version.h"
#include "solvers/runner/runner.h"

namespace sojourn::api {
namespace {

std::vector<NamedCode> listOf(const std::map<std::string, std::string>& values) {
  return transformed(values, [&](const auto& entry) {
    return NamedCode{entry.first, entry.second};
  });
}

RunRequest runRequestOf(const Project& project, const Request& request) {
  const auto given = [](const std::string& name) {
    return name.empty() ? std::nullopt : std::optional(name);
  };
  RunRequest run = requestOf(project, {.solver = given(request.solver),
                                       .study = given(request.study),
                                       .connection = given(request.connection),
                                       .rewards = request.rewards,
                                       .setting = listOf(request.set),
                                       .options = listOf(request.options)});
  // A program finds each result under the name by which it asked.
  for (SolvedReward& reward : run.rewards) {
    if (!request.rewards.empty() && !isIn(reward.reportedAs, request.rewards)) {
      reward.reportedAs.clear();
    }
  }
  return run;
}

class Call {
 public:
  explicit Call(std::filesystem::path name) : name_(std::move(name)) {}

  template <typename Open>
  std::vector<Experiment> solve(const Open& open, const Request& request,
                                const std::stop_token& stop) {
    try {
      file_ = open();
      const RunPlan plan =
          planRun(file_.project, runRequestOf(file_.project, request), name_.parent_path());
      requireNotVaried(plan);
      appendAll(file_.warnings, plan.table.warnings);
      return transformed(solveRun(plan, {}, stop).experiments,
                         [&](const sojourn::Experiment& solved) { return published(solved); });
    } catch (const ModelError& error) {
      throw Error(fmt::format("{}", fmt::join(linesOf(error.diagnostics()), "\n")));
    }
  }

 private:
  std::vector<std::string> linesOf(const Diagnostics& diagnostics) const {
    std::vector<std::string> lines;
    for (const Diagnostic& diagnostic : diagnostics) {
      const TextPosition at = file_.sourceMap.locate(diagnostic);
      lines.push_back(
          fmt::format("{}:{}:{}: {}", name_.string(), at.line, at.column, describe(diagnostic)));
    }
    return lines;
  }

  Experiment published(const sojourn::Experiment& solved) const {
    Diagnostics warnings = file_.warnings;
    std::ranges::copy_if(solved.warnings, std::back_inserter(warnings),
                         [&](const Diagnostic& each) { return !isIn(each, file_.warnings); });
    Experiment experiment{.method = solved.method,
                          .warnings = linesOf(warnings),
                          .errors = linesOf(solved.errors),
                          .stopped = solved.stopped,
                          .version = programVersion()};
    for (const GlobalValue& global : solved.globals) {
      experiment.globals[global.name] =
          std::visit([](auto value) { return static_cast<double>(value); }, global.value);
    }
    for (const sojourn::Result& result : solved.results) {
      experiment.results.push_back({result.reward, std::string(nameOf(result.measure)), result.time,
                                    std::string(nameOf(result.statistic)), result.at, result.value,
                                    result.low, result.high, result.converged, result.note});
    }
    return experiment;
  }

  std::filesystem::path name_;
  ProjectFile file_;
};

}  // namespace

std::vector<Experiment> solve(const std::filesystem::path& projectFile, const Request& request,
                              const std::stop_token& stop) {
  return Call(projectFile)
      .solve([&] { return loadProject(projectFile, solverOptionKeys()); }, request, stop);
}

std::vector<Experiment> solveText(const std::string& project, const Request& request,
                                  const std::stop_token& stop) {
  return Call("project").solve([&] { return parseProject(project, solverOptionKeys()); }, request,
                               stop);
}

}  // namespace sojourn::api
