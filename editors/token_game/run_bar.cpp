#include <QBoxLayout>
#include <QLabel>
#include <QLineEdit>
#include <QPushButton>
#include <QShortcut>
#include <QSlider>
#include <QToolBar>
#include <algorithm>
#include <cmath>
#include <utility>

#include "core/lowering/lower.h"
#include "editors/inspector/combo_box.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/game_seat.h"
#include "editors/token_game/panes.h"

namespace sojourn::editors {
namespace {

class RunBar : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(RunBar)

 public:
  explicit RunBar(GameSeat& seat) : GamePane(seat) {
    kind_->addItems({tr("a condition"), tr("a time"), tr("an activity"), tr("a breakpoint")});
    kind_->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    kind_->setSizeAdjustPolicy(QComboBox::AdjustToContents);
    condition_->setAccessibleName(tr("Condition to run until"));
    time_->setAccessibleName(tr("Time to run until"));
    time_->setPlaceholderText(tr("such as %1").arg(100));
    problem_->setAccessibleName(tr("Problem with the run"));
    problem_->setContentsMargins(8, 0, 8, 2);
    problem_->setAlignment(Qt::AlignRight);
    problem_->hide();
    run_->setAccessibleName(tr("Run or stop the game"));
    connect(new QShortcut(Qt::Key_F8, this), &QShortcut::activated, run_, &QPushButton::click);
    run_->setToolTip(tr("Run as fast as possible, or stop (F8)"));

    auto* row = new QHBoxLayout;
    row->setContentsMargins(0, 0, 6, 0);
    row->setSpacing(6);
    row->addWidget(makeControls());
    row->addSpacing(6);
    row->addWidget(new QLabel(kind_->accessibleName()));
    row->addWidget(kind_);
    for (QWidget* field : fields()) {
      row->addWidget(field, 1);
    }
    row->addWidget(run_);
    QVBoxLayout* column = verticalLayout(this);
    column->addLayout(row);
    column->addWidget(problem_);

    connect(run_, &QPushButton::clicked, this, [this] { game_.running() ? game_.pause() : run(); });
    connect(kind_, &QComboBox::activated, this, [this] {
      problem_->hide();
      refresh();
      fields()[kind_->currentIndex()]->setFocus();
    });
    for (QLineEdit* line : {condition_, time_}) {
      connect(line, &QLineEdit::returnPressed, this, [this] { run(); });
      connect(line, &QLineEdit::textEdited, problem_, &QWidget::hide);
    }
  }

 protected:
  void refresh() override {
    const bool idle = !game_.running();
    back_->setEnabled(game_.position() > 0);
    step_->setEnabled(idle && game_.canStep());
    play_->setEnabled(game_.playing() || (idle && game_.canStep()));
    play_->setIcon(icon(game_.playing() ? "canvas/pause" : "canvas/play"));
    play_->setText(game_.playing() ? tr("Pause") : tr("Play"));
    run_->setEnabled(!idle || game_.session() != nullptr);
    run_->setIcon(icon(idle ? "canvas/run-until" : "stop"));
    run_->setText(idle ? tr("Go") : tr("Stop"));
    for (int kind = 0; kind < kind_->count(); ++kind) {
      fields()[kind]->setVisible(kind == kind_->currentIndex());
    }
    if (std::exchange(listedSession_, game_.sessionNumber()) != game_.sessionNumber()) {
      listActivities();
      suggestCondition();
    }
  }

 private:
  enum class Until { Condition, Time, Activity, Breakpoint };

  QList<QWidget*> fields() const { return {condition_, time_, activity_, nothing_}; }

  QWidget* makeControls() {
    auto* bar = new QToolBar;
    bar->setIconSize({20, 20});
    bar->setSizePolicy(QSizePolicy::Fixed, QSizePolicy::Fixed);
    const auto add = [&](const QString& name, const QString& text, const QKeySequence& keys,
                         const std::function<void()>& command) {
      QAction* action = bar->addAction(icon("canvas/" + name), text, this, command);
      action->setObjectName("game-" + name);
      action->setShortcut(keys);
      if (!keys.isEmpty()) {
        action->setToolTip(tr("%1 (%2)").arg(text, keys.toString(QKeySequence::NativeText)));
      }
      bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
      bar->widgetForAction(action)->setAccessibleName(text);
      return action;
    };
    add("restart", tr("Start Again"), {}, [this] { game_.startAgain(); });
    back_ = add("step-back", tr("Step Back"), Qt::SHIFT | Qt::Key_F11,
                [this] { game_.seek(game_.position() - 1); });
    play_ = add("play", tr("Play"), {}, [this] { game_.playing() ? game_.pause() : game_.play(); });
    step_ = add("step", tr("Next Event"), Qt::Key_F11, [this] { game_.step(); });
    bar->addWidget(makeSpeedSlider());
    return bar;
  }

  QWidget* makeSpeedSlider() {
    auto* slider = new QSlider(Qt::Horizontal);
    slider->setObjectName("game-speed");
    slider->setAccessibleName(tr("Speed of play"));
    slider->setRange(-2, 12);
    slider->setPageStep(2);
    slider->setFixedWidth(64);
    const auto apply = [this, slider] {
      const double rate = std::exp2(slider->value() / 2.0);
      game_.setEventsPerSecond(rate);
      slider->setToolTip(tr("Speed: %1 events a second").arg(rate, 0, 'g', 2));
    };
    connect(slider, &QSlider::valueChanged, this, apply);
    slider->setValue(2);
    return slider;
  }

  void listActivities() {
    const QString chosen = activity_->currentText();
    activities_ = seat_.activities();
    activity_->clear();
    for (const debugger::Breakpoint& point : activities_) {
      activity_->addItem(seat_.labelOf(point));
    }
    activity_->setCurrentText(chosen);
  }

  // An example that can be typed as it is shows how this model's variables are reached.
  void suggestCondition() {
    constexpr std::size_t mostTried = 2;
    const auto variables = seat_.variables(true);
    std::vector<debugger::Expression> examples;
    for (const Stepper::VariableState& variable :
         variables.first(std::min(variables.size(), mostTried))) {
      const std::string& model =
          game_.session()->stepper().instance().componentOf(variable.host).name;
      for (const std::string& code :
           {variable.name, debugger::qualified(variable.instance, variable.name),
            "sum(" + model + ", " + variable.name + ")", "count(" + variable.name + ")"}) {
        examples.push_back({seat_.model(), code + " == 0"});
      }
    }
    if (examples.empty() || std::exchange(examples_, examples) == examples) {
      return;
    }
    condition_->setPlaceholderText({});
    const debugger::Expressions compiled(game_.session()->subject(), examples, true);
    for (std::size_t i = examples.size(); i-- > 0;) {
      if (compiled.problem(i).empty()) {
        condition_->setPlaceholderText(
            tr("such as %1").arg(QString::fromStdString(examples[i].code)));
      }
    }
  }

  QString runUntilTime() {
    if (time_->text().trimmed().isEmpty()) {
      return tr("Type the time to run until.");
    }
    double time = 0;
    const Diagnostics problems = failuresOf([&] {
      const debugger::Subject& subject = game_.session()->subject();
      time = evaluateConstant(subject.project, time_->text().toStdString(), subject.globals);
    });
    if (!problems.empty()) {
      return QString::fromStdString(problems.front().message);
    }
    return time >= 0 ? game_.run({.time = time}) : tr("A time must be 0 or more.");
  }

  QString start() {
    const auto until = static_cast<Until>(kind_->currentIndex());
    if (until == Until::Time) {
      return runUntilTime();
    }
    if (until == Until::Activity && activity_->currentIndex() >= 0) {
      const debugger::Breakpoint& point = activities_.at(activity_->currentIndex());
      return game_.run({point, point.model == seat_.model() ? seat_.instance() : std::nullopt});
    }
    const std::string code = condition_->text().trimmed().toStdString();
    if (until == Until::Condition && !code.empty()) {
      return game_.run(
          {debugger::Breakpoint{.model = seat_.model(), .condition = code}, seat_.instance()});
    }
    return game_.run({});
  }

  void run() {
    if (game_.session() != nullptr) {
      setTextOrHide(*problem_, start());
    }
  }

  QAction* back_ = nullptr;
  QAction* step_ = nullptr;
  QAction* play_ = nullptr;
  ComboBox* kind_ = new ComboBox(tr("Run until"));
  QLineEdit* condition_ = new QLineEdit;
  QLineEdit* time_ = new QLineEdit;
  ComboBox* activity_ = new ComboBox(tr("Activity to run until"));
  QWidget* nothing_ = new QWidget;
  QPushButton* run_ = new QPushButton;
  QLabel* problem_ = errorLabel();
  std::vector<debugger::Breakpoint> activities_;
  std::vector<debugger::Expression> examples_;
  int listedSession_ = -1;
};

}  // namespace

QWidget* runBar(GameSeat& seat) { return new RunBar(seat); }

}  // namespace sojourn::editors
