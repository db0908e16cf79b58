#include "editors/results/figure.h"

#include <QRegularExpression>
#include <algorithm>
#include <utility>

#include "core/language/parse_number.h"
#include "editors/results/plots.h"
#include "editors/translation/text_of.h"
#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

constexpr std::array<std::pair<const char*, std::string PlotDefinition::*>, 4> chosenByKey{
    {{choice::against, &PlotDefinition::against},
     {choice::curves, &PlotDefinition::curves},
     {choice::show, &PlotDefinition::show},
     {choice::result, &PlotDefinition::result}}};

bool isQuantityOf(const PlotDefinition& definition, const Result& result) {
  const bool anyStatistic = definition.statistic.empty() && definition.kind != PlotKind::Curves;
  return (definition.rewards.empty() || definition.rewards.front() == result.reward) &&
         (definition.measure.empty() || definition.measure == nameOf(result.measure)) &&
         (anyStatistic || (definition.statistic.empty() ? "mean" : definition.statistic) ==
                              nameOf(result.statistic));
}

const Plot* plotOfReward(const std::vector<Plot>& plots, const Plot& like,
                         const std::string& reward) {
  const Result& quantity = like.quantities.front();
  return findPlot(plots, {.kind = like.kind.value_or(PlotKind::Curves),
                          .rewards = {reward},
                          .measure = std::string(nameOf(quantity.measure)),
                          .statistic = std::string(nameOf(quantity.statistic))});
}

/// One run's chart of all the definition's rewards, with the definition's names for its curves.
class RewardsChart {
 public:
  RewardsChart(const std::vector<Plot>& plots, const Plot& plot, const PlotDefinition& definition,
               const Choices& choices)
      : definition_(definition) {
    Chart& chart = figure_.chart;
    chart = plot.draw(choices);
    if (plot.kind == PlotKind::Bars) {
      keepChosenBars();
    } else if (definition.rewards.size() > 1 && !plot.quantities.empty() && !chart.map) {
      join(plots, plot);
    } else {
      for (Series& series : chart.series) {
        series.name = labelOf(series);
      }
    }
  }

  Figure take() { return std::move(figure_); }

 private:
  QString labelOf(const QString& id, const QString& usual) {
    if (!usual.isEmpty() && std::ranges::count(figure_.entries, id, &Figure::Entry::id) == 0) {
      figure_.entries.push_back({id, usual});
    }
    const NamedCode* label = findNamed(definition_.labels, id.toStdString());
    return label == nullptr || usual.isEmpty() ? usual : textOf(label->code);
  }

  QString labelOf(const Series& series) {
    return series.id.isEmpty() ? series.name : labelOf(series.id, series.name);
  }

  void keepChosenBars() {
    Chart& chart = figure_.chart;
    const QStringList names = std::exchange(chart.categories, {});
    const std::vector<const Result*> results = std::exchange(chart.results, {});
    const std::vector<ChartPoint> points = std::exchange(chart.series.front().points, {});
    const std::vector<std::string>& rewards = definition_.rewards;
    for (std::size_t i = 0; i < results.size(); ++i) {
      if (rewards.empty() || std::ranges::count(rewards, results[i]->reward) > 0) {
        chart.series.front().points.emplace_back(points[i]).x =
            static_cast<double>(chart.results.size());
        chart.results.push_back(results[i]);
        chart.categories.append(
            labelOf(textOf(describeResult(*results[i])), names[static_cast<qsizetype>(i)]));
      }
    }
    for (const std::string& reward : rewards) {
      if (std::ranges::count(results, reward, &Result::reward) == 0) {
        figure_.lacking.append(textOf(reward));
      }
    }
  }

  void join(const std::vector<Plot>& plots, const Plot& plot) {
    Chart& chart = figure_.chart;
    QStringList rewards{textOf(plot.quantities.front().reward)};
    std::vector<Chart> parts{chart};
    for (const std::string& reward : definition_.rewards) {
      if (rewards.contains(textOf(reward))) {
        continue;
      }
      const Plot* other = plotOfReward(plots, plot, reward);
      if (Chart part = other == nullptr ? Chart() : other->draw(chart.chosen());
          other != nullptr && shareAxes(chart, part)) {
        parts.push_back(std::move(part));
        rewards.append(textOf(reward));
      } else {
        figure_.lacking.append(textOf(reward));
      }
    }
    for (QString Chart::*common : {&Chart::subtitle, &Chart::yUnit}) {
      if (std::ranges::count(parts, chart.*common, common) < std::ssize(parts)) {
        (chart.*common).clear();
      }
    }
    chart.series.clear();
    chart.results.clear();
    for (qsizetype i = 0; i < rewards.size(); ++i) {
      addReward(rewards[i], std::move(parts[i]));
    }
    retitle(rewards, plot.kind != PlotKind::Curves);
  }

  void addReward(const QString& reward, Chart part) {
    Chart& chart = figure_.chart;
    const QString family =
        labelOf(reward, withUnit(reward, chart.yUnit.isEmpty() ? part.yUnit : QString()));
    const auto isCurve = [](const Series& series) { return series.style != Series::Style::Level; };
    const bool lone = std::ranges::count_if(part.series, isCurve) == 1;
    for (Series& series : part.series) {
      series.name = joinNonEmpty({family, lone && isCurve(series) ? QString() : labelOf(series),
                                  chart.subtitle.isEmpty() ? part.subtitle : QString()},
                                 ", ");
      series.family = family;
    }
    addSeriesOf(chart, part);
    chart.results.insert(chart.results.end(), part.results.begin(), part.results.end());
  }

  void retitle(const QStringList& rewards, bool onBothAxes) {
    constexpr qsizetype longestList = 40;
    const QString listed = rewards.join(", ");
    const QRegularExpression first("\\b" + QRegularExpression::escape(rewards.front()) + "\\b");
    const auto widen = [&](QString& text) {
      if (const auto match = first.match(text); match.hasMatch()) {
        text.replace(match.capturedStart(), match.capturedLength(),
                     listed.size() <= longestList ? listed : Charts::tr("rewards"));
      }
    };
    widen(figure_.chart.title);
    widen(figure_.chart.yLabel);
    if (onBothAxes) {
      figure_.chart.xLabel = "x";
    }
  }

  const PlotDefinition& definition_;
  Figure figure_;
};

void layOver(Chart& chart, const Run& run, const Plot& plot, const PlotDefinition& definition,
             const Overlays& overlays) {
  PlotDefinition same = definition;
  same.kind = plot.kind.value_or(PlotKind::Curves);
  int count = 0;
  QStringList notes{chart.subtitle};
  for (const auto& [number, other] : overlays) {
    if (other->file == run.file) {
      continue;
    }
    const std::vector<Plot> plots = plotsOf(*other);
    const auto namesake = std::ranges::find(plots, plot.title, &Plot::title);
    const Plot* fellow =
        namesake != plots.end() ? &*namesake : (plot.kind ? findPlot(plots, same) : nullptr);
    const QString name = runName(*other, number);
    if (fellow == nullptr ||
        !overlay(chart, RewardsChart(plots, *fellow, definition, chart.chosen()).take().chart, name,
                 ++count)) {
      notes.append(Charts::tr("%1 cannot be laid over this plot").arg(name));
    }
  }
  if (count > 0 && chart.series.size() > 1 && chart.series[0].name.isEmpty()) {
    chart.series[0].name =
        run.header.name.empty() ? Charts::tr("this run") : textOf(run.header.name);
  }
  chart.subtitle = joinNonEmpty(notes, "; ");
}

void findUnmet(Figure& figure, const Choices& wanted) {
  for (const Selector& selector : figure.chart.selectors) {
    QString option = wanted.value(selector.key);
    if (!option.isEmpty() && !selector.keys.contains(option)) {
      figure.unmet.append(selector.key);
      figure.lacking.append(selector.key.endsWith(choice::held) ? selector.key + ' ' + option
                                                                : option.remove(choice::heatMap));
    }
  }
}

void applyAxis(const PlotAxis& axis, QString& label, AxisLimits& limits) {
  label = axis.label.empty() ? label : textOf(axis.label);
  limits = {parseNumber<double>(axis.from), parseNumber<double>(axis.to), axis.scale};
  if (limits.from && limits.to && *limits.from >= *limits.to) {
    limits = {.scale = axis.scale};
  }
}

void applyLooks(Figure& figure, const PlotDefinition& definition) {
  Chart& chart = figure.chart;
  chart.yLabel = withUnit(chart.yLabel, std::exchange(chart.yUnit, {}));
  const bool upright = chart.categories.isEmpty();
  figure.usualTitle = chart.title;
  figure.usualX = upright ? chart.xLabel : chart.yLabel;
  figure.usualY = upright ? chart.yLabel : chart.xLabel;
  if (!definition.showsSubtitle) {
    chart.subtitle.clear();
    chart.remark.clear();
  }
  chart.titled = definition.showsTitle;
  chart.legend = definition.legend;
  const auto pixels = [](const Code& millimetres, int usual) {
    const std::optional<double> size = parseNumber<double>(millimetres);
    return size ? qRound(std::clamp(*size, plotSizeLimits[0], plotSizeLimits[1]) *
                         pixelsPerMillimetre)
                : usual;
  };
  chart.paper = {pixels(definition.width, chart.paper.width()),
                 pixels(definition.height, chart.paper.height())};
  if (figure.unmet.isEmpty()) {
    chart.title = definition.title.empty() ? chart.title : textOf(definition.title);
    applyAxis(upright ? definition.x : definition.y, chart.xLabel, chart.xLimits);
    applyAxis(upright ? definition.y : definition.x, chart.yLabel, chart.yLimits);
  }
}

}  // namespace

QString runName(const Run& run, std::size_t number) {
  return run.header.name.empty() ? Charts::tr("run %1").arg(number) : textOf(run.header.name);
}

bool isPlotOfRun(const Project& project, const PlotDefinition& definition, const Run& run) {
  const RunRequest& request = run.header.request;
  const SolverDefinition* solver = findNamed(project.solvers, definition.solver);
  if (solver != nullptr && definition.study.empty() && definition.connection.empty()) {
    return request.study == solver->study && request.connection == solver->connection;
  }
  return request.study == definition.study && request.connection == definition.connection;
}

const Plot* findPlot(const std::vector<Plot>& plots, const PlotDefinition& definition) {
  const auto isMeant = [&](const Result& result) { return isQuantityOf(definition, result); };
  const auto found = std::ranges::find_if(plots, [&](const Plot& plot) {
    return plot.kind == definition.kind &&
           (plot.quantities.empty() || std::ranges::any_of(plot.quantities, isMeant));
  });
  return found == plots.end() ? nullptr : &*found;
}

void aimAt(PlotDefinition& definition, const std::vector<Plot>& plots, const Plot& plot) {
  const std::vector<std::string> offered = rewardsFor(plots, plot);
  std::vector<std::string>& rewards = definition.rewards;
  std::erase_if(rewards,
                [&](const std::string& name) { return std::ranges::count(offered, name) == 0; });
  definition.kind = plot.kind.value_or(PlotKind::Curves);
  definition.measure.clear();
  definition.statistic.clear();
  if (offered.empty()) {
    return;
  }
  if (rewards.empty()) {
    rewards = plot.kind == PlotKind::Bars ? offered : std::vector{plot.quantities.front().reward};
  }
  const auto own = std::ranges::find(plot.quantities, rewards.front(), &Result::reward);
  const Result& quantity = own == plot.quantities.end() ? plot.quantities.front() : *own;
  definition.measure = nameOf(quantity.measure);
  const bool implied = plot.kind == PlotKind::Curves ? quantity.statistic == Statistic::Mean
                                                     : plot.kind != PlotKind::Bars;
  definition.statistic = implied ? "" : nameOf(quantity.statistic);
}

std::vector<std::string> rewardsFor(const std::vector<Plot>& plots, const Plot& plot) {
  std::vector<std::string> rewards;
  for (const Plot& other : plots) {
    for (const Result& quantity : other.quantities) {
      const bool fits =
          &other == &plot || (other.kind == plot.kind && plot.kind != PlotKind::Bars &&
                              quantity.measure == plot.quantities.front().measure &&
                              quantity.statistic == plot.quantities.front().statistic);
      if (fits) {
        addUnique(rewards, quantity.reward);
      }
    }
  }
  return rewards;
}

Choices choicesIn(const PlotDefinition& definition) {
  Choices choices;
  for (const auto& [key, member] : chosenByKey) {
    choices[key] = textOf(definition.*member);
  }
  if (definition.heatMap && !definition.curves.empty()) {
    choices[choice::curves].prepend(choice::heatMap);
  }
  for (const NamedCode& held : definition.held) {
    const std::optional<double> number = parseNumber<double>(held.code);
    choices[textOf(held.name) + choice::held] = number ? numberText(*number) : textOf(held.code);
  }
  return choices;
}

void takeChoices(PlotDefinition& definition, const Choices& choices) {
  for (const auto& [key, member] : chosenByKey) {
    definition.*member = choices.value(key).remove(choice::heatMap).toStdString();
  }
  definition.heatMap = choices.value(choice::curves).startsWith(choice::heatMap);
  definition.held.clear();
  for (QString key : choices.keys()) {
    if (key.endsWith(choice::held)) {
      const std::string value = choices.value(key).toStdString();
      definition.held.push_back({key.remove(choice::held).toStdString(), value});
    }
  }
}

Figure figureOf(const Run& run, const std::vector<Plot>& plots, const Plot& plot,
                const PlotDefinition& definition, Strictness strictness, const Overlays& overlays) {
  const Choices wanted = choicesIn(definition);
  Figure figure = RewardsChart(plots, plot, definition, wanted).take();
  Chart& chart = figure.chart;
  layOver(chart, run, plot, definition, overlays);
  figure.hasComplement = plot.shows && hasComplement(chart);
  // A kept plot may be labelled as the complement, so it stays one whatever its values are.
  if (definition.complement && !chart.map &&
      (figure.hasComplement || strictness == Strictness::Strict)) {
    chart = complementOf(std::move(chart));
    figure.hasComplement = true;
  }
  if (strictness == Strictness::Strict) {
    findUnmet(figure, wanted);
    if (!figure.lacking.isEmpty() && !run.active()) {
      chart.caution = Charts::tr("Not drawn as it was kept, since this run lacks: %1")
                          .arg(figure.lacking.join(", "));
    }
  }
  applyLooks(figure, definition);
  return figure;
}

}  // namespace sojourn::editors
