#include "editors/results/plots.h"

#include <cmath>

#include "editors/translation/library_text.h"
#include "solvers/output/table.h"
#include "solvers/results/names.h"

namespace sojourn::editors {

bool isSameQuantity(const Result& a, const Result& b) {
  return a.measure == b.measure && a.statistic == b.statistic && a.reward == b.reward;
}

ChartPoint pointOf(double x, const Result& result, const Run& run) {
  return {x, {result.value, result.low, result.high}, !result.converged && !run.active()};
}

double numberOf(const GlobalValue& global) {
  return std::visit([](auto value) { return static_cast<double>(value); }, global.value);
}

QString statisticText(const Result& result) {
  return libraryText(describeStatistic(result)).replace("<=", "≤");
}

QString resultText(const Result& result) {
  return libraryResult(describeResult(result)).replace("<=", "≤");
}

QString quantityText(const Result& result) {
  QString name = QString::fromStdString(result.reward);
  if (result.measure == Measure::Interval) {
    name = Charts::tr("total %1").arg(name);
  } else if (result.measure == Measure::Average) {
    name = Charts::tr("average %1").arg(name);
  }
  return name;
}

QString valueText(const Result& result) {
  const QString quantity = quantityText(result);
  switch (result.statistic) {
    case Statistic::Mean:
      return Charts::tr("Mean of %1").arg(quantity);
    case Statistic::Variance:
      return Charts::tr("Variance of %1").arg(quantity);
    case Statistic::Cdf:
      return QString("P(%1 ≤ x)").arg(quantity);
    case Statistic::Between:
      return QString("P(a ≤ %1 ≤ b)").arg(quantity);
    default:
      return QString("%1: %2").arg(quantity, statisticText(result));
  }
}

QString intervalText(const Result& result, bool asError, int mostDigits) {
  if (!std::isfinite(result.value)) {
    return {};
  }
  // About the value as it is shown, which may have fewer digits than are known.
  const RoundedResult rounded = roundToError(result, mostDigits);
  const double shown = QString::fromStdString(rounded.value).toDouble();
  const double error = errorOf(result) + std::abs(shown - result.value);
  if (error == 0) {
    return "± 0";
  }
  if (asError ? std::isfinite(error) : error < 1e-5 * std::abs(result.value)) {
    // Upwards, so that it never looks smaller than it is.
    const double unit = std::pow(10, std::floor(std::log10(error)));
    return "± " + QString::number(unit > 0 ? std::ceil(error / unit) * unit : error, 'e', 0);
  }
  return Charts::tr("%1 to %2").arg(rounded.low.c_str(), rounded.high.c_str());
}

QString withUnit(const QString& label, const QString& unit) {
  return QString::fromStdString(labelWithUnit(label.toStdString(), unit.toStdString()));
}

QString numberText(double value) { return QString::number(value, 'g', 10); }

}  // namespace sojourn::editors
