#include <QDir>
#include <QProcess>
#include <QStandardPaths>
#include <QTimer>

#include <gmock/gmock.h>

#include "core/project_file/project_file.h"
#include "editors/shell/application.h"
#include "editors/shell/library.h"
#include "editors/theme/file_dialogs.h"
#include "tests/editors/shell/studio.h"
#include "tests/support/paths.h"
#include "tests/support/saved_forms.h"

namespace sojourn::editors {
namespace {

namespace fs = std::filesystem;
using testing::HasSubstr;

class WindowFaults : public Studio {
 protected:
  std::string notice() const { return textOf("Notice").toStdString(); }

  void retitle(const std::string& title) {
    window_->workspace().document.edit("Title", [&](Project& project) { project.title = title; });
  }

  /// What a line of bash prints, with the built programs on its PATH.
  std::string shell(const QString& line) const {
    QProcess bash;
    bash.setWorkingDirectory(folder_.path());
    bash.setProcessChannelMode(QProcess::MergedChannels);
    bash.start("bash", {"-c", "PATH=$0:$PATH; " + line, fromPath(test::programPath(""))});
    bash.waitForFinished(120'000);
    return bash.readAll().toStdString();
  }
};

TEST(FileNames, ComeBackFromTheWindowByteForByte) {
  std::vector<std::string> names = test::oddFileNames();
  names.insert(names.end(), {"", "é\u2064", "\uFEFFa", "\xED\xA0\x80"});
  for (const std::string& name : names) {
    const fs::path file = fs::path("/é") / name / name;
    EXPECT_EQ(toPath(fromPath(file)).native(), file.native());
  }
  EXPECT_EQ(fromPath("/é/a b"), "/é/a b");
}

TEST_F(WindowFaults, AFileOfAnyNameIsOpenedSavedWatchedAndRemembered) {
  const fs::path folder = toPath(folder_.path()) / test::oddFileNames().back();
  const fs::path file = folder / "caf\xE9.sojourn";
  fs::create_directory(folder);
  fs::copy(toPath(caseFile("markov/finite_queue")), file);
  window_->open(fromPath(file));
  EXPECT_TRUE(window_->windowTitle().startsWith("café"));
  retitle("Mine");
  press(QKeySequence::Save);
  solve();
  EXPECT_EQ(listRuns(file).size(), 1U);
  Project theirs = loadProject(file).project;
  EXPECT_EQ(theirs.title, "Mine");
  theirs.title = "Theirs";
  saveProject(theirs, file);
  waitFor([&] { return findWidget("Reload") != nullptr; });
  EXPECT_EQ(recentFiles(), QStringList{fromPath(file)});
  fs::remove_all(folder);
}

TEST_F(WindowFaults, PicturesAreDrawnForAnyNameAndLocale) {
  openCase("markov/finite_queue");
  EXPECT_EQ(shell(R"(set -e; name=$'caf\xE9 \xC3\xA9'; cp finite_queue.sojourn "$name.sojourn"
    sojourn export finite_queue.sojourn --to svg -o plain.svg
    for locale in C ar_EG.UTF-8; do
      env LC_ALL=$locale sojourn export "$name.sojourn" --to svg -o "$name.svg"
      cmp plain.svg "$name.svg"
    done
    sojourn report "$name.sojourn" -o "$name.html"
    iconv -f UTF-8 -t UTF-8 "$name.html" >/dev/null; rm "$name".*; echo same)"),
            "same\n");
}

TEST_F(WindowFaults, WithoutRoomAPictureLeavesTheOldFileAndAReportKeepsItsResults) {
  openCase("markov/finite_queue");
  for (const QString kind : {"svg", "pdf", "png"}) {
    write(folder_.filePath("old"), "old");
    EXPECT_THAT(shell("prlimit --fsize=8 sojourn export finite_queue.sojourn -o old --to " + kind),
                HasSubstr("old': File too large"));
    EXPECT_EQ(contentsOf(folder_.filePath("old")), "old");
  }
  EXPECT_THAT(shell("TMPDIR=missing sojourn report finite_queue.sojourn -o r.html || echo failed"),
              HasSubstr("without its pictures\nfailed"));
  EXPECT_TRUE(contentsOf(folder_.filePath("r.html")).contains("steady state"));
}

TEST_F(WindowFaults, TheWorkOutlivesALackOfMemory) {
  const QString file = openCase("markov/finite_queue");
  retitle("Precious");
  QTimer::singleShot(0, window_.get(), [] { throw std::bad_alloc(); });
  waitFor([&] { return findWidget("Notice") != nullptr; });
  EXPECT_THAT(notice(), HasSubstr("not enough memory"));
  press(QKeySequence::Save);
  EXPECT_EQ(loadProject(toPath(file)).project.title, "Precious");
}

TEST_F(WindowFaults, RecoveredWorkDoesNotSilentlyReplaceAnotherWindowsSave) {
  const QString file = openCase("markov/finite_queue");
  Project theirs = project();
  theirs.title = "Theirs";
  saveProject(theirs, toPath(file));
  retitle("Mine");
  emit qobject_cast<Application*>(QApplication::instance())->terminating();
  restart();
  click("Recover");
  EXPECT_EQ(project().title, "Mine");
  waitFor([&] { return findWidget("Keep Mine") != nullptr; });
  answer(QMessageBox::Cancel);
  press(QKeySequence::Save);
  EXPECT_EQ(loadProject(toPath(file)).project.title, "Theirs");
}

TEST_F(WindowFaults, TheLockOfADeadWindowIsClearedAway) {
  const QDir folder(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation) +
                    "/recovery");
  folder.mkpath(".");
  write(folder.filePath("dead.lock"), "2147483647\nsojourn-studio\n\n");
  restart();
  EXPECT_FALSE(folder.exists("dead.lock"));
}

TEST_F(WindowFaults, RunsOfAnUnsavedProjectJoinThoseThatAreThere) {
  const QString file = openCase("markov/finite_queue");
  solve();
  const Project queue = project();
  QFile::remove(file);
  chooseFromMenu({"File", "New Project"});
  window_->workspace().document.edit("Fill", [&](Project& project) { project = queue; });
  solve();
  answerWithFile(file);
  press(QKeySequence::Save);
  waitFor([&] { return listRuns(toPath(file)).size() == 2; });
  EXPECT_EQ(run().file, listRuns(toPath(file)).back().file);
}

}  // namespace
}  // namespace sojourn::editors
