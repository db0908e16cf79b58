#include "editors/results/results_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QCheckBox>
#include <QComboBox>
#include <QFileInfo>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <algorithm>

#include "core/files/atomic_file.h"
#include "editors/inspector/form.h"
#include "editors/results/chart_view.h"
#include "editors/results/result_table.h"
#include "editors/results/run_status.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "solvers/results/csv.h"

namespace sojourn::editors {
namespace {

void require(bool written) {
  if (!written) {
    throw FileError(ResultsView::tr("the picture could not be written").toStdString());
  }
}

}  // namespace

ResultsView::ResultsView(const Run& run)
    : run_(run),
      symbol_(new QLabel),
      headline_(plainLabel()),
      details_(plainLabel()),
      emptyText_(hintLabel()),
      body_(new QStackedWidget),
      chartChoice_(new QComboBox),
      plot_(new ChartView),
      table_(new ResultTable) {
  addExport(tr("Results as &CSV…"), "csv", tr("Comma-separated values"),
            [this](const QString& file) {
              writeFileAtomically(toPath(file), formatCsv(run_.experiments));
            });
  addExport(tr("Plot as P&NG…"), "png", tr("PNG picture"),
            [this](const QString& file) { require(plot_->savePng(file)); });
  addExport(tr("Plot as &PDF…"), "pdf", tr("PDF document"),
            [this](const QString& file) { require(plot_->savePdf(file)); });

  auto* halves = new QSplitter;
  halves->setChildrenCollapsible(false);
  halves->addWidget(createPlotPane());
  halves->addWidget(table_);
  halves->setSizes({5600, 4400});
  emptyText_->setAlignment(Qt::AlignCenter);
  body_->addWidget(emptyText_);
  body_->addWidget(halves);
  header_ = createHeader();
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(header_);
  layout->addWidget(body_, 1);

  connect(chartChoice_, &QComboBox::activated, this, [this] {
    chosenTitle_ = chartChoice_->currentText();
    showChart();
  });
  connect(table_, &ResultTable::resultChosen, this, &ResultsView::showChartOf);
  refresh();
}

QWidget* ResultsView::createHeader() {
  auto* staleSymbol = new QLabel;
  staleSymbol->setPixmap(icon("warning").pixmap(16));
  QLabel* staleText = headingLabel(tr("Out of date: the project has changed since"));
  staleText->setWordWrap(false);
  staleMark_ = sideBySide({staleSymbol, staleText});
  staleMark_->setAccessibleName(tr("Out of date"));
  auto* exportButton = new QPushButton(icon("export"), tr("Export"));
  exportButton->setAccessibleName(exportButton->text());
  auto* menu = new QMenu(exportButton);
  menu->addActions(exports_);
  exportButton->setMenu(menu);

  headline_->setAccessibleName(tr("State of the run"));
  details_->setAccessibleName(tr("Messages of the run"));
  details_->setTextInteractionFlags(Qt::TextSelectableByMouse);

  connect(exports_.first(), &QAction::enabledChanged, exportButton, &QWidget::setEnabled);

  auto* header = new QWidget;
  auto* grid = new QGridLayout(header);
  grid->setContentsMargins(12, 6, 8, 6);
  grid->setVerticalSpacing(0);
  grid->addWidget(symbol_, 0, 0);
  grid->addWidget(headline_, 0, 1);
  grid->addWidget(staleMark_, 0, 2);
  grid->addWidget(exportButton, 0, 3);
  grid->addWidget(details_, 1, 1, 1, 3);
  grid->setColumnStretch(1, 1);
  return header;
}

QWidget* ResultsView::createPlotPane() {
  chartChoice_->setAccessibleName(tr("Plot to show"));
  chartChoice_->setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
  chartChoice_->setSizeAdjustPolicy(QComboBox::AdjustToMinimumContentsLengthWithIcon);
  const auto logBox = [this](const QString& text, Qt::Orientation axis) {
    auto* box = new QCheckBox(text);
    box->setAccessibleName(text);
    connect(box, &QCheckBox::toggled, this,
            [this, axis](bool on) { plot_->setLogarithmic(axis, on); });
    return box;
  };
  QWidget* controls = sideBySide({chartChoice_, logBox(tr("Log x"), Qt::Horizontal),
                                  logBox(tr("Log y"), Qt::Vertical),
                                  iconButton("fit", tr("Fit the plot"), [this] { plot_->fit(); })});
  controls->layout()->setContentsMargins(12, 8, 8, 0);
  controls->layout()->setSpacing(10);
  auto* pane = new QWidget;
  pane->setBackgroundRole(QPalette::Base);
  pane->setAutoFillBackground(true);
  auto* layout = new QVBoxLayout(pane);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(controls);
  layout->addWidget(plot_, 1);
  return pane;
}

void ResultsView::addExport(const QString& text, const QString& suffix, const QString& filter,
                            const std::function<void(const QString&)>& write) {
  auto* action = new QAction(text, this);
  action->setObjectName("export-" + suffix);
  exports_.append(action);
  connect(action, &QAction::triggered, this, [this, suffix, filter, write] {
    const QString file = askWhereToSave(this, tr("Export"), "results." + suffix, filter);
    try {
      if (!file.isEmpty()) {
        checkWritable(toPath(file));
        write(file);
        emit exported(file);
      }
    } catch (const FileError& error) {
      emit exportFailed(tr("%1 was not written: %2").arg(QFileInfo(file).fileName(), error.what()));
    }
  });
}

void ResultsView::refresh() {
  const RunStatus status = statusOf(run_);
  const bool hasResults = !run_.results().empty();
  header_->setVisible(run_.state != Run::State::NotStarted);
  symbol_->setPixmap(icon(status.iconName).pixmap(16));
  headline_->setText(status.headline);
  details_->setText(status.details);
  details_->setVisible(!status.details.isEmpty());
  staleMark_->setVisible(run_.stale);
  QString emptyText;
  if (run_.state == Run::State::NotStarted) {
    emptyText =
        tr("Nothing has been solved yet.\nAdd a reward to say what to measure, then press Solve.");
  } else if (run_.state == Run::State::Failed && !run_.stale) {
    emptyText = tr("Click a line under Problems to go to its cause.");
  }
  emptyText_->setText(emptyText);
  body_->setCurrentIndex(hasResults ? 1 : 0);
  for (QAction* action : exports_) {
    action->setEnabled(hasResults);
  }
  table_->showRun(run_);
  refreshCharts();
}

void ResultsView::refreshCharts() {
  std::vector<Chart> charts = chartsOf(run_);
  if (!std::ranges::equal(charts, charts_, {}, &Chart::title, &Chart::title)) {
    chartChoice_->clear();
    for (const Chart& chart : charts) {
      chartChoice_->addItem(chart.title);
    }
    chartChoice_->setCurrentText(chosenTitle_);
  }
  charts_ = std::move(charts);
  showChart();
}

void ResultsView::showChart() {
  plot_->setChart(charts_.empty() ? Chart() : charts_[chartChoice_->currentIndex()]);
}

void ResultsView::showChartOf(std::size_t result) {
  const auto shows = [result](const Chart& chart) {
    return std::ranges::count(chart.results, result) > 0;
  };
  const auto chart = std::ranges::find_if(charts_, shows);
  if (chart != charts_.end() && !shows(charts_[chartChoice_->currentIndex()])) {
    chosenTitle_ = chart->title;
    chartChoice_->setCurrentIndex(static_cast<int>(chart - charts_.begin()));
    showChart();
  }
}

}  // namespace sojourn::editors

#include "moc_results_view.cpp"
