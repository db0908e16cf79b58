#include "solvers/study/connection.h"

#include <cmath>

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "solvers/common/run_aids.h"
#include "solvers/common/stopwatch.h"
#include "solvers/results/result_key.h"
#include "solvers/solve.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

constexpr double roundOff = 1e-13;

struct Limits {
  double damping = 0;
  std::optional<double> tolerance;
  std::size_t rounds = 1;
};

Limits limitsOf(const Project& project, const ConnectionDefinition& connection,
                const Setting& setting) {
  const KeyPath path{"connections", connection.name};
  if (!connection.fixedPoint) {
    if (!(connection.damping + connection.tolerance + connection.maxIterations).empty()) {
      throw ModelError("only a fixed point has damping, a tolerance and iterations", path);
    }
    return {};
  }
  Limits limits{.rounds = countOf(project, connection.maxIterations, path / "max_iterations",
                                  setting, 1, 10'000)
                              .value_or(200)};
  if (!connection.damping.empty()) {
    limits.damping = numberOf(project, connection.damping, path / "damping", setting);
  }
  if (limits.damping < 0 || limits.damping >= 1) {
    throw ModelError("the damping must be at least 0 and below 1", path / "damping");
  }
  if (!connection.tolerance.empty()) {
    limits.tolerance = numberOf(project, connection.tolerance, path / "tolerance", setting);
    if (*limits.tolerance <= 0 || *limits.tolerance >= 1) {
      throw ModelError("the tolerance must lie between 0 and 1", path / "tolerance");
    }
  }
  return limits;
}

KeyPath pathOf(const ConnectionDefinition& connection, const Feed& feed) {
  return {"connections", connection.name, "feeds", feed.name};
}

// The project's constants, and `result`.
Project withResult(const Project& project, double result, const KeyPath& path) {
  if (findNamed(project.globals, "result") != nullptr) {
    throw ModelError("'result' is also the name of a global; rename that", path);
  }
  Project constants{.declarations = project.declarations, .globals = project.globals};
  constants.globals.push_back({"result", "double", codeOf(result)});
  return constants;
}

double relativeTo(double difference, double a, double b) {
  return difference == 0 ? 0 : std::abs(difference) / std::max(std::abs(a), std::abs(b));
}

// What the feeds come to.
struct Settled {
  Setting setting;
  Setting before;  // The setting one round earlier.
  std::vector<Round> rounds;
  std::vector<Result> sources;  // Each feed's latest result.
  double contraction = 0.5;     // The share of its change that a round leaves for the next.
  std::string trouble;
  Experiment work;  // The time, warnings and confidence level of all that was solved.
};

class Feeder {
 public:
  Feeder(const RunPlan& plan, const Task& task, const ProgressSink& progress,
         const std::stop_token& stop)
      : plan_(plan),
        connection_(plan.connection.value()),
        task_(task),
        limits_(limitsOf(plan.project, connection_, task.setting)),
        progress_(progress),
        stop_(stop) {}

  /// `shifts` are added to the feeds' results.
  Settled settle(const std::vector<double>& shifts) const {
    Settled state{.setting = task_.setting, .sources = std::vector<Result>(shifts.size())};
    bool done = false;
    while (!done && state.rounds.size() < limits_.rounds && !stop_.stop_requested()) {
      const double noise = runRound(state, shifts);
      done = !connection_.fixedPoint || hasConverged(state, noise);
    }
    if (!done && state.trouble.empty() && !stop_.stop_requested()) {
      state.trouble = fmt::format(
          "the fixed point did not converge in {} rounds, and last changed by {:.2g} of its value; "
          "try more damping or iterations",
          state.rounds.size(), state.rounds.back().change);
    }
    return state;
  }

  Experiment solveAt(const Setting& setting, const ProgressSink& progress) const {
    return solveRewards(plan_.project, namesOf(plan_.request.rewards), setting, task_.options,
                        progress, stop_);
  }

  /// Passes on the work done, and the rounds so far in place of results that are not the run's.
  ProgressSink showing(const Settled& state) const {
    if (!progress_) {
      return {};
    }
    return [this, &state](Progress step) {
      const Experiment partial{.rounds = state.rounds};
      step.partial = &partial;
      step.fraction.reset();
      progress_(step);
    };
  }

 private:
  // Gives the largest relative error of a result that was fed.
  double runRound(Settled& state, const std::vector<double>& shifts) const {
    state.before = state.setting;
    state.trouble.clear();
    Round round;
    double noise = 0;
    for (std::size_t i = 0; i < shifts.size(); ++i) {
      const Feed& feed = connection_.feeds[i];
      const std::optional<Result> source = solveSource(feed, state);
      if (!source) {
        return 0;
      }
      state.sources[i] = *source;
      noise = std::max(noise, relativeTo(errorOf(*source), source->value, source->high));
      give(feed, source->value + shifts[i], state, round);
    }
    state.rounds.push_back(std::move(round));
    if (progress_) {
      showing(state)({.phase = Phase::Solving,
                      .done = state.rounds.size(),
                      .error = state.rounds.back().change});
    }
    return noise;
  }

  // Nothing once the run is stopped.
  std::optional<Result> solveSource(const Feed& feed, Settled& state) const {
    const SolverDefinition* saved = findNamed(plan_.project.solvers, feed.solver);
    SolveOptions options =
        saved == nullptr ? plan_.request.options : optionsOf(plan_.project, *saved);
    options.threads = task_.options.threads;
    options.aids = task_.options.aids;
    const bool ownSeed = saved != nullptr && findNamed(saved->options, "seed") != nullptr;
    options.seed = ownSeed ? options.seed + (task_.options.seed - plan_.request.options.seed)
                           : task_.options.seed;
    const Experiment solved = solveRewards(plan_.project, {feed.source.reward}, state.setting,
                                           options, showing(state), stop_);
    if (solved.stopped) {
      return std::nullopt;
    }
    appendAll(state.work.warnings, solved.warnings);
    state.work.confidence = solved.confidence ? solved.confidence : state.work.confidence;
    const Result& result = chooseResult(plan_.project, feed.source, solved.results,
                                        pathOf(connection_, feed), state.setting);
    if (!std::isfinite(result.value)) {
      throw ModelError(
          fmt::format("in round {}, the result '{}' is {}", state.rounds.size() + 1,
                      describeResult(result),
                      std::isnan(result.value) ? "not known: " + result.note : "infinite"),
          pathOf(connection_, feed));
    }
    if (!result.converged) {
      state.trouble =
          fmt::format("it is computed from '{}', which did not converge", describeResult(result));
    }
    return result;
  }

  void give(const Feed& feed, double result, Settled& state, Round& round) const {
    const KeyPath path = pathOf(connection_, feed) / "value";
    const double asked = feed.value.empty() ? result
                                            : numberOf(withResult(plan_.project, result, path),
                                                       feed.value, path, state.setting);
    const std::vector<GlobalValue> globals = globalsUnder(plan_.project, state.setting);
    const GlobalValue* global = findNamed(globals, feed.name);
    const double old = global == nullptr ? asked : realValue(*global);
    const bool whole = global != nullptr && !std::holds_alternative<double>(global->value);
    if (whole && asked != std::floor(asked)) {
      throw ModelError(fmt::format("'{}' is a whole number, but would be {}; use round(result)",
                                   feed.name, asked),
                       path);
    }
    const double value = whole ? asked : std::lerp(asked, old, limits_.damping);
    state.setting = with(std::move(state.setting), feed.name, codeOf(value));
    round.values.push_back({feed.name, value});
    round.change = std::max(round.change, relativeTo(asked - old, asked, old));
  }

  // A small change is not enough: what the rounds to come would add up to must be small too.
  bool hasConverged(Settled& state, double noise) const {
    constexpr double defaultTolerance = 1e-8;
    const std::size_t count = state.rounds.size();
    if (count == 0 || stop_.stop_requested()) {
      return false;
    }
    const auto change = [&](std::size_t back) { return state.rounds[count - 1 - back].change; };
    const double ratio =
        count < 4 ? 1
                  : std::max(std::sqrt(change(0) / change(2)), std::sqrt(change(1) / change(3)));
    if (ratio < 1) {
      state.contraction = ratio;
    }
    return change(0) <= roundOff || (!limits_.tolerance && count > 3 && change(0) <= noise) ||
           (ratio < 1 &&
            2 * change(0) / (1 - ratio) <= limits_.tolerance.value_or(defaultTolerance));
  }

  const RunPlan& plan_;
  const ConnectionDefinition& connection_;
  const Task& task_;
  Limits limits_;
  const ProgressSink& progress_;
  const std::stop_token& stop_;
};

void taint(Experiment& experiment, const std::string& reason) {
  for (Result& result : experiment.results) {
    result.converged = false;
    addNote(result.note, reason);
  }
}

// Widens each interval by a multiple of what the result differs in `other`.
void widen(Experiment& experiment, const Experiment& other, double multiple) {
  for (std::size_t i = 0; i < experiment.results.size(); ++i) {
    Result& result = experiment.results[i];
    const Result* moved = counterpartOf(experiment, i, other);
    const double shift = moved == nullptr ? NAN : multiple * std::abs(moved->value - result.value);
    if (std::isfinite(result.value)) {
      result.low -= shift;
      result.high += shift;
      result.converged = result.converged && std::isfinite(shift);
    }
  }
}

// Solves everything again with one feed's result off by its error, to whichever side it may be.
std::optional<Experiment> withFeedShifted(const Feeder& feeder, const Settled& state,
                                          std::size_t feed) {
  std::vector<double> shifts(state.sources.size());
  for (const double side : {1.0, -1.0}) {
    shifts[feed] = side * errorOf(state.sources[feed]);
    try {
      return feeder.solveAt(feeder.settle(shifts).setting, feeder.showing(state));
    } catch (const ModelError&) {
      continue;
    }
  }
  return std::nullopt;
}

void addErrorsOfFeeds(Experiment& experiment, const Feeder& feeder, const Settled& state,
                      bool fixedPoint) {
  if (fixedPoint && state.rounds.back().change > 0) {
    widen(experiment, feeder.solveAt(state.before, feeder.showing(state)),
          2 / (1 - state.contraction));
  }
  constexpr double negligible = 1e-11;
  for (std::size_t feed = 0; feed < state.sources.size(); ++feed) {
    const Result& source = state.sources[feed];
    if (errorOf(source) <= negligible * std::abs(source.value)) {
      continue;
    }
    if (const auto shifted = withFeedShifted(feeder, state, feed)) {
      widen(experiment, *shifted, 1);
    } else {
      taint(experiment,
            fmt::format("the effect of the error in '{}' is not known", describeResult(source)));
    }
  }
}

}  // namespace

void checkConnection(const Project& project, const ConnectionDefinition& connection,
                     const Setting& setting, Diagnostics* slips) {
  if (connection.feeds.empty()) {
    throw ModelError("a connection needs a feed", {"connections", connection.name});
  }
  limitsOf(project, connection, setting);
  for (const Feed& feed : connection.feeds) {
    const KeyPath path = pathOf(connection, feed);
    requireName(namesOf(project.globals), feed.name, "global", path);
    checkChoice(project, feed.source, path, setting);
    if (!feed.solver.empty()) {
      requireName(namesOf(project.solvers), feed.solver, "solver", path / "solver");
      optionsOf(project, *findNamed(project.solvers, feed.solver));
    }
    if (!feed.value.empty()) {
      valueOf(withResult(project, 0.5, path / "value"), feed.value, path / "value", setting, slips);
    }
  }
}

Experiment solveRewards(const Project& project, const std::vector<std::string>& rewards,
                        const Setting& setting, const SolveOptions& options,
                        const ProgressSink& progress, const std::stop_token& stop) {
  const Stopwatch stopwatch;
  Diagnostics warnings;
  const LoweringOptions subject{setting, rewards};
  const Models models = lowerProject(project, subject, warnings);
  const double lowering = stopwatch.seconds();
  RunAids aids = options.aids != nullptr ? *options.aids : RunAids();
  aids.subject = &subject;
  SolveOptions aided = options;
  aided.aids = &aids;
  Experiment experiment = solve(models, aided, progress, stop);
  experiment.seconds.prepare += lowering;
  experiment.warnings.insert(experiment.warnings.begin(), warnings.begin(), warnings.end());
  return experiment;
}

Experiment solveConnected(const RunPlan& plan, const Task& task, const ProgressSink& progress,
                          const std::stop_token& stop) {
  const Stopwatch stopwatch;
  const Feeder feeder(plan, task, progress, stop);
  const Settled state = feeder.settle(std::vector<double>(plan.connection->feeds.size()));
  Experiment experiment = feeder.solveAt(state.setting, feeder.showing(state));
  if (!state.trouble.empty()) {
    taint(experiment, state.trouble);
  } else if (!stop.stop_requested()) {
    addErrorsOfFeeds(experiment, feeder, state, plan.connection->fixedPoint);
  }
  if (stop.stop_requested()) {
    experiment.stopped = true;
    taint(experiment, "the run was stopped before the connected models were solved");
  }
  for (const Diagnostic& warning : state.work.warnings) {
    addUnique(experiment.warnings, warning);
  }
  experiment.rounds = state.rounds;
  experiment.confidence = experiment.confidence ? experiment.confidence : state.work.confidence;
  experiment.seconds.solve =
      stopwatch.seconds() - experiment.seconds.prepare - experiment.seconds.generate;
  return experiment;
}

}  // namespace sojourn
