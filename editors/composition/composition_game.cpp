#include "editors/composition/composition_game.h"

#include <QAbstractTableModel>
#include <QHeaderView>
#include <QTableView>

#include "editors/canvas/canvas_view.h"
#include "editors/composition/composition_notation.h"
#include "editors/composition/structure.h"
#include "editors/token_game/token_game.h"

namespace sojourn::editors {
namespace {

// A route is an instance's name without replica numbers: "farm[].cpu".
std::string routeOf(const std::string& instance) {
  std::string route;
  for (const char c : instance) {
    if (c == ']' || !route.ends_with('[')) {
      route += c;
    }
  }
  return route;
}

std::string routeTo(const ItemPath& id) {
  std::string route;
  for (std::size_t i = 2; i < id.size() && (id[i] == "model" || id[i] == "parts"); ++i) {
    if (id[i] == "model") {
      route += route.empty() ? id[1] + "[]" : "[]";
    } else {
      route += (route.empty() ? "" : ".") + id[++i];
    }
  }
  return route;
}

bool liesIn(const std::string& route, const std::string& outer) {
  return outer.empty() || route == outer || route.starts_with(outer + ".") ||
         route.starts_with(outer + "[");
}

// Text is made only for the rows in view, so that thousands of replicas cost little.
class InstanceRows : public QAbstractTableModel {
 public:
  InstanceRows(const TokenGame& game, const Canvas& canvas, QObject* parent)
      : QAbstractTableModel(parent), game_(game), canvas_(canvas) {}

  void refresh() {
    const std::string within =
        canvas_.selection().size() == 1 ? routeTo(canvas_.selection()[0]) : "";
    const std::vector<Stepper::VariableState>& marking = game_.marking();
    beginResetModel();
    rows_.clear();
    for (std::size_t end = 0; end < marking.size();) {
      const std::size_t begin = end;
      while (end < marking.size() && marking[end].instance == marking[begin].instance) {
        ++end;
      }
      if (liesIn(routeOf(marking[begin].instance), within)) {
        rows_.emplace_back(begin, end);
      }
    }
    endResetModel();
  }

  /// Of the instance in which the latest event happened, or -1.
  int latestRow() const {
    const std::string* acted = latestInstance(game_);
    const auto found = std::ranges::find_if(rows_, [&](const Range& row) {
      return acted != nullptr && game_.marking()[row.first].instance == *acted;
    });
    return found == rows_.end() ? -1 : static_cast<int>(found - rows_.begin());
  }

  static const std::string* latestInstance(const TokenGame& game) {
    return game.history().empty() ? nullptr
                                  : &game.actions().at(game.history().back().action).instance;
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
    const auto [begin, end] = rows_.at(index.row());
    const std::string& instance = game_.marking().at(begin).instance;
    if (const std::string* acted = latestInstance(game_); role == Qt::FontRole) {
      QFont font;
      font.setBold(acted != nullptr && *acted == instance);
      return font;
    }
    if (role != Qt::DisplayRole) {
      return {};
    }
    if (index.column() == 0) {
      return QString::fromStdString(instance.empty() ? canvas_.model() : instance);
    }
    QStringList values;
    for (std::size_t i = begin; i < end; ++i) {
      const Stepper::VariableState& variable = game_.marking().at(i);
      values << elided(QString::fromStdString(variable.name + " = " + variable.value), 80);
    }
    return values.join(",  ");
  }

 private:
  using Range = std::pair<std::size_t, std::size_t>;

  const TokenGame& game_;
  const Canvas& canvas_;
  std::vector<Range> rows_;  // Into the game's marking.
};

// Of the instances of a synchronised action that can fire, the first.
std::optional<std::size_t> readyAction(const TokenGame& game, const ItemPath& id) {
  const std::string route = routeTo(id);
  for (std::size_t i = 0; i < game.actions().size(); ++i) {
    const Stepper::ActionState& action = game.actions()[i];
    if (action.canFire && action.name == id.back() && routeOf(action.instance) == route) {
      return i;
    }
  }
  return {};
}

void decorate(const TokenGame& game, Canvas& canvas) {
  const std::string* acted = InstanceRows::latestInstance(game);
  const bool graph = isGraph(canvas.document().project(), canvas.model());
  for (Node& node : canvas.scene().draft().nodes) {
    if (node.shape == Shape::Box && acted != nullptr) {
      const std::string route = routeTo(node.id);
      node.fresh = graph ? liesIn(routeOf(*acted), route) : routeOf(*acted) == route;
    } else if (node.turns()) {
      node.lit = readyAction(game, node.id).has_value();
    }
  }
  for (const Stepper::VariableState& variable : game.marking()) {
    if (!variable.instance.empty()) {
      break;
    }
    if (const Hit hit = canvas.scene().find({"models", canvas.model(), "shared", variable.name})) {
      Node& node = canvas.scene().draft().nodes[hit.index];
      node.content = elided(QString::fromStdString(variable.value), 6);
      node.fresh = variable.changed;
    }
  }
}

QWidget* instanceTable(TokenGame& game, Canvas& canvas) {
  auto* table = new QTableView;
  auto* rows = new InstanceRows(game, canvas, table);
  table->setAccessibleName(CompositionNotation::tr("Instances"));
  table->setModel(rows);
  table->setWordWrap(false);
  table->setTabKeyNavigation(false);
  table->setSelectionMode(QAbstractItemView::NoSelection);
  table->verticalHeader()->hide();
  table->verticalHeader()->setDefaultSectionSize(table->fontMetrics().height() + 6);
  table->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  table->horizontalHeader()->setDefaultSectionSize(table->fontMetrics().horizontalAdvance('x') *
                                                   30);
  table->horizontalHeader()->setStretchLastSection(true);
  table->hide();
  QObject::connect(&canvas, &Canvas::selectionChanged, table, [rows] { rows->refresh(); });
  QObject::connect(&game, &TokenGame::changed, table, [&game, table, rows] {
    rows->refresh();
    table->setVisible(game.started());
    table->scrollTo(rows->index(rows->latestRow(), 0));
  });
  return table;
}

}  // namespace

QWidget* playOnComposition(TokenGame& game, CanvasView& view) {
  Canvas& canvas = view.canvas();
  QWidget* table = instanceTable(game, canvas);
  QObject::connect(&canvas, &Canvas::redrawn, &game, [&] { decorate(game, canvas); });
  QObject::connect(&view, &CanvasView::litItemPressed, &game, [&](const ItemPath& item) {
    if (const auto action = readyAction(game, item)) {
      game.fire(*action);
    }
  });
  QObject::connect(&game, &TokenGame::changed, &view, [&] {
    canvas.redraw();
    view.setPlayHint(game.started()
                         ? CompositionNotation::tr("Fire activities on the right. Select a part to "
                                                   "list only its instances.")
                         : QString());
  });
  return table;
}

}  // namespace sojourn::editors
