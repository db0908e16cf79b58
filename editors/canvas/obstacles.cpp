#include "editors/canvas/obstacles.h"

#include <algorithm>
#include <cmath>
#include <limits>

#include "editors/canvas/geometry.h"

namespace sojourn::editors {
namespace {

constexpr double regionSize = 128;
// Bounds the work on a shape or line of absurd size, and in a thicket of lines.
constexpr int mostRegions = 32;
constexpr std::size_t mostLines = 48;

template <typename Visit>
void forRegions(const QRectF& rect, Visit visit) {
  const auto index = [](double at) { return std::lround(std::floor(at / regionSize)); };
  const long left = index(rect.left());
  const long top = index(rect.top());
  for (long x = left; x <= std::min(index(rect.right()), left + mostRegions); ++x) {
    for (long y = top; y <= std::min(index(rect.bottom()), top + mostRegions); ++y) {
      visit(std::int64_t{x} * 1000003 + y);
    }
  }
}

}  // namespace

void Obstacles::add(const QRectF& rect) {
  forRegions(rect, [&](std::int64_t key) { regions_[key].rects.push_back(rect); });
}

void Obstacles::add(const QLineF& line) {
  const int pieces =
      static_cast<int>(std::min<double>(line.length() / regionSize + 1, mostRegions));
  for (int i = 0; i < pieces; ++i) {
    const QLineF piece(line.pointAt(1.0 * i / pieces), line.pointAt((i + 1.0) / pieces));
    forRegions(QRectF(piece.p1(), piece.p2()).normalized(), [&](std::int64_t key) {
      if (auto& lines = regions_[key].lines; lines.size() < mostLines) {
        lines.push_back(piece);
      }
    });
  }
}

bool Obstacles::coversShape(const QRectF& rect) const {
  bool covers = false;
  forRegions(rect, [&](std::int64_t key) {
    if (const auto region = regions_.find(key); !covers && region != regions_.end()) {
      covers = std::ranges::any_of(region->second.rects,
                                   [&](const QRectF& other) { return other.intersects(rect); });
    }
  });
  return covers;
}

int Obstacles::linesUnder(const QRectF& rect) const {
  std::vector<QLineF> found;
  forRegions(rect, [&](std::int64_t key) {
    if (const auto region = regions_.find(key); region != regions_.end()) {
      for (const QLineF& line : region->second.lines) {
        if (crosses(line, rect) && std::find(found.begin(), found.end(), line) == found.end()) {
          found.push_back(line);
        }
      }
    }
  });
  return static_cast<int>(found.size());
}

QRectF Obstacles::best(const std::vector<QRectF>& candidates) const {
  constexpr int shapeCost = 1000;
  QRectF choice;
  int least = std::numeric_limits<int>::max();
  for (auto candidate = candidates.begin(); candidate != candidates.end() && least > 0;
       ++candidate) {
    const int cost = coversShape(*candidate) ? shapeCost : linesUnder(grown(*candidate, 1));
    if (cost < least) {
      least = cost;
      choice = *candidate;
    }
  }
  return choice;
}

QRectF Obstacles::nearestFree(const QRectF& wanted, QSizeF step) {
  constexpr int smallestCrowd = 8;
  const std::pair centre(wanted.center().x(), wanted.center().y());
  for (int distance = valueOr(crowds_, centre);; ++distance) {
    for (int x = -distance; x <= distance; ++x) {
      for (const int y : {distance - std::abs(x), std::abs(x) - distance}) {
        const QRectF moved = wanted.translated(-x * step.width(), y * step.height());
        if (!coversShape(moved)) {
          if (distance >= smallestCrowd) {
            crowds_[centre] = distance;
          }
          return moved;
        }
      }
    }
  }
}

}  // namespace sojourn::editors
