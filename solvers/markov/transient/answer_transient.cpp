#include <map>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/markov/job.h"
#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/observe.h"

namespace sojourn::markov::transient {
namespace {

void answerFrom(const Job& job, const Occupancy& start, Answer& answer, MethodLog& log) {
  const std::vector<double>& time = answer.question.time;
  const ChainReward& reward = job.chain.rewards[answer.question.reward];
  const Accumulation accumulation{
      reward, start, std::span(reward.atStart.data(), time[0] == 0 ? reward.atStart.size() : 0),
      time[1] - time[0]};
  const double scale = scaleOf(answer.question);
  if (answer.results[1].statistic == Statistic::Variance) {
    answerAccumulatedVariance(job, accumulation, scale, answer.results[0], answer.results[1], log);
  }
  if (const std::vector<Result*> results = probabilitiesOf(answer); !results.empty()) {
    answerAccumulatedDistribution(job, accumulation, scale, results, log);
  }
}

/// The variance and the probabilities of `Interval` and `Average` answers whose means are known.
void answerAccumulations(const Job& job, std::vector<Answer>& answers, MethodLog& log) {
  std::map<double, std::vector<Answer*>> byStart;
  for (Answer& answer : answers) {
    if (answer.question.time.size() == 2 && answer.results.size() > 1) {
      byStart[answer.question.time[0]].push_back(&answer);
    }
  }
  for (const auto& [time, group] : byStart) {
    std::string reason;
    const std::optional<Occupancy> start = distributionAt(job, time, log, reason);
    for (Answer* answer : group) {
      if (start) {
        answerFrom(job, *start, *answer, log);
      }
      for (Result& result : answer->results) {
        excuse(result, reason);
      }
    }
  }
}

}  // namespace
}  // namespace sojourn::markov::transient

namespace sojourn::markov {

std::optional<std::string> transientObstacle(const Model& model) {
  for (const Reward& reward : model.rewards) {
    const bool accumulates =
        !reward.intervals.empty() || !reward.averages.empty() || reward.firstTime;
    const bool asksDistribution = !reward.cdf.empty() || !reward.between.empty();
    if (reward.hasImpulses && accumulates && asksDistribution) {
      return fmt::format(
          "reward '{}' asks for the distribution of accumulated impulses, of which only the mean "
          "and the variance can be solved numerically",
          reward.name);
    }
  }
  return std::nullopt;
}

std::string answerTransient(const Job& job, std::vector<Answer>& answers) {
  using namespace transient;
  if (const std::optional<std::string> obstacle = transientObstacle(job.model)) {
    throw ModelError(*obstacle + "; use simulation", {"rewards"});
  }
  MethodLog log;
  answerRateStatistics(job, answers, log);
  answerAccumulations(job, answers, log);
  for (Answer& answer : answers) {
    if (answer.question.measure == Measure::FirstTime) {
      answerFirstTimeDistribution(job, answer, log);
    }
  }
  return log.methods.empty() ? "the start distribution"
                             : fmt::format("{}", fmt::join(log.methods, ", "));
}

}  // namespace sojourn::markov
