#include "editors/canvas/inline_editor.h"

#include <QKeyEvent>
#include <QLineEdit>
#include <QPlainTextEdit>

#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"

namespace sojourn::editors {
namespace {

QPointF textCentre(const Scene& scene, const Hit& hit) {
  if (hit.onEdge()) {
    return midpointOf(scene.edge(hit.index).line);
  }
  const NodeGeometry& node = scene.node(hit.index);
  if (hit.kind == Hit::Kind::Node && node.label.isEmpty()) {
    return node.body.center();
  }
  return hit.kind == Hit::Kind::Port ? node.portLabels[hit.part].center()
                                     : QPointF(node.label.center().x(), node.label.top() + 11);
}

QString textOf(const QWidget& field) {
  const auto* line = qobject_cast<const QLineEdit*>(&field);
  return line != nullptr ? line->text().trimmed()
                         : static_cast<const QPlainTextEdit&>(field).toPlainText();
}

bool isTypedIn(const QWidget& field) {
  const auto* line = qobject_cast<const QLineEdit*>(&field);
  return line != nullptr ? line->isUndoAvailable()
                         : static_cast<const QPlainTextEdit&>(field).document()->isUndoAvailable();
}

}  // namespace

InlineEditor::InlineEditor(CanvasView& view) : QObject(&view), view_(view) {
  connect(&view_, &CanvasView::textEditRequested, this, &InlineEditor::begin);
  connect(&view_, &CanvasView::viewChanged, this, &InlineEditor::place);
  connect(&view_.canvas(), &Canvas::redrawn, this, &InlineEditor::close);
}

void InlineEditor::begin(const ItemPath& item) {
  const Scene& scene = view_.canvas().scene();
  const Hit hit = scene.find(item);
  if (field_ != nullptr || !hit || !scene.item(hit).editable) {
    return;
  }
  view_.ensureVisible(scene.extent(hit));
  item_ = item;
  const QString text = *scene.item(hit).editable;
  if (hit.onNode() && scene.diagram().nodes[hit.index].shape == Shape::Note) {
    auto* page = new QPlainTextEdit(text, &view_);
    page->selectAll();
    page->setTabChangesFocus(true);
    field_ = page;
  } else {
    auto* line = new QLineEdit(text, &view_);
    line->selectAll();
    line->setAlignment(Qt::AlignCenter);
    line->resize(std::max(110, line->fontMetrics().horizontalAdvance(text) + 40),
                 line->sizeHint().height());
    field_ = line;
  }
  place();
  field_->setObjectName("inline-editor");
  field_->setAccessibleName(CanvasView::tr("Text of the selected item"));
  field_->installEventFilter(this);
  field_->show();
  field_->setFocus();
}

void InlineEditor::place() {
  const Scene& scene = view_.canvas().scene();
  const Hit hit = field_ == nullptr ? Hit() : scene.find(item_);
  if (!hit) {
    return;
  }
  if (qobject_cast<QLineEdit*>(field_) != nullptr) {
    field_->move(
        rectAround(view_.toWidget(textCentre(scene, hit)), field_->size()).topLeft().toPoint());
    return;
  }
  const QRectF body = scene.node(hit.index).body;
  field_->setGeometry(
      QRectF(view_.toWidget(body.topLeft()), (body.size() * view_.zoom()).expandedTo({180, 90}))
          .toAlignedRect());
}

void InlineEditor::accept(bool stayOnProblem) {
  if (field_ == nullptr) {
    return;
  }
  const Canvas& canvas = view_.canvas();
  const QPointF where = field_->geometry().center();
  const QString problem = canvas.notation().setText(canvas.document(), item_, textOf(*field_));
  view_.showMessage(problem, where);
  if (problem.isEmpty() || !stayOnProblem) {
    close();
  }
}

void InlineEditor::close() {
  if (QWidget* field = std::exchange(field_, nullptr)) {
    if (field->hasFocus()) {
      view_.setFocus();
    }
    field->hide();
    field->setObjectName({});
    field->deleteLater();
  }
}

bool InlineEditor::eventFilter(QObject* watched, QEvent* event) {
  if (watched != field_) {
    return false;
  }
  if (event->type() == QEvent::FocusOut) {
    const Qt::FocusReason reason = static_cast<QFocusEvent*>(event)->reason();
    if (reason != Qt::PopupFocusReason && reason != Qt::ActiveWindowFocusReason) {
      accept(false);
    }
  }
  // With nothing typed yet, Undo is meant for the item that was just placed.
  if (event->type() == QEvent::ShortcutOverride && !isTypedIn(*field_) &&
      static_cast<QKeyEvent*>(event)->matches(QKeySequence::Undo)) {
    return true;
  }
  if (event->type() != QEvent::KeyPress) {
    return false;
  }
  const auto* press = static_cast<QKeyEvent*>(event);
  if (press->key() == Qt::Key_Escape) {
    view_.showMessage({});
    close();
    view_.setTool({});
    return true;
  }
  const bool enter = press->key() == Qt::Key_Return || press->key() == Qt::Key_Enter;
  if (enter && !(press->modifiers().testFlag(Qt::ShiftModifier) &&
                 qobject_cast<QPlainTextEdit*>(field_) != nullptr)) {
    accept(true);
    return true;
  }
  // A line edit passes these on, and the canvas would move the item.
  return qobject_cast<QLineEdit*>(field_) != nullptr &&
         (press->key() == Qt::Key_Up || press->key() == Qt::Key_Down);
}

}  // namespace sojourn::editors
