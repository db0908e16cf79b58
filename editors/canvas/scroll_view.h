#pragma once

#include <QWidget>

class QScrollBar;

namespace sojourn::editors {

/// A window on an endless plane, which the wheel scrolls and, with Ctrl or a pinch, zooms.
class ScrollView : public QWidget {
  Q_OBJECT

 public:
  ScrollView();

  double zoom() const { return zoom_; }
  QPointF toScene(QPointF widgetPoint) const { return origin_ + widgetPoint / zoom_; }
  QPointF toWidget(QPointF scenePoint) const { return (scenePoint - origin_) * zoom_; }
  QRectF visibleArea() const;

  /// The scene point under `anchor` stays there.
  void setZoom(double zoom, QPointF anchor);
  void panBy(QPointF pixels);
  /// Shows all the content, at no more than natural size, until the user changes the view.
  void fit();
  /// Centres `area`, unless it is in view already.
  void ensureVisible(const QRectF& area);

 signals:
  void viewChanged();

 protected:
  /// What fit() and the scroll bars cover.
  void setContent(const QRectF& content);
  void stopFitting() { fitting_ = false; }

  bool event(QEvent* event) override;
  void wheelEvent(QWheelEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void setView(QPointF origin, double zoom);
  void showOpeningView();
  void updateScrollBars();

  QPointF origin_;
  double zoom_ = 1;
  QRectF content_;
  QSizeF shownSize_;  // A widget that was resized while hidden is not told its former size.
  bool fitting_ = true;
  bool opening_ = true;  // Nobody has asked for fit() yet.
  QScrollBar* horizontal_;
  QScrollBar* vertical_;
};

}  // namespace sojourn::editors
