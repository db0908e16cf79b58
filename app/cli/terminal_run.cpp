#include "app/cli/terminal_run.h"

#include <map>

#include <fmt/format.h>

#include "app/cli/progress_bar.h"
#include "app/cli/result_outputs.h"
#include "app/cli/terminal.h"
#include "solvers/results/names.h"

namespace sojourn::cli {
namespace {

// Holds an experiment back until those before it have been shown.
class OrderedPrinter {
 public:
  OrderedPrinter(const RunPlan& plan, ProjectInput& input, ResultOutputs* outputs)
      : plan_(plan), input_(input), outputs_(outputs) {}

  void add(const Experiment& experiment) {
    waiting_.emplace(std::max<std::size_t>(experiment.number, 1) - 1, experiment);
    const std::vector<PlannedExperiment>& planned = plan_.table.experiments;
    for (; waiting_.contains(next_) || (next_ < planned.size() && planned[next_].off); ++next_) {
      if (const auto due = waiting_.extract(next_)) {
        show(due.mapped());
      }
    }
  }

  void showTheRest() {
    for (const auto& [index, experiment] : waiting_) {
      show(experiment);
    }
  }

 private:
  void show(const Experiment& experiment) {
    input_.report(experiment.warnings);
    if (!experiment.errors.empty()) {
      input_.report(experiment.errors);
      input_.report(
          {{Severity::Note, fmt::format("experiment {} failed, with {}", experiment.number,
                                        describeGlobals(experiment.globals))}});
    }
    if (outputs_ != nullptr) {
      outputs_->show(experiment);
    }
  }

  const RunPlan& plan_;
  ProjectInput& input_;
  ResultOutputs* outputs_;
  std::map<std::size_t, Experiment> waiting_;
  std::size_t next_ = 0;
};

}  // namespace

RunResults solveInTerminal(const RunPlan& plan, ProjectInput& input, std::stop_source& stop,
                           ResultOutputs* outputs, const RunMeans& means) {
  OrderedPrinter printer(plan, input, outputs);
  std::optional<ProgressBar> bar;
  const auto onFinished = [&](const Experiment& experiment) {
    bar.reset();
    printer.add(experiment);
  };
  const auto onProgress = [&](RunProgress progress) {
    if (plan.study) {
      progress.step.fraction =
          static_cast<double>(progress.finished) / static_cast<double>(progress.total);
    }
    bar.emplace(plan.study ? fmt::format("{}/{} ", progress.finished, progress.total) : "")
        .show(progress.step);
    if (outputs != nullptr && means.log == nullptr && outputs->abandoned()) {
      stop.request_stop();
    }
  };
  RunResults results = solveRun(plan, {onFinished, onProgress}, stop.get_token(), means);
  bar.reset();
  printer.showTheRest();
  return results;
}

ExitStatus reportOutcome(const RunResults& results) {
  std::size_t all = 0;
  std::size_t unconverged = 0;
  std::size_t failed = 0;
  std::size_t finished = 0;
  const auto count = [&](const auto& items) {
    all += items.size();
    unconverged += std::ranges::count_if(items, [](const auto& item) { return !item.converged; });
  };
  for (const Experiment& experiment : results.experiments) {
    count(experiment.results);
    failed += experiment.errors.empty() ? 0 : 1;
    finished += experiment.stopped ? 0 : 1;
  }
  count(results.analysis.sensitivities);
  count(results.analysis.surfaces);
  if (results.stopped) {
    tell("warning", results.planned == 1 ? "stopped early"
                                         : fmt::format("stopped after {} of {} experiments",
                                                       finished, results.planned));
  }
  if (unconverged > 0) {
    tell("warning", fmt::format("{} of {} results did not converge", unconverged, all));
  }
  if (results.analysis.best && !results.analysis.best->confirmed) {
    tell("warning", "the best setting is not confirmed: " + results.analysis.best->note);
  }
  if (failed > 0) {
    tell("error", fmt::format("{} of {} experiments failed", failed, results.planned));
    return ExitStatus::Fault;
  }
  return results.stopped || unconverged > 0 ? ExitStatus::NotConverged : ExitStatus::Done;
}

}  // namespace sojourn::cli
