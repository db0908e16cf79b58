#pragma once

#include <QTimer>
#include <memory>

#include "editors/canvas/canvas.h"
#include "editors/canvas/gesture.h"
#include "editors/canvas/scroll_view.h"
#include "editors/canvas/token_trail.h"

namespace sojourn::editors {

struct CanvasColors;

/// Shows a canvas, and turns mouse and keys into gestures and edits.
class CanvasView : public ScrollView {
  Q_OBJECT

 public:
  explicit CanvasView(Canvas& canvas);

  Canvas& canvas() const { return canvas_; }

  /// The select tool first, then the notation's.
  const std::vector<Tool>& tools() const { return tools_; }
  const Tool* findTool(const QString& id) const;
  const Tool& tool() const { return *tool_; }
  void setTool(const QString& id);
  void addNode(const Tool& tool, QPointF position);
  /// Opens the text of the node just added, so that what is typed next names it and picks no tool.
  void nameNewNode();

  /// Selects the innermost item that holds `path`, and brings it into view at a legible size.
  void reveal(const ItemPath& path);

  /// Fires the item that was selected last if it is lit, and otherwise asks to edit it.
  void openSelected();

  void setSnapping(bool on);
  /// Whether snapping is on and not suspended by the Alt key.
  bool snapsNow() const;
  QPointF snap(QPointF point) const;

  /// The scene point under the mouse, while the mouse is over the view.
  std::optional<QPointF> pointerPosition() const;

  /// Shows plain text for a few seconds, by the pointer or below a point of the widget.
  void showMessage(const QString& message, std::optional<QPointF> where = {});
  const QString& message() const { return message_; }

  /// Replaces the hint and the link handles while a game is played; empty ends that.
  void setPlayHint(const QString& hint);
  /// Shown in place of the Select tool's own hint, unless it is empty.
  void setSelectHint(const QString& hint) { selectHint_ = hint; }
  TokenTrail& trail() { return trail_; }

 signals:
  void toolChanged();
  /// Such a press starts no gesture.
  void litItemPressed(const sojourn::editors::ItemPath& item);
  void textEditRequested(const sojourn::editors::ItemPath& item);
  void activated(const sojourn::editors::ItemPath& item);
  void menuRequested(QPoint globalPosition);

 protected:
  bool event(QEvent* event) override;
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;
  void mouseMoveEvent(QMouseEvent* event) override;
  void mouseReleaseEvent(QMouseEvent* event) override;
  void mouseDoubleClickEvent(QMouseEvent* event) override;
  void contextMenuEvent(QContextMenuEvent* event) override;
  void keyPressEvent(QKeyEvent* event) override;
  void keyReleaseEvent(QKeyEvent* event) override;

 private:
  // Mouse, in canvas_view.cpp.
  void track(const QMouseEvent& event);
  void updateHover();
  Qt::CursorShape cursorShape() const;
  std::vector<QPointF> handlesOf(std::size_t node) const;
  std::unique_ptr<Gesture> gestureForPress();
  bool selectForPress();
  void cancelGesture();
  void finishDoubleClick();
  void scrollAtBorder();
  void showToolTip(const QPoint& position);

  // Keys, in canvas_view_keys.cpp.
  void pressEscape();
  void pressEnter();
  void pressArrow(QPointF direction, Qt::KeyboardModifiers modifiers);
  void selectAttached(int step);
  void selectTowards(QPointF direction, bool extend);

  // Painting, in canvas_view_paint.cpp.
  void paintGrid(QPainter& painter, const CanvasColors& colors) const;
  void paintScene(QPainter& painter, const CanvasColors& colors) const;
  void paintHints(QPainter& painter, const CanvasColors& colors) const;
  void paintMessage(QPainter& painter, const CanvasColors& colors) const;

  Canvas& canvas_;
  std::vector<Tool> tools_;
  const Tool* tool_ = nullptr;
  bool snapping_ = true;
  bool spaceHeld_ = false;
  ItemPath hub_;  ///< The node whose edges the keys are going round.

  Pointer pointer_;
  bool pointerInside_ = false;
  Hit hovered_;
  std::optional<std::size_t> handleOwner_;  ///< The node whose link handles show.
  bool onHandle_ = false;

  std::unique_ptr<Gesture> gesture_;
  QPointF pressedAt_;
  bool dragged_ = false;
  bool doubleClicked_ = false;
  bool swallowMenu_ = false;
  QTimer borderTimer_;

  QString selectHint_;
  QString playHint_;
  TokenTrail trail_{*this};
  QString message_;
  QPointF messageAt_;
  QTimer messageTimer_;
};

/// A node as the tool would make it.
Node sampleOf(const Tool& tool, QPointF position);

}  // namespace sojourn::editors
