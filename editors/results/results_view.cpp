#include "editors/results/results_view.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QPushButton>
#include <QRegularExpression>
#include <QSplitter>
#include <QStackedWidget>
#include <QToolButton>
#include <utility>

#include "core/files/atomic_file.h"
#include "editors/results/chart_view.h"
#include "editors/results/kept_run_list.h"
#include "editors/results/plot_form.h"
#include "editors/results/plot_pane.h"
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
        tables_(new TablePane(run_, [this](const Result& result) { plots_->showPlotOf(result); })) {
    // Before the pane hears of it, and draws.
    connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
      edited_ = followRenames({"plots", edited_}, change.renames).back();
    });
    plots_ = new PlotPane(workspace.document, run_, [this] { followPlot(); });
    addExports();
    addPlotButtons();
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

  void edit(const Diagnostic& problem) {
    const KeyPath& path = problem.path;
    if (path.size() < 2 || path[0] != "plots" ||
        findNamed(workspace_.document.project().plots, path[1]) == nullptr) {
      return;
    }
    plots_->showKept(path[1]);
    // An undo, which has no message, is seen in the plot itself if that can be drawn.
    if (problem.message.empty() && plots_->kept() == path[1]) {
      return;
    }
    openForm(path[1]);
    form_->reveal(problem);
  }

 protected:
  void showEvent(QShowEvent* /*event*/) override { makeRoomForErrors(); }

 private:
  QWidget* createBody() {
    emptyText_->setAlignment(Qt::AlignCenter);
    left_->addWidget(emptyText_);
    left_->addWidget(plots_);
    right_->addWidget(tables_);
    const auto overlaid = [this](const Overlays& runs) {
      tables_->setBaselines(runs);
      plots_->setOverlays(runs);
      makeRoomForErrors();
    };
    right_->addWidget(new KeptRunList(workspace_, overlaid, right_));
    right_->setStretchFactor(0, 1);
    right_->setSizes({400, 120});
    right_->setCollapsible(0, false);
    halves_->setChildrenCollapsible(false);
    halves_->addWidget(left_);
    halves_->addWidget(right_);
    halves_->setSizes({5000, 5000});
    connect(halves_, &QSplitter::splitterMoved, this,
            [this] { dividedByHand_ = dividedByHand_ || form_ == nullptr; });
    return halves_;
  }

  void addPlotButtons() {
    editButton_ = textButton("edit", tr("Edit"), [this] {
      if (form_ != nullptr) {
        closeForm();
        return;
      }
      plots_->keep();
      openForm(plots_->kept());
      form_->focusMainField();
    });
    editButton_->setCheckable(true);
    editButton_->setAccessibleName(tr("Edit the plot"));
    editButton_->setToolTip(
        tr("Set the title, axes and legend, and keep the plot with the project"));
    QToolButton* pdf = textButton("export", "PDF", [this] { pdfExport_->trigger(); });
    pdf->setToolTip(pdfExport_->iconText());
    connect(pdfExport_, &QAction::enabledChanged, pdf, &QWidget::setEnabled);
    plots_->addButton(editButton_);
    plots_->addButton(pdf);
  }

  /// In place of the table, so that the plot stays in view.
  void openForm(const std::string& plot) {
    closeForm();
    edited_ = plot;
    form_ = new Form(workspace_.document, workspace_.problems, {"plots", plot}, [this](Form& form) {
      buildPlotForm(form,
                    [this] { return plots_->kept() == edited_ ? &plots_->figure() : nullptr; });
    });
    const QList<int> sizes = halves_->sizes();
    right_->hide();
    halves_->addWidget(form_);
    // The plot's controls stay where they are.
    const int room = sizes.value(1) > 0 ? sizes.value(1) : width() / 2;
    halves_->setSizes({width() - halves_->handleWidth() - room, room, room});
    editButton_->setChecked(true);
  }

  void closeForm() {
    if (Form* form = std::exchange(form_, nullptr)) {
      form->hide();
      form->setParent(this);
      form->deleteLater();
      right_->show();
      makeRoomForErrors();
    }
    editButton_->setChecked(false);
  }

  void followPlot() {
    tables_->refresh(plots_->figure().chart);
    editButton_->setEnabled(plots_->canKeep());
    const std::string before = std::exchange(shown_, plots_->kept());
    if (form_ == nullptr) {
      return;
    }
    if (findNamed(workspace_.document.project().plots, edited_) == nullptr ||
        (shown_ != before && shown_ != edited_)) {
      closeForm();
    } else if (before.empty() && !shown_.empty()) {
      openForm(shown_);  // Its run has arrived.
    }
  }

  // A value should not be in view without its error.
  void makeRoomForErrors() {
    if (!dividedByHand_ && form_ == nullptr && isVisible() && !run_.active() && run_.hasResults()) {
      const int whole = width() - halves_->handleWidth();
      const int table = std::clamp(tables_->wantedWidth(), whole / 2, whole * 3 / 5);
      halves_->setSizes({whole - table, table});
    }
  }

  void addExports() {
    const auto addTable = [this](const QString& text, const QString& form, auto part, auto format) {
      const auto subject = [this, form] {
        const RunRequest& request = run_.header.request;
        return QString::fromStdString(request.solver + ' ' + request.study + ' ') + form;
      };
      return addExport(text, "csv", tr("Comma-separated values"), subject,
                       [=, this](const QString& file) {
                         exportInBackground(workspace_, file,
                                            [format, copy = run_.*part] { return format(copy); });
                       });
    };
    addTable(tr("Results as &CSV…"), "results", &Run::experiments, &formatCsv);
    addTable(tr("Results as &Wide CSV…"), "wide", &Run::experiments, &formatWideCsv);
    analysisExport_ =
        addTable(tr("&Analysis as CSV…"), "analysis", &Run::analysis, &formatAnalysisCsv);
    const auto addPicture = [this](const QString& text, const QString& suffix, const QString& kind,
                                   QByteArray (ChartView::*format)()) {
      const auto subject = [this] {
        return plots_->kept().empty() ? plots_->view().chart().title.toLower()
                                      : QString::fromStdString(plots_->kept());
      };
      return addExport(text, suffix, kind, subject, [this, format](const QString& file) {
        reportExport(workspace_, file, textOf(failuresOf([&] {
                       writeFileAtomically(toPath(file), (plots_->view().*format)().toStdString());
                     })));
      });
    };
    exports_.append(new QAction(this));
    exports_.last()->setSeparator(true);
    addPicture(tr("Plot as P&NG…"), "png", tr("PNG picture"), &ChartView::toPng);
    pdfExport_ = addPicture(tr("Plot as &PDF…"), "pdf", tr("PDF document"), &ChartView::toPdf);
    addPicture(tr("Plot as &SVG…"), "svg", tr("SVG picture"), &ChartView::toSvg);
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
                     const std::function<QString()>& subject,
                     const std::function<void(const QString& file)>& write) {
    exports_.append(new QAction(text, this));
    connect(exports_.last(), &QAction::triggered, this, [=, this] {
      const QString stem = fileStemOf(projectName().left(24) + ' ' + subject());
      const QString file = askWhereToSave(this, tr("Export"), stem + '.' + suffix, kind);
      if (!file.isEmpty()) {
        write(file);
      }
    });
    return exports_.last();
  }

  void refresh() {
    // A new run is there to be read.
    if (!std::exchange(wasActive_, run_.active()) && run_.active()) {
      closeForm();
    }
    // First, since it and the table point into the run as it was.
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
  PlotPane* plots_ = nullptr;
  TablePane* tables_;
  QList<QAction*> exports_;
  QAction* analysisExport_ = nullptr;
  QAction* pdfExport_ = nullptr;
  QToolButton* editButton_ = nullptr;
  Form* form_ = nullptr;
  std::string edited_;  ///< The name of the form's plot.
  std::string shown_;   ///< That of the kept plot that was last drawn.
  bool wasActive_ = false;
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
  return {.widget = view,
          .actions =
              [view](Menu menu) {
                return menu == Menu::Export ? view->exportActions() : QList<QAction*>();
              },
          .reveal =
              [view](const Diagnostic& problem) {
                view->edit(problem);
                return false;
              }};
}

}  // namespace sojourn::editors
