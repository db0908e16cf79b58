#include "editors/inspector/pasted_table.h"

#include <QLocale>
#include <QRegularExpression>
#include <algorithm>
#include <cmath>
#include <map>
#include <optional>

#include "editors/inspector/form.h"

namespace sojourn::editors {
namespace {

// A comma may be a decimal point or mark thousands, so it is never taken for either.
std::optional<double> amountIn(const QString& cell) {
  bool valid = false;
  const double value = cell.toDouble(&valid);
  return valid && std::isfinite(value) && value >= 0 ? std::optional(value) : std::nullopt;
}

bool isHeading(const QString& cell) {
  bool isNumber = false;
  cell.toDouble(&isNumber);
  return !isNumber && cell.trimmed().front().isLetter();
}

QString literalOf(double value) {
  return QString::number(value, 'g', QLocale::FloatingPointShortest);
}

}  // namespace

PastedTable readPastedTable(const QString& text) {
  std::map<double, double> weights;
  qsizetype columns = 0;
  int row = 0;
  for (const QString& line : text.split(QRegularExpression("\r\n|\r|\n"))) {
    ++row;
    const QStringList cells = line.trimmed().split(QRegularExpression("[\t;]"));
    if (line.trimmed().isEmpty() || (row == 1 && isHeading(line))) {
      continue;
    }
    columns = columns == 0 ? cells.size() : columns;
    if (cells.size() != columns || columns > 2) {
      return {
          {},
          Form::tr("Row %1: copy one column of delays, or delays and weights in two full columns.")
              .arg(row)};
    }
    if (const auto bad = std::find_if_not(cells.begin(), cells.end(), amountIn);
        bad != cells.end()) {
      return {{},
              Form::tr("Row %1: “%2” is not a number of 0 or more, written with a decimal point.")
                  .arg(row)
                  .arg(bad->left(30))};
    }
    weights[cells[0].toDouble()] += columns == 2 ? cells[1].toDouble() : 1;
  }
  if (weights.empty()) {
    return {{}, Form::tr("The clipboard holds no numbers.")};
  }
  QStringList first;
  QStringList second;
  for (const auto& [value, weight] : weights) {
    first.append(literalOf(value));
    second.append(literalOf(weight));
  }
  return {
      {"{" + first.join(", ").toStdString() + "}", "{" + second.join(", ").toStdString() + "}"}};
}

}  // namespace sojourn::editors
