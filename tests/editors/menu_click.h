#pragma once

#include <QApplication>
#include <QMouseEvent>
#include <QTest>

namespace sojourn::editors {

/// Clicks with an unsteady hand. Qt 6.8 takes no click in a menu before the mouse
/// has moved seven times.
inline void clickInMenu(QWidget* menu, QPoint point) {
  QTest::mousePress(menu, Qt::LeftButton, {}, point);
  for (int move = 0; move < 8 && menu->isWindow(); ++move) {
    QMouseEvent event(QEvent::MouseMove, point, menu->mapToGlobal(point), Qt::NoButton,
                      Qt::LeftButton, {});
    QApplication::sendEvent(menu, &event);
  }
  QTest::mouseRelease(menu, Qt::LeftButton, {}, point);
}

}  // namespace sojourn::editors
