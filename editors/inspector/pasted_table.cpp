#include "editors/inspector/pasted_table.h"

#include <QRegularExpression>
#include <algorithm>
#include <map>
#include <optional>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/parse_number.h"
#include "editors/inspector/form.h"
#include "solvers/study/table_cells.h"

namespace sojourn::editors {
namespace {

std::optional<double> amountIn(const std::string& cell, const NumberStyle& style) {
  try {
    const std::optional<double> value = parseNumber<double>(style.codeOf(cell));
    return value >= 0 ? value : std::nullopt;
  } catch (const std::invalid_argument&) {
    return {};
  }
}

bool isHeading(const TableLine& line) {
  const QString first = QString::fromStdString(line.cells[0]);
  bool isNumber = false;
  first.toDouble(&isNumber);
  return line.number == 1 && !isNumber && !first.isEmpty() && first.front().isLetter();
}

PastedTable readLines(std::vector<TableLine> lines, NumberStyle style) {
  for (TableLine& line : lines) {
    while (!line.cells.empty() && line.cells.back().empty()) {
      line.cells.pop_back();
    }
    std::ranges::for_each(line.cells, [&](const std::string& cell) { style.learn(cell); });
  }
  std::erase_if(lines, [](const TableLine& line) { return line.cells.empty() || isHeading(line); });
  if (lines.empty()) {
    return {{}, Form::tr("The clipboard holds no numbers.")};
  }
  std::map<double, double> weights;
  for (const TableLine& line : lines) {
    if (line.cells.size() != lines[0].cells.size() || line.cells.size() > 2) {
      return {
          {},
          Form::tr("Row %1: copy one column of delays, or delays and weights in two full columns.")
              .arg(line.number)};
    }
    std::vector<double> amounts;
    for (const std::string& cell : line.cells) {
      const std::optional<double> amount = amountIn(cell, style);
      if (!amount) {
        return {{},
                Form::tr("Row %1: “%2” is not a number of 0 or more, or could be read in two ways.")
                    .arg(line.number)
                    .arg(QString::fromStdString(cell).left(30))};
      }
      amounts.push_back(*amount);
    }
    weights[amounts[0]] += amounts.size() == 2 ? amounts[1] : 1;
  }
  std::vector<double> first;
  std::vector<double> second;
  for (const auto& [value, weight] : weights) {
    first.push_back(value);
    second.push_back(weight);
  }
  return {{fmt::format("{{{}}}", fmt::join(first, ", ")),
           fmt::format("{{{}}}", fmt::join(second, ", "))}};
}

}  // namespace

PastedTable readPastedTable(const QString& text) {
  const char separator = text.contains('\t') || !text.contains(';') ? '\t' : ';';
  try {
    const std::string lines =
        QString(text).replace(QRegularExpression("\r\n?"), "\n").toStdString();
    return readLines(splitCells(lines, separator), NumberStyle(separator));
  } catch (const ModelError& error) {
    return {{}, QString::fromUtf8(error.what())};
  }
}

}  // namespace sojourn::editors
