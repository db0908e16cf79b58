#include <QUndoStack>
#include <random>
#include <set>

#include <gtest/gtest.h>

#include "core/formalisms/san/items.h"
#include "core/formalisms/san/net.h"
#include "core/project_file/project_file.h"
#include "editors/canvas/arrange.h"
#include "editors/canvas/canvas.h"
#include "editors/document/names.h"
#include "editors/san/san_editor.h"
#include "editors/san/san_notation.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

std::string lineText(const std::string& from, const std::string& to) { return from + ">" + to; }

// Each node by its name, and each line as "from>to", read straight from the net.
std::multiset<std::string> contentsOf(const san::Net& net) {
  std::multiset<std::string> contents;
  const auto from = [&](const auto& lines, const std::string& to) {
    for (const std::string& name : namesOf(lines)) {
      contents.insert(lineText(name, to));
    }
  };
  const auto to = [&](const std::string& source, const auto& lines) {
    for (const std::string& name : namesOf(lines)) {
      contents.insert(lineText(source, name));
    }
  };
  for (const auto& names : {namesOf(net.places), namesOf(net.inputGates), namesOf(net.outputGates),
                            namesOf(net.activities)}) {
    contents.insert(names.begin(), names.end());
  }
  for (const san::Gate& gate : net.inputGates) {
    from(gate.places, gate.name);
  }
  for (const san::Gate& gate : net.outputGates) {
    to(gate.name, gate.places);
  }
  for (const san::Activity& activity : net.activities) {
    from(activity.inputs, activity.name);
    from(activity.inhibitors, activity.name);
    from(activity.inputGates, activity.name);
    for (const san::Case& outcome : activity.cases) {
      to(activity.name, outcome.outputs);
      to(activity.name, outcome.outputGates);
    }
  }
  for (const Note& note : net.notes) {
    contents.insert(note.text);
  }
  return contents;
}

std::multiset<std::string> contentsOf(const Diagram& diagram) {
  std::multiset<std::string> contents;
  for (const Node& node : diagram.nodes) {
    contents.insert((node.shape == Shape::Note ? node.content : node.label).toStdString());
  }
  for (const Edge& edge : diagram.edges) {
    if (!edge.implied) {
      contents.insert(
          lineText(diagram.nodes[edge.from].id.back(), diagram.nodes[edge.to].id.back()));
    }
  }
  return contents;
}

class RandomEditor {
 public:
  RandomEditor(Canvas& canvas, unsigned seed) : canvas_(canvas), random_(seed) {}

  void edit() {
    const std::vector<Tool> tools = canvas_.notation().tools();
    const Tool& tool = tools[below(tools.size())];
    const std::size_t choice = canvas_.scene().diagram().nodes.empty() ? 0 : below(16);
    if (choice < 3) {
      canvas_.add(tool, point());
    } else if (choice < 8) {
      canvas_.link({item(false), item(false), tool.id, std::vector(below(2), point())});
    } else if (choice < 9) {
      canvas_.linkToNew({item(false)}, point());
    } else {
      canvas_.select({item(true), item(true), item(true)});
      editSelection(choice - 9);
    }
  }

 private:
  std::size_t below(std::size_t limit) { return random_() % limit; }
  QPointF point() { return QPointF(below(1600), below(1200)) / 2 - QPointF(100, 100); }

  ItemPath item(bool orEdge) {
    std::vector<ItemPath> ids;
    Diagram diagram = canvas_.scene().diagram();
    diagram.edges.resize(orEdge ? diagram.edges.size() : 0);
    forEachItem(diagram, [&](const DiagramItem& each) { ids.push_back(each.id); });
    return ids[below(ids.size())];
  }

  void editSelection(std::size_t choice) {
    const ItemPath target = item(true);
    Document& document = canvas_.document();
    const QStringList texts = {"P1", "x", "Up", "2", "a'''b\\", "é \"q\"\n", "0.50", "for"};
    if (choice == 0) {
      canvas_.removeSelection();
    } else if (choice == 1) {
      canvas_.paste(canvas_.copySelection(), point());
    } else if (choice == 2) {
      canvas_.arrange(
          "", [&](Diagram& diagram) { moveSelected(diagram, point() / 4); }, "merge");
      canvas_.arrange("", rotateSelected, "merge");
    } else if (choice == 3 && canvas_.scene().find(target)) {
      canvas_.notation().setText(document, target, texts[static_cast<int>(below(texts.size()))]);
    } else if (choice == 4 && target[2] == "activities") {
      canvas_.edit("", [&](Project& project) {
        san::addCase(*findNamed(findBody<san::Net>(project, target[1])->activities, target[3]));
        addQuickReward(project, target, QuickReward::Throughput);
      });
    } else if (choice == 5) {
      document.undoStack()->setIndex(document.undoStack()->index() - 2 +
                                     static_cast<int>(below(4)));
    } else if (choice == 6) {
      below(4) == 0 ? canvas_.layOut()
                    : void(renameItem(document, {"models", canvas_.model()}, below(2) ? "a" : "b"));
    }
  }

  Canvas& canvas_;
  std::mt19937 random_;
};

void expectSamePositions(Project project, const Diagram& diagram) {
  for (const Node& node : diagram.nodes) {
    const Placement* placement = san::ItemFinder(project).placement(node.id);
    if (placement != nullptr && placement->position) {
      EXPECT_EQ(*placement->position, (Point{node.position.x(), node.position.y()}));
    }
  }
}

TEST(RandomEdits, KeepSceneFileAndHistoryInStep) {
  unsigned seed = 0;
  for (const char* file : {"resources/examples/repairable_system.sojourn",
                           "tests/cases/markov/structured_places.sojourn"}) {
    Document document(loadProject(test::sourcePath(file)).project);
    const std::string firstBytes = formatProject(document.project());
    Canvas canvas(document, document.project().models[0].name, std::make_unique<SanNotation>());
    RandomEditor editor(canvas, ++seed);
    for (int step = 0; step < 400; ++step) {
      SCOPED_TRACE(std::string(file) + ", step " + std::to_string(step));
      editor.edit();
      const Project& project = document.project();
      ASSERT_EQ(contentsOf(canvas.scene().diagram()),
                contentsOf(*findBody<san::Net>(project, canvas.model())));
      expectSamePositions(project, canvas.scene().diagram());
      ASSERT_TRUE(parseProject(formatProject(project)).project == project)
          << formatProject(project);
    }
    const Project last = document.project();
    const int steps = document.undoStack()->index();
    EXPECT_GT(steps, 100);
    document.undoStack()->setIndex(0);
    EXPECT_EQ(formatProject(document.project()), firstBytes);
    document.undoStack()->setIndex(steps);
    EXPECT_TRUE(document.project() == last);
  }
}

}  // namespace
}  // namespace sojourn::editors
