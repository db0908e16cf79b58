#include "editors/statespace/state_space_view.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QDir>
#include <QLabel>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>
#include <QSplitter>
#include <QStackedWidget>

#include "core/engine/native/native_code.h"
#include "core/files/atomic_file.h"
#include "core/lowering/lower.h"
#include "core/model/instance.h"
#include "editors/background/background.h"
#include "editors/canvas/diagram_export.h"
#include "editors/inspector/combo_box.h"
#include "editors/results/run_status.h"
#include "editors/results/status_header.h"
#include "editors/statespace/chain_view.h"
#include "editors/statespace/findings_list.h"
#include "editors/theme/file_dialogs.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/debugger_frame.h"
#include "editors/token_game/game_seat.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"
#include "solvers/debugger/run_time_error.h"
#include "solvers/statespace/chain_formats.h"
#include "solvers/statespace/survey.h"

namespace sojourn::editors {
namespace {

struct Explored {
  std::string model;
  Instance instance;
  StateSpace space;
  Survey survey;
  std::optional<ChainPicture> picture;
};

/// Nothing if it is stopped.
std::shared_ptr<Explored> explore(const Project& project, const std::string& model,
                                  const GenerationOptions& options, const ProgressSink& progress,
                                  const std::stop_token& stop) {
  std::shared_ptr<Explored> found(
      new Explored{model, instantiate(lowerWithRewards(project, model))});
  const NativeCodeWatch nativeCode;
  std::optional<StateSpace> space = generateChecked(found->instance, options, progress, stop);
  if (!space) {
    return {};
  }
  found->space = std::move(*space);
  found->survey = survey(found->space, stop);
  nativeCode.addWarningTo(found->survey.warnings);
  if (isWorthDrawing(found->survey.states, found->survey.transitions)) {
    found->picture = pictureOf(found->space);
  }
  return stop.stop_requested() ? nullptr : found;
}

class StateSpaceView : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(StateSpaceView)

 public:
  explicit StateSpaceView(Workspace& workspace)
      : workspace_(workspace),
        seat_(new GameSeat(
            workspace.document, [this] { return modelWithoutEditor(); }, this)) {
    addExport(tr("Chain as &Matrix Market…"), "mtx", tr("Matrix Market"),
              [](Explored& chain) { return formatMatrixMarket(chain.space.chain); });
    addExport(tr("Chain as &Graphviz…"), "dot", tr("Graphviz graph"),
              [](Explored& chain) { return formatGraphviz(chain.space); });
    addPictureExport(tr("Graph as &SVG…"), PictureFormat::Svg);
    addPictureExport(tr("Graph as &PDF…"), PictureFormat::Pdf);
    header_ = new StatusHeader(exports_ + pictureExports_);
    header_->addButton(debug_);
    connect(debug_, &QPushButton::clicked, this, [this] {
      seat_->game().debugError(error_.value(), model_->currentText().toStdString(), {},
                               SolveOptions().seed);
    });
    verticalLayout(this, {createControls(), header_})->addWidget(createBody(), 1);
    connect(&workspace.document, &Document::changed, this,
            [this](const Change& change) { follow(change); });
    listModels();
    start();
  }

  QList<QAction*> exportActions() const { return exports_ + pictureExports_; }

 private:
  const Project& project() const { return workspace_.document.project(); }

  QWidget* createControls() {
    lump_->setChecked(true);
    cap_->setAccessibleName(tr("Most states"));
    cap_->setLocale(QLocale(QLocale::English));
    cap_->setGroupSeparatorShown(countText(1000).contains(','));
    cap_->setButtonSymbols(QAbstractSpinBox::NoButtons);
    cap_->setRange(1, 2'000'000'000);
    cap_->setValue(5'000'000);
    model_->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Fixed);
    model_->setMinimumContentsLength(14);
    stop_->setAccessibleName(tr("Stop generating"));
    connect(generate_, &QPushButton::clicked, this, [this] { start(); });
    connect(model_, &QComboBox::activated, this, [this] { start(); });
    connect(lump_, &QCheckBox::clicked, this, [this] { start(); });
    connect(stop_, &QPushButton::clicked, this, [this] { background_.stop(); });
    auto* controls = new QWidget;
    auto* row = new QHBoxLayout(controls);
    row->setContentsMargins(12, 8, 8, 2);
    row->setSpacing(10);
    for (QWidget* control :
         std::vector<QWidget*>{new QLabel(tr("Model")), model_, lump_,
                               new QLabel(cap_->accessibleName()), cap_, generate_, stop_}) {
      row->addWidget(control);
    }
    row->addStretch();
    return controls;
  }

  QWidget* createBody() {
    QLabel* tooLarge =
        hintLabel(tr("The chain is too large to draw.\nExport writes it to a file."));
    tooLarge->setAlignment(Qt::AlignCenter);
    drawing_->addWidget(tooLarge);
    drawing_->addWidget(chain_);
    halves_->setChildrenCollapsible(false);
    halves_->addWidget(findings_);
    halves_->addWidget(drawing_);
    halves_->setSizes({3200, 6800});
    auto* body = new DebuggerFrame(*seat_);
    body->setContent(halves_);
    return body;
  }

  /// The game of such a model is played beside the findings.
  std::string modelWithoutEditor() const {
    const std::string& model = TokenGame::of(workspace_.document).model();
    return workspace_.registry.editorOf(project(), model) == nullptr ? model : "";
  }

  void listModels() {
    const QString chosen = model_->currentText();
    model_->clear();
    QStringList names = textsOf(topModels(project())) + textsOf(namesOf(project().models));
    names.removeDuplicates();
    model_->addItems(names);
    model_->setCurrentText(chosen);
  }

  void follow(const Change& change) {
    if (change.reset) {
      background_.abandon();
      return;
    }
    listModels();
    if (stale_ || !change.layoutOnly) {
      stale_ = project() != snapshot_;
      enable();
    }
  }

  void start() {
    background_.abandon();
    explored_.reset();
    growth_.clear();
    error_.reset();
    snapshot_ = project();
    stale_ = false;
    if (model_->count() == 0) {
      finish({"information", tr("The project has no model yet")});
      return;
    }
    const auto found = std::make_shared<std::shared_ptr<Explored>>();
    const GenerationOptions options{lump_->isChecked(), cap_->value()};
    const auto work = [this, found, options, copy = snapshot_,
                       model = model_->currentText().toStdString()](const std::stop_token& stop,
                                                                    const Background::Post& post) {
      const auto report = [&](const Progress& progress) {
        post([this, growing = progress.growing, states = countText(progress.done)] {
          growth_ = growthText(growing);
          header_->setStatus({"solve", tr("Generating: %1 states").arg(states), growth_});
        });
      };
      *found = explore(copy, model, options, report, stop);
    };
    background_.start(work, [this, found](const Diagnostics& failures) { end(*found, failures); });
    begin(tr("Generating…"));
  }

  void end(std::shared_ptr<Explored> found, const Diagnostics& failures) {
    explored_ = std::move(found);
    if (!failures.empty()) {
      error_ = debugger::isRunTimeError(failures[0]) ? std::optional(failures[0]) : std::nullopt;
      finish({"error", tr("The states could not be generated"), textOf(failures)});
    } else if (!explored_) {
      finish({"stop", tr("Stopped before all states were found"), growth_});
    } else {
      findings_->setSurvey(explored_->survey);
      if (explored_->picture) {
        chain_->setChain(*explored_->picture);
      }
      drawing_->setCurrentIndex(explored_->picture ? 1 : 0);
      finish(counts());
    }
  }

  RunStatus counts() const {
    const Survey& found = explored_->survey;
    const QString text = found.lumped ? tr("%1 states and %2 transitions, after lumping")
                                      : tr("%1 states and %2 transitions");
    return {"success", text.arg(countText(found.states), countText(found.transitions)),
            textOf(found.warnings)};
  }

  void begin(const QString& headline) {
    busy_ = true;
    header_->setStatus({"solve", headline});
    enable();
  }

  void finish(const RunStatus& status) {
    busy_ = false;
    header_->setStatus(status);
    enable();
  }

  void enable() {
    header_->setStale(stale_ && explored_);
    halves_->setVisible(explored_ != nullptr);
    debug_->setVisible(error_ && !stale_);
    findings_->allowReplay(!stale_);
    generate_->setEnabled(!busy_);
    stop_->setEnabled(busy_ && !explored_);
    for (QAction* action : exports_) {
      action->setEnabled(explored_ && !busy_);
    }
    for (QAction* action : pictureExports_) {
      action->setEnabled(explored_ && explored_->picture);
    }
  }

  void replay(std::size_t deadlock) {
    if (const std::optional<Witness>& path = explored_->survey.deadlocks[deadlock].path) {
      seat_->game().replayPath(explored_->model, *path);
    }
  }

  /// An action that asks for a file, and has `write` write it.
  QAction* exportAction(const QString& text, const QString& suffix, const QString& kind,
                        const std::function<void(const QString&)>& write) {
    auto* action = new QAction(text, this);
    connect(action, &QAction::triggered, this, [=, this] {
      const QString file = askWhereToSave(this, tr("Export"), "chain." + suffix, kind);
      if (!file.isEmpty()) {
        write(file);
      }
    });
    return action;
  }

  void addExport(const QString& text, const QString& suffix, const QString& kind,
                 std::string (*format)(Explored&)) {
    exports_ << exportAction(text, suffix, kind, [this, format](const QString& file) {
      background_.start(
          [file, format, chain = explored_](const std::stop_token&, const Background::Post&) {
            writeFileAtomically(toPath(file), format(*chain));
          },
          [this, file](const Diagnostics& failures) {
            finish(counts());
            reportExport(workspace_, file, textOf(failures));
          });
      begin(tr("Writing %1…").arg(QDir::toNativeSeparators(file)));
    });
  }

  void addPictureExport(const QString& text, PictureFormat format) {
    const QString suffix = suffixOf(format);
    pictureExports_ << exportAction(
        text, suffix, suffix.toUpper(), [this, format](const QString& file) {
          reportExport(workspace_, file, exportPicture(chain_->scene(), format, file));
        });
  }

  Workspace& workspace_;
  Project snapshot_;
  std::shared_ptr<Explored> explored_;
  QString growth_;
  std::optional<Diagnostic> error_;  ///< In some marking.
  bool stale_ = false;
  bool busy_ = false;
  GameSeat* seat_;
  QList<QAction*> exports_;
  QList<QAction*> pictureExports_;
  StatusHeader* header_ = nullptr;
  ComboBox* model_ = new ComboBox(tr("Model to explore"));
  QCheckBox* lump_ = checkBox(tr("Lump symmetric states"));
  QSpinBox* cap_ = new QSpinBox;
  QPushButton* generate_ = pushButton(tr("Generate"), "solve");
  QPushButton* stop_ = new QPushButton(icon("stop"), tr("Stop"));
  QPushButton* debug_ = pushButton(tr("Debug"), "canvas/token-game");
  QSplitter* halves_ = new QSplitter;
  FindingsList* findings_ = new FindingsList([this](std::size_t deadlock) { replay(deadlock); });
  QStackedWidget* drawing_ = new QStackedWidget;
  ChainView* chain_ = new ChainView;
  Background background_;
};

}  // namespace

Editor stateSpaceEditor(Workspace& workspace, const ItemPath& /*item*/) {
  auto* view = new StateSpaceView(workspace);
  return {.widget = view, .actions = [view](Menu menu) {
            return menu == Menu::Export ? view->exportActions() : QList<QAction*>();
          }};
}

}  // namespace sojourn::editors
