#include "core/exchange/mobius/drawing.h"

#include <cmath>

namespace sojourn::mobius {
namespace {

Point scaled(Point point) {
  constexpr double farthest = 1e6;
  return {std::clamp(2 * point.x, -farthest, farthest),
          std::clamp(2 * point.y, -farthest, farthest)};
}

Point quarterWay(Point from, Point to) {
  return {std::round((3 * from.x + to.x) / 4), std::round((3 * from.y + to.y) / 4)};
}

bool runsLeft(const Placement& from, const Placement& to) {
  return to.position.value_or(Point{}).x < from.position.value_or(Point{}).x;
}

std::vector<Point*> centresIn(san::Net& net) {
  std::vector<Point*> centres;
  const auto add = [&](auto& items) {
    for (auto& item : items) {
      if (std::optional<Point>& position = item.placement.position) {
        centres.push_back(&*position);
      }
    }
  };
  add(net.places);
  add(net.activities);
  add(net.inputGates);
  add(net.outputGates);
  return centres;
}

std::vector<Point*> pointsIn(san::Net& net) {
  std::vector<Point*> points = centresIn(net);
  const auto add = [&](auto& lines) {
    for (auto& line : lines) {
      for (Point& bend : line.bends) {
        points.push_back(&bend);
      }
    }
  };
  for (san::Activity& activity : net.activities) {
    add(activity.inputs);
    add(activity.inputGates);
    for (san::Case& each : activity.cases) {
      add(each.outputs);
      add(each.outputGates);
    }
  }
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (san::Gate& gate : *gates) {
      add(gate.places);
    }
  }
  for (Note& note : net.notes) {
    points.push_back(&note.position);
  }
  return points;
}

// A quarter of the items have a neighbour at least this near.
double crowdedDistance(const std::vector<Point*>& centres) {
  constexpr std::size_t mostMeasured = 500;
  std::vector<double> nearest(std::min(centres.size(), mostMeasured), HUGE_VAL);
  for (std::size_t i = 0; i < nearest.size(); ++i) {
    for (const Point* other : centres) {
      if (other != centres[i]) {
        nearest[i] =
            std::min(nearest[i], std::hypot(other->x - centres[i]->x, other->y - centres[i]->y));
      }
    }
  }
  std::ranges::sort(nearest);
  return nearest.size() < 2 ? 0 : nearest[nearest.size() / 4];
}

}  // namespace

Point centreOf(const Stored& vertex) { return scaled(vertex.at("CenterPoint").point()); }

Placement placementOf(const Stored& vertex) { return {.position = centreOf(vertex)}; }

// A spline passes inside its points, as a line does whose corners are cut off.
std::vector<Point> bendsOf(const Stored& edge) {
  const bool isSpline = edge.textOr("LineType") == "2";
  const std::vector<Point> points = transformed(
      edge.at("PointList").children(), [&](const Stored& point) { return scaled(point.point()); });
  std::vector<Point> bends;
  for (std::size_t i = 1; i + 1 < points.size(); ++i) {
    if (isSpline) {
      bends.push_back(quarterWay(points[i], points[i - 1]));
      bends.push_back(quarterWay(points[i], points[i + 1]));
    } else {
      bends.push_back(points[i]);
    }
  }
  return bends;
}

// Möbius's letters are as large as ours, so the box keeps its width.
Note noteOf(const Stored& textBox) {
  const Point size = textBox.at("Size").point();
  return {textBox.at("Text Message").text(), centreOf(textBox),
          std::clamp(std::max(size.x, size.y), 120.0, 480.0)};
}

void turnGates(san::Net& net) {
  for (const san::Activity& activity : net.activities) {
    for (const Link& link : activity.inputGates) {
      if (san::Gate* gate = findNamed(net.inputGates, link.name)) {
        gate->placement.rotation = runsLeft(gate->placement, activity.placement) ? 180 : 0;
      }
    }
    for (const san::Case& each : activity.cases) {
      for (const Link& link : each.outputGates) {
        if (san::Gate* gate = findNamed(net.outputGates, link.name)) {
          gate->placement.rotation = runsLeft(activity.placement, gate->placement) ? 180 : 0;
        }
      }
    }
  }
}

void closeUp(san::Net& net) {
  constexpr double roomForLabels = 130;
  const double distance = crowdedDistance(centresIn(net));
  if (distance > roomForLabels) {
    const double factor = std::max(0.5, roomForLabels / distance);
    for (Point* point : pointsIn(net)) {
      *point = {std::round(factor * point->x), std::round(factor * point->y)};
    }
  }
}

}  // namespace sojourn::mobius
