#pragma once

#include <QByteArray>
#include <memory>
#include <vector>

class QCustomPlot;

namespace sojourn::editors {

/// Qt's SVG generator ignores clipping, so curves would run on beyond the axes. While this lives,
/// the plot draws marks around its data, which apply() turns into clipped groups.
class SvgClip {
 public:
  explicit SvgClip(QCustomPlot& plot);
  ~SvgClip();

  /// For the SVG that the plot has drawn meanwhile.
  QByteArray apply(const QByteArray& svg) const;

 private:
  class Mark;
  std::vector<std::unique_ptr<Mark>> marks_;
};

}  // namespace sojourn::editors
