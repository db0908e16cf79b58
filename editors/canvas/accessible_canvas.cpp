#include "editors/canvas/accessible_canvas.h"

#include <QAccessibleWidget>
#include <QCoreApplication>
#include <QPointer>
#include <algorithm>
#include <map>

#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

struct Spoken {
  Q_DECLARE_TR_FUNCTIONS(Spoken)
};

QString spokenName(const Node& node) { return node.label.isEmpty() ? node.content : node.label; }

// An item is called after the tool that draws its like.
QString spokenName(const CanvasView& view, const Hit& hit) {
  const Diagram& diagram = view.canvas().scene().diagram();
  const auto toolText = [&](const auto& draws, const QString& otherwise) {
    const auto tool = std::ranges::find_if(view.tools(), draws);
    return tool == view.tools().end() ? otherwise : tool->text;
  };
  if (hit.onEdge()) {
    const Edge& edge = diagram.edges[hit.index];
    const QString kind = toolText(
        [&](const Tool& tool) { return tool.kind == Tool::Kind::Link && tool.head == edge.head; },
        Spoken::tr("Line"));
    const QString from = spokenName(diagram.nodes[edge.from]);
    return Spoken::tr("%1 from %2 to %3")
        .arg(
            kind,
            edge.port ? Spoken::tr("%1, case %2").arg(from, QString::number(*edge.port + 1)) : from,
            spokenName(diagram.nodes[edge.to]));
  }
  const Node& node = diagram.nodes[hit.index];
  if (hit.kind == Hit::Kind::Port) {
    return Spoken::tr("%1, case %2").arg(spokenName(node), QString::number(hit.part + 1));
  }
  const auto drawsNode = [&](const Tool& tool) {
    return tool.kind == Tool::Kind::Node && tool.shape == node.shape && tool.tone == node.tone;
  };
  return joinNonEmpty({spokenName(node), toolText(drawsNode, {})}, ", ");
}

/// Stands for the item of an id, whichever scene holds it.
class AccessibleItem : public QAccessibleInterface, public QAccessibleActionInterface {
 public:
  AccessibleItem(CanvasView& view, ItemPath id) : view_(&view), id_(std::move(id)) {}

  const ItemPath& id() const { return id_; }

  bool isValid() const override { return static_cast<bool>(hit()); }
  QObject* object() const override { return nullptr; }
  QWindow* window() const override { return view_ ? view_->window()->windowHandle() : nullptr; }
  QAccessibleInterface* parent() const override {
    return QAccessible::queryAccessibleInterface(view_);
  }
  QAccessibleInterface* child(int /*index*/) const override { return nullptr; }
  QAccessibleInterface* childAt(int /*x*/, int /*y*/) const override { return nullptr; }
  int childCount() const override { return 0; }
  int indexOfChild(const QAccessibleInterface* /*child*/) const override { return -1; }
  QAccessible::Role role() const override { return QAccessible::Graphic; }
  void setText(QAccessible::Text /*kind*/, const QString& /*text*/) override {}

  QString text(QAccessible::Text kind) const override {
    const Hit found = hit();
    if (!found) {
      return {};
    }
    const DiagramItem& item = scene().item(found);
    const Node* node =
        found.kind == Hit::Kind::Node ? &scene().diagram().nodes[found.index] : nullptr;
    if (kind == QAccessible::Name) {
      return spokenName(*view_, found);
    }
    if (kind == QAccessible::Value) {
      return node != nullptr ? node->content : item.editable.value_or(item.label);
    }
    const QString enabled = item.lit ? Spoken::tr("Can fire") : QString();
    return kind == QAccessible::Description
               ? joinNonEmpty({item.problems, enabled, item.toolTip, item.results}, "\n")
               : QString();
  }

  QRect rect() const override {
    const Hit found = hit();
    if (!found) {
      return {};
    }
    QRectF area = scene().extent(found);
    if (found.kind == Hit::Kind::Port) {
      area = rectAround(portCentre(scene().diagram().nodes[found.index], found.part),
                        {2 * portRadius, 2 * portRadius});
    }
    return QRectF(view_->mapToGlobal(view_->toWidget(area.topLeft())), area.size() * view_->zoom())
        .toAlignedRect();
  }

  QAccessible::State state() const override {
    QAccessible::State made;
    const Hit found = hit();
    made.invalid = !found;
    made.focusable = made.selectable = made.multiSelectable = static_cast<bool>(found);
    made.selected = found && scene().item(found).selected;
    const bool isLatest = made.selected && !view_->canvas().selection().empty() &&
                          view_->canvas().selection().back() == id_;
    made.focused = isLatest && view_->hasFocus();
    made.offscreen = found && !view_->visibleArea().intersects(scene().extent(found));
    return made;
  }

  void* interface_cast(QAccessible::InterfaceType type) override {  // NOLINT: Qt's name.
    return type == QAccessible::ActionInterface ? static_cast<QAccessibleActionInterface*>(this)
                                                : nullptr;
  }

  QStringList actionNames() const override { return {pressAction(), setFocusAction()}; }
  QStringList keyBindingsForAction(const QString& /*action*/) const override { return {}; }

  void doAction(const QString& action) override {
    if (!isValid()) {
      return;
    }
    view_->setFocus();
    view_->reveal(id_);
    if (action == pressAction()) {
      view_->openSelected();
    }
  }

 private:
  const Scene& scene() const { return view_->canvas().scene(); }
  Hit hit() const { return view_ ? scene().find(id_) : Hit(); }

  QPointer<CanvasView> view_;
  ItemPath id_;
};

/// Its children are the view's own widgets, and then the items.
class AccessibleCanvas : public QAccessibleWidget {
 public:
  explicit AccessibleCanvas(CanvasView& view)
      : QAccessibleWidget(&view, QAccessible::Canvas), view_(view) {
    listItems();
  }

  ~AccessibleCanvas() override {
    for (const auto& item : known_) {
      QAccessible::deleteAccessibleInterface(item.second);
    }
  }

  void listItems() {
    ids_.clear();
    forEachItem(view_.canvas().scene().draft(), [&](const DiagramItem& item) {
      if (view_.canvas().scene().find(item.id)) {
        ids_.push_back(item.id);
      }
    });
    std::erase_if(known_, [&](const auto& item) {
      const bool isGone = !view_.canvas().scene().find(item.first);
      if (isGone) {
        QAccessible::deleteAccessibleInterface(item.second);
      }
      return isGone;
    });
  }

  int childCount() const override { return widgets() + static_cast<int>(ids_.size()); }

  QAccessibleInterface* child(int index) const override {
    if (index < widgets() || index >= childCount()) {
      return QAccessibleWidget::child(index);
    }
    return itemFor(ids_[index - widgets()]);
  }

  int indexOfChild(const QAccessibleInterface* wanted) const override {
    const auto* item = dynamic_cast<const AccessibleItem*>(wanted);
    if (item == nullptr) {
      return QAccessibleWidget::indexOfChild(wanted);
    }
    const auto found = std::ranges::find(ids_, item->id());
    return found == ids_.end() ? -1 : widgets() + static_cast<int>(found - ids_.begin());
  }

  QAccessibleInterface* childAt(int x, int y) const override {
    const Scene& scene = view_.canvas().scene();
    const Hit hit = scene.hitAt(view_.toScene(view_.mapFromGlobal(QPointF(x, y))), 5);
    return hit ? itemFor(scene.item(hit).id) : nullptr;
  }

  QAccessibleInterface* focusChild() const override {
    const std::vector<ItemPath>& selection = view_.canvas().selection();
    return view_.hasFocus() && !selection.empty() ? itemFor(selection.back())
                                                  : QAccessibleWidget::focusChild();
  }

 private:
  int widgets() const { return QAccessibleWidget::childCount(); }

  QAccessibleInterface* itemFor(const ItemPath& id) const {
    const auto [entry, isNew] = known_.try_emplace(id);
    if (isNew) {
      entry->second = QAccessible::registerAccessibleInterface(new AccessibleItem(view_, id));
    }
    return QAccessible::accessibleInterface(entry->second);
  }

  CanvasView& view_;
  std::vector<ItemPath> ids_;
  mutable std::map<ItemPath, QAccessible::Id> known_;
};

QAccessibleInterface* makeAccessibleCanvas(const QString& /*className*/, QObject* object) {
  auto* view = qobject_cast<CanvasView*>(object);
  if (view == nullptr) {
    return nullptr;
  }
  auto* made = new AccessibleCanvas(*view);
  QObject::connect(&view->canvas(), &Canvas::redrawn, view, [view] {
    if (auto* canvas =
            dynamic_cast<AccessibleCanvas*>(QAccessible::queryAccessibleInterface(view))) {
      canvas->listItems();
    }
  });
  return made;
}

}  // namespace

void exposeItems(CanvasView& view) {
  QAccessible::installFactory(makeAccessibleCanvas);
  QObject::connect(&view.canvas(), &Canvas::selectionChanged, &view, [&view] {
    QAccessibleInterface* canvas =
        QAccessible::isActive() ? QAccessible::queryAccessibleInterface(&view) : nullptr;
    if (QAccessibleInterface* item = canvas != nullptr ? canvas->focusChild() : nullptr) {
      QAccessibleEvent focus(item, QAccessible::Focus);
      QAccessible::updateAccessibility(&focus);
    }
  });
}

}  // namespace sojourn::editors
