#include "solvers/results/csv.h"

#include <algorithm>
#include <array>
#include <cmath>

#include <fmt/format.h>

#include "core/project/common.h"
#include "solvers/results/names.h"

namespace sojourn {
namespace {

using Row = std::vector<std::string>;

constexpr auto resultColumns = std::to_array<std::string_view>(
    {"reward", "measure", "time", "time_end", "statistic", "at", "at_end", "value", "low", "high",
     "converged", "method", "note"});

std::string textCell(std::string text) {
  const std::size_t first = text.find_first_not_of(" \t\r\n");
  if (first != std::string::npos && text.find_first_of("=+-@", first) == first) {
    text.insert(0, "'");
  }
  // Some spreadsheets also split at semicolons and tabs.
  if (text.find_first_of(",;\t\"\r\n") == std::string::npos) {
    return text;
  }
  std::string quoted = "\"";
  for (const char c : text) {
    quoted.append(c == '"' ? 2 : 1, c);
  }
  return quoted + '"';
}

std::string numberCell(double value) { return std::isnan(value) ? "" : fmt::format("{}", value); }

std::string numberCell(const std::vector<double>& values, std::size_t index) {
  return index < values.size() ? numberCell(values[index]) : "";
}

std::vector<std::string> globalNames(const std::vector<Experiment>& experiments) {
  std::vector<std::string> names;
  for (const Experiment& experiment : experiments) {
    for (const GlobalValue& global : experiment.globals) {
      if (std::ranges::count(names, global.name) == 0) {
        names.push_back(global.name);
      }
    }
  }
  return names;
}

Row header(const std::vector<std::string>& globals) {
  Row row;
  for (const std::string& name : globals) {
    row.push_back(textCell(std::ranges::count(resultColumns, name) == 0 ? name : "global." + name));
  }
  row.insert(row.end(), resultColumns.begin(), resultColumns.end());
  return row;
}

Row rowOf(const Result& result, const Experiment& experiment,
          const std::vector<std::string>& globals) {
  Row row;
  for (const std::string& name : globals) {
    const GlobalValue* global = findNamed(experiment.globals, name);
    row.push_back(global == nullptr ? "" : formatValue(*global));
  }
  row.insert(row.end(), {textCell(result.reward), std::string(nameOf(result.measure)),
                         numberCell(result.time, 0), numberCell(result.time, 1),
                         std::string(nameOf(result.statistic)), numberCell(result.at, 0),
                         numberCell(result.at, 1), numberCell(result.value), numberCell(result.low),
                         numberCell(result.high), result.converged ? "true" : "false",
                         std::string(nameOf(experiment.method)), textCell(result.note)});
  return row;
}

std::string lineOf(const Row& row) { return fmt::format("{}\r\n", fmt::join(row, ",")); }

}  // namespace

std::string formatCsv(const std::vector<Experiment>& experiments) {
  const std::vector<std::string> globals = globalNames(experiments);
  std::string text = lineOf(header(globals));
  for (const Experiment& experiment : experiments) {
    for (const Result& result : experiment.results) {
      text += lineOf(rowOf(result, experiment, globals));
    }
  }
  return text;
}

}  // namespace sojourn
