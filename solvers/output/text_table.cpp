#include "solvers/output/text_table.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/project/common.h"
#include "solvers/output/table.h"
#include "solvers/results/names.h"
#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

std::size_t widthOf(const std::string& text) { return positionOf(text, text.size()).column - 1; }

std::string remarkOf(bool converged, const std::string& note) {
  return converged ? note : "NOT CONVERGED" + (note.empty() ? "" : ": " + note);
}

// The value and its interval.
TextRow cellsOf(Bracketed number) {
  const RoundedResult rounded =
      roundToError({.value = number.value, .low = number.low, .high = number.high});
  const bool hasInterval = std::isfinite(number.value) && !std::isnan(number.high - number.low);
  return {rounded.value, hasInterval ? fmt::format("[{}, {}]", rounded.low, rounded.high) : ""};
}

std::string cellOf(double value, int digits) {
  return std::isnan(value) ? "" : fmt::format("{:.{}g}", value, digits);
}

std::string intervalHeading(double confidence) {
  return fmt::format("{:.10g} % interval", confidence * 100);
}

void addSensitivities(std::vector<TextTable>& tables, const std::vector<Sensitivity>& all) {
  for (std::size_t i = 0; i < all.size(); ++i) {
    const Sensitivity& one = all[i];
    if (i == 0 || keyOf(all[i - 1].result) != keyOf(one.result)) {
      tables.push_back(
          {"Sensitivity of " + describeResult(one.result),
           {"global", "value", "derivative", "interval", "elasticity", "interval", ""}});
    }
    tables.back().rows.push_back(rowOf({{one.global, fmt::format("{}", one.point)},
                                        cellsOf(one.derivative),
                                        cellsOf(one.elasticity),
                                        {remarkOf(one.converged, one.note)}}));
  }
}

TextTable effectTable(const ResponseSurface& surface, const Analysis& analysis) {
  TextTable table{
      fmt::format("Effects on {} ({} design)", describeResult(surface.result), analysis.design),
      {"term", "effect", intervalHeading(analysis.confidence), "coefficient", ""}};
  table.rows.push_back({"constant", "", "", cellOf(surface.constant, 9), ""});
  for (const Effect& effect : surface.effects) {
    table.rows.push_back(
        rowOf({{effect.term},
               cellsOf(effect.effect),
               {cellOf(effect.coefficient, 6),
                effect.aliases.empty()
                    ? ""
                    : fmt::format("aliased with {}", fmt::join(effect.aliases, ", "))}}));
  }
  if (!std::isnan(surface.rSquared)) {
    table.notes.push_back(
        fmt::format("R^2 {:.4f}, adjusted {:.4f}{}; residual deviation {:.3g}", surface.rSquared,
                    surface.adjustedRSquared,
                    std::isnan(surface.predictedRSquared)
                        ? ""
                        : fmt::format(", predicted {:.4f}", surface.predictedRSquared),
                    surface.residualError));
  }
  if (!surface.converged || !surface.note.empty()) {
    table.notes.push_back(remarkOf(surface.converged, surface.note));
  }
  return table;
}

TextTable varianceTable(const ResponseSurface& surface) {
  TextTable table{"Analysis of variance of " + describeResult(surface.result),
                  {"source", "sum of squares", "df", "F", "p"}};
  for (const VarianceRow& row : surface.variance) {
    table.rows.push_back({row.source, cellOf(row.sumOfSquares, 5), std::to_string(row.freedom),
                          cellOf(row.f, 4), cellOf(row.p, 2)});
  }
  return table;
}

TextTable bestTable(const BestSetting& best) {
  return {fmt::format("Best setting for {}: {}", describeResult(best.solved),
                      best.globals.empty() ? "none" : describeGlobals(best.globals)),
          {"", "value", "interval"},
          {rowOf({{"predicted"}, cellsOf(best.predicted)}),
           rowOf({{"solved there"}, cellsOf(bracketOf(best.solved))})},
          {best.confirmed ? "Confirmed." : "NOT CONFIRMED: " + best.note}};
}

}  // namespace

TextRow rowOf(std::initializer_list<TextRow> parts) {
  TextRow row;
  for (const TextRow& part : parts) {
    appendAll(row, part);
  }
  return row;
}

TextRow globalCells(const Experiment& experiment, const std::vector<std::string>& globals) {
  TextRow row;
  for (const std::string& name : globals) {
    const GlobalValue* global = findNamed(experiment.globals, name);
    row.push_back(global == nullptr ? "" : formatValue(*global));
  }
  return row;
}

TextTable resultTable(const Experiment& experiment) {
  TextTable table{
      .header = {"reward", "measure", "statistic", "value",
                 experiment.confidence ? intervalHeading(*experiment.confidence) : "error estimate",
                 ""}};
  for (const Result& result : experiment.results) {
    table.rows.push_back(rowOf({{result.reward, describeMeasure(result), describeStatistic(result)},
                                cellsOf(bracketOf(result)),
                                {remarkOf(result.converged, result.note)}}));
  }
  return table;
}

TextTable roundTable(const Experiment& experiment) {
  TextTable table{"Rounds of the connected models"};
  for (const Round& round : experiment.rounds) {
    table.header = {"round", "change"};
    table.rows.push_back({std::to_string(table.rows.size() + 1), cellOf(round.change, 2)});
    for (const GlobalValue& global : round.values) {
      table.header.push_back(global.name);
      table.rows.back().push_back(formatValue(global));
    }
  }
  return table;
}

std::vector<TextTable> solverTables(const std::vector<Experiment>& experiments) {
  std::vector<TextTable> tables;
  for (const Experiment& experiment : experiments) {
    for (TextTable table : experiment.tables) {
      table.title += experiment.number > 0 ? fmt::format(" ({})", experiment.number) : "";
      tables.push_back(std::move(table));
    }
  }
  return tables;
}

std::vector<TextTable> analysisTables(const Analysis& analysis) {
  std::vector<TextTable> tables;
  addSensitivities(tables, analysis.sensitivities);
  for (const ResponseSurface& surface : analysis.surfaces) {
    tables.push_back(effectTable(surface, analysis));
    tables.push_back(varianceTable(surface));
  }
  if (analysis.best) {
    tables.push_back(bestTable(*analysis.best));
  }
  return tables;
}

std::string formatTextTable(const TextTable& table) {
  std::vector<TextRow> rows = table.rows;
  rows.insert(rows.begin(), table.header);
  std::vector<std::size_t> widths;
  for (const TextRow& row : rows) {
    widths.resize(std::max(widths.size(), row.size()));
    for (std::size_t i = 0; i < row.size(); ++i) {
      widths[i] = std::max(widths[i], widthOf(row[i]));
    }
  }
  std::string text = table.title.empty() ? "" : table.title + "\n\n";
  for (const TextRow& row : rows) {
    for (std::size_t i = 0; i < row.size(); ++i) {
      text += row[i] + std::string(widths[i] - widthOf(row[i]) + 2, ' ');
    }
    text.erase(text.find_last_not_of(' ') + 1);
    text += '\n';
  }
  for (const std::string& note : table.notes) {
    text += note + '\n';
  }
  return text;
}

}  // namespace sojourn
