#include <QDirIterator>
#include <QProcess>
#include <QStandardPaths>

#include "core/project_file/project_file.h"
#include "tests/editors/shell/studio.h"
#include "tests/support/paths.h"

// The real program runs on a private X server, in a locale with a decimal comma, and is killed.
namespace sojourn::editors {
namespace {

class Crash : public Studio {
 protected:
  void SetUp() override {
    Studio::SetUp();
    server_.start("Xvfb", {"-displayfd", "1", "-nolisten", "tcp", "-screen", "0", "1366x768x24"});
    ASSERT_TRUE(server_.waitForReadyRead()) << "Xvfb is needed";
    environment_.insert("DISPLAY", ":" + server_.readLine().trimmed());
    environment_.insert("QT_QPA_PLATFORM", "xcb");
    environment_.remove("LC_ALL");
    environment_.insert("LC_NUMERIC", "de_DE.UTF-8");
  }

  void TearDown() override {
    for (QProcess* process : {&program_, &server_}) {
      process->terminate();
      process->waitForFinished();
    }
    Studio::TearDown();
  }

  void launch(const QString& file) {
    program_.setProcessEnvironment(environment_);
    program_.start(QString::fromStdString(test::programPath("sojourn-studio").string()), {file});
    ASSERT_TRUE(program_.waitForStarted());
    xdotool({"search", "--sync", "--onlyvisible", "--name", QFileInfo(file).fileName(),
             "windowfocus", "--sync"});
  }

  void xdotool(const QStringList& arguments) {
    QProcess tool;
    tool.setProcessEnvironment(environment_);
    tool.start("xdotool", arguments);
    ASSERT_TRUE(tool.waitForFinished(120'000));
    ASSERT_EQ(tool.exitCode(), 0);
  }

  static bool someCopyHolds(const QByteArray& text) {
    QDirIterator copies(QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation),
                        {"*.sojourn"}, QDir::Files, QDirIterator::Subdirectories);
    while (copies.hasNext()) {
      if (contentsOf(copies.next()).contains(text)) {
        return true;
      }
    }
    return false;
  }

  QProcessEnvironment environment_ = QProcessEnvironment::systemEnvironment();
  QProcess server_;
  QProcess program_;
};

TEST_F(Crash, WorkIsRecoveredAfterTheProgramIsKilledWhileEditing) {
  const QString file = folder_.filePath("queue.sojourn");
  const QByteArray original = contentsOf(caseFile("markov/finite_queue"));
  write(file, original);
  ASSERT_NO_FATAL_FAILURE(launch(file));
  xdotool({"key", "alt+p", "r"});
  xdotool({"type", "0.5 * (Jobs + 1234"});
  waitFor([] { return someCopyHolds("1234"); });

  restart();
  EXPECT_EQ(findWidget("Recover"), nullptr) << "the work of a living program is not offered";
  program_.kill();
  ASSERT_TRUE(program_.waitForFinished());
  EXPECT_EQ(contentsOf(file), original);

  restart();
  click("Recover");
  ASSERT_EQ(project().rewards.size(), 2U);
  EXPECT_EQ(project().rewards[1].rate, "0.5 * (Jobs + 1234");
  EXPECT_EQ(project().globals[0].value, "0.8");
  EXPECT_TRUE(window_->isWindowModified());
  press(QKeySequence::Save);
  EXPECT_EQ(loadProject(file.toStdString()).project, project());
  EXPECT_FALSE(someCopyHolds("1234"));
}

TEST_F(Crash, ASignalEndsTheProgramInOrderAndLeavesItsWork) {
  const QString file = folder_.filePath("queue.sojourn");
  write(file, contentsOf(caseFile("markov/finite_queue")));
  ASSERT_NO_FATAL_FAILURE(launch(file));
  xdotool({"key", "alt+p", "r"});
  xdotool({"type", "4321"});
  waitFor([] { return someCopyHolds("4321"); });
  program_.terminate();
  ASSERT_TRUE(program_.waitForFinished());
  EXPECT_EQ(program_.exitStatus(), QProcess::NormalExit);
  EXPECT_EQ(program_.exitCode(), 128 + 15);

  restart();
  click("Recover");
  EXPECT_EQ(project().rewards.at(1).rate, "4321");
}

}  // namespace
}  // namespace sojourn::editors
