#include "editors/results/report_pictures.h"

#include <QFileInfo>
#include <cstdio>
#include <set>

#include "core/exchange/importers.h"
#include "core/files/atomic_file.h"
#include "editors/background/background.h"
#include "editors/canvas/canvas.h"
#include "editors/canvas/diagram_export.h"
#include "editors/results/chart_view.h"
#include "editors/results/figure.h"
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

void addDiagram(Report& report, const Registry& registry, Document& document,
                const std::string& model) {
  if (std::unique_ptr<Notation> notation = registry.notationFor(report.project, model)) {
    const Canvas canvas(document, model, std::move(notation));
    if (!canvas.scene().diagram().nodes.empty()) {
      report.diagrams.push_back({model, svgOf(canvas.scene()).toStdString()});
    }
  }
}

/// The project's own plots of the run, and then each other as the window first shows it. A design's
/// raw results are left to its tables, and an analysis is drawn for its first few results.
std::vector<Chart> chartsToReport(const Project& project, const Run& run) {
  constexpr qsizetype mostResults = 4;
  constexpr std::size_t mostCharts = 24;
  const std::vector<Plot> plots = plotsOf(run);
  std::vector<Chart> charts;
  std::set<const Plot*> replaced;
  for (const PlotDefinition& kept : project.plots) {
    if (const Plot* plot = isPlotOfRun(project, kept, run) ? findPlot(plots, kept) : nullptr) {
      charts.push_back(figureOf(run, plots, *plot, kept, Strictness::Strict).chart);
      replaced.insert(plot->kind == PlotKind::Curves ? plot : nullptr);
    }
  }
  const std::size_t own = charts.size();
  for (const Plot& plot : plots) {
    if (charts.size() >= mostCharts || replaced.contains(&plot) ||
        (plot.shows && !run.analysis.empty())) {
      continue;
    }
    const std::vector<Selector> selectors =
        charts.emplace_back(figureOf(run, plots, plot, {}).chart).selectors;
    const auto results = std::ranges::find(selectors, choice::result, &Selector::key);
    if (results == selectors.end() || (run.analysis.best && charts.size() > own + 1)) {
      continue;
    }
    for (qsizetype i = 0; i < std::min(results->keys.size(), mostResults); ++i) {
      if (i != results->chosen) {
        charts.push_back(
            figureOf(run, plots, plot, {.result = results->keys[i].toStdString()}).chart);
      }
    }
  }
  return charts;
}

/// What adds each picture to the report. Only these need the window's thread.
std::deque<std::function<void()>> drawingsOf(Report& report, const Registry& registry) {
  std::deque<std::function<void()>> drawings;
  const auto document = std::make_shared<std::optional<Document>>();
  drawings.emplace_back([&report, document] { document->emplace(report.project); });
  for (const ModelDefinition& model : report.project.models) {
    drawings.emplace_back(
        [&, document] { addDiagram(report, registry, document->value(), model.name); });
  }
  for (ReportedRun& each : report.runs) {
    for (Chart& chart : chartsToReport(report.project, runOf(each.run, report.project))) {
      chart.results.clear();
      chart.titled = false;  // The title is the caption.
      drawings.emplace_back([&each, drawn = std::move(chart)] {
        ChartView view;
        view.setChart(drawn);
        each.plots.push_back({drawn.title.toStdString(), view.toSvg().toStdString()});
      });
    }
  }
  return drawings;
}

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

Chart chartToExport(const Project& project, const Run& run, const QString& wanted) {
  const std::vector<Plot> plots = plotsOf(run);
  const PlotDefinition* kept =
      wanted.isEmpty() ? nullptr : findNamed(project.plots, wanted.mid(1).toStdString());
  if (kept == nullptr) {
    if (plots.empty() || !wanted.isEmpty()) {
      throw ModelError("there is nothing to plot", {});
    }
    return figureOf(run, plots, plots.front(), {}).chart;
  }
  const Plot* plot = findPlot(plots, *kept);
  if (plot == nullptr) {
    throw ModelError("the run has no results of this kind", {"plots", kept->name});
  }
  Figure figure = figureOf(run, plots, *plot, *kept, Strictness::Strict);
  if (!figure.lacking.isEmpty()) {
    throw ModelError("the run lacks " + figure.lacking.join(", ").toStdString(),
                     {"plots", kept->name});
  }
  return std::move(figure.chart);
}

void drawAndWrite(const std::deque<std::function<void()>>& drawings, const Report& report,
                  const std::filesystem::path& target) {
  for (const auto& draw : drawings) {
    draw();
  }
  writeFileAtomically(target, formatReport(report));
}

int exitStatusOf(const std::function<void()>& work) {
  const Diagnostics failures = failuresOf(work);
  if (!failures.empty()) {
    std::fprintf(stderr, "sojourn: error: %s\n", qUtf8Printable(textOf(failures)));
  }
  return failures.empty() ? 0 : 1;
}

}  // namespace

ReportWriter::ReportWriter(const Registry& registry, Report report, std::vector<ListedRun> kept,
                           std::filesystem::path folder, std::filesystem::path target,
                           std::function<void(const Diagnostics&)> ended)
    : report_(std::move(report)), target_(std::move(target)), ended_(std::move(ended)) {
  pause_.setSingleShot(true);
  QObject::connect(&pause_, &QTimer::timeout, &pause_, [this] { drawNext(); });
  worker_.start(
      [this, &registry, runs = std::move(kept), base = std::move(folder)](const std::stop_token&,
                                                                          const Background::Post&) {
        addNewestRuns(report_, runs, base);
        drawings_ = drawingsOf(report_, registry);
        isDrawing_ = true;
      },
      [this](const Diagnostics& failures) { failures.empty() ? drawNext() : ended_(failures); });
}

ReportWriter::~ReportWriter() {
  worker_.abandon();
  if (isDrawing_) {
    exitStatusOf([this] { drawAndWrite(drawings_, report_, target_); });
  }
}

void ReportWriter::drawNext() {
  isDrawing_ = false;
  if (drawings_.empty()) {
    worker_.start(
        [this](const std::stop_token&, const Background::Post&) {
          writeFileAtomically(target_, formatReport(report_));
        },
        ended_);
  } else if (const Diagnostics failures = failuresOf(drawings_.front()); !failures.empty()) {
    ended_(failures);
  } else {
    drawings_.pop_front();
    isDrawing_ = true;
    pause_.start(1);
  }
}

int runReportCommand(const Registry& registry, const QStringList& arguments) {
  if (arguments.size() < 2) {
    std::fputs("sojourn: error: use 'sojourn report' for reports\n", stderr);
    return 2;
  }
  return exitStatusOf([&] {
    const std::filesystem::path file = toPath(arguments[0]);
    Report report{loadOrImport(file), QFileInfo(arguments[0]).fileName().toStdString()};
    for (const QString& run : arguments.mid(2)) {
      report.runs.push_back(reported(toPath(run), report.project, file.parent_path()));
    }
    drawAndWrite(drawingsOf(report, registry), report, toPath(arguments[1]));
  });
}

int runPlotCommand(const QStringList& arguments) {
  if (arguments.size() != 4) {
    std::fputs("sojourn: error: use 'sojourn plot' for plots\n", stderr);
    return 2;
  }
  return exitStatusOf([&] {
    const Project project = loadOrImport(toPath(arguments[0]));
    const Run run = runOf(loadRun(toPath(arguments[1])), project);
    const QString& target = arguments[2];
    ChartView view;
    view.setChart(chartToExport(project, run, arguments[3]));
    const QByteArray bytes = target.endsWith(".pdf")
                                 ? view.toPdf()
                                 : (target.endsWith(".svg") ? view.toSvg() : view.toPng());
    writeFileAtomically(toPath(target), bytes.toStdString());
  });
}

}  // namespace sojourn::editors
