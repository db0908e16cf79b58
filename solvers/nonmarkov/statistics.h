#pragma once

#include <span>

#include "solvers/nonmarkov/run.h"

// From the numbers that a method finds to the results that were asked for.
namespace sojourn::nonmarkov {

/// A value that a rate reward may have, and its probability.
struct Outcome {
  double probability = 0;
  double value = 0;
};

/// The result's statistic. It is exact if there is only one value.
Estimate statisticOf(const Result& result, std::span<const Outcome> outcomes,
                     const markov::Quality& quality);

/// Gives a result its value. It has converged if the error is within the run's precision.
void report(const Run& run, Result& result, Estimate number);

/// Likewise for all the answers' results in turn, which it gives.
std::vector<Result*> reportAll(const Run& run, const std::vector<Answer*>& answers,
                               std::span<const Estimate> numbers);

/// The numbers of a first time, by their places in a list.
enum WaitNumber : std::uint8_t { MeanWait, WaitVariance, NeverArrives, EverArrives };

/// Fills in a first time's mean and variance, and its chances where it may not arrive or has a
/// `while`. An infinite mean says that it may not. Gives the results filled in.
std::vector<Result*> reportWait(const Run& run, Answer& answer, std::span<const Estimate> numbers);

/// Gives the reason to those that have not converged.
void excuse(std::span<Result* const> results, const std::string& reason);

}  // namespace sojourn::nonmarkov
