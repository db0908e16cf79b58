#include <QApplication>
#include <QClipboard>

#include "tests/editors/results/plotting.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

constexpr auto meanLength = "Mean of length, steady state";

class StudyPage : public Plotting {
 protected:
  void SetUp() override {
    Plotting::SetUp();
    openCase("markov/finite_queue");
  }

  void addStudy(const QString& kind) {
    click("Add to Studies");
    choose("Kind", kind);
  }

  void vary(const QString& arrival, const QString& capacity) {
    click("Add to Studies");
    click("Vary a global");
    click("Vary a global");
    fill("Values of global 1", arrival);
    fill("Values of global 2", capacity);
  }

  void solveStudy() {
    click("Solve this study");
    waitForTheEnd();
  }

  std::size_t pointsPlotted() const {
    std::size_t count = 0;
    for (std::size_t i = 0; findWidget("Plot") != nullptr && i < chart().series.size(); ++i) {
      count += chart().series[i].points.size();
    }
    return count;
  }
};

TEST_F(StudyPage, TwoGlobalsAreSweptIntoCurvesAndExported) {
  vary("0.1 to 0.9 step 0.1", "2 to 8 factor 2");
  waitForText("Size of the study", "27 experiments");
  EXPECT_EQ(rowsOf("Experiments").value(7), "8 | 0.3 | 4");
  solveStudy();
  choose("Plot to show", meanLength);
  EXPECT_EQ(chart().xLabel, "arrival");
  ASSERT_EQ(chart().series.size(), 3U);
  for (const Series& curve : chart().series) {
    ASSERT_EQ(curve.points.size(), 9U);
    for (const ChartPoint& point : curve.points) {
      EXPECT_NEAR(point.y.value, meanQueueLength(point.x, curve.name.mid(4).toInt()), 1e-6);
    }
  }
  choose("Show", "Heat map over K");
  ASSERT_TRUE(chart().map);
  EXPECT_NEAR(chart().map->at(4, 2), meanQueueLength(0.5, 8), 1e-6);

  const QByteArray pdf = exported({"Export", "Plot as PDF…"}, "plot.pdf");
  EXPECT_TRUE(pdf.startsWith("%PDF") && pdf.contains("/FontDescriptor"));
  EXPECT_EQ(exported({"Export", "Results as CSV…"}, "long.csv").count('\n'), 1 + 27 * 6);
  EXPECT_EQ(exported({"Export", "Results as Wide CSV…"}, "wide.csv").count('\n'), 1 + 27);
}

TEST_F(StudyPage, CurvesArriveWhileItRunsAndAStoppedStudyResumes) {
  // More than any machine finishes before it is stopped.
  vary("0.5 to 0.9 step 0.0001", "3, 6");
  click("Settings");
  click("Simulation");
  fill("Precision", "1e-9");
  fill("Most events", "5e4");
  fill("Threads", "1");
  EXPECT_EQ(textOf("Study to solve"), "study");
  click("Solve");
  waitFor([&] { return pointsPlotted() >= 3; });
  const std::size_t early = pointsPlotted();
  waitFor([&] { return pointsPlotted() > early; });
  EXPECT_TRUE(run().active());
  EXPECT_EQ(chart().series.size(), 2U);
  EXPECT_THAT(said("State of the run"), HasSubstr("of 8,002 experiments"));
  click("Stop");
  waitForTheEnd();
  const Experiment first = run().experiments.at(0);
  const std::size_t before = pointsPlotted();

  click("Resume");
  waitFor([&] { return pointsPlotted() > before + 1; });
  EXPECT_EQ(findWidget("Resume"), nullptr);
  click("Stop");
  waitForTheEnd();
  EXPECT_EQ(run().experiments.at(0).seconds.solve, first.seconds.solve) << "not solved again";
  EXPECT_EQ(rowsOf("Kept runs").size(), 1);
  EXPECT_EQ(exported({"Export", "Results as CSV…"}, "long.csv").count('\n'),
            1 + 6 * std::ssize(run().experiments));
  EXPECT_TRUE(exported({"Export", "Plot as PDF…"}, "plot.pdf").startsWith("%PDF"));
}

TEST_F(StudyPage, BadValuesAreRefusedByNameInThePreview) {
  vary("0.5", "1 to 2 step 0.5");
  waitForText("Problems of the study", "K");
  EXPECT_TRUE(hasErrors(checkedProblems()));
  EXPECT_TRUE(rowsOf("Experiments").isEmpty());
}

TEST_F(StudyPage, AFailingExperimentIsNamedAndTheOthersKept) {
  vary("0.5, -1, 0.7", "3");
  solveStudy();
  EXPECT_THAT(said("State of the run"), HasSubstr("1 failed"));
  EXPECT_THAT(said("Messages of the run"), HasSubstr("arrival = -1"));
  EXPECT_EQ(rowsOf("Table of results").filter("failed").size(), 1);
  EXPECT_EQ(pointsPlotted(), 2U);
}

TEST_F(StudyPage, ASetIsPastedFromASpreadsheetAndARowSwitchedOff) {
  addStudy("Set: a table of experiments");
  QApplication::clipboard()->setText("nonsense");
  click("Paste");
  EXPECT_NE(findWidget("Why the table was not read"), nullptr);
  QApplication::clipboard()->setText("label\tarrival\tK\n=light\t0,25\t2\nheavy\t0,9\t5\n");
  click("Paste");
  QApplication::clipboard()->setText("0.5\t3\n");
  click("Paste");
  waitForText("Size of the study", "3 experiments");
  clickRow("Experiments", "heavy");
  click("Switch off");
  EXPECT_EQ(project().studies.at(0).off, std::vector<std::size_t>{2});
  solveStudy();
  choose("Plot to show", meanLength);
  EXPECT_EQ(chart().categories, QStringList({"1: =light", "3: arrival = 0.5, K = 3"}));
  EXPECT_NEAR(chart().series.at(0).points.at(0).y.value, meanQueueLength(0.25, 2), 1e-6);
  clickRow("Table of results", "=light");
  press(QKeySequence::Copy);
  EXPECT_TRUE(QApplication::clipboard()->text().startsWith("1\t'=light\t0.25\t2\tlength"));
}

TEST_F(StudyPage, ASetIsReadFromAFile) {
  addStudy("Set: a table of experiments");
  write(folder_.filePath("set.csv"), "\xEF\xBB\xBFK;arrival\r\n2;0,5\r\n4;0,75\r\n");
  answerWithFile(folder_.filePath("set.csv"));
  click("Read CSV…");
  EXPECT_EQ(rowsOf("Table of experiments"), QStringList({"2 | 0.5", "4 | 0.75"}));
}

TEST_F(StudyPage, AFactorialDesignGivesTheContrastsOfTheClosedForm) {
  addStudy("Design: which globals matter, and the best setting");
  click("Add a factor");
  click("Add a factor");
  fill("Centre points", "0");
  waitForText("Size of the study", "4 experiments");
  solveStudy();
  EXPECT_EQ(textOf("Plot to show"), "Effects");
  choose("Result", "length, steady state");
  const double contrast = (meanQueueLength(1.6, 6) + meanQueueLength(1.6, 12) -
                           meanQueueLength(0.8, 6) - meanQueueLength(0.8, 12)) /
                          2;
  EXPECT_EQ(chart().categories.value(0), "arrival");
  EXPECT_NEAR(chart().series.at(0).points.at(0).y.value, contrast, 1e-5);
  EXPECT_EQ(textOf("Table to show"), chart().table);
  choose("Plot to show", "Response surface");
  ASSERT_TRUE(chart().map);
  EXPECT_NEAR(chart().map->values.back(), meanQueueLength(1.6, 12), 1e-5);
  choose("Plot to show", "Quality of fit");
  EXPECT_EQ(textOf("Table to show"), chart().table);
}

TEST_F(StudyPage, TheTornadoShowsTheElasticityOfTheClosedForm) {
  addStudy("Sensitivity: derivatives of every result");
  solveStudy();
  choose("Result", "length, steady state");
  const double slope = (meanQueueLength(0.80001, 6) - meanQueueLength(0.79999, 6)) / 2e-5;
  EXPECT_EQ(chart().categories, QStringList{"arrival = 0.8"});
  EXPECT_NEAR(chart().series.at(0).points.at(0).y.value, slope * 0.8 / meanQueueLength(0.8, 6),
              1e-4);
  EXPECT_EQ(textOf("Table to show"), chart().table);
}

}  // namespace
}  // namespace sojourn::editors
