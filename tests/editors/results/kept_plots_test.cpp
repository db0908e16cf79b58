#include <QProcess>
#include <QXmlStreamReader>
#include <set>

#include "core/project_file/project_file.h"
#include "editors/document/names.h"
#include "tests/editors/shell/modelling.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

constexpr auto twoRewardsSwept = R"([rewards.idle]
rate = "Jobs == 0"
steady_state = true
[studies.sweep]
kind = "range"
values = { arrival = [0.2, 0.4, 0.6], K = [2, 6] }
[solvers.exact]
study = "sweep"
)";

/// Of M/M/1/K.
double idleProbability(double load, int capacity) {
  return (1 - load) / (1 - std::pow(load, capacity + 1));
}

class KeptPlots : public Modelling {
 protected:
  void SetUp() override {
    Modelling::SetUp();
    file_ = openWith("markov/finite_queue", twoRewardsSwept);
    solve();
    choose("Plot to show", "Mean of idle, steady state");
  }

  int runProgram(const QStringList& arguments) const {
    return QProcess::execute(QCoreApplication::applicationDirPath() + "/sojourn", arguments);
  }

  QString file_;
};

TEST_F(KeptPlots, LabelsRangesAndLegendAreUndoableAndSavedAndLeaveTheRunCurrent) {
  const Project before = project();
  click("Edit the plot");
  type("Idle <b>server</b>");
  fill("Label of y", "Share of time");
  fill("Least y", "0");
  fill("Greatest y", "1");
  fill("Label of K = 2", "Two slots");
  choose("Legend", "Bottom left");
  click("Log x");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  EXPECT_FALSE(run().stale);
  press(QKeySequence::Save);
  const Project edited = project();
  for (int step = 0; step < 8; ++step) {
    press(QKeySequence::Undo);
  }
  EXPECT_EQ(project(), before);
  EXPECT_EQ(findWidget("Label of y"), nullptr);
  EXPECT_EQ(chart().title, "Mean of idle against arrival");

  restart();
  window_->open(file_);
  EXPECT_EQ(project(), edited);
  clickRow("Project tree", "Results");
  waitForText("Plot to show", "Kept: idle_by_arrival");
  EXPECT_TRUE(rowsOf("Kept runs").value(0).endsWith("Current"));
  EXPECT_EQ(chart().title, "Idle <b>server</b>");
  EXPECT_EQ(chart().yLabel, "Share of time");
  EXPECT_EQ(chart().yLimits, (AxisLimits{0, 1}));
  EXPECT_EQ(chart().series.at(0).name, "Two slots");
  EXPECT_EQ(chart().legend, LegendPlace::BottomLeft);
  EXPECT_TRUE(widget("Log x")->property("checked").toBool());
}

TEST_F(KeptPlots, SeveralRewardsShareOneAndTheTableFollows) {
  EXPECT_EQ(rowsOf("Table of results").size(), 6);
  choose("Show", "One curve");
  choose("K =", "6");
  pick("Rewards in the plot", {"length"});
  ASSERT_EQ(chart().series.size(), 2U);
  EXPECT_EQ(chart().series[1].name, "length");
  EXPECT_NEAR(chart().series[0].points.at(1).y.value, idleProbability(0.4, 6), 1e-9);
  EXPECT_NEAR(chart().series[1].points.at(1).y.value, meanQueueLength(0.4, 6), 1e-9);
  EXPECT_EQ(rowsOf("Table of results").filter(" | 6 | ").size(), 6);
  EXPECT_EQ(rowsOf("Table of results").size(), 6);
  EXPECT_TRUE(project().plots.empty()) << "looking changes nothing";

  pick("Rewards in the plot", {"length"});
  click("1 − y");
  const QString busy = QString::number(1 - idleProbability(0.4, 6), 'g', 7);
  EXPECT_THAT(rowsOf("Table of results").value(1).toStdString(),
              HasSubstr(" | " + busy.toStdString() + " | ± "));
  click("Only what is plotted");
  EXPECT_EQ(rowsOf("Table of results").size(), 6 * 7);

  click("1 − y");
  pick("Rewards in the plot", {"length"});
  pick("Rewards in the plot", {"idle"});
  EXPECT_EQ(textOf("Plot to show"), "Mean of length, steady state");
  EXPECT_NEAR(chart().series.at(0).points.at(1).y.value, meanQueueLength(0.4, 6), 1e-9);
}

TEST_F(KeptPlots, FollowRenamesAndSayWhatARunLacks) {
  click("Edit the plot");
  fill("Label of x", "Load");
  fill("Label of K = 2", "Two slots");
  fill("Name of the plot", "figure\n");
  EXPECT_EQ(textOf("Label of x"), "Load");
  Document& document = window_->workspace().document;
  renameItem(document, {"rewards", "idle"}, "empty");
  renameItem(document, {"globals", "arrival"}, "lambda");
  renameItem(document, {"globals", "K"}, "room");
  renameItem(document, {"studies", "sweep"}, "loads");
  renameItem(document, {"solvers", "exact"}, "plain");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  solve();
  EXPECT_EQ(textOf("Plot to show"), "Kept: figure");
  EXPECT_EQ(chart().xLabel, "Load");
  EXPECT_EQ(chart().series.at(0).name, "Two slots");
  EXPECT_EQ(chart().caution, "");

  document.edit("Vary less", [](Project& edited) {
    eraseNamed(std::get<RangeStudy>(edited.studies[0].body).values, {"lambda"});
  });
  solve();
  EXPECT_EQ(chart().xLabel, "room") << "and not the label of another global";
  EXPECT_THAT(chart().caution.toStdString(), HasSubstr("lacks: lambda"));
  press(QKeySequence::Save);
  EXPECT_EQ(runProgram({"plot", file_, "-o", folder_.filePath("no.pdf")}), 1);
  EXPECT_FALSE(QFile::exists(folder_.filePath("no.pdf")));
  choose("Against", "room");
  EXPECT_EQ(chart().caution, "");
}

TEST_F(KeptPlots, OneWithoutItsRewardIsAProblemThatLeadsToItsRemoval) {
  click("Edit the plot");
  window_->workspace().document.edit("Remove", [](Project& edited) { edited.rewards.pop_back(); });
  solve();
  ASSERT_EQ(checkedProblems().size(), 1U);
  clickRow("Problems", "there is no reward 'idle'");
  EXPECT_EQ(textOf("Rewards"), "idle");
  click("Remove the plot");
  EXPECT_TRUE(project().plots.empty());
  EXPECT_NE(findWidget("Table of results"), nullptr);
}

TEST_F(KeptPlots, TheCommandLineAndTheReportDrawTheSame) {
  click("Edit the plot");
  type("A title of my own");
  fill("Width", "127");
  press(QKeySequence::Save);
  const QByteArray picture = exported({"Export", "Plot as SVG…"}, "window.svg");
  EXPECT_TRUE(picture.contains("viewBox=\"0 0 480 420\"")) << "five inches";
  ASSERT_EQ(runProgram({"plot", file_, "-o", folder_.filePath("command.svg")}), 0);
  EXPECT_TRUE(contentsOf(folder_.filePath("command.svg")) == picture);

  const QByteArray page = exported({"Report…"}, "report.html");
  EXPECT_EQ(page.indexOf("<img"), page.indexOf("<img alt=\"A title of my own\""));
  EXPECT_EQ(page.indexOf("<h2"), page.indexOf("<h2 id=\"Results\""));
}

TEST_F(KeptPlots, AnSvgKeepsItsCurvesButNotItsTextsWithinTheAxes) {
  QXmlStreamReader svg(exported({"Export", "Plot as SVG…"}, "plot.svg"));
  std::vector<bool> clipped{false};
  int curves = 0;
  while (!svg.atEnd()) {
    if (svg.readNext() == QXmlStreamReader::EndElement) {
      clipped.pop_back();
    } else if (svg.isStartElement()) {
      clipped.push_back(clipped.back() || svg.attributes().hasAttribute("clip-path"));
      curves += clipped.back() && svg.name() == u"polyline" ? 1 : 0;
      EXPECT_FALSE(clipped.back() && svg.name() == u"text");
    }
  }
  EXPECT_FALSE(svg.hasError());
  EXPECT_GT(curves, 0);
}

TEST_F(KeptPlots, UnitsReachAxesTablesAndReportsButNeitherHashNorCsv) {
  const QByteArray csv = exported({"Export", "Results as CSV…"}, "before.csv");
  clickRow("Project tree", "Globals");
  fill("Unit of global 1", "1/h");
  fill("Description of global 1", "Arrival rate");
  fill("Unit of global 2", "slots");
  fill("Unit of time", "h");
  clickRow("Project tree", "length");
  fill("Unit", "<jobs>");
  clickRow("Project tree", "Results");
  EXPECT_TRUE(rowsOf("Kept runs").value(0).endsWith("Current"));
  choose("Plot to show", "Variance of length");
  EXPECT_EQ(chart().xLabel, "Arrival rate, arrival (1/h)");
  EXPECT_EQ(chart().yLabel, "Variance of length (<jobs>²)");
  EXPECT_EQ(chart().series.at(0).name, "K = 2 slots");
  EXPECT_EQ(exported({"Export", "Results as CSV…"}, "after.csv"), csv);
  const std::string page = exported({"Report…"}, "report.html").toStdString();
  for (const char* words :
       {"arrival (1/h)", "value (&#60;jobs&#62;)", "Arrival rate", "Times are in h"}) {
    EXPECT_NE(page.find(words), std::string::npos) << words;
  }
  answerWithFile(folder_.filePath("quick.pdf"));
  click("PDF");
  EXPECT_TRUE(contentsOf(folder_.filePath("quick.pdf")).startsWith("%PDF"));
}

TEST_F(KeptPlots, TablesAndReportsAreWrittenWhileTheWindowGoesOn) {
  QStringList messages;
  QObject listener;
  QObject::connect(&window_->workspace(), &Workspace::informed, &listener,
                   [&](const QString& text) {
                     messages.append(text.section(' ', 0, 0));
                     if (text.startsWith("Writing")) {
                       QMetaObject::invokeMethod(
                           &listener, [&] { messages.append("event"); }, Qt::QueuedConnection);
                     }
                   });
  for (const QStringList& command : {QStringList{"Export", "Results as CSV…"}, {"Report…"}}) {
    messages.clear();
    exported(command, command.size() == 1 ? "page.html" : "table.csv");
    waitFor([&] { return messages.contains("Wrote"); });
    EXPECT_EQ(messages, QStringList({"Writing", "event", "Wrote"}));
  }
  answerWithFile(folder_.filePath("last.html"));
  chooseFromMenu({"File", "Report…"});
  restart();
  EXPECT_TRUE(contentsOf(folder_.filePath("last.html")).endsWith("</html>\n"));
}

using EveryKindOfPlot = Plotting;

TEST_F(EveryKindOfPlot, IsTheSameWhenItIsKeptAndReadBack) {
  const auto pointsOf = [](const Chart& drawn) {
    QStringList all{drawn.title, drawn.xLabel, drawn.yLabel, drawn.subtitle, drawn.caution};
    for (const Series& series : drawn.series) {
      for (const ChartPoint& point : series.points) {
        all.append(QString("%1 %2 %3").arg(series.name).arg(point.x).arg(point.y.value));
      }
    }
    return all + drawn.categories;
  };
  openWith("markov/finite_queue", R"([rewards.filled]
first_time = "Jobs == 2"
cdf = [1, 2, 4]
[rewards.busy]
rate = "Jobs > 0"
instant = [1, 2]
interval = [[0, 1], [0, 2]]
[studies.grid]
kind = "range"
values = { arrival = [0.2, 0.4], K = [2, 3] }
[studies.design]
kind = "design"
design = "full_factorial"
factors = { arrival = [0.2, 0.4], K = [2, 4] }
[studies.slopes]
kind = "sensitivity"
[connections.loop]
kind = "sequence"
feeds.arrival = { reward = "length", measure = "steady_state" }
)");
  std::set<PlotKind> kinds;
  for (const char* subject : {"No study", "grid", "design", "slopes", "loop"}) {
    choose("Study to solve", subject);
    solve();
    for (const Plot& plot : plotsOf(run())) {
      if (!plot.kind || (!kinds.insert(*plot.kind).second && subject != std::string("grid"))) {
        continue;
      }
      choose("Plot to show", plot.title);
      const QStringList shown = pointsOf(chart());
      click("Edit the plot");
      ASSERT_TRUE(textOf("Plot to show").startsWith("Kept: "));
      EXPECT_EQ(pointsOf(chart()), shown) << plot.title.toStdString();
    }
  }
  EXPECT_EQ(kinds.size(), 11U);
  EXPECT_EQ(parseProject(formatProject(project())).project.plots, project().plots);
  EXPECT_THAT(checkedProblems(), testing::IsEmpty());
}

}  // namespace
}  // namespace sojourn::editors
