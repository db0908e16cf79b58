#include "solvers/output/csv.h"

#include <array>
#include <cmath>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "solvers/output/text_table.h"
#include "solvers/results/names.h"
#include "solvers/results/result_key.h"
#include "solvers/study/analysis.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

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
      addUnique(names, global.name);
    }
  }
  return names;
}

template <typename Columns>
TextRow header(const std::vector<std::string>& globals, const Columns& others) {
  TextRow row = transformed(globals, [&](const std::string& name) {
    return textCell(!isIn(name, others) ? name : "global." + name);
  });
  appendAll(row, others);
  return row;
}

TextRow questionCells(const Result& result) {
  return {
      textCell(result.reward),    std::string(nameOf(result.measure)),   numberCell(result.time, 0),
      numberCell(result.time, 1), std::string(nameOf(result.statistic)), numberCell(result.at, 0),
      numberCell(result.at, 1)};
}

TextRow valueCells(Bracketed number) {
  return {numberCell(number.value), numberCell(number.low), numberCell(number.high)};
}

std::string flagCell(bool set) { return set ? "true" : "false"; }

std::string failureOf(const Experiment& experiment) {
  return experiment.errors.empty() ? ""
                                   : std::string("failed: ") + ModelError(experiment.errors).what();
}

// "down:interval:0:2:cdf:0.5".
std::string columnOf(const Result& result) {
  std::string name = fmt::format("{}:{}", result.reward, nameOf(result.measure));
  name += result.time.empty() ? "" : fmt::format(":{}", fmt::join(result.time, ":"));
  name += fmt::format(":{}", nameOf(result.statistic));
  return name + (result.at.empty() ? "" : fmt::format(":{}", fmt::join(result.at, ":")));
}

std::string lineOf(const TextRow& row) { return fmt::format("{}\r\n", fmt::join(row, ",")); }

std::string analysisLine(const Result& about, std::string_view quantity, const std::string& term,
                         Bracketed number, bool converged, const std::string& note) {
  const TextRow outcome{flagCell(converged), textCell(note)};
  return lineOf(rowOf({questionCells(about),
                       {std::string(quantity), textCell(term)},
                       valueCells(number),
                       outcome}));
}

std::string surfaceLines(const ResponseSurface& surface) {
  std::string text;
  const auto add = [&](std::string_view quantity, const std::string& term, Bracketed number,
                       std::string note = {}) {
    addNote(note, surface.note);
    text += analysisLine(surface.result, quantity, term, number, surface.converged, note);
  };
  add("coefficient", "constant", {surface.constant});
  for (const Effect& effect : surface.effects) {
    add("coefficient", effect.term, {effect.coefficient});
    add("effect", effect.term, effect.effect,
        effect.aliases.empty() ? ""
                               : fmt::format("aliased with {}", fmt::join(effect.aliases, ", ")));
  }
  for (const VarianceRow& row : surface.variance) {
    add("sum_of_squares", row.source, {row.sumOfSquares});
    add("df", row.source, {static_cast<double>(row.freedom)});
    if (!std::isnan(row.f)) {
      add("f", row.source, {row.f});
      add("p", row.source, {row.p});
    }
  }
  add("r_squared", "", {surface.rSquared});
  add("adjusted_r_squared", "", {surface.adjustedRSquared});
  add("predicted_r_squared", "", {surface.predictedRSquared});
  add("residual_deviation", "", {surface.residualError});
  return text;
}

}  // namespace

std::string formatCsv(const std::vector<Experiment>& experiments) {
  const std::vector<std::string> globals = globalNames(experiments);
  std::string text = lineOf(header(globals, resultColumns));
  for (const Experiment& experiment : experiments) {
    const TextRow setting = globalCells(experiment, globals);
    for (const Result& result : experiment.results) {
      const TextRow outcome{flagCell(result.converged), experiment.method, textCell(result.note)};
      text +=
          lineOf(rowOf({setting, questionCells(result), valueCells(bracketOf(result)), outcome}));
    }
    if (!experiment.errors.empty()) {
      const TextRow last{"false", "", textCell(failureOf(experiment))};
      text += lineOf(rowOf({setting, TextRow(resultColumns.size() - last.size()), last}));
    }
  }
  return text;
}

std::string formatWideCsv(const std::vector<Experiment>& experiments) {
  const std::vector<std::string> globals = globalNames(experiments);
  const std::vector<Result> questions = distinctResults(experiments);
  TextRow columns{"experiment", "label", "converged", "method", "note"};
  for (const Result& question : questions) {
    for (const char* suffix : {"", ":low", ":high"}) {
      columns.push_back(textCell(columnOf(question) + suffix));
    }
  }
  std::string text = lineOf(header(globals, columns));
  for (const Experiment& experiment : experiments) {
    std::string note = failureOf(experiment);
    for (const Result& result : experiment.results) {
      addNote(note, result.converged ? "" : columnOf(result) + " did not converge");
    }
    TextRow row = rowOf({globalCells(experiment, globals),
                         {experiment.number == 0 ? "" : std::to_string(experiment.number),
                          textCell(experiment.label), flagCell(note.empty()),
                          experiment.errors.empty() ? experiment.method : "", textCell(note)}});
    for (const Result& question : questions) {
      const Result* result = findResult(experiment, question);
      appendAll(row, valueCells(bracketOf(result == nullptr ? question : *result)));
    }
    text += lineOf(row);
  }
  return text;
}

std::string formatAnalysisCsv(const Analysis& analysis) {
  std::string text = lineOf({"reward", "measure", "time", "time_end", "statistic", "at", "at_end",
                             "quantity", "term", "value", "low", "high", "converged", "note"});
  for (const Sensitivity& one : analysis.sensitivities) {
    text +=
        analysisLine(one.result, "derivative", one.global, one.derivative, one.converged, one.note);
    text +=
        analysisLine(one.result, "elasticity", one.global, one.elasticity, one.converged, one.note);
  }
  for (const ResponseSurface& surface : analysis.surfaces) {
    text += surfaceLines(surface);
  }
  if (const auto& best = analysis.best) {
    const Result& solved = best->solved;
    for (const GlobalValue& global : best->globals) {
      text += analysisLine(solved, "best_setting", global.name, {realValue(global)},
                           best->confirmed, best->note);
    }
    text +=
        analysisLine(solved, "best_predicted", "", best->predicted, best->confirmed, best->note);
    text += analysisLine(solved, "best_solved", "", bracketOf(solved), best->confirmed, best->note);
  }
  return text;
}

}  // namespace sojourn
