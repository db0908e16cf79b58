#include "editors/results/chart_view.h"

#include <QApplication>
#include <QTest>
#include <QWheelEvent>

#include <gtest/gtest.h>

namespace sojourn::editors {
namespace {

class ChartOnScreen : public testing::Test {
 protected:
  void show(double first, double second) {
    view_.setChart(
        {"title", "x", "y", {{{}, {{1, {first, first, first}}, {2, {second, second, second}}}}}});
    view_.resize(500, 400);
    view_.show();
    ASSERT_TRUE(QTest::qWaitForWindowExposed(&view_));
  }

  QWidget* surface() const { return view_.findChild<QWidget*>(); }

  QVariant ofYAxis(const char* property) const {
    QApplication::processEvents();
    for (const QObject* part : view_.findChildren<QObject*>()) {
      if (part->inherits("QCPAxis") && part->property("label") == "y") {
        return part->property(property);
      }
    }
    return {};
  }

  ChartView view_;
};

TEST_F(ChartOnScreen, TicksGetTheDigitsThatADeepZoomNeeds) {
  show(0.5, 1);
  const QPointF middle = surface()->rect().center();
  // Each notch leaves 0.85 of the range, and these leave 1e-8.
  QWheelEvent wheel(middle, surface()->mapToGlobal(middle), {}, {0, 120 * 113}, {}, {},
                    Qt::NoScrollPhase, false);
  QApplication::sendEvent(surface(), &wheel);
  EXPECT_TRUE(QTest::qWaitFor(
      [this] {
        const auto ticks = ofYAxis("tickVector").value<QList<double>>();
        QStringList labels = ofYAxis("tickVectorLabels").toStringList();
        return ticks.size() > 2 && ticks.last() - ticks.first() < 1e-7 &&
               labels.size() == ticks.size() && labels.removeDuplicates() == 0;
      },
      30'000));
}

TEST_F(ChartOnScreen, ALogarithmicAxisSpansThreeHundredDecades) {
  show(1e-290, 1);
  ASSERT_TRUE(view_.isLogarithmic(Qt::Vertical));
  const auto ticks = ofYAxis("tickVector").value<QList<double>>();
  ASSERT_FALSE(ticks.isEmpty());
  EXPECT_LT(ticks.first(), 1e-200);
  EXPECT_GT(ticks.last(), 1e-50);
}

}  // namespace
}  // namespace sojourn::editors
