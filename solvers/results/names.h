#pragma once

#include <string>
#include <string_view>

#include "solvers/common/options.h"

namespace sojourn {

/// The spellings of JSON, CSV and the command line, such as "steady_state". They never change.
std::string_view nameOf(Method method);
std::string_view nameOf(Measure measure);
std::string_view nameOf(Statistic statistic);
std::string_view nameOf(LinearMethod method);
std::string_view nameOf(TransientMethod method);

/// What can be chosen, `Auto` first.
std::vector<Method> allMethods();
std::vector<LinearMethod> allLinearMethods();
std::vector<TransientMethod> allTransientMethods();

template <typename Choice>
std::vector<std::string> spellingsOf(const std::vector<Choice>& choices) {
  std::vector<std::string> names;
  names.reserve(choices.size());
  for (const Choice choice : choices) {
    names.emplace_back(nameOf(choice));
  }
  return names;
}

/// When a result is observed, for people: "at 2", "over [0, 2]", "steady state".
std::string describeMeasure(const Result& result);

/// What a result is, for people: "mean", "P(X <= 0.5)".
std::string describeStatistic(const Result& result);

/// "4", "0.5" or "true", in shortest round-trip digits.
std::string formatValue(const GlobalValue& global);

/// "K = 4, rate = 0.5".
std::string describeGlobals(const std::vector<GlobalValue>& globals);

}  // namespace sojourn
