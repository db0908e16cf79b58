#include "editors/composition/composition_game.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QLayout>
#include <QMouseEvent>
#include <QSplitter>
#include <QTableView>

#include "editors/canvas/canvas_view.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/structure.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/debugger_frame.h"
#include "editors/token_game/game_editor.h"
#include "editors/token_game/game_seat.h"

namespace sojourn::editors {
namespace {

const Instance& wholeOf(const GameSeat& seat) {
  return seat.game().session()->stepper().instance();
}

// The id that a tree gives to an instance that the seat holds. Replicas have the same.
ItemPath boxOf(const GameSeat& seat, std::uint32_t instance) {
  if (instance == seat.instance()) {
    return {"models", seat.model()};
  }
  const ComponentInstance& placed = wholeOf(seat).components[instance];
  const Child& child = wholeOf(seat).componentOf(placed.parent).children[placed.child];
  const ItemPath outer = boxOf(seat, placed.parent);
  return child.frameOffset ? outer / "parts" / child.name : outer / "model";
}

// The one in which the latest event happened, if the seat holds it.
std::optional<std::uint32_t> latestInstance(const GameSeat& seat) {
  const Stepper::Event* event = seat.game().latestEvent();
  if (event == nullptr || !seat.holds(wholeOf(seat).actions[event->action].host.instance)) {
    return {};
  }
  return wholeOf(seat).actions[event->action].host.instance;
}

// Text is made only for the rows in view, so that thousands of replicas cost little.
class InstanceRows : public QAbstractTableModel {
 public:
  InstanceRows(const GameSeat& seat, const Canvas& canvas, QObject* parent)
      : QAbstractTableModel(parent), seat_(seat), canvas_(canvas) {}

  void refresh() {
    const std::vector<ItemPath>& selected = canvas_.selection();
    const bool part =
        selected.size() == 1 && isSlot(ownPath(canvas_.document().project(), selected[0]));
    std::vector<std::uint32_t> rows;
    const std::optional<std::uint32_t> own = seat_.instance();
    for (std::uint32_t i = own.value_or(0); own && i < wholeOf(seat_).components[*own].end; ++i) {
      const bool shows = wholeOf(seat_).componentOf(i).children.empty() || !ownValues(i).isEmpty();
      if (shows && (!part || isWithin(boxOf(seat_, i), selected[0]))) {
        rows.push_back(i);
      }
    }
    if (rows != rows_) {
      beginResetModel();
      rows_ = std::move(rows);
      endResetModel();
    } else if (!rows_.empty()) {
      emit dataChanged(index(0, 0), index(rowCount({}) - 1, 1));
    }
  }

  std::uint32_t instanceAt(int row) const { return rows_.at(row); }

  /// Of the instance in which the latest event happened, or -1.
  int latestRow() const {
    const auto found = std::ranges::find(rows_, latestInstance(seat_).value_or(UINT32_MAX));
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
  }

  int rowCount(const QModelIndex& parent) const override {
    return parent.isValid() ? 0 : static_cast<int>(rows_.size());
  }

  int columnCount(const QModelIndex& /*parent*/) const override { return 2; }

  QVariant headerData(int section, Qt::Orientation /*way*/, int role) const override {
    if (role != Qt::DisplayRole) {
      return {};
    }
    return section == 0 ? CompositionNotation::tr("Instance") : CompositionNotation::tr("Marking");
  }

  QVariant data(const QModelIndex& index, int role) const override {
    const std::uint32_t instance = instanceAt(index.row());
    if (!seat_.holds(instance)) {
      return {};
    }
    if (role == Qt::FontRole) {
      QFont font;
      font.setBold(latestInstance(seat_) == instance);
      return font;
    }
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole) {
      return {};
    }
    const QString text = index.column() == 0 ? seat_.game().nameOf(instance) : ownValues(instance);
    return role == Qt::DisplayRole ? text : plainToolTip(text);
  }

 private:
  // What is shared is listed once, with the outermost model that has it.
  QString ownValues(std::uint32_t instance) const {
    const std::vector<Stepper::VariableState>& marking = seat_.game().marking();
    QStringList values;
    for (auto each = std::ranges::lower_bound(marking, instance, {}, &Stepper::VariableState::host);
         each != marking.end() && each->host == instance; ++each) {
      if (!each->borrowed || instance == seat_.instance()) {
        values << elided(QString::fromStdString(each->name + " = " + each->value), 80);
      }
    }
    return values.join(",  ");
  }

  const GameSeat& seat_;
  const Canvas& canvas_;
  std::vector<std::uint32_t> rows_;
};

// Of the instances of a synchronised action that can fire, the first.
std::optional<std::size_t> readyAction(const GameSeat& seat, const ItemPath& id) {
  for (std::size_t i = 0; i < seat.game().actions().size(); ++i) {
    const Stepper::ActionState& action = seat.game().actions()[i];
    const std::uint32_t host = wholeOf(seat).actions[i].host.instance;
    if (action.canFire && action.name == id.back() && seat.holds(host) &&
        boxOf(seat, host) / "synchronized" / action.name == id) {
      return i;
    }
  }
  return {};
}

void decorate(const GameSeat& seat, Canvas& canvas) {
  if (!seat.instance()) {
    return;
  }
  const std::optional<std::uint32_t> acted = latestInstance(seat);
  const bool graph = isGraph(canvas.document().project(), canvas.model());
  for (Node& node : canvas.scene().draft().nodes) {
    if (node.shape == Shape::Box && acted) {
      node.fresh = graph ? isWithin(boxOf(seat, *acted), node.id) : boxOf(seat, *acted) == node.id;
    } else if (node.turns()) {
      node.lit = readyAction(seat, node.id).has_value();
    }
  }
  for (const Stepper::VariableState& variable : seat.variables()) {
    if (const Hit hit = canvas.scene().find({"models", canvas.model(), "shared", variable.name})) {
      Node& node = canvas.scene().draft().nodes[hit.index];
      node.content = elided(QString::fromStdString(variable.value), 6);
      node.fresh = variable.changed;
    }
  }
}

class InstanceTable : public GamePane {
 public:
  InstanceTable(GameSeat& seat, CanvasView& view)
      : GamePane(seat), view_(view), rows_(new InstanceRows(seat, view.canvas(), this)) {
    table_->setAccessibleName(CompositionNotation::tr("Instances"));
    table_->setModel(rows_);
    table_->setWordWrap(false);
    table_->setTabKeyNavigation(false);
    table_->setSelectionMode(QAbstractItemView::SingleSelection);
    table_->setSelectionBehavior(QAbstractItemView::SelectRows);
    table_->verticalHeader()->hide();
    table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
    table_->horizontalHeader()->setHighlightSections(false);
    table_->horizontalHeader()->setStretchLastSection(true);
    verticalLayout(this, {table_});
    view.installEventFilter(this);
    connect(&view.canvas(), &Canvas::selectionChanged, this, [this] { refreshIfShown(); });
    connect(table_, &QTableView::activated, this, [this](const QModelIndex& index) {
      game_.openInstance(rows_->instanceAt(index.row()));
    });
  }

 protected:
  void refresh() override {
    rows_->refresh();
    QString longest = CompositionNotation::tr("Instance");
    for (int row = 0; row < rows_->rowCount({}); ++row) {
      const QString name = game_.nameOf(rows_->instanceAt(row));
      longest = name.size() > longest.size() ? name : longest;
    }
    table_->setColumnWidth(0, QFontMetrics(boldFont(font())).horizontalAdvance(longest) + 20);
    table_->scrollTo(rows_->index(rows_->latestRow(), 0));
  }

  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() != QEvent::MouseButtonDblClick || !seat_.instance()) {
      return false;
    }
    const Scene& scene = view_.canvas().scene();
    const Hit hit = scene.hitAt(view_.toScene(static_cast<QMouseEvent*>(event)->position()), 2);
    return hit.kind == Hit::Kind::Node && openPart(ItemPath(scene.item(hit).id));
  }

 private:
  // Of a part's instances, that of the latest event, or the one that its tab shows, or the first.
  bool openPart(const ItemPath& id) {
    const Project& project = game_.document().project();
    const std::string model = modelIn(project, ownPath(project, id));
    std::vector<std::uint32_t> candidates = game_.instancesOf(model);
    if (const std::optional<std::uint32_t> shown = game_.shownInstance(model)) {
      candidates.insert(candidates.begin(), *shown);
    }
    if (const std::optional<std::uint32_t> acted = latestInstance(seat_)) {
      candidates.insert(candidates.begin(), *acted);
    }
    const auto found = std::ranges::find_if(candidates, [&](std::uint32_t instance) {
      return seat_.holds(instance) && boxOf(seat_, instance) == id;
    });
    if (found != candidates.end()) {
      view_.canvas().select({});  // Or the lists would be narrowed to it on coming back.
      game_.openInstance(*found);
    }
    return found != candidates.end();
  }

  CanvasView& view_;
  InstanceRows* rows_;
  QTableView* table_ = new QTableView;
};

}  // namespace

void playOnComposition(GameEditor& editor, QWidget& sharing) {
  GameSeat& seat = editor.seat();
  CanvasView& view = editor.view();
  Canvas& canvas = view.canvas();
  editor.setOwnItems([&canvas](const ItemPath& id) {
    const Project& project = canvas.document().project();
    const ItemPath own = ownPath(project, id);
    return isSlot(own) ? ItemPath{"models", modelIn(project, own)} : own;
  });
  editor.frame().addPane(new InstanceTable(seat, view), CompositionNotation::tr("Instances"));
  QObject::connect(&canvas, &Canvas::redrawn, &seat, [&] { decorate(seat, canvas); });
  QObject::connect(&view, &CanvasView::litItemPressed, &seat, [&](const ItemPath& item) {
    if (const auto action = readyAction(seat, item)) {
      seat.game().fire(*action);
    }
  });
  auto* home = static_cast<QSplitter*>(sharing.parentWidget());
  auto* pane = new QWidget;
  verticalLayout(pane);
  editor.frame().addPane(pane, CompositionNotation::tr("Sharing"));
  const auto show = [&, home, pane] {
    if (seat.active() != (sharing.parentWidget() == pane)) {
      seat.active() ? pane->layout()->addWidget(&sharing) : home->addWidget(&sharing);
      sharing.show();
    }
    canvas.redraw();
    view.setPlayHint(seat.active() ? CompositionNotation::tr(
                                         "Double-click a part or an instance to see its own model.")
                                   : QString());
  };
  QObject::connect(&seat, &GameSeat::changed, &view, show);
  if (seat.active()) {
    show();
  }
}

}  // namespace sojourn::editors
