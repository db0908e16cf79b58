#include <cmath>
#include <numbers>

#include <fmt/format.h>

#include "editors/canvas/geometry.h"
#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

class Routes : public Drawing {
 protected:
  /// Puts the place P all round the activity t, near and far, and checks the scene each time.
  void allRound(const std::string& activity, const std::function<void()>& check) {
    open("places = { P = 1 }\nactivities.t = { " + activity + " }\n");
    for (const int rotation : {0, 90}) {
      for (const double distance : {100, 160, 600}) {
        for (int degrees = 0; degrees < 360; degrees += 15) {
          SCOPED_TRACE(fmt::format("turned {}, {} away at {}°", rotation, distance, degrees));
          const double angle = degrees * std::numbers::pi / 180;
          editor_->canvas().arrange("Move", [&](Diagram& diagram) {
            diagram.nodes[0].position = QPointF(std::cos(angle), std::sin(angle)) * distance;
            diagram.nodes[1].position = {};
            diagram.nodes[1].rotation = rotation;
            for (Edge& edge : diagram.edges) {
              edge.bends.clear();
            }
          });
          check();
        }
      }
    }
  }

  static double gap(QPointF point, const QPolygonF& line) {
    double least = HUGE_VAL;
    for (qsizetype i = 1; i < line.size(); ++i) {
      least = std::min(least, distanceToSegment(point, line[i - 1], line[i]));
    }
    return least;
  }

  void expectLinesApart() const {
    const std::size_t count = scene().diagram().edges.size();
    for (std::size_t one = 0; one < count; ++one) {
      for (std::size_t other = 0; other < count; ++other) {
        if (one == other) {
          continue;
        }
        const QPolygonF& line = scene().edge(one).line;
        int close = 0;
        for (int step = 0; step <= 20; ++step) {
          close += gap(pointAlong(line, step / 20.0), scene().edge(other).line) < 4 ? 1 : 0;
        }
        // Lines may cross, but not run together.
        ASSERT_LE(close, 3) << one << " beside " << other;
        ASSERT_GE(lengthOf(line.back() - scene().edge(other).line.back()), 7);
      }
    }
  }
};

const std::string loop = "delay = 'exponential(1)', inputs = { P = 1 }, outputs = { P = 1 }";
const std::string loopWithCases =
    "delay = 'exponential(1)', inputs = { P = 1 }, cases = ["
    "{ probability = 0.5, outputs = { P = 1 } }, { probability = 0.5, outputs = { P = 2 } }]";

TEST_F(Routes, ArcsBetweenTheSameItemsKeepApart) {
  for (const std::string& activity : {loop, loop + ", inhibitors = { P = 3 }", loopWithCases}) {
    SCOPED_TRACE(activity);
    allRound(activity, [this] { expectLinesApart(); });
  }
}

TEST_F(Routes, NoLineRunsThroughACaseThatIsNotItsOwn) {
  allRound(loopWithCases, [this] {
    for (std::size_t i = 0; i < scene().diagram().edges.size(); ++i) {
      for (std::size_t port = 0; port < 2; ++port) {
        if (scene().diagram().edges[i].port != port) {
          ASSERT_GT(gap(portCentre(node("activities/t"), port), scene().edge(i).line),
                    portRadius + 2);
        }
      }
    }
  });
}

TEST_F(Routes, BadgesLeaveTheHeadsInView) {
  for (const std::string& activity : {loop, loopWithCases}) {
    allRound(activity, [this] {
      for (std::size_t i = 0; i < scene().diagram().edges.size(); ++i) {
        const QPointF badge = scene().node(scene().diagram().edges[i].to).badge;
        ASSERT_GT(lengthOf(badge - scene().edge(i).line.back()), badgeRadius + 2);
      }
    });
  }
}

}  // namespace
}  // namespace sojourn::editors
