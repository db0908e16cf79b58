#include "editors/results/report_pictures.h"

#include <QFileInfo>
#include <cstdio>

#include "core/exchange/importers.h"
#include "core/files/atomic_file.h"
#include "editors/background/background.h"
#include "editors/canvas/canvas.h"
#include "editors/canvas/diagram_export.h"
#include "editors/results/chart_view.h"
#include "editors/theme/file_dialogs.h"
#include "solvers/runs/run_folder.h"

namespace sojourn::editors {
namespace {

ReportedRun reported(const std::filesystem::path& file, const Project& project,
                     const std::filesystem::path& folder) {
  ReportedRun run{.run = loadRun(file), .keptAs = runNumberOf(file)};
  run.stale = currentHash(project, run.run.header.request, folder) != run.run.header.hash;
  return run;
}

std::vector<Picture> diagramsOf(const Project& project, const Registry& registry) {
  Document document(project);
  std::vector<Picture> diagrams;
  for (const ModelDefinition& model : project.models) {
    if (std::unique_ptr<Notation> notation = registry.notationFor(project, model.name)) {
      const Canvas canvas(document, model.name, std::move(notation));
      if (!canvas.scene().diagram().nodes.empty()) {
        diagrams.push_back({model.name, svgOf(canvas.scene()).toStdString()});
      }
    }
  }
  return diagrams;
}

/// Each plot as the window first shows it. A design's raw results are left to its tables, and an
/// analysis is drawn for its first few results.
std::vector<Chart> chartsToReport(const Run& run) {
  constexpr qsizetype mostResults = 4;
  constexpr std::size_t mostCharts = 24;
  const QString resultSelector = Charts::tr("Result");
  std::vector<Chart> charts;
  for (const Plot& plot : plotsOf(run)) {
    if (charts.size() >= mostCharts || (plot.shows && !run.analysis.empty())) {
      continue;
    }
    const std::vector<Selector> selectors = charts.emplace_back(plot.draw({})).selectors;
    const auto results = std::ranges::find(selectors, resultSelector, &Selector::name);
    if (results == selectors.end() || (run.analysis.best && charts.size() > 1)) {
      continue;
    }
    for (qsizetype i = 0; i < std::min(results->options.size(), mostResults); ++i) {
      if (i != results->chosen) {
        charts.push_back(plot.draw({{resultSelector, results->options[i]}}));
      }
    }
  }
  return charts;
}

}  // namespace

void addNewestRuns(Report& report, const std::vector<ListedRun>& kept,
                   const std::filesystem::path& folder) {
  // NOLINTNEXTLINE(modernize-loop-convert): clang-tidy 14 cannot parse the view it proposes
  for (auto run = kept.rbegin(); run != kept.rend(); ++run) {
    const RunRequest& request = run->header.request;
    const auto isAlike = [&](const ReportedRun& other) {
      const RunRequest& known = other.run.header.request;
      return known.solver == request.solver && known.study == request.study &&
             known.connection == request.connection;
    };
    if (run->complete && std::ranges::none_of(report.runs, isAlike)) {
      report.runs.push_back(reported(run->file, report.project, folder));
    }
  }
}

void illustrateAndWrite(Report& report, const Registry& registry,
                        const std::filesystem::path& target) {
  report.diagrams = diagramsOf(report.project, registry);
  ChartView view;
  for (ReportedRun& each : report.runs) {
    for (const Chart& chart : chartsToReport(runOf(each.run, report.project))) {
      view.setChart(chart);
      each.plots.push_back({chart.title.toStdString(), view.toSvg(false).toStdString()});
    }
  }
  writeFileAtomically(target, formatReport(report));
}

int runReportCommand(const Registry& registry, const QStringList& arguments) {
  if (arguments.size() < 2) {
    std::fputs("sojourn: error: use 'sojourn report' for reports\n", stderr);
    return 2;
  }
  const Diagnostics failures = failuresOf([&] {
    const std::filesystem::path file = toPath(arguments[0]);
    Report report{loadOrImport(file), QFileInfo(arguments[0]).fileName().toStdString()};
    for (const QString& run : arguments.mid(2)) {
      report.runs.push_back(reported(toPath(run), report.project, file.parent_path()));
    }
    illustrateAndWrite(report, registry, toPath(arguments[1]));
  });
  if (!failures.empty()) {
    std::fprintf(stderr, "sojourn: error: %s\n", qUtf8Printable(textOf(failures)));
  }
  return failures.empty() ? 0 : 1;
}

}  // namespace sojourn::editors
