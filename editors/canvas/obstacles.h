#pragma once

#include <QLineF>
#include <QRectF>
#include <cstdint>
#include <map>
#include <unordered_map>
#include <vector>

namespace sojourn::editors {

/// What is already drawn, kept by region so that finding a free spot stays quick in a large
/// diagram.
class Obstacles {
 public:
  void add(const QRectF& rect);
  void add(const QLineF& line);

  /// The candidate that covers least, where a line counts for less than a shape; the first of
  /// equals.
  QRectF best(const std::vector<QRectF>& candidates) const;

  /// `wanted`, moved by the fewest multiples of `step` that leave it clear of all shapes. In a
  /// crowd, a search goes on from where the last one around that point ended.
  QRectF nearestFree(const QRectF& wanted, QSizeF step);

 private:
  struct Region {
    std::vector<QRectF> rects;
    std::vector<QLineF> lines;
  };

  bool coversShape(const QRectF& rect) const;
  int linesUnder(const QRectF& rect) const;

  std::unordered_map<std::int64_t, Region> regions_;
  std::map<std::pair<double, double>, int> crowds_;  ///< How far each centre has been searched.
};

}  // namespace sojourn::editors
