#include "editors/token_game/token_game_panel.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSlider>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>
#include <algorithm>

#include "editors/inspector/combo_box.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/game_table.h"
#include "editors/token_game/panes.h"

namespace sojourn::editors {

TokenGamePanel::TokenGamePanel(GameSeat& seat)
    : GamePane(seat),
      instanceRow_(new QWidget),
      instances_(new ComboBox(tr("Instance shown"))),
      clock_(headingLabel({})),
      position_(new QSlider(Qt::Horizontal)),
      moves_(new GameTable("game-moves", {tr("Can fire"), tr("When")})),
      marking_(new GameTable("game-marking", {tr("Variable"), tr("Value")})),
      clocks_(new GameTable("game-clocks", {tr("Activity"), tr("Clock")})) {
  setObjectName("token-game-panel");
  // In a composed model, it is the end of a long name that says what it is.
  moves_->setTextElideMode(Qt::ElideLeft);
  clock_->setObjectName("game-clock");
  clock_->setAccessibleName(tr("Time and event"));
  position_->setAccessibleName(tr("Position among the events"));
  position_->setToolTip(tr("Go back and forth among the events"));
  instances_->setToolTip(tr("The instance that this tab shows"));

  auto* row = new QHBoxLayout(instanceRow_);
  row->setContentsMargins({});
  row->setSpacing(2);
  row->addWidget(instances_, 1);
  row->addWidget(iconButton("composition", tr("Show the Whole Model"),
                            [this] { emit game_.openRequested(game_.model()); }));
  auto* tabs = new QTabWidget;
  tabs->setDocumentMode(true);
  tabs->tabBar()->setAccessibleName(tr("Values of the game"));
  tabs->addTab(marking_, tr("Marking"));
  tabs->addTab(watchPane(seat), tr("Watches"));
  tabs->addTab(clocks_, tr("Clocks"));

  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(4, 4, 6, 4);
  column->setSpacing(4);
  column->addWidget(instanceRow_);
  column->addWidget(position_);
  column->addWidget(clock_);
  column->addWidget(moves_, 2);
  column->addWidget(tabs, 3);
  for (QWidget* list : std::initializer_list<QWidget*>{moves_, tabs}) {
    list->setSizePolicy(QSizePolicy::Preferred, QSizePolicy::Ignored);
  }

  connect(instances_, &QComboBox::activated, this, [this](int index) {
    game_.chooseInstance(game_.instancesOf(seat_.model()).at(static_cast<std::size_t>(index)));
  });
  connect(&seat, &GameSeat::watchAdded, tabs, [tabs] { tabs->setCurrentIndex(1); });
  connect(position_, &QSlider::valueChanged, this,
          [this](int position) { game_.seek(static_cast<std::size_t>(position)); });
}

void TokenGamePanel::refresh() {
  const std::uint64_t events = game_.session() != nullptr ? game_.session()->events() : 0;
  const std::size_t later = game_.history().size() - game_.position();
  const QString time = gameNumber(game_.time());
  clock_->setText(later == 0
                      ? tr("Time %1, event %2").arg(time).arg(events)
                      : tr("Time %1, event %2 of %3").arg(time).arg(events).arg(events + later));
  const QSignalBlocker quiet(position_);
  position_->setRange(0, static_cast<int>(game_.history().size()));
  position_->setValue(static_cast<int>(game_.position()));
  position_->setEnabled(!game_.history().empty());
  showInstances();
  showMoves();
  showMarking();
  showClocks();
}

void TokenGamePanel::showInstances() {
  const std::vector<std::uint32_t>& all = game_.instancesOf(seat_.model());
  instanceRow_->setVisible(!all.empty() && all.front() != 0);
  if (std::exchange(listedSession_, game_.sessionNumber()) != game_.sessionNumber()) {
    QStringList names;
    for (const std::uint32_t instance : all) {
      names << game_.nameOf(instance);
    }
    instances_->clear();
    instances_->addItems(names);
  }
  if (const std::optional<std::uint32_t> shown = seat_.instance()) {
    instances_->setCurrentIndex(
        static_cast<int>(std::ranges::lower_bound(all, *shown) - all.begin()));
  }
}

// The moves of the instance shown come first.
void TokenGamePanel::showMoves() {
  std::vector<GameTable::Row> own;
  std::vector<GameTable::Row> others;
  for (std::size_t i = 0; i < game_.actions().size(); ++i) {
    const Stepper::ActionState& action = game_.actions()[i];
    if (!action.canFire) {
      continue;
    }
    const std::uint32_t host = game_.session()->stepper().instance().actions[i].host.instance;
    std::vector<GameTable::Row>& rows = seat_.holds(host) ? own : others;
    const QString due = action.due ? gameNumber(*action.due) : tr("by chance");
    rows.push_back(
        {.cells = {qualifiedName(action.instance, action.name), action.timed ? due : tr("at once")},
         .choose = [this, i] { game_.fire(i); }});
    const std::vector<double>& cases = action.caseProbabilities;
    for (std::size_t c = 0; cases.size() > 1 && c < cases.size(); ++c) {
      if (cases[c] > 0) {
        rows.push_back(
            {.cells = {"    " + tr("case %1").arg(c + 1), tr("p = %1").arg(gameNumber(cases[c]))},
             .choose = [this, i, c] { game_.fire(i, c); }});
      }
    }
  }
  std::ranges::move(others, std::back_inserter(own));
  moves_->setRows(std::move(own));
}

// Each inner instance is a heading over what it does not share.
void TokenGamePanel::showMarking() {
  using Look = GameTable::Look;
  std::vector<GameTable::Row> rows;
  std::size_t more = 0;
  const std::optional<std::uint32_t> own = seat_.instance();
  std::optional<std::uint32_t> host = own;
  for (const Stepper::VariableState& variable : seat_.variables(true)) {
    if (variable.borrowed && variable.host != own) {
      continue;
    }
    if (rows.size() + 1 >= GameTable::mostRows) {
      ++more;
      continue;
    }
    if (std::exchange(host, variable.host) != variable.host) {
      rows.push_back({.cells = {QString::fromStdString(variable.instance)},
                      .look = Look::Heading,
                      .choose = [this, inner = variable.host] { game_.openInstance(inner); },
                      .tip = tr("Open %1").arg(QString::fromStdString(variable.instance))});
    }
    const QString name =
        (variable.host == own ? "" : "    ") + QString::fromStdString(variable.name);
    rows.push_back({{variable.borrowed ? tr("%1 (shared)").arg(name) : name,
                     QString::fromStdString(variable.value.substr(0, 1200))},
                    variable.changed ? Look::Bold : Look::Plain});
  }
  marking_->setRows(std::move(rows), more);
}

void TokenGamePanel::showClocks() {
  std::vector<GameTable::Row> rows;
  const auto addDetail = [&](const QString& name, const QString& value) {
    rows.push_back({{"    " + name, value}});
  };
  const auto percent = [](double share) { return tr("%1 %").arg(100 * share, 0, 'g', 4); };
  for (const Stepper::ActionState& action : game_.actions()) {
    const auto addHeading = [&](const QString& state) {
      rows.push_back({{qualifiedName(action.instance, action.name), state}, GameTable::Look::Bold});
    };
    if (!action.passedOverBy.empty()) {
      addHeading(tr("not chosen"));
      addDetail(tr("group"), QString::fromStdString(action.passedOverBy));
    } else if (action.clock && action.clock->start) {
      addHeading(action.due ? tr("due at %1").arg(gameNumber(*action.due)) : tr("never due"));
      addDetail(tr("delay"), QString::fromStdString(action.clock->delay));
      addDetail(tr("since"), gameNumber(*action.clock->start));
    } else if (action.clock) {
      addHeading(tr("stopped"));
    } else if (action.timed && action.canFire) {
      addHeading(tr("no memory"));
    }
    if (action.clock) {
      addDetail(tr("effort"), percent(action.clock->workerEffort));
      if (action.clock->minimumEffort > action.clock->workerEffort) {
        addDetail(tr("needs over"), percent(action.clock->minimumEffort));
      }
    }
  }
  clocks_->setRows(std::move(rows));
}

}  // namespace sojourn::editors
