#include "editors/diagram_results/item_readout.h"

#include <QCoreApplication>
#include <algorithm>
#include <cmath>

#include "editors/translation/text_of.h"
#include "solvers/output/table.h"

namespace sojourn::editors {
namespace {

struct Readout {
  Q_DECLARE_TR_FUNCTIONS(Readout)
};

// The significant digits of `value` down to the first of the result's error, up to `most`.
QString withSupportedDigits(double value, const Result& result, int most) {
  if (!std::isfinite(value)) {
    return std::isnan(value) ? "?"
                             : QString(value < 0 ? "−∞" : "∞") + (result.converged ? "" : "?");
  }
  const double error = (result.high - result.low) / 2;
  int digits = most;
  if (error > 0 && std::isfinite(error) && value != 0) {
    const double supported =
        std::floor(std::log10(std::abs(result.value))) - std::floor(std::log10(error)) + 1;
    digits = static_cast<int>(std::clamp<double>(supported, 1, most));
  }
  // Through a number again, so that 1,200 is not written with an exponent.
  const double rounded = QString::number(value, 'g', digits).toDouble();
  return QString::number(rounded, 'g', std::max(digits, 6)) + (result.converged ? "" : "?");
}

QString inFull(const QString& name, const Result* result) {
  if (result == nullptr) {
    return {};
  }
  const RoundedResult text = roundToError(*result);
  const QString line =
      QString("%1: %2 [%3, %4]").arg(name, textOf(text.value), textOf(text.low), textOf(text.high));
  return joinNonEmpty(
      {line, result->converged ? QString() : Readout::tr("not converged"), textOf(result->note)},
      "; ");
}

}  // namespace

QString shortValue(const Result& result) { return withSupportedDigits(result.value, result, 3); }

QString shortPercentage(const Result& result) {
  constexpr double mostNines = 10;
  const double gap = 1 - result.value;
  const double nines = gap > 0 ? std::min(std::floor(-std::log10(gap)), mostNines) : 0;
  const QString text =
      withSupportedDigits(100 * result.value, result, std::max(3, 2 + static_cast<int>(nines)));
  const QString sign = gap > 0 && text.startsWith("100") ? "≈ " : "";
  return sign + (text.endsWith('?') ? text.chopped(1) + " %?" : text + " %");
}

void showResults(Node& node, const ItemResults& results) {
  node.gauge.reset();
  node.readout.clear();
  if (results.throughput != nullptr) {
    node.readout = shortValue(*results.throughput);
  } else if (results.mean != nullptr && results.marked != nullptr) {
    const double chance = results.marked->value;
    // Of a place that never holds two tokens, the mean says nothing more.
    const bool isSafe = std::abs(results.mean->value - chance) <= 1e-9 * chance;
    node.readout = joinNonEmpty(
        {isSafe ? QString() : shortValue(*results.mean), shortPercentage(*results.marked)}, " · ");
    node.gauge = std::isnan(chance) ? 0 : std::clamp(chance, 0.0, 1.0);
  }
  node.results = joinNonEmpty({inFull(Readout::tr("Mean marking"), results.mean),
                               inFull(Readout::tr("Probability of being marked"), results.marked),
                               inFull(Readout::tr("Throughput"), results.throughput)},
                              "\n");
}

}  // namespace sojourn::editors
