#include <QPainter>

#include "editors/canvas/canvas_view.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/scene_painter.h"
#include "editors/theme/theme.h"

namespace sojourn::editors {

void CanvasView::paintEvent(QPaintEvent* /*event*/) {
  const CanvasColors colors = CanvasColors::of(palette());
  QPainter painter(this);
  painter.fillRect(rect(), colors.background);
  if (snapping_) {
    paintGrid(painter, colors);
  }
  painter.save();
  // Half a pixel puts thin lines along the grid on one row of pixels instead of two.
  painter.translate(toWidget({}) + QPointF(0.5, 0.5));
  painter.scale(zoom(), zoom());
  paintScene(painter, colors);
  painter.restore();
  painter.setRenderHint(QPainter::Antialiasing);
  paintHints(painter, colors);
  paintMessage(painter, colors);
}

void CanvasView::paintGrid(QPainter& painter, const CanvasColors& colors) const {
  double step = gridStep;
  while (step * zoom() < 14) {
    step *= 2;
  }
  const QPointF first = toWidget(snapped(visibleArea().topLeft(), step));
  const double pixels = step * zoom();
  QPolygon dots;
  for (int row = 0; first.y() + row * pixels < height(); ++row) {
    for (int column = 0; first.x() + column * pixels < width(); ++column) {
      dots << (first + QPointF(column, row) * pixels).toPoint();
    }
  }
  painter.setPen(QPen(blend(colors.background, colors.text, 0.24F), 1));
  painter.drawPoints(dots);
}

void CanvasView::paintScene(QPainter& painter, const CanvasColors& colors) const {
  ScenePainter drawing(painter, canvas_.scene(), colors, zoom());
  drawing.paint(visibleArea(), hovered_);
  trail_.paint(painter, colors.lit);
  if (gesture_) {
    gesture_->paint(painter);
    return;
  }
  if (handleOwner_) {
    for (const QPointF handle : handlesOf(*handleOwner_)) {
      drawing.paintLinkHandle(handle, handle - canvas_.scene().node(*handleOwner_).body.center());
    }
  }
  if (tool_->kind == Tool::Kind::Node && pointerInside_ && !hovered_ && !onHandle_) {
    drawing.paintGhost(sampleOf(*tool_, snap(pointer_.scene)));
  }
}

void CanvasView::paintHints(QPainter& painter, const CanvasColors& colors) const {
  painter.setPen(colors.muted);
  if (canvas_.scene().diagram().nodes.empty() && tool_->kind == Tool::Kind::Select) {
    const QString hint = canvas_.notation().emptyHint();
    const int middle = height() * 2 / 5;
    painter.drawText(QRect(20, middle + 12, width() - 40, height()),
                     Qt::AlignHCenter | Qt::TextWordWrap, hint.section('\n', 1));
    QFont heading = font();
    heading.setPointSizeF(QFontInfo(heading).pointSizeF() * 1.5);
    painter.setFont(heading);
    painter.setPen(colors.text);
    painter.drawText(QRect(0, 0, width(), middle), Qt::AlignHCenter | Qt::AlignBottom,
                     hint.section('\n', 0, 0));
    painter.setFont(font());
    return;
  }
  const QString& ofSelect = playHint_.isEmpty() ? selectHint_ : playHint_;
  const bool replaced = !ofSelect.isEmpty() && tool_->kind == Tool::Kind::Select;
  const QString hint =
      fontMetrics().elidedText(replaced ? ofSelect : tool_->hint, Qt::ElideRight, width() - 30);
  const QRect line(6, height() - fontMetrics().height() - 10,
                   fontMetrics().horizontalAdvance(hint) + 8, fontMetrics().height());
  painter.fillRect(line, translucent(colors.background, 0.88F));
  painter.drawText(line, Qt::AlignCenter, hint);
}

void CanvasView::paintMessage(QPainter& painter, const CanvasColors& colors) const {
  constexpr double padding = 8;
  if (message_.isEmpty()) {
    return;
  }
  const QRectF text = painter.boundingRect(QRectF(0, 0, std::min(320, width() - 32), 0),
                                           Qt::TextWordWrap, message_);
  QRectF bubble = grown(text, padding);
  const bool fitsBelow = messageAt_.y() + 28 + bubble.height() < height();
  bubble.moveTo(std::max(4.0, std::min(messageAt_.x() - 24, width() - bubble.width() - 12)),
                messageAt_.y() + (fitsBelow ? 28 : -28 - bubble.height()));
  painter.setPen(colors.error);
  painter.setBrush(blend(colors.background, colors.error, 0.08F));
  painter.drawRoundedRect(QRectF(bubble.toAlignedRect()).translated(0.5, 0.5), 6, 6);
  painter.setPen(colors.text);
  painter.drawText(bubble.adjusted(padding, padding, 1 - padding, 0), Qt::TextWordWrap, message_);
}

}  // namespace sojourn::editors
