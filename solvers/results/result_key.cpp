#include "solvers/results/result_key.h"

#include <algorithm>
#include <cmath>
#include <set>

#include "solvers/results/names.h"

namespace sojourn {

ResultKey keyOf(const Result& result) {
  return {result.reward, result.measure, result.time, result.statistic, result.at};
}

const Result* findResult(const Experiment& experiment, const Result& like) {
  return findIf(experiment.results, [&](const Result& result) {
    return result.measure == like.measure && result.statistic == like.statistic &&
           result.time == like.time && result.at == like.at && result.reward == like.reward;
  });
}

const Result* counterpartOf(const Experiment& experiment, std::size_t index,
                            const Experiment& other) {
  const Result& result = experiment.results[index];
  if (index < other.results.size() && other.results.size() == experiment.results.size() &&
      keyOf(other.results[index]) == keyOf(result)) {
    return &other.results[index];
  }
  const auto sameKind = [](const Result& a, const Result& b) {
    return a.measure == b.measure && a.statistic == b.statistic && a.reward == b.reward;
  };
  const auto alike = [&](const Result& one) { return sameKind(one, result); };
  if (std::ranges::count_if(experiment.results, alike) !=
      std::ranges::count_if(other.results, alike)) {
    return findResult(other, result);
  }
  auto before = std::count_if(experiment.results.data(), &result, alike);
  return &*std::ranges::find_if(other.results,
                                [&](const Result& one) { return alike(one) && before-- == 0; });
}

Result withoutValue(const Result& result) {
  return {result.reward, result.measure, result.time, result.statistic, result.at, NAN, NAN, NAN};
}

std::vector<Result> distinctResults(const std::vector<Experiment>& experiments) {
  std::set<ResultKey> seen;
  std::vector<Result> results;
  for (const Experiment& experiment : experiments) {
    for (const Result& result : experiment.results) {
      if (seen.insert(keyOf(result)).second) {
        results.push_back(withoutValue(result));
      }
    }
  }
  return results;
}

std::string describeResult(const Result& result) {
  return result.reward + ", " + describeMeasure(result) +
         (result.statistic == Statistic::Mean ? "" : ", " + describeStatistic(result));
}

double errorOf(const Result& result) {
  return std::max(result.high - result.value, result.value - result.low);
}

void addNote(std::string& note, const std::string& more) {
  note += (note.empty() || more.empty() ? "" : "; ") + more;
}

}  // namespace sojourn
