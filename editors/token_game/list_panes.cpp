#include <QBoxLayout>
#include <QMenu>
#include <QToolButton>
#include <algorithm>
#include <cmath>

#include "editors/theme/widgets.h"
#include "editors/token_game/game_seat.h"
#include "editors/token_game/game_table.h"
#include "editors/token_game/panes.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

using Look = GameTable::Look;

QString problemWith(const GameSeat& seat, const std::string& code, bool condition) {
  const debugger::DebugSession* session = seat.game().session();
  return session == nullptr
             ? QString()
             : textOf(debugger::Expressions(session->subject(), {{seat.model(), code}}, condition)
                          .problem(0));
}

// Compiles again only when the game or the expressions are others.
class ExpressionCache {
 public:
  debugger::Expressions& get(const TokenGame& game,
                             const std::vector<debugger::Expression>& written, bool conditions) {
    if (session_ != game.sessionNumber() || written != written_) {
      session_ = game.sessionNumber();
      written_ = written;
      compiled_ =
          std::make_unique<debugger::Expressions>(game.session()->subject(), written, conditions);
    }
    compiled_->load(game.session()->stepper().state());
    return *compiled_;
  }

 private:
  int session_ = -1;
  std::vector<debugger::Expression> written_;
  std::unique_ptr<debugger::Expressions> compiled_;
};

class WatchPane : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(WatchPane)

 public:
  explicit WatchPane(GameSeat& seat) : GamePane(seat) {
    auto* entry = new ExpressionEntry(tr("Add an expression to watch"),
                                      [this](const std::string& code) { return add(code); });
    verticalLayout(this, {entry, table_}, table_)->setSpacing(2);
  }

 protected:
  void refresh() override {
    std::vector<GameTable::Row> rows;
    if (game_.session() != nullptr) {
      addWatches(rows);
      addRewards(rows);
    }
    table_->setRows(std::move(rows));
  }

 private:
  QString add(const std::string& code) {
    QString problem = problemWith(seat_, code, false);
    std::vector<debugger::Expression> watches = game_.watches();
    if (problem.isEmpty()) {
      std::erase(watches, debugger::Expression{seat_.model(), code});
      watches.push_back({seat_.model(), code});
      game_.setWatches(std::move(watches));
    }
    return problem;
  }

  void addWatches(std::vector<GameTable::Row>& rows) {
    const std::vector<debugger::Expression>& watches = game_.watches();
    for (std::size_t i = 0; i < watches.size(); ++i) {
      const std::optional<std::uint32_t> instance = game_.shownInstance(watches[i].model);
      if (!instance) {
        continue;
      }
      debugger::Expressions& compiled = cache_.get(game_, watches, false);
      std::string problem = compiled.problem(i);
      std::string value;
      try {
        value = problem.empty() ? compiled.text(i, *instance) : "";
      } catch (const ModelError& error) {
        problem = error.diagnostics().front().message;
      }
      const QString code = textOf(watches[i].code);
      rows.push_back(
          {.cells = {instance == seat_.instance() ? code : game_.nameOf(*instance) + ": " + code,
                     textOf(value + problem)},
           .look = problem.empty() ? Look::Plain : Look::Error,
           .remove = [this, i] {
             std::vector<debugger::Expression> left = game_.watches();
             left.erase(left.begin() + static_cast<std::ptrdiff_t>(i));
             game_.setWatches(std::move(left));
           }});
    }
  }

  void addRewards(std::vector<GameTable::Row>& rows) const {
    const debugger::RewardLedger& ledger = game_.session()->rewards();
    const auto addDetail = [&](const QString& name, const QString& value) {
      rows.push_back({{"    " + name, value}});
    };
    for (const debugger::RewardReading& reward : ledger.readings(game_.session()->stepper())) {
      rows.push_back({{tr("Reward %1").arg(textOf(reward.name))}, Look::Heading});
      if (!reward.errors.empty()) {
        rows.push_back({{"    " + textOf(reward.errors.front().message)}, Look::Error});
        continue;
      }
      if (reward.hasRate) {
        addDetail(tr("now"), reward.rate ? gameNumber(*reward.rate) : tr("vanishing"));
      }
      if (reward.earned) {
        addDetail(ledger.since() == 0 ? tr("earned")
                                      : tr("earned since %1").arg(gameNumber(ledger.since())),
                  gameNumber(*reward.earned));
      }
      if (reward.earned && game_.time() > ledger.since()) {
        addDetail(tr("time average"), gameNumber(*reward.earned / (game_.time() - ledger.since())));
      }
      if (reward.awaitsFirstTime && !reward.firstTime) {
        addDetail(tr("first time"), tr("not yet"));
      } else if (reward.firstTime) {
        addDetail(tr("first time"),
                  std::isinf(*reward.firstTime) ? tr("never") : gameNumber(*reward.firstTime));
      }
    }
  }

  GameTable* table_ = new GameTable("game-watches", {tr("Expression"), tr("Value")}, true);
  ExpressionCache cache_;
};

class BreakpointPane : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(BreakpointPane)

 public:
  explicit BreakpointPane(GameSeat& seat) : GamePane(seat) {
    auto* row = new QHBoxLayout;
    row->addWidget(new ExpressionEntry(tr("Add a condition to stop at"),
                                       [this](const std::string& code) { return add(code); }),
                   1);
    row->addWidget(withMenu(textButton("add", tr("Activity"), [] {}),
                            [this](QMenu& menu) { offerActivities(menu); }),
                   0, Qt::AlignTop);
    QVBoxLayout* column = verticalLayout(this);
    column->setSpacing(2);
    column->addLayout(row);
    column->addWidget(table_, 1);
    table_->stretchColumn(1);
    connect(&game_, &TokenGame::breakpointsChanged, this, [this] { refreshIfShown(); });
  }

 protected:
  void refresh() override {
    const std::vector<debugger::Breakpoint>& points = game_.breakpoints();
    std::vector<GameTable::Row> rows;
    for (std::size_t i = 0; i < points.size(); ++i) {
      const debugger::Breakpoint& point = points[i];
      const QString problem = problemOf(i);
      const QString when =
          point.activity.empty() ? tr("when it becomes true in %1") : tr("when it completes in %1");
      const auto index = static_cast<std::ptrdiff_t>(i);
      rows.push_back(
          {.cells = {textOf(point.activity + point.condition),
                     problem.isEmpty() ? when.arg(textOf(point.model)) : problem},
           .look = problem.isEmpty() ? Look::Plain : Look::Error,
           .choose = [this, i] { edit([i](auto& all) { all[i].enabled = !all[i].enabled; }); },
           .remove = [this,
                      index] { edit([index](auto& all) { all.erase(all.begin() + index); }); },
           .checked = point.enabled});
    }
    if (rows.empty()) {
      rows.push_back(
          {{tr("None yet. On a diagram, right-click an activity or press F9.")}, Look::Muted});
    }
    table_->setRows(std::move(rows));
  }

 private:
  void edit(const std::function<void(std::vector<debugger::Breakpoint>&)>& change) {
    std::vector<debugger::Breakpoint> points = game_.breakpoints();
    change(points);
    game_.setBreakpoints(std::move(points));
  }

  QString add(const std::string& code) {
    QString problem = problemWith(seat_, code, true);
    if (problem.isEmpty()) {
      edit([&](auto& all) { all.push_back({.model = seat_.model(), .condition = code}); });
    }
    return problem;
  }

  QString problemOf(std::size_t index) {
    const debugger::Breakpoint& point = game_.breakpoints()[index];
    const std::optional<std::uint32_t> instance = game_.shownInstance(point.model);
    if (!instance) {
      return game_.session() == nullptr ? QString()
                                        : tr("%1 is not in this game").arg(textOf(point.model));
    }
    if (!point.activity.empty()) {
      const Component& component = game_.session()->stepper().instance().componentOf(*instance);
      const auto count = [&](const std::vector<Action>& actions) {
        return std::ranges::count(actions, point.activity, debugger::activityOf);
      };
      return count(component.actions) + count(component.absorbed) > 0
                 ? QString()
                 : tr("%1 has no such activity").arg(textOf(point.model));
    }
    std::vector<debugger::Expression> conditions;
    for (const debugger::Breakpoint& each : game_.breakpoints()) {
      conditions.push_back({each.model, each.condition});
    }
    return textOf(cache_.get(game_, conditions, true).problem(index));
  }

  void offerActivities(QMenu& menu) {
    for (const debugger::Breakpoint& point : seat_.activities()) {
      QAction* entry = menu.addAction(withoutMnemonic(seat_.labelOf(point)), this, [this, point] {
        game_.toggleBreakpoint(point.model, point.activity);
      });
      entry->setCheckable(true);
      entry->setChecked(game_.breaksAt(point.model, point.activity));
    }
  }

  GameTable* table_ = new GameTable("game-breakpoints", {tr("Breakpoint"), tr("Stops")}, true);
  ExpressionCache cache_;
};

// The events around the position, newest first.
class HistoryPane : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(HistoryPane)

 public:
  explicit HistoryPane(GameSeat& seat) : GamePane(seat) {
    verticalLayout(this, {table_});
    table_->stretchColumn(2);
  }

 protected:
  void refresh() override {
    constexpr std::size_t around = 100;
    const std::size_t position = game_.position();
    const std::size_t last = std::min(game_.history().size(), (position / around + 2) * around);
    std::vector<GameTable::Row> rows;
    for (std::size_t at = last; at > 0 && rows.size() < 3 * around; --at) {
      const Look ahead = at > position ? Look::Muted : Look::Plain;
      rows.push_back({cellsOf(game_.history()[at - 1]), at == position ? Look::Bold : ahead,
                      [this, at] { game_.seek(at); }});
    }
    table_->setRows(std::move(rows));
    table_->scrollToItem(table_->topLevelItem(static_cast<int>(last - position)));
  }

 private:
  QStringList cellsOf(const Stepper::Event& event) const {
    constexpr std::size_t mostChanges = 12;
    const Instance& whole = game_.session()->stepper().instance();
    const ActionInstance& action = whole.actions[event.action];
    QStringList changes;
    for (std::size_t i = 0; i < std::min(event.changes.size(), mostChanges); ++i) {
      const Stepper::SlotChange& change = event.changes[i];
      changes << textOf(
          debugger::describeChange(debugger::nameSlot(whole, change.slot, action.host.instance),
                                   change.before, change.after));
    }
    if (event.changes.size() > mostChanges) {
      changes << "…";
    }
    const QString name = game_.nameOfAction(event.action);
    return {action.action->cases.size() == 1
                ? name
                : tr("%1, case %2").arg(name, QString::number(event.chosenCase + 1)),
            gameNumber(event.time), changes.isEmpty() ? tr("nothing") : changes.join(",  ")};
  }

  GameTable* table_ = new GameTable("game-history", {tr("Event"), tr("Time"), tr("Changes")});
};

}  // namespace

QWidget* watchPane(GameSeat& seat) { return new WatchPane(seat); }

QWidget* breakpointPane(GameSeat& seat) { return new BreakpointPane(seat); }

QWidget* historyPane(GameSeat& seat) { return new HistoryPane(seat); }

}  // namespace sojourn::editors
