#pragma once

#include <functional>
#include <vector>

#include "solvers/results/questions.h"
#include "solvers/simulation/statistics/estimator.h"

namespace sojourn {

class Archive;

/// A question that a simulation answers, with its blank results.
struct Estimand {
  Question question;
  std::vector<Result> results;
  std::vector<Span> counted;  ///< For the last results, which are probabilities.

  /// Its part of a Batch: what was earned, the squares, and the time in each counted range.
  std::size_t column = 0;
  std::size_t columns() const { return 2 + counted.size(); }
  double centre = 0;  ///< See Meter::centre.
};

std::vector<Estimand> estimandsOf(const Model& model, const std::vector<Question>& questions);

/// Takes each result of an estimand, with what it asks of the run.
using ResultSink = std::function<void(Result, Need)>;

/// What replications have seen of one random variable.
class Tally {
 public:
  explicit Tally(const Estimand& estimand) : hits_(estimand.counted.size()), doubts_(hits_) {}

  /// `rounding` is how far sums of times may have moved `value` off a point that was asked about.
  void observe(const Estimand& estimand, double value, double rounding);
  void observeNever() { ++never_; }

  /// For a replication that was given up while the variable stood at `value`. `canOnlyGrow` is
  /// true of a time. One that was cut short on purpose is left out of the mean.
  void observeCensored(const Estimand& estimand, double value, bool canOnlyGrow, bool onPurpose);

  /// Chance may have had a part in the value, even at time 0.
  void markRandom() { random_ = true; }

  void merge(const Tally& other);
  void transfer(Archive& archive);
  std::uint64_t censored() const { return censored_; }

  void assess(const Estimand& estimand, const Reward& reward, Estimator& estimator,
              const ResultSink& sink) const;

  const Moments& values() const { return values_; }
  /// Of the mean or the variance, from the largest observations.
  Doubt doubtOfTail(Statistic statistic) const;

 private:
  std::uint64_t count() const { return values_.count + never_ + cutShort_; }
  Need assessMoment(Estimator& estimator, Result& result) const;
  Need assessProbability(std::uint64_t hits, std::uint64_t doubts, Estimator& estimator,
                         Result& result) const;

  void keepIfLarge(double value);

  Moments values_;
  std::vector<double> largest_;  // In falling order. Kept for times and accumulated rewards.
  std::vector<std::uint64_t> hits_;
  std::vector<std::uint64_t> doubts_;  // Censored replications that might have been hits.
  std::uint64_t never_ = 0;
  std::uint64_t censored_ = 0;
  std::uint64_t cutShort_ = 0;
  bool random_ = false;
};

/// A replication that is still waiting after this many events is censored.
constexpr std::uint64_t eventsBeforeCensoring = 1'000'000;

}  // namespace sojourn
