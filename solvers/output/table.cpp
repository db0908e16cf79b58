#include "solvers/output/table.h"

#include <algorithm>
#include <cmath>

#include <fmt/format.h>

#include "core/language/phrases.h"
#include "solvers/output/text_table.h"
#include "solvers/results/names.h"

namespace sojourn {
namespace {

int magnitudeOf(double value) { return static_cast<int>(std::floor(std::log10(std::abs(value)))); }

// `value` with its last digit worth 10^place.
std::string toPlace(double value, int place) {
  if (std::abs(value) < std::pow(10.0, place) / 2) {
    return "0";
  }
  const int magnitude = magnitudeOf(value);
  if (magnitude < -4 || magnitude > 8) {
    return fmt::format("{:.{}e}", value, std::max(magnitude - place, 0));
  }
  return fmt::format("{:.{}f}", value, std::max(-place, 0));
}

std::string withDigits(double value, int digits) {
  return std::isnan(value) ? "unknown" : fmt::format("{:.{}g}", value, digits);
}

std::string headingOf(const Experiment& experiment) {
  std::string globals = describeGlobals(experiment.globals);
  if (experiment.number == 0) {
    return globals;
  }
  return fmt::format("Experiment {}{}: {}", experiment.number,
                     experiment.label.empty() ? "" : " (" + experiment.label + ")", globals);
}

std::string tableOf(const Experiment& experiment) {
  if (!experiment.errors.empty()) {
    return headingOf(experiment) + "\nFAILED\n";
  }
  const std::string rounds =
      experiment.rounds.size() < 2
          ? ""
          : fmt::format("Connected models: {} rounds, with a last relative change of {:.2g}.",
                        experiment.rounds.size(), experiment.rounds.back().change);
  std::string text;
  for (const std::string& line :
       {headingOf(experiment), describeWork(experiment), experiment.explanation, rounds}) {
    text += line.empty() ? "" : line + '\n';
  }
  text += '\n' + formatTextTable(resultTable(experiment));
  for (const TextTable& table : experiment.tables) {
    text += '\n' + formatTextTable(table);
  }
  return text;
}

}  // namespace

RoundedResult roundToError(const Result& result, int mostDigits) {
  const double error = (result.high - result.low) / 2;
  if (!std::isfinite(result.value) || !std::isfinite(error) || error < 1e-300) {
    const int digits = std::isfinite(error) ? mostDigits : 4;
    return {withDigits(result.value, digits), withDigits(result.low, digits),
            withDigits(result.high, digits)};
  }
  const double largest = std::max(std::abs(result.low), std::abs(result.high));
  const int place = std::max(magnitudeOf(error) - 1, magnitudeOf(largest) - mostDigits + 1);
  const double unit = std::pow(10.0, place);
  constexpr double slack = 1e-3;  // An end that is already round must not move by a whole unit.
  // An interval that is far wider than the value must not round that away.
  const bool isLost =
      result.value != 0 && !result.converged && magnitudeOf(std::abs(result.value)) <= place;
  return {
      isLost ? withDigits(result.value, 3) : toPlace(std::round(result.value / unit) * unit, place),
      toPlace(std::floor(result.low / unit + slack) * unit, place),
      toPlace(std::ceil(result.high / unit - slack) * unit, place)};
}

std::string describeWork(const Experiment& experiment) {
  std::string text = fmt::format("{}: ", experiment.method);
  const auto add = [&](const std::optional<std::uint64_t>& count, std::string_view noun) {
    if (count) {
      text += counted(*count, noun) + ", ";
    }
  };
  add(experiment.states, "state");
  add(experiment.transitions, "transition");
  add(experiment.replications, "replication");
  add(experiment.events, "event");
  const Timings& seconds = experiment.seconds;
  return text + fmt::format("{:.2f} s{}", seconds.prepare + seconds.generate + seconds.solve,
                            experiment.stopped ? ", stopped early" : "");
}

std::string formatTable(const std::vector<Experiment>& experiments) {
  std::string text;
  for (const Experiment& experiment : experiments) {
    text += (text.empty() ? "" : "\n") + tableOf(experiment);
  }
  return text;
}

}  // namespace sojourn
