#include "tests/solvers/markov/transient/bench.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "solvers/markov/transient/options.h"

namespace sojourn::test {

TransientBench::TransientBench(std::size_t states, std::vector<Jump> moves,
                               std::vector<double> rates) {
  std::ranges::stable_sort(moves, {}, &Jump::from);
  reward.name = "reward";
  reward.hasImpulses =
      std::ranges::any_of(moves, [](const Jump& move) { return move.impulse != 0; });
  ChainReward earned{std::move(rates), std::vector<double>(reward.hasImpulses ? states : 0)};
  SparseMatrix::Builder builder;
  auto move = moves.begin();
  for (StateId state = 0; state < states; ++state) {
    for (; move != moves.end() && move->from == state; ++move) {
      if (move->to != state) {
        builder.add(move->to, move->rate);
      }
      if (move->impulse != 0) {
        const double first = move->rate * move->impulse;
        earned.impulseRates[state] += first;
        earned.flows.push_back({state, move->to, first, first * move->impulse});
      }
    }
    builder.endRow();
  }
  chain = {builder.finish(), {{0, 1}}, {earned}};
}

void TransientBench::arriveAt(StateId state) {
  reward.firstTime = 0;
  chain.rewards[0].arrivals.resize(chain.size(), Arrival::Waiting);
  chain.rewards[0].arrivals[state] = Arrival::Arrived;
}

std::vector<Result> TransientBench::solve(TransientMethod method) {
  Model model;
  model.rewards = {reward};
  std::vector<markov::Answer> answers;
  for (const Question& question : questionsOf(model)) {
    answers.push_back({question, blankResults(model, question)});
  }
  option::transientMethod.set(options, method);
  Workers workers(options.threads);
  const std::stop_token token = stop.get_token();
  explanation = markov::answerTransient(
      {chain, model, options, options.precision.value_or(1e-6), workers, token, progress}, answers);
  std::vector<Result> results;
  for (const markov::Answer& answer : answers) {
    results.insert(results.end(), answer.results.begin(), answer.results.end());
  }
  return results;
}

TransientBench repairableUnit(double failure, double repair) {
  return {2, {{0, 1, failure}, {1, 0, repair}}, {0, 1}};
}

TransientBench stagesInARow(StateId stages, double rate) {
  std::vector<Jump> moves;
  for (StateId stage = 0; stage < stages; ++stage) {
    moves.push_back({stage, stage + 1, rate});
  }
  std::vector<double> rates(stages + 1);
  rates.back() = 1;
  return {stages + 1, moves, rates};
}

testing::AssertionResult isRight(const Result& result, double truth) {
  const double ownRounding = 1e-12 * std::abs(truth);
  if (result.converged && std::abs(result.value - truth) <= 1e-6 * std::abs(truth) &&
      result.low - ownRounding <= truth && truth <= result.high + ownRounding) {
    return testing::AssertionSuccess();
  }
  return testing::AssertionFailure()
         << fmt::format("{} in [{}, {}] for {}; converged: {}; {}", result.value, result.low,
                        result.high, truth, result.converged, result.note);
}

testing::AssertionResult isHonest(const Result& result, double truth) {
  return !result.converged && !result.note.empty() ? testing::AssertionSuccess()
                                                   : isRight(result, truth);
}

double poisson(double mean, int count) {
  return static_cast<double>(std::exp(count * std::log(static_cast<long double>(mean)) - mean -
                                      std::lgamma(count + 1.0L)));
}

double poissonFrom(double mean, int count) {
  double sum = 0;
  for (int more = count; more < count + 2 * mean + 200; ++more) {
    sum += poisson(mean, more);
  }
  return sum;
}

}  // namespace sojourn::test
