#include <gmock/gmock.h>

#include "core/formalisms/formalisms.h"
#include "editors/code/names_in_scope.h"
#include "editors/inspector/fields.h"
#include "editors/reward/reward_page.h"
#include "editors/workspace/workspace.h"
#include "tests/editors/shell/studio.h"
#include "tests/extending/jumps_formalism.h"

namespace sojourn::editors {
namespace {

const jumps::Chain* chainAt(const Project& project, const ItemPath& path) {
  return findBody<jumps::Chain>(project, path[1]);
}

void buildJumpsPage(Form& form) {
  const auto all = form.item(chainAt).member(&jumps::Chain::jumps, "jumps");
  for (std::size_t i = 0; i < all.get().size(); ++i) {
    const QString name = "Delay of " + QString::fromStdString(all.get()[i].name);
    form.addRow(name, codeField(form, name, all.entry(i).member(&jumps::Jump::delay, "delay"),
                                CodeEdit::Shape::Line));
  }
}

ModelEditor jumpsEntry() {
  return {
      .formalisms = {&jumps::Chain::formalism()},
      .iconName = "states",
      .create = [](Workspace& workspace,
                   const ItemPath& item) { return formEditor(workspace, item, buildJumpsPage); },
      .blanks = {{"New Jumps", "chain", [](const Project&) { return Body(jumps::Chain()); }}}};
}

class OutsideFormalismInTheWindow : public Studio {
 protected:
  void openUnit() {
    write(folder_.filePath("unit.sojourn"), R"toml(format = 1
[models.unit]
kind = "jumps"
jumps.fail = { from = 0, to = 1, delay = "exponential(1)" }
jumps.mend = { from = 1, to = 0, delay = "exponential(3)" }
[rewards.down]
rate = "State"
steady_state = true
)toml");
    window_->open(folder_.filePath("unit.sojourn"));
    settle();
  }

  double solvedValue() {
    solve();
    return run().results().at(0).value;
  }

 private:
  FormalismRegistration registration_{jumps::Chain::formalism()};
};

TEST_F(OutsideFormalismInTheWindow, WithoutAnEntryItOpensAsAPageAndIsSolved) {
  openUnit();
  fill("Description", "One unit");
  EXPECT_EQ(project().models[0].description, "One unit");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  EXPECT_NEAR(solvedValue(), 1.0 / 4, 1e-9);
}

TEST_F(OutsideFormalismInTheWindow, ItsEntryGivesItAnEditorAndAMenuEntry) {
  furtherEditors_ = {jumpsEntry()};
  restart();
  openUnit();
  fill("Delay of mend", "exponential(4)");
  EXPECT_NEAR(solvedValue(), 1.0 / 5, 1e-9);
  chooseFromMenu({"Project", "New Jumps"});
  EXPECT_NE(findBody<jumps::Chain>(project(), "chain"), nullptr);
}

TEST_F(OutsideFormalismInTheWindow, ItsNamesAreCompletedAndItsJumpsEarnImpulses) {
  openUnit();
  EXPECT_EQ(
      namesInScope(project(), {"rewards", "down", "rate"}, CompletionContext::Name).at(0).text,
      "State");
  const std::vector<Choice> targets = impulseTargets(project(), project().rewards[0]);
  ASSERT_EQ(targets.size(), 2U);
  EXPECT_EQ(targets[1].text, "mend");
}

}  // namespace
}  // namespace sojourn::editors
