#include "solvers/results/names.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {

std::string_view nameOf(Measure measure) {
  return measureNames.at(static_cast<std::size_t>(measure));
}

std::string_view nameOf(Statistic statistic) {
  return statisticNames.at(static_cast<std::size_t>(statistic));
}

std::string describeMeasure(const Result& result) {
  switch (result.measure) {
    case Measure::Interval:
      return fmt::format("over [{}]", fmt::join(result.time, ", "));
    case Measure::Average:
      return fmt::format("average over [{}]", fmt::join(result.time, ", "));
    case Measure::SteadyState:
      return "steady state";
    case Measure::FirstTime:
      return "first time";
    case Measure::Instant:
      break;
  }
  return fmt::format("at {}", fmt::join(result.time, ", "));
}

std::string describeStatistic(const Result& result) {
  switch (result.statistic) {
    case Statistic::Cdf:
      return fmt::format("P(X <= {})", fmt::join(result.at, ", "));
    case Statistic::Between:
      return fmt::format("P({})", fmt::join(result.at, " <= X <= "));
    case Statistic::Never:
    case Statistic::Ever:
      return fmt::format("P({})", nameOf(result.statistic));
    case Statistic::Mean:
    case Statistic::Variance:
      break;
  }
  return std::string(nameOf(result.statistic));
}

std::string formatValue(const GlobalValue& global) {
  return std::visit([](auto value) { return fmt::format("{}", value); }, global.value);
}

std::string describeGlobals(const std::vector<GlobalValue>& globals) {
  std::string text;
  for (const GlobalValue& global : globals) {
    text += fmt::format("{}{} = {}", text.empty() ? "" : ", ", global.name, formatValue(global));
  }
  return text;
}

}  // namespace sojourn
