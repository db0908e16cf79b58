#include <QLineF>
#include <filesystem>

#include <gtest/gtest.h>

#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"
#include "editors/canvas/canvas.h"
#include "editors/san/san_notation.h"
#include "tests/support/generated_net.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

Scene sceneOf(const Project& project, const std::string& model) {
  Document document(project);
  return Canvas(document, model, std::make_unique<SanNotation>()).scene();
}

void expectNothingOverlaps(const Scene& scene) {
  std::vector<std::pair<QRectF, std::string>> rects;
  for (std::size_t i = 0; i < scene.diagram().nodes.size(); ++i) {
    const std::string& name = scene.diagram().nodes[i].id.back();
    rects.emplace_back(scene.node(i).body, name);
    rects.emplace_back(scene.node(i).label, "the label of " + name);
    for (const QRectF& label : scene.node(i).portLabels) {
      rects.emplace_back(label, "a case of " + name);
    }
  }
  for (std::size_t i = 0; i < scene.diagram().edges.size(); ++i) {
    rects.emplace_back(scene.edge(i).label, describe(scene.diagram().edges[i].id));
  }
  for (std::size_t i = 0; i < rects.size(); ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      ASSERT_FALSE(rects[i].first.intersects(rects[j].first))
          << rects[i].second << " covers " << rects[j].second;
    }
  }
}

TEST(AutoLayout, LeavesNoLabelOnAnotherInAnyKnownModel) {
  std::size_t nodes = 0;
  for (const char* folder : {"tests/cases", "resources/examples"}) {
    for (const auto& file :
         std::filesystem::recursive_directory_iterator(test::sourcePath(folder))) {
      if (file.path().extension() != ".sojourn") {
        continue;
      }
      SCOPED_TRACE(file.path());
      const Project project = loadProject(file.path()).project;
      for (const ModelDefinition& model : project.models) {
        const Scene scene = sceneOf(project, model.name);
        expectNothingOverlaps(scene);
        nodes += scene.diagram().nodes.size();
      }
    }
  }
  EXPECT_GT(nodes, 200U);
}

TEST(AutoLayout, SpreadsALargeNetTheSameWayEachTime) {
  const Project project = test::generatedNet(600, false);
  const Scene scene = sceneOf(project, "net");
  expectNothingOverlaps(scene);
  EXPECT_EQ(sceneOf(project, "net").bounds(), scene.bounds());
}

TEST(AutoLayout, PutsTheNeighboursOfAHugeRingSideBySide) {
  Project project = test::generatedNet(6200, false);
  for (san::Activity& activity : findBody<san::Net>(project, "net")->activities) {
    activity.inhibitors.clear();
  }
  const Diagram diagram = sceneOf(project, "net").diagram();
  const auto isLong = [&](const Edge& edge) {
    return QLineF(diagram.nodes[edge.from].position, diagram.nodes[edge.to].position).length() >
           200;
  };
  // The one that closes the ring.
  EXPECT_EQ(std::ranges::count_if(diagram.edges, isLong), 1);
}

TEST(AutoLayout, FindsRoomForACrowdAroundOneItem) {
  Project project = test::generatedNet(400, true);
  san::Net& net = *findBody<san::Net>(project, "net");
  for (int i = 0; i < 300; ++i) {
    net.activities.push_back({.name = "loose" + std::to_string(i), .inputs = {{"P0"}}});
  }
  const Scene scene = sceneOf(project, "net");
  for (std::size_t i = 400; i < 700; ++i) {
    for (std::size_t j = 0; j < i; ++j) {
      ASSERT_FALSE(scene.node(i).body.intersects(scene.node(j).body)) << i << " covers " << j;
    }
  }
}

TEST(AutoLayout, FitsLooseItemsAroundPlacedOnes) {
  for (const std::size_t loose : {3, 18}) {
    Project project = test::generatedNet(40, true);
    san::Net& net = *findBody<san::Net>(project, "net");
    for (std::size_t i = 0; i < loose; ++i) {
      net.places[i].placement = {};
      net.activities[i].placement = {};
    }
    const Scene scene = sceneOf(project, "net");
    expectNothingOverlaps(scene);
    EXPECT_EQ(scene.diagram().nodes[19].position, QPointF(3800, 0));
  }
}

}  // namespace
}  // namespace sojourn::editors
