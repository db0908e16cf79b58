#include "editors/token_game/token_game_panel.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QShortcut>
#include <QSlider>
#include <QTabWidget>
#include <QToolBar>
#include <QTreeWidget>
#include <cmath>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/token_game.h"

namespace sojourn::editors {
namespace {

constexpr std::size_t mostRows = 500;

struct Row {
  QString name;
  QString value;
  bool bold = false;
};

QString numberText(double value) { return QString::number(value, 'g', 5); }

QTreeWidget* makeTable(const QString& name, const QStringList& headings) {
  auto* table = new QTreeWidget;
  table->setObjectName(name);
  table->setAccessibleName(headings.front());
  table->setHeaderLabels(headings);
  table->setRootIsDecorated(false);
  table->setUniformRowHeights(true);
  table->setMinimumHeight(60);
  table->header()->setSectionResizeMode(QHeaderView::Stretch);
  table->header()->setSectionsMovable(false);
  return table;
}

// Rows are reused, so that the table keeps its scroll position while the game plays.
void fill(QTreeWidget& table, std::vector<Row> rows) {
  if (rows.size() > mostRows) {
    rows[mostRows] = {TokenGamePanel::tr("and %1 more").arg(rows.size() - mostRows)};
    rows.resize(mostRows + 1);
  }
  int index = 0;
  for (const Row& row : rows) {
    QTreeWidgetItem* item =
        index < table.topLevelItemCount() ? table.topLevelItem(index) : new QTreeWidgetItem(&table);
    QFont font = table.font();
    font.setBold(row.bold);
    for (const int column : {0, 1}) {
      item->setText(column, column == 0 ? row.name : row.value);
      item->setToolTip(column, plainToolTip(item->text(column).trimmed()));
      item->setFont(column, font);
    }
    ++index;
  }
  while (table.topLevelItemCount() > index) {
    delete table.takeTopLevelItem(table.topLevelItemCount() - 1);
  }
}

}  // namespace

TokenGamePanel::TokenGamePanel(TokenGame& game, QWidget* parent)
    : QWidget(parent),
      game_(game),
      clock_(headingLabel({})),
      notice_(hintLabel()),
      moves_(makeTable("game-moves", {tr("Can fire"), tr("When")})),
      marking_(makeTable("game-marking", {tr("Variable"), tr("Value")})),
      clocks_(makeTable("game-clocks", {tr("Activity"), tr("Clock")})),
      history_(makeTable("game-history", {tr("Event"), tr("Time")})) {
  setObjectName("token-game-panel");
  // In a composed model, it is the end of a long name that says what it is.
  for (QTreeWidget* table : {moves_, history_}) {
    table->setTextElideMode(Qt::ElideLeft);
    table->header()->setStretchLastSection(false);
    table->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
  }
  marking_->setTextElideMode(Qt::ElideMiddle);
  setFixedWidth(std::max(230, fontMetrics().averageCharWidth() * 32));
  clock_->setObjectName("game-clock");
  notice_->setObjectName("game-notice");
  notice_->setMaximumHeight(fontMetrics().lineSpacing() * 8);
  notice_->setAlignment(Qt::AlignTop);
  auto* tabs = new QTabWidget;
  tabs->setDocumentMode(true);
  tabs->addTab(marking_, tr("Marking"));
  tabs->addTab(clocks_, tr("Clocks"));
  tabs->addTab(history_, tr("History"));

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(8, 2, 8, 6);
  column->addWidget(makeControls());
  column->addWidget(clock_);
  column->addWidget(moves_, 2);
  column->addWidget(notice_);
  column->addWidget(tabs, 3);

  connect(moves_, &QTreeWidget::itemClicked, this, &TokenGamePanel::fireCurrent);
  auto* enter = new QShortcut(Qt::Key_Return, moves_, nullptr, nullptr, Qt::WidgetShortcut);
  connect(enter, &QShortcut::activated, this, &TokenGamePanel::fireCurrent);
  connect(&game_, &TokenGame::changed, this, &TokenGamePanel::refresh);
  refresh();
}

QWidget* TokenGamePanel::makeControls() {
  auto* bar = new QToolBar;
  bar->setIconSize({20, 20});
  const auto add = [&](const QString& name, const QString& text, const std::function<void()>& run) {
    QAction* action = bar->addAction(icon("canvas/" + name), text, this, run);
    action->setObjectName("game-" + name);
    bar->widgetForAction(action)->setFocusPolicy(Qt::TabFocus);
    return action;
  };
  add("restart", tr("Start Again"), [this] { game_.start(); });
  back_ = add("step-back", tr("Step Back"), [this] { game_.stepBack(); });
  play_ = add("play", {}, [this] { game_.setPlaying(!game_.playing()); });
  step_ = add("step", tr("Next Event by the Clock"), [this] { game_.step(); });
  bar->addWidget(makeSpeedSlider());
  return bar;
}

QWidget* TokenGamePanel::makeSpeedSlider() {
  auto* slider = new QSlider(Qt::Horizontal);
  slider->setObjectName("game-speed");
  slider->setAccessibleName(tr("Speed of play"));
  slider->setRange(-2, 12);
  slider->setPageStep(2);
  slider->setMinimumWidth(40);
  connect(slider, &QSlider::valueChanged, this, [this, slider](int notch) {
    const double rate = std::exp2(notch / 2.0);
    game_.setEventsPerSecond(rate);
    slider->setToolTip(tr("Speed: %1 events a second").arg(rate, 0, 'g', 2));
  });
  slider->setValue(2);
  return slider;
}

void TokenGamePanel::refresh() {
  setVisible(game_.started());
  back_->setEnabled(!game_.history().empty());
  step_->setEnabled(game_.canStep());
  play_->setEnabled(game_.canStep());
  play_->setIcon(icon(game_.playing() ? "canvas/pause" : "canvas/play"));
  play_->setText(game_.playing() ? tr("Pause") : tr("Play"));
  clock_->setText(
      tr("Time %1, event %2").arg(numberText(game_.time())).arg(game_.history().size()));
  setTextOrHide(*notice_, game_.notice());
  showMoves();
  showMarking();
  showClocks();
  showHistory();
}

void TokenGamePanel::showMoves() {
  std::vector<Row> rows;
  choices_.clear();
  for (std::size_t i = 0; i < game_.actions().size(); ++i) {
    const Stepper::ActionState& action = game_.actions()[i];
    if (!action.canFire) {
      continue;
    }
    const QString due = action.due ? numberText(*action.due) : tr("by chance");
    rows.push_back(
        {qualifiedName(action.instance, action.name), action.timed ? due : tr("at once")});
    choices_.push_back({i});
    const std::vector<double>& cases = action.caseProbabilities;
    for (std::size_t c = 0; cases.size() > 1 && c < cases.size(); ++c) {
      if (cases[c] > 0) {
        rows.push_back({"    " + tr("case %1").arg(c + 1), tr("p = %1").arg(numberText(cases[c]))});
        choices_.push_back({i, c});
      }
    }
  }
  fill(*moves_, rows);
}

void TokenGamePanel::showMarking() {
  std::vector<Row> rows;
  for (const Stepper::VariableState& variable : game_.marking()) {
    rows.push_back({qualifiedName(variable.instance, variable.name),
                    QString::fromStdString(variable.value), variable.changed});
  }
  fill(*marking_, rows);
}

void TokenGamePanel::showClocks() {
  std::vector<Row> rows;
  const auto addDetail = [&](const QString& name, const QString& value) {
    rows.push_back({"    " + name, value});
  };
  const auto percent = [](double share) { return tr("%1 %").arg(100 * share, 0, 'g', 4); };
  for (const Stepper::ActionState& action : game_.actions()) {
    const QString name = qualifiedName(action.instance, action.name);
    if (!action.passedOverBy.empty()) {
      rows.push_back({name, tr("not chosen"), true});
      addDetail(tr("group"), QString::fromStdString(action.passedOverBy));
    } else if (action.clock && action.clock->start) {
      rows.push_back({name,
                      action.due ? tr("due at %1").arg(numberText(*action.due)) : tr("never due"),
                      true});
      addDetail(tr("delay"), QString::fromStdString(action.clock->delay));
      addDetail(tr("since"), numberText(*action.clock->start));
    } else if (action.clock) {
      rows.push_back({name, tr("stopped"), true});
    } else if (action.timed && action.canFire) {
      rows.push_back({name, tr("no memory"), true});
    }
    if (action.clock) {
      addDetail(tr("effort"), percent(action.clock->workerEffort));
      if (action.clock->minimumEffort > action.clock->workerEffort) {
        addDetail(tr("needs over"), percent(action.clock->minimumEffort));
      }
    }
  }
  fill(*clocks_, rows);
}

// The latest events, newest first.
void TokenGamePanel::showHistory() {
  constexpr std::size_t mostShown = 200;
  std::vector<Row> rows;
  const std::vector<Stepper::Event>& events = game_.history();
  for (auto event = events.rbegin(); event != events.rend() && rows.size() < mostShown; ++event) {
    const Stepper::ActionState& action = game_.actions().at(event->action);
    const QString name = qualifiedName(action.instance, action.name);
    rows.push_back(
        {event->chosenCase == 0 ? name : tr("%1, case %2").arg(name).arg(event->chosenCase + 1),
         numberText(event->time)});
  }
  fill(*history_, rows);
}

void TokenGamePanel::fireCurrent() {
  const int row = moves_->indexOfTopLevelItem(moves_->currentItem());
  if (row >= 0 && row < static_cast<int>(mostRows)) {
    const Choice choice = choices_.at(static_cast<std::size_t>(row));
    moves_->clearSelection();
    game_.fire(choice.action, choice.chosenCase);
  }
}

}  // namespace sojourn::editors
