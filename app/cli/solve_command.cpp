#include <chrono>
#include <memory>
#include <tuple>

#include <fmt/format.h>

#include "app/cli/interruption.h"
#include "app/cli/option_values.h"
#include "app/cli/progress_bar.h"
#include "app/cli/project_input.h"
#include "app/cli/result_outputs.h"
#include "app/cli/terminal.h"
#include "core/formalisms/lower.h"
#include "solvers/results/names.h"
#include "solvers/solve.h"

namespace sojourn::cli {
namespace {

struct SolveRequest {
  ProjectInput input;
  ResultOutputs outputs;
  SolveOptions options;
  std::optional<std::string> study;
  std::vector<std::string> rewards;
};

template <typename Choice>
Option choiceOption(std::string name, std::string_view help, Choice& chosen,
                    const std::vector<Choice>& choices) {
  return {std::move(name), "NAME",
          fmt::format("{}: {}", help, fmt::join(spellingsOf(choices), ", ")),
          [&chosen, choices](const std::string& text) {
            chosen = parseChoice("method", text, choices);
          }};
}

std::vector<Option> solverOptions(SolveOptions& options) {
  constexpr unsigned mostThreads = 1024;
  using Text = const std::string&;
  return {choiceOption("--method", "How to solve", options.method, allMethods()),
          {"--precision", "X", "Relative error allowed (default 0.01 simulated, 1e-6 numerical)",
           [&](Text text) { options.precision = parseFraction(text, 0.01); }},
          {"--confidence", "X", "Confidence level of intervals (default 0.95)",
           [&](Text text) { options.confidence = parseFraction(text, 0.95); }},
          {"--replications", "N", "Run at most N replications",
           [&](Text text) { options.replications = parseCount(text, 1); }},
          {"--max-events", "N", "Simulate at most about N events",
           [&](Text text) { options.maxEvents = parseCount(text, 1); }},
          seedOption(options.seed),
          frozenRatesOption(options.frozenRates),
          maxStatesOption(options.maxStates),
          noLumpingOption(options.lumping),
          choiceOption("--linear-method", "For steady states and first times", options.linearMethod,
                       allLinearMethods()),
          choiceOption("--transient-method", "For measures in time", options.transientMethod,
                       allTransientMethods()),
          {"--max-iterations", "N", "Cap the steps of each numerical method",
           [&](Text text) { options.maxIterations = parseCount(text, 1); }},
          {"--threads", "N", "Threads to use (default 0: one for each core)",
           [&](Text text) { options.threads = parseCount(text, 0, mostThreads); }}};
}

std::vector<Setting> plannedSettings(const SolveRequest& request) {
  const ProjectInput& input = request.input;
  if (!request.study) {
    return {input.setting()};
  }
  requireKnown("study", *request.study, namesOf(input.project().studies));
  const StudyDefinition& study = *findNamed(input.project().studies, *request.study);
  for (const NamedCode& global : input.setting()) {
    if (const auto* range = std::get_if<RangeStudy>(&study.body);
        range != nullptr && findNamed(range->values, global.name) != nullptr) {
      throw UsageError(
          fmt::format("'{}' cannot be set, as the study '{}' varies it", global.name, study.name));
    }
  }
  return input.settingsOf(study);
}

Experiment solveOne(SolveRequest& request, const Setting& setting, const std::string& label,
                    std::stop_source& stop) {
  const auto start = std::chrono::steady_clock::now();
  Diagnostics warnings;
  const Models models = lowerProject(request.input.project(), {setting, request.rewards}, warnings);
  const std::chrono::duration<double> lowering = std::chrono::steady_clock::now() - start;
  request.input.report(warnings);

  ProgressBar bar(label);
  const auto onProgress = [&](const Progress& progress) {
    bar.show(progress);
    if (request.outputs.abandoned()) {
      stop.request_stop();
    }
  };
  Experiment experiment = solve(models, request.options, onProgress, stop.get_token());
  experiment.seconds.prepare += lowering.count();
  experiment.warnings.insert(experiment.warnings.begin(), warnings.begin(), warnings.end());
  return experiment;
}

// Names the experiment, and blames a bad value of a varied global on the study.
ModelError inStudy(const ModelError& error, const StudyDefinition& study, const Setting& setting) {
  std::vector<std::string> values;
  for (const NamedCode& global : setting) {
    values.push_back(global.name + " = " + global.code);
  }
  Diagnostics diagnostics = error.diagnostics();
  for (Diagnostic& diagnostic : diagnostics) {
    const KeyPath& path = diagnostic.path;
    if (path.size() > 1 && path[0] == "globals" &&
        findNamed(std::get<RangeStudy>(study.body).values, path[1]) != nullptr) {
      diagnostic.path = KeyPath{"studies", study.name, "values", path[1]};
      diagnostic.range.reset();
    }
  }
  diagnostics.push_back(
      {Severity::Note, fmt::format("in the experiment with {}", fmt::join(values, ", "))});
  return ModelError(std::move(diagnostics));
}

void solveEach(SolveRequest& request, const std::vector<Setting>& settings,
               std::stop_source& stop) {
  for (std::size_t i = 0; i < settings.size(); ++i) {
    const std::string label = request.study ? fmt::format("{}/{} ", i + 1, settings.size()) : "";
    try {
      Experiment experiment = solveOne(request, settings[i], label, stop);
      request.input.report(experiment.warnings);
      request.outputs.add(std::move(experiment));
    } catch (const ModelError& error) {
      if (!request.study) {
        throw;
      }
      throw inStudy(error, *findNamed(request.input.project().studies, *request.study),
                    settings[i]);
    }
    if (stop.stop_requested() || request.outputs.abandoned()) {
      return;
    }
  }
}

ExitStatus judge(const std::vector<Experiment>& experiments, std::size_t planned) {
  std::size_t all = 0;
  std::size_t unconverged = 0;
  for (const Experiment& experiment : experiments) {
    all += experiment.results.size();
    unconverged += std::ranges::count(experiment.results, false, &Result::converged);
  }
  const bool stopped = experiments.size() < planned || experiments.back().stopped;
  if (stopped) {
    tell("warning",
         planned == 1 ? "stopped early"
                      : fmt::format("stopped at experiment {} of {}", experiments.size(), planned));
  }
  if (unconverged > 0) {
    tell("warning", fmt::format("{} of {} results did not converge", unconverged, all));
  }
  return stopped || unconverged > 0 ? ExitStatus::NotConverged : ExitStatus::Done;
}

ExitStatus solveAll(SolveRequest& request) {
  for (const std::string& reward : request.rewards) {
    const Project& project = request.input.project();
    requireKnown("reward", reward,
                 namesOf(project.rewards.empty() ? defaultRewards(project, request.input.setting())
                                                 : project.rewards));
  }
  const std::vector<Setting> settings = plannedSettings(request);
  request.outputs.check(request.input.fileName());
  Interruption interruption;
  try {
    solveEach(request, settings, interruption.source());
  } catch (...) {
    // The experiments that were finished may have taken hours.
    std::ignore = request.outputs.finish();
    throw;
  }
  return request.outputs.finish() ? judge(request.outputs.experiments(), settings.size())
                                  : ExitStatus::Fault;
}

}  // namespace

Command solveCommand() {
  const auto request = std::make_shared<SolveRequest>();
  std::vector<Option> options = request->input.options();
  options.push_back({"--reward", "NAME", "Solve only this reward; may be repeated",
                     [request](const std::string& name) { request->rewards.push_back(name); },
                     true});
  options.push_back({"--study", "NAME", "Solve every experiment of this study",
                     [request](const std::string& name) { request->study = name; }});
  std::ranges::move(solverOptions(request->options), std::back_inserter(options));
  std::ranges::move(request->outputs.options(), std::back_inserter(options));
  return {"solve", "Solve a project's rewards", std::move(options),
          [request] { return request->input.use([&] { return solveAll(*request); }); }};
}

}  // namespace sojourn::cli
