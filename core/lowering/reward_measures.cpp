#include "core/lowering/reward_measures.h"

#include <cmath>
#include <set>
#include <stdexcept>

#include <fmt/format.h>

#include "core/language/decimal_range.h"

namespace sojourn {
namespace {

enum class Quantity { Time, Value };

double evaluateNumber(Compiler& compiler, const Code& code, const KeyPath& path,
                      Quantity quantity) {
  const auto value = compiler.evaluate({code, path}, scalarType(Scalar::Double));
  if (!value) {
    throw AlreadyReported{};
  }
  const double number = (*value)[0].real();
  if (!std::isfinite(number)) {
    throw ModelError(fmt::format("this is {}, but must be a finite number", number), path);
  }
  if (quantity == Quantity::Time && number < 0) {
    throw ModelError(fmt::format("the time {} lies before the start, which is 0", number), path);
  }
  return number + 0.0;  // Turns -0 into 0.
}

template <typename Value>
void dropRepeats(std::vector<Value>& values) {
  if (std::ranges::adjacent_find(values, std::greater_equal()) == values.end()) {
    return;
  }
  std::set<Value> seen;
  std::erase_if(values, [&](const Value& value) { return !seen.insert(value).second; });
}

std::vector<double> evaluateList(Compiler& compiler, const NumberList& list, const KeyPath& path,
                                 Quantity quantity) {
  std::vector<double> numbers;
  for (std::size_t i = 0; i < list.size(); ++i) {
    const KeyPath at = path / std::to_string(i);
    compiler.environment().attempt([&] {
      if (const auto* single = std::get_if<Code>(&list[i])) {
        numbers.push_back(evaluateNumber(compiler, *single, at, quantity));
        return;
      }
      const auto& range = std::get<NumberRange>(list[i]);
      const double from = evaluateNumber(compiler, range.from, at / "from", quantity);
      const double to = evaluateNumber(compiler, range.to, at / "to", quantity);
      const double step = evaluateNumber(compiler, range.step, at / "step", Quantity::Value);
      try {
        appendAll(numbers, decimalRange(from, to, step));
      } catch (const std::invalid_argument& problem) {
        throw ModelError(problem.what(), at);
      }
    });
    if (numbers.size() > mostResults) {
      compiler.environment().giveUp(
          fmt::format("with this the list has {} numbers, and a model has at most {} results",
                      numbers.size(), mostResults),
          at);
    }
  }
  dropRepeats(numbers);
  return numbers;
}

std::vector<Span> evaluatePairs(Compiler& compiler, const std::vector<NumberPair>& pairs,
                                const KeyPath& path, Quantity quantity) {
  std::vector<Span> spans;
  for (std::size_t i = 0; i < pairs.size(); ++i) {
    const KeyPath at = path / std::to_string(i);
    compiler.environment().attempt([&] {
      const double low = evaluateNumber(compiler, pairs[i].low, at / "0", quantity);
      const double high = evaluateNumber(compiler, pairs[i].high, at / "1", quantity);
      if (low > high) {
        throw ModelError(fmt::format("this runs from {} back to {}; swap the two", low, high), at);
      }
      if (low == high && path.back() == "average") {
        throw ModelError("an average needs an interval of some length; use an instant", at);
      }
      spans.push_back({low, high});
    });
  }
  dropRepeats(spans);
  return spans;
}

void checkCombination(const RewardDefinition& written, const Reward& reward, Compiler& compiler) {
  const auto report = [&](std::string message, const KeyPath& path) {
    compiler.report(Severity::Error, std::move(message), path);
  };
  const bool overTime = !written.instant.empty() || !written.interval.empty() ||
                        !written.average.empty() || written.steadyState;
  if (!reward.earnsSomething() && !reward.firstTime) {
    report("it measures nothing; give it a rate, impulses or a first time", reward.path);
  } else if (!overTime && !reward.firstTime) {
    report(
        "it does not say when to measure; give it instants, intervals, averages or the steady "
        "state",
        reward.path);
  } else if (overTime && !reward.earnsSomething()) {
    report(written.steadyState
               ? "a first time has no steady state; leave that out, and its mean is measured"
               : "a first time is not measured at a time; for the probability that it has come by "
                 "then, use cdf",
           reward.path);
  }
  if (reward.whileHolds && !reward.firstTime) {
    report("'while' only has a meaning beside 'first_time'", reward.path / "while");
  }
  if (reward.hasImpulses && !written.instant.empty()) {
    report("impulses have no value at an instant; measure them over an interval",
           reward.path / "instant");
  }
  if (reward.hasImpulses && written.steadyState &&
      (written.variance || !written.cdf.empty() || !written.between.empty())) {
    report(
        "in the steady state impulses have a mean for each unit of time, and no other statistic; "
        "ask for those in a reward of their own",
        reward.path / "steady_state");
  }
}

}  // namespace

void lowerMeasures(const RewardDefinition& definition, Compiler& compiler, Reward& reward) {
  const KeyPath& path = reward.path;
  reward.instants = evaluateList(compiler, definition.instant, path / "instant", Quantity::Time);
  reward.intervals =
      evaluatePairs(compiler, definition.interval, path / "interval", Quantity::Time);
  reward.averages = evaluatePairs(compiler, definition.average, path / "average", Quantity::Time);
  reward.steadyState = definition.steadyState;
  reward.variance = definition.variance;
  reward.cdf = evaluateList(compiler, definition.cdf, path / "cdf", Quantity::Value);
  reward.between = evaluatePairs(compiler, definition.between, path / "between", Quantity::Value);
  checkCombination(definition, reward, compiler);
}

}  // namespace sojourn
