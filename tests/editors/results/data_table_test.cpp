#include "editors/results/data_table.h"

#include <gtest/gtest.h>

namespace sojourn::editors {
namespace {

QImage pictureOfNarrowTable(const QString& number) {
  DataTable table("Table");
  table.setSource({{"Value", "Next"}, 1, [number](std::size_t, int) { return number; }});
  table.resize(table.fontMetrics().horizontalAdvance(number) * 3 / 4, 150);
  table.show();
  return table.viewport()->grab().toImage();
}

TEST(DataTable, KeepsTheExponentOfANumberThatItsEdgeCuts) {
  const QImage picture = pictureOfNarrowTable("4.2004769675412345e-171");
  EXPECT_TRUE(picture == pictureOfNarrowTable("4.2004769675412345e-171"));
  EXPECT_FALSE(picture == pictureOfNarrowTable("4.2004769675412345e-178"));
}

}  // namespace
}  // namespace sojourn::editors
