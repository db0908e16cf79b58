#include "solvers/simulation/solver.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/model/instance.h"
#include "solvers/common/stopwatch.h"
#include "solvers/simulation/batch_means/batch_means.h"
#include "solvers/simulation/job_server.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/simulation/pilot_runs.h"
#include "solvers/simulation/replications/replications.h"

namespace sojourn {
namespace {

constexpr double defaultPrecision = 0.01;
constexpr std::uint64_t defaultEventCap = 1'000'000'000;

Diagnostic warningOf(const Stage& stage, const Model& model) {
  return {Severity::Warning,
          stage.kind == Stage::Kind::DeadEnds
              ? "every run ends in a dead marking, so the steady state is where runs end"
              : "the model has several closed classes, and chance decides in which a run stays. "
                "The steady state is the mean over all, from replications",
          model.top().path};
}

// The measures in time and the steady state advance together. Each is sure of half the cap on
// events, and the trajectories also get what the replications leave.
class Simulation {
 public:
  explicit Simulation(const SimulationContext& context)
      : context_(context),
        eventCap_(option::maxEvents.of(context.options).value_or(defaultEventCap)) {
    std::vector<Question> inTime;
    for (Question& question : questionsOf(*context.instance.model)) {
      (question.measure == Measure::SteadyState ? steady_ : inTime).push_back(std::move(question));
    }
    steadyShare_ = steady_.empty() ? 0 : eventCap_ / (inTime.empty() ? 1 : 2);
    if (!inTime.empty()) {
      stages_.push_back(replications(context, inTime, {}, eventCap_ - steadyShare_));
      transient_ = stages_.back().get();
    }
    if (!steady_.empty()) {
      auto trajectories = BatchMeans::start(context, steady_, steadyShare_);
      trajectories_ = trajectories.get();
      stages_.push_back(std::move(trajectories));
    }
  }

  std::vector<Jobs*> begun() {
    if (trajectories_ != nullptr) {
      if (!capIsFinal_ && (transient_ == nullptr || transient_->isDone())) {
        capIsFinal_ = true;
        trajectories_->setFinalCap(eventCap_ -
                                   (transient_ != nullptr ? transient_->status().events : 0));
      }
      beginNextStage();
    }
    return transformed(stages_, [&](const auto& stage) { return stage.get(); });
  }

  /// Gives how much of the work is probably done, and the worst relative error.
  std::pair<double, double> addResults(Experiment& experiment) const {
    const Model& model = *context_.instance.model;
    double fraction = 0;
    double worstError = 0;
    for (std::size_t i = 0; i < stages_.size(); ++i) {
      const StageStatus status = stages_[i]->status();
      experiment.events = experiment.events.value_or(0) + status.events;
      if (stages_[i].get() != transient_ && i != latestWithResults()) {
        continue;
      }
      const std::vector<Result>& results = status.assessment.results;
      appendAll(experiment.results, results);
      appendAll(experiment.warnings, status.warnings);
      if (status.replications > 0) {
        experiment.replications = experiment.replications.value_or(0) + status.replications;
      }
      fraction += stages_[i]->isDone() ? 1 : std::min(status.fraction, 1.0);
      worstError = std::max(worstError, status.assessment.worstError);
    }
    if (trajectories_ != nullptr && stages_.back().get() != trajectories_) {
      experiment.warnings.push_back(warningOf(stages_.back()->stage(), model));
    }
    sortResults(model, experiment.results);
    return {fraction / (transient_ != nullptr && trajectories_ != nullptr ? 2 : 1), worstError};
  }

 private:
  std::size_t latestWithResults() const {
    const Jobs& last = *stages_.back();
    const bool isBlank = &last != trajectories_ && last.status().replications == 0;
    return stages_.size() - (isBlank && trajectories_ != nullptr ? 2 : 1);
  }

  // Its cap must not depend on how far the measures in time have come by now.
  void beginNextStage() {
    const std::optional<Stage> nextStage =
        stages_.back()->isDone() ? stages_.back()->status().nextStage : std::nullopt;
    if (!nextStage) {
      return;
    }
    const std::uint64_t used = sumOver<std::uint64_t>(stages_, [&](const auto& stage) {
      return stage.get() != transient_ ? stage->status().events : 0;
    });
    const std::uint64_t cap = steadyShare_ - std::min(used, steadyShare_);
    stages_.push_back(replications(context_, steady_, *nextStage, cap));
  }

  const SimulationContext& context_;
  std::uint64_t eventCap_;
  std::uint64_t steadyShare_ = 0;
  bool capIsFinal_ = false;
  std::vector<Question> steady_;
  std::vector<std::unique_ptr<Jobs>> stages_;  // The transient one first.
  Jobs* transient_ = nullptr;
  BatchMeans* trajectories_ = nullptr;
};

void explainShortfalls(Experiment& experiment) {
  for (Result& result : experiment.results) {
    if (!result.converged && result.note.empty()) {
      result.note = fmt::format("the run {} before the interval was as narrow as asked",
                                experiment.stopped ? "was stopped" : "reached its cap");
    }
  }
}

Experiment simulate(const Instance& instance, const SolveOptions& options,
                    const ProgressSink& progress, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  Workers workers(options.threads);
  const SimulationContext context{instance, options, options.precision.value_or(defaultPrecision),
                                  workers, stop};
  Experiment experiment{
      .globals = instance.model->globals, .events = 0, .confidence = options.confidence};
  {
    Simulation simulation(context);
    const auto report = [&] {
      if (progress) {
        Experiment partial = experiment;
        const auto [fraction, error] = simulation.addResults(partial);
        progress({Phase::Simulating, partial.events.value_or(0), fraction, error, &partial,
                  partial.replications ? UINT64_MAX : trajectoryCount});
      }
    };
    runJobs({[&] { return simulation.begun(); }, report}, context);
    simulation.addResults(experiment);
  }
  if (!stop.stop_requested()) {
    addPilotRunNotes(instance, options, stop, experiment);
  }
  experiment.stopped = stop.stop_requested();
  explainShortfalls(experiment);
  experiment.seconds.solve = stopwatch.seconds();
  return experiment;
}

// It would converge neither on a rare event nor to many digits.
bool simulationMayImprove(const Result& result, const SolveOptions& options) {
  constexpr double finest = 1e-3;
  const double error = (result.high - result.low) / 2;
  const bool hasManyDigits =
      options.precision.value_or(1) < finest && error <= finest * std::abs(result.value);
  const bool isRare = std::abs(result.value) + error < finest;
  return !hasManyDigits && !isRare;
}

// Equal work on both sides keeps common random numbers in step, which stopping at a precision would
// not.
void fixWorkOfProbe(SolveOptions& options, const DerivativeProbe& probe) {
  const Experiment& base = probe.base;
  options.precision = 1e-12;
  option::replications.set(options,
                           std::max<std::uint64_t>(base.replications.value_or(0) / 4, 100));
  // A steady state needs about the run in which it settled. The batches' lengths differ, so that
  // their spread shows where a long cycle was cut.
  const bool isSteady =
      std::ranges::count(base.results, Measure::SteadyState, &Result::measure) > 0;
  const std::uint64_t eighths = isSteady ? 6 + probe.batch : 4;
  option::maxEvents.set(options,
                        std::max<std::uint64_t>(base.events.value_or(0) / 8 * eighths, 100'000));
}

}  // namespace

Solver simulationSolver() {
  return {.name = simulationName,
          .title = "simulation",
          .precision = defaultPrecision,
          .isStatistical = true,
          .options = {option::minReplications.entry(), option::replications.entry(),
                      option::maxEvents.entry()},
          .run = simulate,
          .mayImprove = simulationMayImprove,
          .tuneForDerivative = fixWorkOfProbe,
          .makeJobServer = simulationJobServer};
}

}  // namespace sojourn
