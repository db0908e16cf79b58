#include <QImage>
#include <QProcess>

#include <gmock/gmock.h>

#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

class PictureCommand : public testing::Test {
 protected:
  int run(const QString& kind, const QString& target) {
    QProcessEnvironment environment = QProcessEnvironment::systemEnvironment();
    environment.remove("QT_QPA_PLATFORM");
    environment.remove("DISPLAY");
    process_.setProcessEnvironment(environment);
    process_.setWorkingDirectory(folder_.path().c_str());
    process_.start(test::programPath("sojourn").c_str(),
                   {"export", test::sourcePath("resources/examples/kanban.sojourn").c_str(), "--to",
                    kind, "-o", target});
    process_.waitForFinished();
    return process_.exitStatus() == QProcess::NormalExit ? process_.exitCode() : -1;
  }

  test::ScratchFolder folder_;
  QProcess process_;
};

TEST_F(PictureCommand, WritesEachFormatWithoutADisplay) {
  for (const QString kind : {"svg", "pdf", "png"}) {
    EXPECT_EQ(run(kind, "$a b." + kind), 0);
    EXPECT_EQ(process_.readAllStandardError().toStdString(), "");
  }
  EXPECT_THAT(test::bytesOf(folder_.path() / "$a b.svg"), HasSubstr(">Rework3<"));
  EXPECT_THAT(test::bytesOf(folder_.path() / "$a b.pdf"), testing::StartsWith("%PDF"));
  EXPECT_GT(QImage((folder_.path() / "$a b.png").c_str()).width(), 3000);
}

TEST_F(PictureCommand, FailsWhereTheTargetCannotBeWritten) {
  EXPECT_EQ(run("svg", "missing/a.svg"), 1);
  EXPECT_THAT(process_.readAllStandardError().toStdString(), HasSubstr("missing/a.svg"));
}

}  // namespace
}  // namespace sojourn::editors
