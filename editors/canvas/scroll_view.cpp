#include "editors/canvas/scroll_view.h"

#include <QScrollBar>
#include <QWheelEvent>
#include <cmath>
#include <utility>

#include "editors/canvas/geometry.h"
#include "editors/canvas/scene_painter.h"

namespace sojourn::editors {
namespace {

constexpr double leastZoom = 0.02;
constexpr double mostZoom = 6;
constexpr int barThickness = 10;

// A bar shows only while something is out of view. Its values are in scene units.
void cover(QScrollBar& bar, double contentStart, double contentEnd, double start, double length) {
  constexpr double margin = 40;
  if (bar.isSliderDown()) {
    return;
  }
  const QSignalBlocker blocker(bar);
  bar.setVisible(contentEnd > contentStart &&
                 (contentStart < start || contentEnd > start + length));
  bar.setRange(qRound(std::min(contentStart - margin, start)),
               qRound(std::max(contentEnd + margin - length, start)));
  bar.setPageStep(qRound(length));
  bar.setValue(qRound(start));
}

}  // namespace

ScrollView::ScrollView()
    : horizontal_(new QScrollBar(Qt::Horizontal, this)),
      vertical_(new QScrollBar(Qt::Vertical, this)) {
  for (QScrollBar* bar : {horizontal_, vertical_}) {
    bar->setCursor(Qt::ArrowCursor);
    bar->setStyleSheet(
        "QScrollBar { background: transparent; }"
        "QScrollBar::handle { background: rgba(128, 134, 148, 130); border-radius: 3px;"
        "  margin: 2px; min-width: 24px; min-height: 24px; }"
        "QScrollBar::add-line, QScrollBar::sub-line { width: 0; height: 0; }"
        "QScrollBar::add-page, QScrollBar::sub-page { background: none; }");
    connect(bar, &QScrollBar::valueChanged, this, [this, bar](int value) {
      panBy((bar == vertical_ ? QPointF(0, value - origin_.y()) : QPointF(value - origin_.x(), 0)) *
            zoom_);
    });
    connect(bar, &QScrollBar::sliderReleased, this, &ScrollView::updateScrollBars);
  }
}

QRectF ScrollView::visibleArea() const { return {origin_, QSizeF(size()) / zoom_}; }

void ScrollView::setView(QPointF origin, double zoom) {
  constexpr double farthest = 1e8;
  origin_ = {std::clamp(origin.x(), -farthest, farthest),
             std::clamp(origin.y(), -farthest, farthest)};
  zoom_ = zoom;
  updateScrollBars();
  update();
  emit viewChanged();
}

void ScrollView::setZoom(double zoom, QPointF anchor) {
  fitting_ = false;
  zoom = std::clamp(zoom, leastZoom, mostZoom);
  setView(toScene(anchor) - anchor / zoom, zoom);
}

void ScrollView::panBy(QPointF pixels) {
  fitting_ = false;
  setView(origin_ + pixels / zoom_, zoom_);
}

void ScrollView::fit() {
  constexpr int margins = 56;
  fitting_ = true;
  opening_ = false;
  if (content_.isNull()) {
    setView({}, 1);
    return;
  }
  const double zoom = std::clamp(
      std::min((width() - margins) / content_.width(), (height() - margins) / content_.height()),
      leastZoom, 1.0);
  setView(snapped(content_.center() - QRectF(rect()).center() / zoom, 1), zoom);
}

// A net is known by its names. Only one that is far too large for them opens as an overview.
void ScrollView::showOpeningView() {
  constexpr double overviewZoom = 0.18;
  constexpr double readingZoom = 0.6;
  fit();
  opening_ = true;
  if (zoom_ > overviewZoom && zoom_ < legibleZoom) {
    setView(snapped(content_.center() - QRectF(rect()).center() / readingZoom, 1), readingZoom);
  }
}

void ScrollView::ensureVisible(const QRectF& area) {
  if (!visibleArea().contains(area)) {
    panBy(snapped(toWidget(area.center()) - QRectF(rect()).center(), 1));
  }
}

void ScrollView::setContent(const QRectF& content) {
  content_ = content;
  updateScrollBars();
}

void ScrollView::updateScrollBars() {
  const QRectF area = visibleArea();
  cover(*horizontal_, content_.left(), content_.right(), area.left(), area.width());
  cover(*vertical_, content_.top(), content_.bottom(), area.top(), area.height());
}

bool ScrollView::event(QEvent* event) {
  if (event->type() == QEvent::NativeGesture) {
    const auto* pinch = static_cast<QNativeGestureEvent*>(event);
    if (pinch->gestureType() == Qt::ZoomNativeGesture) {
      setZoom(zoom_ * (1 + pinch->value()), pinch->position());
      return true;
    }
  }
  return QWidget::event(event);
}

void ScrollView::wheelEvent(QWheelEvent* event) {
  if (event->modifiers().testFlag(Qt::ControlModifier)) {
    setZoom(zoom_ * std::pow(1.2, event->angleDelta().y() / 120.0), event->position());
    return;
  }
  const QPoint step = event->pixelDelta().isNull() ? event->angleDelta() / 2 : event->pixelDelta();
  const bool sideways = event->modifiers().testFlag(Qt::ShiftModifier) && step.x() == 0;
  panBy(-(sideways ? step.transposed() : step));
}

void ScrollView::resizeEvent(QResizeEvent* /*event*/) {
  horizontal_->setGeometry(0, height() - barThickness, width() - barThickness, barThickness);
  vertical_->setGeometry(width() - barThickness, 0, barThickness, height() - barThickness);
  // A panel that opens should not hide part of a diagram that was all in view.
  const bool wasInView =
      QRectF(origin_, std::exchange(shownSize_, size()) / zoom_).contains(content_);
  if (fitting_ && opening_) {
    showOpeningView();
  } else if (fitting_ || (wasInView && !visibleArea().contains(content_))) {
    fit();
  }
  updateScrollBars();
}

}  // namespace sojourn::editors

#include "moc_scroll_view.cpp"
