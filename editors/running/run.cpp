#include "editors/running/run.h"

#include <algorithm>

#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

void append(std::vector<ChartPoint>& points, const ChartPoint& point) {
  constexpr double leastGrowth = 1.02;
  while (!points.empty() && points.back().x >= point.x) {
    points.pop_back();
  }
  if (points.size() >= 2 && points.back().x < leastGrowth * points[points.size() - 2].x) {
    points.pop_back();
  }
  points.push_back(point);
}

void addOnce(Diagnostics& all, const Diagnostic& diagnostic) {
  constexpr std::size_t most = 100;
  if (all.size() < most && std::ranges::find(all, diagnostic) == all.end()) {
    all.push_back(diagnostic);
  }
}

}  // namespace

void History::add(const std::vector<Result>& results, double work) {
  for (const Result& result : results) {
    std::vector<ChartPoint>& points = points_[keyOf(result)];
    const Estimate estimate{result.value, result.low, result.high};
    // A result that is finished stays as it is while the run works on others.
    if (points.empty() || points.back().y != estimate) {
      append(points, {work, estimate});
    }
  }
}

std::vector<ChartPoint> History::of(const Result& result) const {
  const auto found = points_.find(keyOf(result));
  return found == points_.end() ? std::vector<ChartPoint>() : found->second;
}

void History::addError(const Progress& step) {
  if (!step.error || !std::isfinite(*step.error)) {
    return;
  }
  if (step.phase != latest_.phase) {
    errors_.clear();
    earlierWork_ = 0;
  } else if (step.done < latest_.done) {
    earlierWork_ += static_cast<double>(latest_.done);
  }
  latest_ = {step.phase, step.done};
  const double error = *step.error;
  append(errors_, {earlierWork_ + static_cast<double>(step.done), {error, error, error}});
}

bool Run::hasResults() const {
  return std::ranges::any_of(experiments, [](const Experiment& e) { return !e.results.empty(); });
}

const std::vector<Result>& Run::results() const {
  static const std::vector<Result> none;
  return experiments.empty() ? none : experiments.back().results;
}

void Run::merge(std::vector<Experiment> arrived) {
  for (Experiment& experiment : arrived) {
    const auto place =
        std::ranges::lower_bound(experiments, experiment.number, {}, &Experiment::number);
    if (place != experiments.end() && place->number == experiment.number) {
      *place = std::move(experiment);
    } else {
      experiments.insert(place, std::move(experiment));
    }
  }
}

void Run::finish(RunResults ended) {
  static_cast<RunResults&>(*this) = std::move(ended);
  state = State::Finished;
  for (const Experiment& experiment : experiments) {
    for (Diagnostic error : experiment.errors) {
      if (error.severity == Severity::Error) {
        error.message += " (with " + describeSetting(*this, experiment) + ")";
        addOnce(diagnostics, error);
      }
    }
  }
  for (const Experiment& experiment : experiments) {
    for (const Diagnostic& warning : experiment.warnings) {
      addOnce(diagnostics, warning);
    }
  }
  std::ranges::stable_sort(diagnostics, {}, &Diagnostic::severity);
}

std::optional<double> fractionOf(const RunProgress& progress) {
  return progress.total > 1
             ? static_cast<double>(progress.finished) / static_cast<double>(progress.total)
             : progress.step.fraction;
}

Run runOf(KeptRun kept, const Project& project) {
  Run run;
  run.header = std::move(kept.header);
  run.grid = isGrid(project, run.header.request);
  run.units = Units(project);
  if (kept.damagedRecords > 0) {
    run.diagnostics.push_back({Severity::Warning, "damaged records of this run were left out: " +
                                                      std::to_string(kept.damagedRecords)});
  }
  run.finish(std::move(kept.results));
  return run;
}

bool isGrid(const Project& project, const RunRequest& request) {
  const StudyDefinition* study = findNamed(project.studies, request.study);
  return study != nullptr && std::holds_alternative<RangeStudy>(study->body);
}

std::string currentHash(const Project& project, const RunRequest& request,
                        const std::filesystem::path& folder) {
  try {
    return hashOfRun(project, request, folder);
  } catch (const ModelError&) {
    return {};
  }
}

std::string describeSetting(const Run& run, const Experiment& experiment) {
  std::vector<GlobalValue> globals = experiment.globals;
  std::erase_if(globals, [&](const GlobalValue& global) {
    return std::ranges::count(run.varied, global.name) == 0;
  });
  return globals.empty() ? "experiment " + std::to_string(experiment.number)
                         : describeGlobals(globals);
}

}  // namespace sojourn::editors
