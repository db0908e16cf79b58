#pragma once

#include <QApplication>
#include <QMouseEvent>
#include <QTest>

namespace sojourn::editors {

/// Qt 6.8 takes no click in a menu before the mouse has moved in it several times.
inline void clickInMenu(QWidget* menu, QPoint point) {
  for (int move = 0; move < 8 && menu->isWindow(); ++move) {
    QMouseEvent event(QEvent::MouseMove, point, menu->mapToGlobal(point), Qt::NoButton,
                      Qt::NoButton, {});
    QApplication::sendEvent(menu, &event);
  }
  QTest::mouseClick(menu, Qt::LeftButton, {}, point);
}

}  // namespace sojourn::editors
