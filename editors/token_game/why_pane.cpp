#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QScrollBar>
#include <QTreeWidget>
#include <algorithm>
#include <map>
#include <set>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/game_seat.h"
#include "editors/token_game/panes.h"
#include "editors/token_game/why_text.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

class WhyPane : public GamePane {
  Q_DECLARE_TR_FUNCTIONS(WhyPane)

 public:
  explicit WhyPane(GameSeat& seat) : GamePane(seat) {
    tree_->setAccessibleName(tr("Reasons"));
    tree_->setColumnCount(2);
    tree_->setHeaderHidden(true);
    tree_->setUniformRowHeights(true);
    tree_->setExpandsOnDoubleClick(false);
    tree_->setIndentation(14);
    tree_->setIconSize({14, 14});
    tree_->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    verticalLayout(this, {tree_});
    connect(&seat, &GameSeat::topicChanged, this, [this] {
      tree_->verticalScrollBar()->setValue(0);
      refreshIfShown();
    });
    connect(tree_, &QTreeWidget::itemExpanded, this,
            [this](QTreeWidgetItem* item) { setOpen(item, true); });
    connect(tree_, &QTreeWidget::itemCollapsed, this,
            [this](QTreeWidgetItem* item) { setOpen(item, false); });
    connect(tree_, &QTreeWidget::itemClicked, this, [this](QTreeWidgetItem* item) {
      if (!item->isExpanded() && actions_.contains(item)) {
        item->setExpanded(true);
      }
    });
    connect(tree_, &QTreeWidget::itemActivated, this, [this](QTreeWidgetItem* item) {
      // Later, as going there makes this list anew.
      if (const auto target = targets_.find(item); target != targets_.end()) {
        QMetaObject::invokeMethod(this, target->second, Qt::QueuedConnection);
      }
    });
  }

 protected:
  void refresh() override {
    const QSignalBlocker quiet(tree_);
    const int scrolled = tree_->verticalScrollBar()->value();
    tree_->clear();
    targets_.clear();
    actions_.clear();
    blamed_.clear();
    if (std::exchange(session_, game_.sessionNumber()) != game_.sessionNumber()) {
      open_.clear();
    }
    if (seat_.instance() && !addTopicVariable()) {
      addActions();
    }
    finishRows();
    tree_->doItemsLayout();
    tree_->verticalScrollBar()->setValue(scrolled);
  }

  void hideEvent(QHideEvent* /*event*/) override { seat_.setBlamed({}); }
  void resizeEvent(QResizeEvent* /*event*/) override { fitNames(); }

 private:
  using Check = debugger::Check;

  const Instance& whole() const { return game_.session()->stepper().instance(); }

  void fitNames() {
    tree_->resizeColumnToContents(0);
    tree_->setColumnWidth(0, std::min(tree_->columnWidth(0) + 12, width() * 45 / 100));
  }

  void finishRows() {
    std::vector<ItemPath> items;
    for (const auto& [action, paths] : blamed_) {
      items.insert(items.end(), paths.begin(), paths.end());
    }
    seat_.setBlamed(std::move(items));
    fitNames();
  }

  QTreeWidgetItem* addRow(QTreeWidgetItem* parent, const QString& iconName, const QString& name,
                          const QString& text = {}) {
    auto* item = new QTreeWidgetItem(parent != nullptr ? parent : tree_->invisibleRootItem(),
                                     {name.simplified(), text.simplified()});
    item->setIcon(0, iconName.isEmpty() ? QIcon() : icon(iconName));
    item->setFirstColumnSpanned(text.isEmpty());
    item->setToolTip(0, plainToolTip(name.left(1200)));
    item->setToolTip(1, plainToolTip(text.left(1200)));
    return item;
  }

  void leadTo(QTreeWidgetItem* item, std::uint32_t instance, const Diagnostic& place) {
    targets_[item] = [this, instance, place, session = session_] {
      if (session == game_.sessionNumber()) {
        game_.reveal(instance, place);
      }
    };
  }

  // Each action of the seat that the selection names, with what the seat calls it.
  std::vector<std::pair<std::size_t, QString>> actionsAsked() const {
    const GameSeat::Topic& topic = seat_.topic();
    std::vector<std::pair<std::size_t, QString>> found;
    std::set<std::size_t> own;
    for (const debugger::OwnAction& action : seat_.actions()) {
      own.insert(action.action);
      if (topic.model.empty() || (topic.model == seat_.model() &&
                                  (topic.activity.empty() || topic.activity == action.name))) {
        found.emplace_back(action.action, textOf(action.name));
      }
    }
    for (std::size_t i = 0; i < whole().actions.size(); ++i) {
      const auto& [action, host] = whole().actions[i];
      if (own.contains(i) || !seat_.holds(host.instance)) {
        continue;
      }
      const bool named =
          topic.activity.empty()
              ? isInModel(host.instance, topic.model)
              : debugger::instanceActing(whole(), i, topic.model, topic.activity).has_value();
      if (named) {
        found.emplace_back(i, seat_.nameWithin(host.instance, action->name));
      }
    }
    return found;
  }

  bool isInModel(std::uint32_t instance, const std::string& model) const {
    while (instance != 0 && whole().componentOf(instance).name != model) {
      instance = whole().components[instance].parent;
    }
    return model.empty() || whole().componentOf(instance).name == model;
  }

  void addActions() {
    constexpr std::size_t mostListed = 200;
    const debugger::FaultyEvent* faulty = game_.session()->faultyEvent();
    auto asked = actionsAsked();
    std::stable_partition(asked.begin(), asked.end(), [&](const auto& each) {
      return faulty != nullptr && faulty->action == each.first;
    });
    for (std::size_t i = 0; i < std::min(asked.size(), mostListed); ++i) {
      const std::size_t action = asked[i].first;
      const debugger::Explanation why = explain(action);
      const bool fails = faulty != nullptr && faulty->action == action;
      const QString usual = game_.actions()[action].enabled ? "canvas/pause" : "canvas/unmet";
      const QString ready = game_.actions()[action].canFire ? "canvas/met" : usual;
      QTreeWidgetItem* item =
          addRow(nullptr, fails ? "error" : ready, asked[i].second,
                 fails ? textOf(faulty->errors.front().message) : verdictText(game_, action, why));
      item->setFont(0, boldFont(font()));
      item->setChildIndicatorPolicy(QTreeWidgetItem::ShowIndicator);
      actions_[item] = action;
      const ActionInstance& own = whole().actions[action];
      leadTo(item, own.host.instance, {.path = own.action->path});
      if (asked.size() == 1 || fails || open_.contains(action)) {
        addReasons(item, action, why);
        item->setExpanded(true);
      }
    }
    if (asked.size() > mostListed) {
      addRow(nullptr, {}, tr("and %1 more").arg(asked.size() - mostListed),
             tr("Select an item, or open an instance, to see fewer."));
    }
  }

  debugger::Explanation explain(std::size_t action) const {
    return game_.session()->explainer().explain(game_.session()->stepper(), game_.actions(),
                                                action);
  }

  void setOpen(QTreeWidgetItem* item, bool open) {
    const auto found = actions_.find(item);
    if (found == actions_.end() || session_ != game_.sessionNumber()) {
      return;
    }
    const std::size_t action = found->second;
    for (QTreeWidgetItem* child : item->takeChildren()) {
      forget(child);
      delete child;
    }
    blamed_.erase(action);
    open_.erase(action);
    if (open) {
      open_.insert(action);
      addReasons(item, action, explain(action));
      // Later, when the view has laid out the new rows.
      QMetaObject::invokeMethod(
          this, [this, item] { showReasonsOf(item); }, Qt::QueuedConnection);
    }
    finishRows();
  }

  void showReasonsOf(QTreeWidgetItem* item) {
    if (actions_.contains(item) && item->childCount() > 0) {
      QTreeWidgetItem* last = item;
      while (last->isExpanded() && last->childCount() > 0) {
        last = last->child(last->childCount() - 1);
      }
      tree_->scrollToItem(last);
      tree_->scrollToItem(item);
    }
  }

  void forget(QTreeWidgetItem* item) {
    targets_.erase(item);
    for (int i = 0; i < item->childCount(); ++i) {
      forget(item->child(i));
    }
  }

  void addReasons(QTreeWidgetItem* item, std::size_t action, const debugger::Explanation& why) {
    const ActionInstance& own = whole().actions[action];
    addChecks(item, why.checks, why.verdict == debugger::Explanation::Verdict::NotEnabled, action);
    for (const debugger::Explanation::Effect& effect : why.effects) {
      const QString changes =
          effect.changes.empty() ? tr("nothing") : textsOf(effect.changes).join(", ");
      if (!effect.errors.empty()) {
        leadTo(addRow(item, "error",
                      tr("Firing it fails: %1").arg(textOf(effect.errors.front().message))),
               own.host.instance, effect.errors.front());
      } else if (own.action->cases.size() == 1) {
        addRow(item, "canvas/step", tr("Firing it changes %1").arg(changes));
      } else {
        addRow(item, "canvas/step",
               tr("Case %1 changes %2").arg(QString::number(effect.chosenCase + 1), changes));
      }
    }
  }

  // What is to blame comes first, and open.
  void addChecks(QTreeWidgetItem* parent, std::vector<Check> checks, bool blame,
                 std::size_t action) {
    const auto fails = [](const Check& check) { return check.truth == Check::Truth::Fails; };
    if (blame && !checks.empty() && checks[0].kind != Check::Kind::Branch) {
      std::stable_partition(checks.begin(), checks.end(), fails);
    }
    for (const Check& check : checks) {
      const QString known = fails(check) ? "canvas/unmet" : "canvas/met";
      const QString mark = check.truth == Check::Truth::Unknown ? "warning" : known;
      QTreeWidgetItem* item =
          addRow(parent, check.kind == Check::Kind::Branch ? QString() : mark, checkText(check));
      leadTo(item, check.instance, {.path = check.path, .range = check.range});
      const bool blamed = blame && fails(check) && check.kind != Check::Kind::Branch;
      addChecks(item, check.parts, blamed, action);
      item->setExpanded(blamed);
      if (!blamed) {
        continue;
      }
      if (check.kind == Check::Kind::Condition && check.instance == seat_.instance()) {
        blamed_[action].push_back(check.path);
      }
      if (check.parts.empty() || check.parts[0].kind == Check::Kind::Branch) {
        for (const std::string& variable : check.variables) {
          addVariable(item, check.instance, variable);
        }
      }
    }
  }

  bool addTopicVariable() {
    const GameSeat::Topic& topic = seat_.topic();
    for (const std::uint32_t instance : game_.instancesOf(topic.model)) {
      if (!topic.variable.empty() && seat_.holds(instance)) {
        return addVariable(nullptr, instance, topic.variable);
      }
    }
    return false;
  }

  bool addVariable(QTreeWidgetItem* parent, std::uint32_t instance, const std::string& variable) {
    const auto report =
        game_.session()->explainer().report(game_.session()->stepper(), instance, variable);
    if (!report) {
      return false;
    }
    const QString name = textOf(variable);
    if (parent == nullptr) {
      addRow(nullptr, {}, seat_.nameWithin(instance, variable), textOf(report->value))
          ->setFont(0, boldFont(font()));
    }
    if (report->computed) {
      addRow(parent, {}, tr("%1 is computed by a model further out").arg(name));
      return true;
    }
    for (const debugger::Reading& namesake : report->namesakes) {
      addRow(
          parent, "warning",
          tr("%1 is not shared with %2").arg(name, textOf(namesake.name + " = " + namesake.value)));
    }
    if (report->writers.empty()) {
      addRow(parent, "information", tr("No activity changes %1").arg(name));
    } else {
      addRow(parent, "information",
             tr("%1 is changed only by %2").arg(name, textsOf(report->writers).join(", ")));
    }
    if (const QString sharing = sharingText(name, *report);
        !sharing.isEmpty() && whole().components.size() > 1) {
      addRow(parent, "information", sharing);
    }
    if (report->lastChange) {
      const std::size_t index = *report->lastChange;
      const Stepper::Event& event = game_.history()[index];
      const QString text = tr("%1 last changed at time %2, by %3")
                               .arg(name, gameNumber(event.time), game_.nameOfAction(event.action));
      targets_[addRow(parent, "information", text)] = [this, index] { game_.seek(index + 1); };
    }
    return true;
  }

  QTreeWidget* tree_ = new QTreeWidget;
  int session_ = -1;
  std::set<std::size_t> open_;
  std::map<QTreeWidgetItem*, std::size_t> actions_;
  std::map<QTreeWidgetItem*, std::function<void()>> targets_;  // Where a double click leads.
  std::map<std::size_t, std::vector<ItemPath>> blamed_;        // By open action.
};

}  // namespace

QWidget* whyPane(GameSeat& seat) { return new WhyPane(seat); }

}  // namespace sojourn::editors
