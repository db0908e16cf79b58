#include "core/renaming/removal.h"
#include "editors/document/names.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

class AcceptingSlips : public Studio {
 protected:
  void openAndAccept() {
    write(file(), R"toml(format = 1
globals = { n = 4 }
[models.m]
kind = "san"
places = { P = 8 }
activities.a.delay = "exponential(min(P / n, 3))"
)toml");
    window_->open(file());
    ASSERT_EQ(checkedProblems().size(), 1U);
    click("Accept");
  }

  QString file() const { return folder_.filePath("m.sojourn"); }
};

TEST_F(AcceptingSlips, IsSavedUndoneAndTakenBack) {
  openAndAccept();
  EXPECT_EQ(checkedProblems(), Diagnostics());
  EXPECT_TRUE(rowsOf("Problems").value(0).startsWith("Accepted: integer_division, 'P / n'"));
  press(QKeySequence::Undo);
  EXPECT_EQ(checkedProblems().size(), 1U);
  press(QKeySequence::Redo);
  press(QKeySequence::Save);
  restart();
  window_->open(file());
  EXPECT_EQ(checkedProblems(), Diagnostics());
  click("Warn Again");
  EXPECT_EQ(checkedProblems().size(), 1U);
}

TEST_F(AcceptingSlips, FollowsRenamesAndEndsWithItsItem) {
  openAndAccept();
  Document& document = window_->workspace().document;
  renameItem(document, {"globals", "n"}, "servers");
  renameItem(document, {"models", "m", "places", "P"}, "Jobs");
  renameItem(document, {"models", "m", "activities", "a"}, "serve");
  renameItem(document, {"models", "m"}, "queue");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  EXPECT_EQ(project().accepted.at(0).about, "Jobs / servers");
  document.edit("Delete", [](Project& edited) {
    removeItems(edited, {{"models", "queue", "activities", "serve"}});
  });
  EXPECT_TRUE(project().accepted.empty());
}

}  // namespace
}  // namespace sojourn::editors
