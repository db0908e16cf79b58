#pragma once

#include <optional>
#include <stop_token>
#include <string>
#include <vector>

#include "solvers/common/options.h"
#include "solvers/common/progress.h"
#include "solvers/common/workers.h"
#include "solvers/results/questions.h"
#include "solvers/statespace/chain.h"

namespace sojourn::markov {

/// What every numerical method is given.
struct Job {
  const Chain& chain;
  const Model& model;
  const SolveOptions& options;
  double precision;
  Workers& workers;
  const std::stop_token& stop;
  /// Takes the iterations done, and the fraction and error where known. It may be called as often
  /// as is convenient, from the solving thread.
  ProgressSink progress;
};

/// A question, and its results in the order of blankResults, for methods to fill in.
struct Answer {
  Question question;
  std::vector<Result> results;

  /// The first result of this kind, or null.
  Result* find(Statistic statistic) { return findBy(results, statistic, &Result::statistic); }
};

/// The methods that gave results, each once, for the explanation.
struct MethodLog {
  void add(const std::string& method) { addUnique(methods, method); }

  std::vector<std::string> methods;
};

/// Why a statistic of one of the model's rewards cannot be had numerically, naming the reward.
std::optional<std::string> transientObstacle(const Model& model);

/// Each of these fills in the results that it names, and says in a few words how it worked.

/// Every result of `SteadyState` answers.
std::string answerSteadyState(const Job& job, std::vector<Answer>& answers);

/// The mean (MTTF) and variance of first passage times, which are `FirstTime` answers. Appends
/// `Never` and `Ever` where it may not arrive.
std::string answerFirstTimeMoments(const Job& job, std::vector<Answer>& answers);

/// Every result of `Instant`, `Interval` and `Average` answers, and `Cdf` and `Between` of
/// `FirstTime` answers.
std::string answerTransient(const Job& job, std::vector<Answer>& answers);

}  // namespace sojourn::markov
