#include <algorithm>
#include <map>

#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/observe.h"

namespace sojourn::markov::transient {
namespace {

// About the value nearest to the mean, the second moment is at most twice the variance.
Estimate varianceOf(const Occupancy& occupancy, std::vector<double> values) {
  const double mean = occupancy.weigh(values).value;
  const double centre =
      std::ranges::min(values, {}, [&](double value) { return std::abs(value - mean); });
  for (double& value : values) {
    value -= centre;
  }
  const Estimate offset = occupancy.weigh(values);
  for (double& value : values) {
    value *= value;
  }
  return occupancy.weigh(values) - offset.squared();
}

Estimate instantStatistic(const Result& result, const Occupancy& occupancy,
                          std::vector<double> values) {
  if (result.statistic == Statistic::Variance) {
    return varianceOf(occupancy, std::move(values));
  }
  if (result.statistic != Statistic::Mean) {
    const Span counted = valuesCountedBy(result);
    for (double& value : values) {
      value = counted[0] <= value && value <= counted[1] ? 1 : 0;
    }
  }
  return occupancy.weigh(values);
}

Estimate accumulatedMean(const Question& question, const ChainReward& reward,
                         const Classes& classes, const Occupancy& occupancy) {
  Estimate mean = occupancy.weigh(classes.valuesOf(reward.rates)) +
                  occupancy.weigh(classes.valuesOf(reward.impulseRates));
  if (question.time[0] == 0) {
    for (const ImpulseFlow& flow : reward.atStart) {
      mean = mean + Estimate{flow.first, roundoff * std::abs(flow.first)};
    }
  }
  return mean * scaleOf(question);
}

// Then no mean in time is either.
bool isNeverNegative(const ChainReward& reward) {
  const auto isNegative = [](double value) { return value < 0; };
  return std::ranges::none_of(reward.rates, isNegative) &&
         std::ranges::none_of(reward.impulseRates, isNegative) &&
         std::ranges::none_of(reward.atStart, isNegative, &ImpulseFlow::first);
}

double fill(const Job& job, Answer& answer, const Classes& classes, const Occupancy& occupancy) {
  const ChainReward& reward = job.chain.rewards[answer.question.reward];
  if (answer.question.measure != Measure::Instant) {
    return improve(answer.results[0], accumulatedMean(answer.question, reward, classes, occupancy),
                   job.precision);
  }
  const std::vector<double> values = classes.valuesOf(reward.rates);
  double worst = 0;
  for (Result& result : answer.results) {
    worst = std::max(worst,
                     improve(result, instantStatistic(result, occupancy, values), job.precision));
  }
  return worst;
}

}  // namespace

double scaleOf(const Question& question) {
  return question.measure == Measure::Average ? 1 / (question.time[1] - question.time[0]) : 1;
}

void answerRateStatistics(const Job& job, std::vector<Answer>& answers, MethodLog& log) {
  std::map<std::vector<double>, std::vector<Answer*>> byTime;
  std::vector<const std::vector<double>*> columns;
  for (Answer& answer : answers) {
    if (answer.question.time.empty()) {
      continue;
    }
    byTime[answer.question.time].push_back(&answer);
    const ChainReward& reward = job.chain.rewards[answer.question.reward];
    if (!isIn(&reward.rates, columns)) {
      columns.insert(columns.end(), {&reward.rates, &reward.impulseRates});
    }
  }
  if (byTime.empty()) {
    return;
  }
  const Process process{job.chain.rates, startOf(job.chain),
                        Classes::byValues(job.chain.size(), columns)};
  std::vector<Watch> watches;
  for (const auto& entry : byTime) {
    const auto take = [&job, &process, &entry](const Occupancy& occupancy) {
      double worst = 0;
      for (Answer* answer : entry.second) {
        worst = std::max(worst, fill(job, *answer, process.classes, occupancy));
      }
      return worst;
    };
    watches.push_back({entry.first.front(), entry.first.back(), entry.first.size() == 2, take});
  }
  const std::string reason = observe(job, process, watches, log);
  for (Answer& answer : answers) {
    for (Result& result : answer.results) {
      if (result.measure == Measure::Instant ||
          (!result.time.empty() && result.statistic == Statistic::Mean)) {
        excuse(result, reason);
        if (result.low < 0 && isNeverNegative(job.chain.rewards[answer.question.reward])) {
          result.low = 0;
          result.value = std::max(result.value, 0.0);
        }
      }
    }
  }
}

}  // namespace sojourn::markov::transient
