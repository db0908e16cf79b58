#include "editors/results/chart.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/output/text_table.h"

namespace sojourn::editors {
namespace {

using Style = Series::Style;

ChartPoint exactPoint(double x, double y) { return {x, {y, y, y}}; }

QString tableTitle(const Analysis& analysis, std::size_t index) {
  return libraryTitle(analysisTables(analysis).at(index).title);
}

struct Bar {
  QString name;
  Bracketed size;
  bool unconverged = false;
};

/// The longest first.
void addRanked(Chart& chart, std::vector<Bar> bars) {
  constexpr std::size_t mostBars = 20;
  std::ranges::stable_sort(bars, std::greater(), [](const Bar& bar) {
    return std::isnan(bar.size.value) ? -1 : std::abs(bar.size.value);
  });
  if (bars.size() > mostBars) {
    chart.yLabel += Charts::tr(" (the largest %1 of %2)").arg(mostBars).arg(bars.size());
    bars.resize(mostBars);
  }
  Series& series = chart.series.emplace_back();
  series.style = Style::Bars;
  for (const Bar& bar : bars) {
    series.points.push_back({static_cast<double>(chart.categories.size()),
                             {bar.size.value, bar.size.low, bar.size.high},
                             bar.unconverged});
    chart.categories.append(bar.name);
  }
}

Chart tornado(const Analysis& analysis, const Choices& choices) {
  QStringList results;
  QStringList keys;
  for (const Sensitivity& sensitivity : analysis.sensitivities) {
    keys.append(textOf(describeResult(sensitivity.result)));
    results.append(resultText(sensitivity.result));
  }
  const QStringList owners = results;
  results.removeDuplicates();
  keys.removeDuplicates();
  Chart chart;
  const QString result =
      results[chart.choose(choices, {choice::result, Charts::tr("Result"), keys, results})];
  const bool relative =
      chart.choose(choices, {choice::show,
                             Charts::tr("Show"),
                             {"elasticities", "derivatives"},
                             {Charts::tr("Elasticities"), Charts::tr("Derivatives")}}) == 0;
  chart.title = Charts::tr("Sensitivity of %1").arg(result);
  chart.table = tableTitle(analysis, results.indexOf(result));
  chart.yLabel = relative ? Charts::tr("Elasticity: % of the result for 1 % of the global")
                          : Charts::tr("Derivative");
  std::vector<Bar> bars;
  for (qsizetype i = 0; i < owners.size(); ++i) {
    if (const Sensitivity& each = analysis.sensitivities[i]; owners[i] == result) {
      bars.push_back({QString::fromStdString(each.global) + " = " + numberText(each.point),
                      relative ? each.elasticity : each.derivative, !each.converged});
    }
  }
  addRanked(chart, bars);
  return chart;
}

/// Charts of one result's response surface.
class SurfaceCharts {
 public:
  SurfaceCharts(const Run& run, const Choices& choices)
      : analysis_(run.analysis), units_(run.units), choices_(choices), surface_(chooseSurface()) {
    chart_.table = tableTitle(analysis_, effectsTable());
    if (!surface_.converged) {
      notes_.append(Charts::tr("some experiments failed or did not converge"));
    }
  }

  Chart effects() {
    chart_.yLabel = Charts::tr("Effect, from the low level to the high");
    std::vector<Bar> bars;
    bool intervals = false;
    for (const Effect& effect : surface_.effects) {
      const QString term =
          QString::fromStdString(effect.term).replace("*", " × ").replace("^2", "²");
      bars.push_back({effect.aliases.empty() ? term : term + " †", effect.effect});
      intervals = intervals || std::isfinite(effect.effect.low);
    }
    if (intervals) {
      notes_.append(Charts::tr("%1 % intervals").arg(100 * analysis_.confidence));
    }
    if (std::ranges::any_of(bars, [](const Bar& bar) { return bar.name.endsWith(" †"); })) {
      notes_.append(Charts::tr("† aliased with other terms"));
    }
    addRanked(chart_, bars);
    return titled(Charts::tr("Effects on %1"));
  }

  Chart mainEffects() {
    chart_.xLabel = Charts::tr("Level of the factor, from low (−1) to high (1)");
    for (std::size_t factor = 0; factor < analysis_.factors.size(); ++factor) {
      addSection(nameOf(factor), centre(), factor, false);
    }
    notes_.append(Charts::tr("the other factors at their centres"));
    return titled(Charts::tr("Main effects on %1"));
  }

  Chart interaction() {
    const auto [across, other] = choosePair(Charts::tr("Curves"));
    chart_.xLabel = labelOf(across);
    std::vector<double> coded = centre();
    for (const double level : {-1, 1}) {
      coded[other] = level;
      addSection(nameOf(other) + " = " + numberText(analysis_.factors[other].decoded(level)), coded,
                 across, true);
    }
    noteOthers(across, other, false);
    return titled(Charts::tr("Interaction in %1"));
  }

  Chart responseSurface() {
    const auto [across, up] = choosePair(Charts::tr("And"));
    const bool throughBest =
        analysis_.best && keyOf(analysis_.best->solved) == keyOf(surface_.result);
    std::vector<double> coded = centre();
    for (std::size_t i = 0; throughBest && i < coded.size(); ++i) {
      coded[i] = analysis_.factors[i].coded(bestValue(i));
    }
    HeatMap map{.label = fittedLabel(), .contours = true};
    for (const double level : levels()) {
      map.xs.push_back(analysis_.factors[across].decoded(level));
      map.ys.push_back(analysis_.factors[up].decoded(level));
      coded[up] = level;
      for (const double other : levels()) {
        coded[across] = other;
        map.values.push_back(surface_.at(coded));
      }
    }
    chart_.map = std::move(map);
    chart_.xLabel = labelOf(across);
    chart_.yLabel = labelOf(up);
    if (throughBest) {
      chart_.series.push_back({analysis_.best->confirmed
                                   ? Charts::tr("best setting")
                                   : Charts::tr("best setting, not confirmed"),
                               {exactPoint(bestValue(across), bestValue(up))},
                               Style::Star});
    }
    noteOthers(across, up, throughBest);
    return titled(Charts::tr("Response surface of %1"));
  }

  Chart fit() {
    chart_.xLabel = Charts::tr("Fitted");
    chart_.yLabel = Charts::tr("Solved");
    chart_.table = tableTitle(analysis_, effectsTable() + 1);
    Series dots{.style = Style::Dots};
    for (const FittedPoint& point : surface_.points) {
      dots.points.push_back(exactPoint(point.fitted, point.observed));
    }
    std::ranges::sort(dots.points, {}, &ChartPoint::x);
    if (!dots.points.empty()) {
      const double least = dots.points.front().x;
      const double most = dots.points.back().x;
      chart_.series = {dots,
                       {{}, {exactPoint(least, least), exactPoint(most, most)}, Style::Guide}};
    }
    for (const auto& [name, value] :
         {std::pair(Charts::tr("R² = %1"), surface_.rSquared),
          {Charts::tr("predicted R² = %1"), surface_.predictedRSquared}}) {
      if (std::isfinite(value)) {
        notes_.append(name.arg(value, 0, 'f', 4));
      }
    }
    return titled(Charts::tr("Quality of fit of %1"));
  }

 private:
  static std::vector<double> levels() {
    constexpr int steps = 60;
    std::vector<double> all;
    for (int i = 0; i <= steps; ++i) {
      all.push_back(2.0 * i / steps - 1);
    }
    return all;
  }

  /// Each surface has a table of its effects, and then one of its variance.
  std::size_t effectsTable() const { return 2 * (&surface_ - analysis_.surfaces.data()); }

  std::vector<double> centre() const { return std::vector<double>(analysis_.factors.size()); }

  QString nameOf(std::size_t factor) const {
    return QString::fromStdString(analysis_.factors[factor].global);
  }

  QString labelOf(std::size_t factor) const {
    return textOf(units_.axisLabel(analysis_.factors[factor].global));
  }

  QString fittedLabel() const {
    return withUnit(Charts::tr("Fitted %1").arg(result_), textOf(units_.of(surface_.result)));
  }

  double bestValue(std::size_t factor) const {
    const GlobalValue* best =
        analysis_.best ? findNamed(analysis_.best->globals, analysis_.factors[factor].global)
                       : nullptr;
    return best == nullptr ? NAN : numberOf(*best);
  }

  const ResponseSurface& chooseSurface() {
    QStringList results;
    QStringList keys;
    for (const ResponseSurface& surface : analysis_.surfaces) {
      keys.append(textOf(describeResult(surface.result)));
      results.append(resultText(surface.result));
    }
    const auto best = analysis_.best ? results.indexOf(resultText(analysis_.best->solved)) : 0;
    const int chosen = chart_.choose(choices_, {choice::result, Charts::tr("Result"), keys, results,
                                                std::max(0, static_cast<int>(best))});
    result_ = results[chosen];
    return analysis_.surfaces[chosen];
  }

  /// At first, the factors that matter most.
  std::pair<std::size_t, std::size_t> choosePair(const QString& secondSelector) {
    std::vector<double> weights = centre();
    for (const Effect& effect : surface_.effects) {
      for (const std::size_t factor : effect.factors) {
        weights[factor] += std::abs(effect.coefficient);
      }
    }
    QStringList all;
    for (std::size_t i = 0; i < weights.size(); ++i) {
      all.append(nameOf(i));
    }
    const auto heaviest = [&] {
      return static_cast<int>(std::ranges::max_element(weights) - weights.begin());
    };
    const int first =
        chart_.choose(choices_, {choice::against, Charts::tr("Against"), all, all, heaviest()});
    all.removeAt(first);
    weights.erase(weights.begin() + first);
    const int second =
        chart_.choose(choices_, {choice::curves, secondSelector, all, all, heaviest()});
    return {first, second < first ? second : second + 1};
  }

  void addSection(const QString& name, std::vector<double> coded, std::size_t factor, bool decode) {
    Series series{.name = name, .fitted = true, .id = name};
    for (const double level : levels()) {
      coded[factor] = level;
      series.points.push_back(exactPoint(decode ? analysis_.factors[factor].decoded(level) : level,
                                         surface_.at(coded)));
    }
    chart_.yLabel = fittedLabel();
    chart_.series.push_back(std::move(series));
  }

  void noteOthers(std::size_t first, std::size_t second, bool atBest) {
    for (std::size_t i = 0; i < analysis_.factors.size(); ++i) {
      const double value = atBest ? bestValue(i) : analysis_.factors[i].decoded(0);
      if (i != first && i != second) {
        notes_.append(nameOf(i) + " = " + QString::number(value, 'g', 4));
      }
    }
  }

  Chart titled(const QString& title) {
    chart_.title = title.arg(result_);
    chart_.subtitle = notes_.join(", ");
    return chart_;
  }

  const Analysis& analysis_;
  const Units& units_;
  const Choices& choices_;
  Chart chart_;
  QString result_;
  QStringList notes_;
  const ResponseSurface& surface_;
};

}  // namespace

void addAnalysisPlots(std::vector<Plot>& plots, const Run& run) {
  const Analysis& analysis = run.analysis;
  if (!analysis.sensitivities.empty()) {
    plots.push_back({Charts::tr("Tornado chart"),
                     [&analysis](const Choices& choices) { return tornado(analysis, choices); },
                     PlotKind::Tornado});
  }
  if (analysis.surfaces.empty()) {
    return;
  }
  const auto add = [&](const QString& title, PlotKind kind, Chart (SurfaceCharts::*make)()) {
    plots.push_back(
        {title,
         [&run, make](const Choices& choices) { return (SurfaceCharts(run, choices).*make)(); },
         kind});
  };
  add(Charts::tr("Effects"), PlotKind::Effects, &SurfaceCharts::effects);
  add(Charts::tr("Main effects"), PlotKind::MainEffects, &SurfaceCharts::mainEffects);
  // Parallel lines would claim that there is no interaction, where none was fitted.
  if (std::ranges::any_of(analysis.surfaces.front().effects, [](const Effect& effect) {
        return effect.factors.size() == 2 && effect.factors[0] != effect.factors[1];
      })) {
    add(Charts::tr("Interaction"), PlotKind::Interaction, &SurfaceCharts::interaction);
  }
  if (analysis.factors.size() > 1) {
    add(Charts::tr("Response surface"), PlotKind::Surface, &SurfaceCharts::responseSurface);
  }
  add(Charts::tr("Quality of fit"), PlotKind::Fit, &SurfaceCharts::fit);
}

}  // namespace sojourn::editors
