#include "editors/results/results_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSplitter>
#include <QStackedWidget>

#include "core/files/atomic_file.h"
#include "editors/results/chart_view.h"
#include "editors/results/kept_run_list.h"
#include "editors/results/status_header.h"
#include "editors/results/table_pane.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/run_errors.h"
#include "editors/workspace/workspace.h"
#include "solvers/output/csv.h"

namespace sojourn::editors {
namespace {

/// The words joined by hyphens, so that any file system takes them.
QString fileStemOf(const QString& words) {
  constexpr qsizetype longest = 80;
  const QRegularExpression gap("\\W+", QRegularExpression::UseUnicodePropertiesOption);
  return words.split(gap, Qt::SkipEmptyParts).join('-').left(longest);
}

class ResultsView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(ResultsView)

 public:
  explicit ResultsView(Workspace& workspace)
      : workspace_(workspace),
        run_(workspace.solver.run()),
        plots_(new PlotPane(run_, [this](const QString& title) { tables_->showTable(title); })),
        tables_(new TablePane(run_, [this](const Result& result) { plots_->showPlotOf(result); })) {
    addExports();
    header_ = new StatusHeader(exports_);
    resume_->setToolTip(tr("Go on from where the run stopped"));
    header_->addButton(resume_);
    header_->addButton(debugButton(workspace));
    verticalLayout(this, {header_})->addWidget(createBody(), 1);

    SolveController& solver = workspace.solver;
    connect(resume_, &QPushButton::clicked, &solver, &SolveController::resume);
    connect(&solver, &SolveController::changed, this, [this] { refresh(); });
    refresh();
    if (const auto kept = solver.keptRuns();
        run_.state == Run::State::NotStarted && !kept.empty()) {
      solver.show(kept.back().file);
    }
  }

  QList<QAction*> exportActions() const { return exports_; }

 protected:
  void showEvent(QShowEvent* /*event*/) override { makeRoomForErrors(); }

 private:
  using Bytes = std::function<std::string()>;

  QWidget* createBody() {
    emptyText_->setAlignment(Qt::AlignCenter);
    left_->addWidget(emptyText_);
    left_->addWidget(plots_);
    right_->addWidget(tables_);
    const auto overlaid = [this](const Overlays& runs) { plots_->setOverlays(runs); };
    right_->addWidget(new KeptRunList(workspace_, overlaid, right_));
    right_->setStretchFactor(0, 1);
    right_->setSizes({400, 120});
    right_->setCollapsible(0, false);
    halves_->setChildrenCollapsible(false);
    halves_->addWidget(left_);
    halves_->addWidget(right_);
    halves_->setSizes({5000, 5000});
    connect(halves_, &QSplitter::splitterMoved, this, [this] { dividedByHand_ = true; });
    return halves_;
  }

  // A value should not be in view without its error.
  void makeRoomForErrors() {
    if (!dividedByHand_ && isVisible() && !run_.active() && run_.hasResults()) {
      const int whole = width() - halves_->handleWidth();
      const int table = std::clamp(tables_->wantedWidth(), whole / 2, whole * 3 / 5);
      halves_->setSizes({whole - table, table});
    }
  }

  void addExports() {
    const auto addTable = [this](const QString& text, const QString& form, const Bytes& bytes) {
      return addExport(text, "csv", tr("Comma-separated values"), bytes, [this, form] {
        const RunRequest& request = run_.header.request;
        return QString::fromStdString(request.solver + ' ' + request.study + ' ') + form;
      });
    };
    addTable(tr("Results as &CSV…"), "results", [this] { return formatCsv(run_.experiments); });
    addTable(tr("Results as &Wide CSV…"), "wide",
             [this] { return formatWideCsv(run_.experiments); });
    analysisExport_ = addTable(tr("&Analysis as CSV…"), "analysis",
                               [this] { return formatAnalysisCsv(run_.analysis); });
    auto* titled = new QAction(tr("With the Plot's &Title"), this);
    titled->setCheckable(true);
    titled->setChecked(true);
    const auto picture = [this, titled](QByteArray (ChartView::*format)(bool)) {
      return [=, this] { return (plots_->view().*format)(titled->isChecked()).toStdString(); };
    };
    const auto title = [this] { return plots_->view().chart().title.toLower(); };
    exports_.append(new QAction(this));
    exports_.last()->setSeparator(true);
    addExport(tr("Plot as P&NG…"), "png", tr("PNG picture"), picture(&ChartView::toPng), title);
    addExport(tr("Plot as &PDF…"), "pdf", tr("PDF document"), picture(&ChartView::toPdf), title);
    addExport(tr("Plot as &SVG…"), "svg", tr("SVG picture"), picture(&ChartView::toSvg), title);
    exports_.append(titled);
  }

  /// That of its file, beside which the run is kept, or else its title.
  QString projectName() const {
    const std::filesystem::path kept = run_.file.parent_path();
    const bool saved = !kept.empty() && kept.parent_path() == workspace_.solver.folder();
    return QString::fromStdString(saved ? kept.stem().string()
                                        : workspace_.document.project().title);
  }

  /// `subject` gives the words that tell the file from the project's other exports.
  QAction* addExport(const QString& text, const QString& suffix, const QString& kind,
                     const Bytes& bytes, const std::function<QString()>& subject) {
    exports_.append(new QAction(text, this));
    connect(exports_.last(), &QAction::triggered, this, [=, this] {
      const QString stem = fileStemOf(projectName().left(24) + ' ' + subject());
      const QString file = askWhereToSave(this, tr("Export"), stem + '.' + suffix, kind);
      if (!file.isEmpty()) {
        reportExport(workspace_, file,
                     textOf(failuresOf([&] { writeFileAtomically(toPath(file), bytes()); })));
      }
    });
    return exports_.last();
  }

  void refresh() {
    // First, since both point into the run as it was.
    tables_->refresh();
    plots_->refresh();
    header_->setVisible(run_.state != Run::State::NotStarted);
    header_->setStatus(statusOf(run_));
    header_->setStale(run_.stale);
    resume_->setVisible(workspace_.solver.canResume());
    const bool failed = !run_.active() && !run_.diagnostics.empty() && !run_.stale;
    emptyText_->setText(
        run_.state == Run::State::NotStarted
            ? tr("Nothing has been solved yet.\nAdd a reward to say what to measure, then press "
                 "Solve.")
            : (failed ? tr("Click a line under Problems to go to its cause.") : QString()));
    const bool hasResults = run_.hasResults();
    for (QAction* action : exports_) {
      action->setEnabled(action == analysisExport_ ? !run_.analysis.empty() : hasResults);
    }
    left_->setCurrentIndex(hasResults || run_.history.errors().size() > 1 ? 1 : 0);
    tables_->setVisible(!run_.experiments.empty());
    makeRoomForErrors();
  }

  Workspace& workspace_;
  const Run& run_;
  PlotPane* plots_;
  TablePane* tables_;
  QList<QAction*> exports_;
  QAction* analysisExport_ = nullptr;
  StatusHeader* header_ = nullptr;
  QPushButton* resume_ = pushButton(tr("Resume"), "solve");
  QLabel* emptyText_ = hintLabel();
  QStackedWidget* left_ = new QStackedWidget;
  QSplitter* halves_ = new QSplitter;
  bool dividedByHand_ = false;
  QSplitter* right_ = new QSplitter(Qt::Vertical);
};

}  // namespace

Editor resultsEditor(Workspace& workspace, const ItemPath& /*item*/) {
  auto* view = new ResultsView(workspace);
  return {.widget = view, .actions = [view](Menu menu) {
            return menu == Menu::Export ? view->exportActions() : QList<QAction*>();
          }};
}

}  // namespace sojourn::editors
