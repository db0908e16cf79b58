#include "core/exchange/pnml/drawing.h"

#include <cmath>

#include "core/exchange/common/text.h"
#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/labels.h"

namespace sojourn::pnml {
namespace {

std::optional<Point> pointOf(pugi::xml_node node) {
  for (const auto& [x, y] :
       {std::pair("x", "y"), {"positionX", "positionY"}, {"xCoord", "yCoord"}}) {
    const auto across = numberIn(node.attribute(x).value());
    const auto down = numberIn(node.attribute(y).value());
    if (across && down) {
      constexpr double farthest = 1e7;
      return Point{std::clamp(*across, -farthest, farthest),
                   std::clamp(*down, -farthest, farthest)};
    }
  }
  return {};
}

std::optional<Point> centreOf(pugi::xml_node node) {
  const pugi::xml_node graphics = childCalled(node, "graphics");
  const std::optional<Point> direct = pointOf(node);
  const std::optional<Point> point = direct ? direct : pointOf(childCalled(graphics, "position"));
  if (!point) {
    return {};
  }
  Point shift;
  if (direct || !childCalled(childCalled(node, "name"), "value").empty()) {
    shift = {pipeNodeRadius, pipeNodeRadius};
  } else if (std::string_view(node.parent().attribute("type").value()).ends_with("/pntd/ptNetb")) {
    // WoPeD gives a corner too.
    const Point size = pointOf(childCalled(graphics, "dimension")).value_or(Point{});
    shift = {size.x / 2, size.y / 2};
  }
  return Point{point->x + shift.x, point->y + shift.y};
}

double distance(Point a, Point b) { return std::hypot(a.x - b.x, a.y - b.y); }

// The median distance from a node to the nearest on its page, from a sample of them.
double usualGap(const std::map<std::size_t, std::vector<Point>>& pages) {
  constexpr std::size_t samples = 200;
  std::vector<double> gaps;
  for (const auto& page : pages) {
    const std::vector<Point>& points = page.second;
    for (std::size_t i = 0; i < points.size(); i += 1 + points.size() / samples) {
      double gap = HUGE_VAL;
      for (std::size_t j = 0; j < points.size(); ++j) {
        gap = i == j ? gap : std::min(gap, distance(points[i], points[j]));
      }
      gaps.push_back(gap);
    }
  }
  std::ranges::sort(gaps);
  return gaps.empty() ? 0 : gaps[gaps.size() / 2];
}

}  // namespace

Drawing::Drawing(const Structure& structure, pugi::xml_node own) {
  constexpr double wantedGap = 90;
  constexpr double pageGap = 160;
  std::map<std::size_t, std::vector<Point>> pages;
  for (const auto* list : {&structure.places, &structure.transitions}) {
    for (const Element& element : *list) {
      if (const auto centre = centreOf(element.node)) {
        pages[element.page].push_back(*centre);
      }
    }
  }
  const double gap = usualGap(pages);
  drawn_ = gap > 1e-3;
  if (drawn_ && own.empty()) {
    scale_ = std::max(1.0, std::round(4 * wantedGap / gap) / 4);
  }
  std::optional<double> bottom;
  for (const auto& [page, points] : pages) {
    const auto [top, low] = std::ranges::minmax(points, {}, &Point::y);
    drops_[page] = bottom ? *bottom + pageGap - top.y * scale_ : 0;
    bottom = low.y * scale_ + drops_[page];
  }
  for (const pugi::xml_node label : own.children("label")) {
    labelOffsets_[label.attribute("of").value()] = pointOf(label).value_or(Point{});
  }
}

Placement Drawing::placementOf(const Element& element) const {
  Placement made{.rotation = petri::nearestRotation(
                     numberIn(firstLabel(element.node, {"orientation", "angle"})).value_or(0))};
  if (const auto centre = centreOf(element.node); centre && drawn_) {
    made.position = placed(*centre, element.page);
  }
  if (const auto label = labelOffsets_.find(element.node.attribute("id").value());
      label != labelOffsets_.end()) {
    made.labelOffset = label->second;
  }
  return made;
}

std::vector<Point> Drawing::bendsOf(const Element& arc, const Element& from,
                                    const Element& to) const {
  const auto start = centreOf(from.node);
  const auto end = centreOf(to.node);
  if (!drawn_ || !start || !end || from.page != arc.page || to.page != arc.page) {
    return {};
  }
  // An <arcpath> includes both ends of the line, and some tools' positions do too.
  const bool path = !childCalled(arc.node, "arcpath").empty();
  std::vector<Point> points;
  for (const pugi::xml_node node :
       (path ? arc.node : childCalled(arc.node, "graphics")).children()) {
    if (const auto point = pointOf(node); point && isCalled(node, path ? "arcpath" : "position")) {
      points.push_back(*point);
    }
  }
  constexpr double inside = 18;
  std::vector<Point> bends;
  for (std::size_t i = 0; i < points.size(); ++i) {
    const double clearance = std::min(distance(points[i], *start), distance(points[i], *end));
    if (clearance * scale_ > inside && !(path && (i == 0 || i + 1 == points.size()))) {
      bends.push_back(placed(points[i], arc.page));
    }
  }
  return bends;
}

Note Drawing::noteOf(const Element& element) const {
  const pugi::xml_node node = element.node;
  const pugi::xml_node text = childCalled(node, "text");
  const auto corner = pointOf(node) ? pointOf(node) : centreOf(node);
  const double width = numberIn(node.attribute("width").value()).value_or(160);
  return {trimmedText(text.empty() ? node : text), placed(corner.value_or(Point{}), element.page),
          std::clamp(std::round(width * scale_), 60.0, 2000.0)};
}

Point Drawing::placed(Point point, std::size_t page) const {
  const auto drop = drops_.find(page);
  const auto toHalfPixels = [](double value) { return std::round(2 * value) / 2 + 0.0; };
  return {toHalfPixels(point.x * scale_),
          toHalfPixels(point.y * scale_ + (drop == drops_.end() ? 0 : drop->second))};
}

}  // namespace sojourn::pnml
