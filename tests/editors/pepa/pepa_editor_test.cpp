#include <QPlainTextEdit>

#include "core/formalisms/pepa/pepa_model.h"
#include "core/renaming/code_names.h"
#include "editors/pepa/pepa_picture.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class PepaEditing : public Studio {
 protected:
  void openUnit() {
    write(folder_.filePath("unit.pepa"),
          "mu = 3;\n#Up = (fail, 1).Down;\n#Down = (mend, mu).Up;\nUp[2] <> Down");
    window_->open(folder_.filePath("unit.pepa"));
    settle();
  }

  const std::vector<Node>& boxes() const {
    return static_cast<PepaPicture*>(widget("Sequential components"))->scene().diagram().nodes;
  }

  Result result(const std::string& reward) const {
    for (const Result& each : run().experiments.at(0).results) {
      if (each.reward == reward) {
        return each;
      }
    }
    return {};
  }
};

TEST_F(PepaEditing, ATypedModelIsCheckedDrawnAndSolved) {
  click("New project");
  chooseFromMenu({"Project", "New PEPA Model"});
  fill("PEPA text", "Up = (fail, 1).Dawn; Down = (mend, 3).Up; Up[4]");
  ASSERT_EQ(checkedProblems().size(), 1U);
  EXPECT_TRUE(rowsOf("Problems").first().contains("did you mean 'Down'"));
  fill("PEPA text", "Up = (fail, 1).Down; Down = (mend, 3).Up; Up[4]");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  waitFor([&] { return boxes().size() == 2; });
  solve();
  for (const char* reward : {"population_Up", "throughput_mend"}) {
    const Result found = result(reward);
    EXPECT_TRUE(found.converged) << reward;
    EXPECT_NEAR(found.value, 3, found.high - found.low + 1e-12) << reward;
  }
}

TEST_F(PepaEditing, AnOpenedFileIsImportedAndPlayed) {
  openUnit();
  EXPECT_EQ(namesOf(project().globals), std::vector<std::string>{"mu"});
  chooseFromMenu({"Solve", "Token Game"});
  EXPECT_EQ(boxes().at(0).label, "× 2");
  EXPECT_EQ(boxes().at(1).label, "× 1");
}

TEST_F(PepaEditing, GoesToADefinition) {
  openUnit();
  auto* text = static_cast<QPlainTextEdit*>(widget("PEPA text"));
  text->moveCursor(QTextCursor::End);
  chooseFromMenu({"Edit", "Go to Definition"});
  EXPECT_EQ(text->textCursor().selectedText(), "Down");
  EXPECT_EQ(text->textCursor().blockNumber(), 1);
}

TEST(PepaNames, AGlobalIsFoundAfterAPrimeAndNotInAComment) {
  const std::string source = "P' = (a, r).P'; % r\nP'";
  const Project project{.models = {{.name = "m", .body = PepaModel{source}}}};
  std::vector<std::uint32_t> places;
  for (const NameUse& use : nameUses(project, "m", source)) {
    if (use.name == "r") {
      places.push_back(use.range.begin);
    }
  }
  EXPECT_EQ(places, std::vector<std::uint32_t>{9});
}

}  // namespace
}  // namespace sojourn::editors
