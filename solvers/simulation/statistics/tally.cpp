#include "solvers/simulation/statistics/tally.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "solvers/common/archive.h"
#include "solvers/results/result_key.h"
#include "solvers/simulation/analysis/heavy_tails.h"

namespace sojourn {
namespace {

Need markCensored(std::uint64_t censored, Result& result) {
  result.converged = false;
  result.note = fmt::format("{} replication{} still waiting after {} events, and given up",
                            censored, censored == 1 ? " was" : "s were", eventsBeforeCensoring);
  return Need::Nothing;
}

}  // namespace

std::vector<Estimand> estimandsOf(const Model& model, const std::vector<Question>& questions) {
  std::vector<Estimand> estimands;
  std::size_t column = 1;
  for (const Question& question : questions) {
    Estimand& estimand = estimands.emplace_back(Estimand{question, blankResults(model, question)});
    for (const Result& result : estimand.results) {
      if (!result.at.empty()) {
        estimand.counted.push_back(valuesCountedBy(result));
      }
    }
    estimand.column = std::exchange(column, column + estimand.columns());
  }
  return estimands;
}

void Tally::observe(const Estimand& estimand, double value, double rounding) {
  values_.add(value);
  if (const Measure measure = estimand.question.measure;
      measure != Measure::Instant && measure != Measure::SteadyState) {
    keepIfLarge(value);
  }
  for (std::size_t i = 0; i < hits_.size(); ++i) {
    const auto& [low, high] = estimand.counted[i];
    hits_[i] += value >= low - rounding && value <= high + rounding ? 1 : 0;
  }
}

void Tally::keepIfLarge(double value) {
  if (largest_.size() == observationsOfTail) {
    if (value <= largest_.back()) {
      return;
    }
    largest_.pop_back();
  }
  largest_.insert(std::ranges::upper_bound(largest_, value, std::greater()), value);
}

Doubt Tally::doubtOfTail(Statistic statistic) const {
  if (!isMoment(statistic) || values_.allEqual()) {
    return {};
  }
  std::vector<double> deviations;
  for (const double value : largest_) {
    const double deviation = value - values_.mean;
    deviations.push_back(statistic == Statistic::Mean ? deviation
                                                      : deviation * std::abs(deviation));
  }
  return {doubtOfObservedTail(std::move(deviations), static_cast<double>(values_.count)), 0,
          std::string(observedTailCause)};
}

void Tally::observeCensored(const Estimand& estimand, double value, bool canOnlyGrow,
                            bool onPurpose) {
  if (onPurpose) {
    ++cutShort_;
  } else {
    values_.add(value);
    ++censored_;
  }
  for (std::size_t i = 0; i < doubts_.size(); ++i) {
    doubts_[i] += canOnlyGrow && value >= estimand.counted[i][1] ? 0 : 1;
  }
}

void Tally::merge(const Tally& other) {
  values_.merge(other.values_);
  for (const double value : other.largest_) {
    keepIfLarge(value);
  }
  for (std::size_t i = 0; i < hits_.size(); ++i) {
    hits_[i] += other.hits_[i];
    doubts_[i] += other.doubts_[i];
  }
  never_ += other.never_;
  censored_ += other.censored_;
  cutShort_ += other.cutShort_;
  random_ |= other.random_;
}

void Tally::transfer(Archive& archive) {
  archive(values_, never_, censored_, cutShort_, random_);
  for (std::vector<std::uint64_t>* counts : {&hits_, &doubts_}) {
    archive.each(*counts, [&](std::uint64_t& count) { archive(count); });
  }
  if (archive.format() > 1) {
    archive(largest_);
  }
}

void Tally::assess(const Estimand& estimand, const Reward& reward, Estimator& estimator,
                   const ResultSink& sink) const {
  std::size_t counted = 0;
  for (Result result : estimand.results) {
    Need need = Need::Nothing;
    if (result.at.empty()) {
      need = assessMoment(estimator, result);
    } else {
      need = assessProbability(hits_[counted], doubts_[counted], estimator, result);
      ++counted;
    }
    sink(std::move(result), need);
  }
  if (estimand.question.measure != Measure::FirstTime || (never_ == 0 && !reward.whileHolds)) {
    return;
  }
  for (const Statistic statistic : {Statistic::Never, Statistic::Ever}) {
    Result result = estimand.results[0];
    result.statistic = statistic;
    const std::uint64_t hits = statistic == Statistic::Never ? never_ : values_.count - censored_;
    const Need need = assessProbability(hits, censored_, estimator, result);
    sink(std::move(result), need);
  }
}

Need Tally::assessMoment(Estimator& estimator, Result& result) const {
  const bool isMean = result.statistic == Statistic::Mean;
  if (never_ > 0) {
    result.note = "it may never arrive";
    return Estimator::exact(HUGE_VAL, result);
  }
  if (!random_ && count() > 0) {
    return Estimator::exact(isMean ? values_.mean : 0, result);
  }
  const Need need = isMean ? estimator.mean(values_, result) : estimator.variance(values_, result);
  return censored_ > 0 ? markCensored(censored_, result) : need;
}

Need Tally::assessProbability(std::uint64_t hits, std::uint64_t doubts, Estimator& estimator,
                              Result& result) const {
  const Moments sample = Moments::ofIndicator(count(), hits);
  if (!random_ && count() > 0) {
    return Estimator::exact(sample.mean, result);
  }
  const Need need = estimator.mean(sample, result);
  return doubts > 0 ? markCensored(censored_, result) : need;
}

}  // namespace sojourn
