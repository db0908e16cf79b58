#include <QApplication>
#include <QDir>
#include <QDropEvent>
#include <QMimeData>
#include <QSplitter>

#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "editors/shell/library.h"
#include "tests/editors/shell/studio.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

class Files : public Studio {
 protected:
  std::string notice() const { return textOf("Notice").toStdString(); }

  void retitle(const QString& title) {
    clickRow("Project tree", "Project");
    fill("Title", title);
  }
};

TEST_F(Files, TheTitleNamesTheProjectAndMarksUnsavedWork) {
  const QString file = openCase("markov/finite_queue");
  EXPECT_TRUE(window_->windowTitle().startsWith("finite_queue.sojourn"));
  retitle("Post office");
  EXPECT_TRUE(window_->windowTitle().startsWith("Post office (finite_queue.sojourn)"));
  EXPECT_TRUE(window_->isWindowModified());
  press(QKeySequence::Save);
  EXPECT_FALSE(window_->isWindowModified());
  EXPECT_EQ(loadProject(file.toStdString()).project.title, "Post office");
}

TEST_F(Files, ABadFileIsExplainedAndTheOpenProjectKept) {
  openCase("markov/finite_queue");
  const Project before = project();
  write(folder_.filePath("bad.sojourn"), "format = 1\n\n[models.a]\nkind = \"san\"\nplaecs = {}\n");
  answerWithFile(folder_.filePath("bad.sojourn"));
  press(QKeySequence::Open);
  EXPECT_THAT(notice(), HasSubstr("Line 5, column "));
  EXPECT_THAT(notice(), HasSubstr("places"));
  window_->open(folder_.filePath("absent.sojourn"));
  EXPECT_THAT(notice(), HasSubstr("absent.sojourn could not be opened"));
  EXPECT_EQ(project(), before);
  EXPECT_TRUE(window_->windowTitle().startsWith("finite_queue.sojourn"));
}

TEST_F(Files, EveryKindOfModelOpensAndSavesWhole) {
  for (const char* name : {"compose/workers", "compose/synchronized", "compose/graph_ring",
                           "pepa/joined_with_san", "policy/preselection"}) {
    const QString file = openCase(name);
    for (const ModelDefinition& model : Project(project()).models) {
      emit window_->workspace().openRequested({"models", model.name});
      EXPECT_EQ(textOf("Name").toStdString(), model.name);
    }
    for (const RewardDefinition& reward : Project(project()).rewards) {
      emit window_->workspace().openRequested({"rewards", reward.name});
      EXPECT_EQ(textOf("Name").toStdString(), reward.name);
    }
    EXPECT_FALSE(window_->isWindowModified()) << name;
    press(QKeySequence::Save);
    EXPECT_EQ(loadProject(file.toStdString()).project,
              loadProject(caseFile(name).toStdString()).project);
  }
}

TEST_F(Files, AHalfFinishedModelReopensWithAllItsText) {
  const QString file = openCase("markov/finite_queue");
  select({"models", "queue", "activities", "serve"});
  fill("rate", "2 * (");
  click("Add case");
  fill("Probability of case 2", "");
  select({"models", "queue", "input_gates", "room"});
  fill("Function", "if (Gone > ''' {\n/* later");
  clickRow("Project tree", "length");
  fill("Total over", "3 to");
  fill("At times", "1 to");
  clickRow("Project tree", "Globals");
  fill("Value of global 1", "");
  click("Remove global 2");
  const Project typed = project();
  press(QKeySequence::Save);
  restart();
  click("finite_queue.sojourn");
  EXPECT_EQ(project(), typed);
  EXPECT_TRUE(hasErrors(checkedProblems()));
  clickRow("Project tree", "queue");
  select({"models", "queue", "activities", "serve"});
  EXPECT_EQ(textOf("Expression"), "exponential(2 * ()");
}

TEST_F(Files, SavingAppliesANameThatIsStillBeingTyped) {
  const QString file = openCase("markov/finite_queue");
  select({"models", "queue", "places", "Jobs"});
  fill("Name", "Waiting");
  press(QKeySequence::Save);
  EXPECT_EQ(loadProject(file.toStdString()).project.rewards[0].rate, "Waiting->Mark()");
}

TEST_F(Files, ClosingAsksAboutUnsavedWork) {
  const QString file = openCase("markov/finite_queue");
  retitle("Kept");
  answer(QMessageBox::Cancel);
  EXPECT_FALSE(window_->close());
  answer(QMessageBox::Save);
  chooseFromMenu({"File", "Close Project"});
  click("finite_queue.sojourn");
  EXPECT_EQ(project().title, "Kept");
  retitle("Dropped");
  answer(QMessageBox::Discard);
  EXPECT_TRUE(window_->close());
  EXPECT_EQ(loadProject(file.toStdString()).project.title, "Kept");
  restart();
  EXPECT_EQ(findWidget("Recover"), nullptr);
}

TEST_F(Files, AFailedSaveKeepsTheWorkOpen) {
  QDir(folder_.path()).mkdir("gone");
  const QString file = folder_.filePath("gone/a.sojourn");
  click("New project");
  answerWithFile(file);
  press(QKeySequence::Save);
  retitle("Precious");
  QDir(folder_.filePath("gone")).removeRecursively();
  waitFor([&] { return findWidget("Save It Again") != nullptr; });
  click("Save It Again");
  EXPECT_THAT(notice(), HasSubstr("could not be saved"));
  EXPECT_TRUE(window_->isWindowModified());
  EXPECT_EQ(project().title, "Precious");
}

TEST_F(Files, AChangeOnDiskIsOfferedAndReloadingCanBeUndone) {
  const QString file = openCase("markov/finite_queue");
  retitle("Mine");
  for (const char* title : {"Theirs", "Theirs again"}) {
    Project theirs = project();
    theirs.title = title;
    saveProject(theirs, file.toStdString());
    waitFor([&] { return findWidget("Reload") != nullptr; });
    click("Reload");
    EXPECT_EQ(project().title, title);
    EXPECT_FALSE(window_->isWindowModified());
  }
  press(QKeySequence::Undo);
  press(QKeySequence::Undo);
  EXPECT_EQ(textOf("Title"), "Mine");
}

TEST_F(Files, SavingOverAnotherProgramsChangeAsksFirst) {
  const QString file = openCase("markov/finite_queue");
  retitle("Mine");
  write(file, "format = 1\n");
  answer(QMessageBox::Cancel);
  press(QKeySequence::Save);
  EXPECT_EQ(contentsOf(file), "format = 1\n");
  waitFor([&] { return findWidget("Keep Mine") != nullptr; });
  click("Keep Mine");
  press(QKeySequence::Save);
  EXPECT_EQ(loadProject(file.toStdString()).project.title, "Mine");
}

TEST_F(Files, ADroppedFileOpens) {
  QMimeData data;
  data.setUrls({QUrl::fromLocalFile(caseFile("markov/ring"))});
  QDragEnterEvent enter({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window_.get(), &enter);
  ASSERT_TRUE(enter.isAccepted());
  QDropEvent drop({50, 200}, Qt::CopyAction, &data, Qt::LeftButton, {});
  QApplication::sendEvent(window_.get(), &drop);
  settle();
  EXPECT_TRUE(window_->windowTitle().startsWith("ring.sojourn"));
}

TEST_F(Files, EachExampleOpensFromTheGalleryWithoutProblems) {
  ASSERT_EQ(examples().at(0).title, "Finite queue") << "the simplest comes first";
  for (const Example& example : examples()) {
    click(example.title);
    EXPECT_EQ(project(), example.project);
    EXPECT_EQ(checkedProblems(), Diagnostics()) << example.title.toStdString();
    chooseFromMenu({"File", "Close Project"});
  }
}

TEST_F(Files, TheLayoutIsRemembered) {
  click("New project");
  auto* columns = qobject_cast<QSplitter*>(widget("Project tree")->parentWidget()->parentWidget());
  columns->setSizes({333, 700, 333});
  const int width = widget("Project tree")->width();
  chooseFromMenu({"View", "Problems"});
  window_->close();
  restart();
  click("New project");
  EXPECT_EQ(widget("Project tree")->width(), width);
  EXPECT_EQ(findWidget("Problems"), nullptr);
}

}  // namespace
}  // namespace sojourn::editors
