#include "solvers/simulation/simulator.h"

#include <fmt/core.h>

#include "core/model/instance.h"
#include "solvers/simulation/batch_means.h"
#include "solvers/simulation/replications.h"
#include "solvers/stopwatch.h"

namespace sojourn {
namespace {

constexpr double defaultPrecision = 0.01;
constexpr std::uint64_t defaultEventCap = 1'000'000'000;

void add(const Standing& standing, const Model& model, Experiment& experiment) {
  const std::vector<Result>& results = standing.assessment.results;
  experiment.results.insert(experiment.results.end(), results.begin(), results.end());
  sortResults(model, experiment.results);
  experiment.warnings.insert(experiment.warnings.end(), standing.warnings.begin(),
                             standing.warnings.end());
  experiment.events = experiment.events.value_or(0) + standing.events;
  if (standing.replications > 0) {
    experiment.replications = experiment.replications.value_or(0) + standing.replications;
  }
}

void explainShortfalls(Experiment& experiment) {
  for (Result& result : experiment.results) {
    if (!result.converged && result.note.empty()) {
      result.note = fmt::format("the run {} before the interval was as narrow as asked",
                                experiment.stopped ? "was stopped" : "reached its cap");
    }
  }
}

}  // namespace

Experiment simulate(const Instance& instance, const SolveOptions& options,
                    const ProgressSink& progress, const std::stop_token& stop) {
  const Model& model = *instance.model;
  const Stopwatch stopwatch;
  std::vector<Question> transient;
  std::vector<Question> steady;
  for (Question& question : questionsOf(model)) {
    (question.measure == Measure::SteadyState ? steady : transient).push_back(std::move(question));
  }

  Experiment experiment{.globals = model.globals, .events = 0, .confidence = options.confidence};
  Workers workers(options.threads);
  const double share = transient.empty() || steady.empty() ? 1 : 0.5;
  double sharesDone = 0;
  const auto report = [&](const Standing& standing) {
    if (progress) {
      Experiment partial = experiment;
      add(standing, model, partial);
      progress({Phase::Simulating, partial.events.value_or(0),
                sharesDone + share * std::min(standing.fraction, 1.0),
                standing.assessment.worstError, &partial});
    }
  };
  const std::uint64_t eventCap = options.maxEvents.value_or(defaultEventCap);
  Campaign campaign{instance, options, options.precision.value_or(defaultPrecision),
                    eventCap, workers, stop,
                    report};
  if (!transient.empty()) {
    campaign.eventCap = steady.empty() ? eventCap : eventCap - eventCap / 2;
    add(runReplications(campaign, transient), model, experiment);
    sharesDone = share;
  }
  if (!steady.empty()) {
    campaign.eventCap = eventCap - experiment.events.value_or(0);
    add(runBatchMeans(campaign, steady), model, experiment);
  }
  experiment.stopped = stop.stop_requested();
  explainShortfalls(experiment);
  experiment.seconds.solve = stopwatch.seconds();
  return experiment;
}

}  // namespace sojourn
