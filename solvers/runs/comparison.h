#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "solvers/runs/kept_runs.h"

// What differs between two runs: in what was solved, and in the results.
namespace sojourn {

struct RunChange {
  enum class Kind {
    Replaced,  ///< `before` by `after`.
    Changed,   ///< In a way that is too long to quote.
    Added,
    Removed,
    Reordered,
    Unknown,  ///< The projects differ, perhaps in more than the runs have recorded.
  };

  Kind kind = Kind::Replaced;
  std::string subject;  ///< "c", "seed" or "model 'pump', activity 'fail', delay".
  std::string before;
  std::string after;
  bool operator==(const RunChange&) const = default;
};

/// The values of globals first, then the project's items, and then how it was solved.
std::vector<RunChange> changesBetween(const RunHeader& earlierHeader, const RunResults& earlier,
                                      const RunHeader& laterHeader, const RunResults& later);

/// Takes a run's results from those of others. It refers to that run.
class Baseline {
 public:
  explicit Baseline(const RunResults& run);

  /// The answer to the same question, in the experiment where all that either run varies has the
  /// same values. Null if there is none.
  const Result* counterpart(const RunResults& run, const Experiment& experiment,
                            const Result& result);

 private:
  using Values = std::vector<std::string>;

  const RunResults& run_;
  std::optional<Values> varied_;  ///< The globals by which `experiments_` is keyed.
  std::multimap<Values, const Experiment*> experiments_;
};

/// `result` minus `baseline`. Its error is the sum of theirs, which holds however they are
/// correlated, as simulations with one seed are. It has converged if both have.
Result differenceOf(const Result& result, const Result& baseline);

/// Whether the errors alone could explain a difference.
bool isWithinError(const Result& difference);

}  // namespace sojourn
