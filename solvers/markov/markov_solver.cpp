#include "solvers/markov/markov_solver.h"

#include <algorithm>
#include <chrono>

#include "solvers/markov/job.h"
#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/weights.h"
#include "solvers/results/absorption_note.h"

namespace sojourn {
namespace {

using markov::Answer;

ProgressSink throttled(const ProgressSink& sink) {
  using Clock = std::chrono::steady_clock;
  return [&sink, next = Clock::time_point()](Progress progress) mutable {
    if (sink && Clock::now() >= next) {
      progress.phase = Phase::Solving;
      sink(progress);
      next = Clock::now() + std::chrono::milliseconds(100);
    }
  };
}

bool isSteadyState(const Answer& answer) { return answer.question.measure == Measure::SteadyState; }

bool isFirstTime(const Answer& answer) { return answer.question.measure == Measure::FirstTime; }

bool isTransient(const Answer& answer) {
  const auto isProbability = [](const Result& result) { return !result.at.empty(); };
  return isFirstTime(answer) ? std::ranges::any_of(answer.results, isProbability)
                             : !isSteadyState(answer);
}

bool isAlwaysAbsorbed(const Chain& chain) {
  StateId state = 0;
  while (state < chain.size() && chain.rates.entriesInRow(state) > 0) {
    ++state;
  }
  return chain.size() > 1 && state < chain.size() &&
         std::ranges::all_of(markov::closedClasses(chain.rates, chain.starts).closed,
                             [](const auto& states) { return states.size() == 1; });
}

}  // namespace

void noteIfAbsorbed(std::vector<Answer>& answers, const std::function<bool()>& isAbsorbed) {
  if (std::ranges::all_of(answers, isFirstTime) || !isAbsorbed()) {
    return;
  }
  for (Answer& answer : answers) {
    noteAbsorption(answer.results, true);
  }
}

void collectResults(std::vector<Answer>& answers, Experiment& experiment) {
  for (Answer& answer : answers) {
    for (Result& result : answer.results) {
      if (!result.converged && result.note.empty()) {
        result.note = experiment.stopped ? markov::stoppedEarly
                                         : "its estimated error is larger than the precision";
      }
      experiment.results.push_back(std::move(result));
    }
  }
}

Experiment solveChain(const Chain& chain, const Model& model, const SolveOptions& options,
                      const ProgressSink& progress, const std::stop_token& stop) {
  std::vector<Answer> answers = transformed(questionsOf(model), [&](const Question& question) {
    return Answer{question, blankResults(model, question)};
  });
  Workers workers(options.threads);
  const ProgressSink sink = throttled(progress);
  const markov::Job job{
      chain,   model, options,       options.precision.value_or(markov::defaultPrecision),
      workers, stop,  std::ref(sink)};

  Experiment experiment;
  const auto run = [&](auto method, auto isFor) {
    if (!stop.stop_requested() && std::ranges::any_of(answers, isFor)) {
      experiment.explanation += (experiment.explanation.empty() ? "" : "; ") + method(job, answers);
    }
  };
  run(markov::answerSteadyState, isSteadyState);
  run(markov::answerFirstTimeMoments, isFirstTime);
  run(markov::answerTransient, isTransient);

  experiment.stopped = stop.stop_requested();
  noteIfAbsorbed(answers, [&] { return !experiment.stopped && isAlwaysAbsorbed(chain); });
  collectResults(answers, experiment);
  return experiment;
}

}  // namespace sojourn
