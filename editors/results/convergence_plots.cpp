#include "editors/results/chart.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/output/text_table.h"

namespace sojourn::editors {
namespace {

QString roundsTitle() { return Charts::tr("Convergence of the connected models"); }

Chart errorChart(const Run& run) {
  const bool simulated = run.progress.step.phase == Phase::Simulating;
  return {Charts::tr("Convergence"),
          simulated ? Charts::tr("Events simulated") : Charts::tr("Iterations"),
          simulated ? Charts::tr("Widest relative half-width") : Charts::tr("Residual"),
          {{{}, run.history.errors()}}};
}

Chart roundsOfChosen(const Run& run, const Choices& choices) {
  constexpr qsizetype mostOffered = 500;
  std::vector<const Experiment*> offered;
  QStringList names;
  QStringList numbers;
  for (const Experiment& experiment : run.experiments) {
    if (!experiment.rounds.empty() && names.size() < mostOffered) {
      offered.push_back(&experiment);
      numbers.append(QString::number(experiment.number));
      names.append(QString::fromStdString(describeSetting(run, experiment)));
    }
  }
  Chart picked;
  const int chosen = run.isSweep()
                         ? picked.choose(choices, {QString("(experiment)") + choice::held,
                                                   Charts::tr("Experiment"), numbers, names})
                         : 0;
  Chart chart = roundsChart(*offered[chosen], choices);
  chart.selectors.insert(chart.selectors.end(), picked.selectors.begin(), picked.selectors.end());
  chart.subtitle = run.isSweep() ? names[chosen] : QString();
  return chart;
}

}  // namespace

Chart roundsChart(const Experiment& experiment, const Choices& choices) {
  Chart chart{roundsTitle(), Charts::tr("Round")};
  chart.table = libraryTitle(roundTable(experiment).title);
  const QStringList globals = textsOf(namesOf(experiment.rounds.front().values));
  const QStringList quantities = QStringList{Charts::tr("Largest relative change")} + globals;
  const int shown = chart.choose(
      choices, {choice::show, Charts::tr("Show"), QStringList{"(change)"} + globals, quantities,
                experiment.rounds.size() > 1 || globals.isEmpty() ? 0 : 1});
  chart.yLabel = quantities.value(shown);
  Series& series = chart.series.emplace_back();
  for (const Round& round : experiment.rounds) {
    const GlobalValue* fed = findNamed(round.values, chart.yLabel.toStdString());
    const double value = fed == nullptr ? round.change : numberOf(*fed);
    series.points.push_back({static_cast<double>(series.points.size() + 1), {value, value, value}});
  }
  return chart;
}

void addConvergencePlots(std::vector<Plot>& plots, const Run& run) {
  // Beside finished results, a few chance samples of the error would suggest a trend.
  const std::size_t fewestPoints = run.hasResults() && !run.active() ? 5 : 2;
  if (std::ranges::any_of(run.experiments, [](const Experiment& e) { return !e.rounds.empty(); })) {
    plots.push_back({roundsTitle(),
                     [&run](const Choices& choices) { return roundsOfChosen(run, choices); },
                     PlotKind::Rounds});
  } else if (run.history.errors().size() >= fewestPoints) {
    plots.push_back({errorChart(run).title, [&run](const Choices&) { return errorChart(run); }});
  }
}

}  // namespace sojourn::editors
