#include "solvers/results/questions.h"

#include <algorithm>
#include <cmath>
#include <map>

namespace sojourn {

std::vector<Question> questionsOf(const Model& model) {
  std::vector<Question> questions;
  for (std::uint32_t index = 0; index < model.rewards.size(); ++index) {
    const Reward& reward = model.rewards[index];
    for (const double time : reward.instants) {
      questions.push_back({index, Measure::Instant, {time}});
    }
    for (const auto& [from, to] : reward.intervals) {
      questions.push_back({index, Measure::Interval, {from, to}});
    }
    for (const auto& [from, to] : reward.averages) {
      questions.push_back({index, Measure::Average, {from, to}});
    }
    if (reward.steadyState) {
      questions.push_back({index, Measure::SteadyState});
    }
    if (reward.firstTime) {
      questions.push_back({index, Measure::FirstTime});
    }
  }
  return questions;
}

bool asksOnlyFirstTimes(const Model& model) {
  return std::ranges::all_of(questionsOf(model), [](const Question& asked) {
    return asked.measure == Measure::FirstTime;
  });
}

std::vector<Result> blankResults(const Model& model, const Question& question) {
  const Reward& reward = model.rewards[question.reward];
  std::vector<Result> results;
  const auto add = [&](Statistic statistic, std::vector<double> at) {
    results.push_back(
        {reward.name, question.measure, question.time, statistic, std::move(at), NAN, NAN, NAN});
  };
  add(Statistic::Mean, {});
  if (reward.variance) {
    add(Statistic::Variance, {});
  }
  for (const double point : reward.cdf) {
    add(Statistic::Cdf, {point});
  }
  for (const auto& [low, high] : reward.between) {
    add(Statistic::Between, {low, high});
  }
  return results;
}

std::vector<Result> unansweredResults(const Model& model, const std::string& note) {
  std::vector<Result> results;
  for (const Question& question : questionsOf(model)) {
    for (Result& result : blankResults(model, question)) {
      result.note = note;
      results.push_back(std::move(result));
    }
  }
  return results;
}

Span valuesCountedBy(const Result& result) {
  return {result.statistic == Statistic::Cdf ? -HUGE_VAL : result.at.front(), result.at.back()};
}

void sortResults(const Model& model, std::vector<Result>& results) {
  std::map<std::string_view, std::size_t> position;
  for (const Reward& reward : model.rewards) {
    position.emplace(reward.name, position.size());
  }
  std::ranges::stable_sort(results, {}, [&](const Result& result) {
    return std::pair(position.at(result.reward), result.measure);
  });
}

}  // namespace sojourn
