#include "solvers/nonmarkov/statistics.h"

#include <algorithm>

#include "solvers/results/result_key.h"

namespace sojourn::nonmarkov {
namespace {

template <typename Function>
Estimate expected(std::span<const Outcome> outcomes, const markov::Quality& quality,
                  const Function& function) {
  const double first = outcomes.empty() ? 0 : function(outcomes[0].value);
  bool varies = false;
  markov::WeightedSum sum;
  for (const Outcome& outcome : outcomes) {
    const double value = function(outcome.value);
    varies |= value != first;
    sum.add(outcome.probability, value);
  }
  return varies ? sum.total(quality) : Estimate{first, 0};
}

Result& resultFor(Answer& answer, Statistic statistic) {
  if (Result* found = answer.find(statistic)) {
    return *found;
  }
  answer.results.push_back({answer.results[0].reward, Measure::FirstTime, {}, statistic});
  return answer.results.back();
}

}  // namespace

Estimate statisticOf(const Result& result, std::span<const Outcome> outcomes,
                     const markov::Quality& quality) {
  if (!result.at.empty()) {
    const Span counted = valuesCountedBy(result);
    return expected(outcomes, quality, [&](double value) {
      return counted[0] <= value && value <= counted[1] ? 1.0 : 0.0;
    });
  }
  if (result.statistic == Statistic::Mean || outcomes.empty()) {
    return expected(outcomes, quality, [](double value) { return value; });
  }
  // Measured from the likeliest value, so that a large offset costs no digits.
  const double likeliest = std::ranges::max(outcomes, {}, &Outcome::probability).value;
  const Estimate centre =
      expected(outcomes, quality, [&](double value) { return value - likeliest; });
  Estimate spread = expected(outcomes, quality, [&](double value) {
    const double deviation = value - likeliest - centre.value;
    return deviation * deviation;
  });
  spread.error += centre.error * centre.error;
  return spread;
}

void report(const Run& run, Result& result, Estimate number) {
  if (result.statistic == Statistic::Variance && std::abs(number.value) <= number.error &&
      std::isfinite(number.error) && run.graph.hasNoChance()) {
    number = {};
  }
  const bool isProbability = !isMoment(result.statistic);
  const double least = result.statistic == Statistic::Mean ? -HUGE_VAL : 0;
  const double most = isProbability ? 1 : HUGE_VAL;
  markov::settle(result, std::clamp(number.value, least, most), number.error, run.precision);
  result.converged = result.converged && std::isfinite(number.error);
  result.low = std::max(result.low, least);
  result.high = std::min(result.high, most);
  result.note.clear();
}

std::vector<Result*> reportAll(const Run& run, const std::vector<Answer*>& answers,
                               std::span<const Estimate> numbers) {
  std::vector<Result*> results;
  for (Answer* answer : answers) {
    for (Result& result : answer->results) {
      report(run, result, numbers[results.size()]);
      results.push_back(&result);
    }
  }
  return results;
}

std::vector<Result*> reportWait(const Run& run, Answer& answer, std::span<const Estimate> numbers) {
  const Estimate mean = numbers[MeanWait];
  const bool isInfinite = std::isinf(mean.value);
  if (isInfinite || numbers[NeverArrives].value > 0 ||
      answer.results.back().statistic == Statistic::Ever ||
      run.model.rewards[answer.question.reward].whileHolds) {
    report(run, resultFor(answer, Statistic::Never), numbers[NeverArrives]);
    report(run, resultFor(answer, Statistic::Ever), numbers[EverArrives]);
  }
  std::vector<Result*> results;
  for (Result& result : answer.results) {
    if (isMoment(result.statistic)) {
      const bool isLikeMean = isInfinite || result.statistic == Statistic::Mean;
      report(run, result, isLikeMean ? mean : numbers[WaitVariance]);
      result.note = isInfinite ? "it may never arrive" : "";
    }
    if (result.at.empty()) {
      results.push_back(&result);
    }
  }
  return results;
}

void excuse(std::span<Result* const> results, const std::string& reason) {
  for (Result* result : results) {
    if (!result->converged) {
      result->note = reason;
    }
  }
}

}  // namespace sojourn::nonmarkov
