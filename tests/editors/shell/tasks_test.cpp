#include <QFileInfo>
#include <QLineEdit>
#include <QSettings>
#include <QStatusBar>

#include "core/formalisms/composition/composition.h"
#include "tests/core/exchange/mobius/mobius_files.h"
#include "tests/editors/shell/modelling.h"

// Whole jobs of a dependability engineer, from an empty window to a PDF plot and a CSV file.
namespace sojourn::editors {
namespace {

using testing::HasSubstr;

class Tasks : public Modelling {
 protected:
  /// Exports under the name that the dialog suggests, which must be `name`.
  QByteArray exportedAs(const QString& command, const QString& name) {
    whenDialogOpens([this](QWidget& dialog) {
      auto* field = dialog.findChild<QLineEdit*>("fileNameEdit");
      field->setText(folder_.filePath(QFileInfo(field->text()).fileName()));
      QTest::keyClick(field, Qt::Key_Return);
    });
    chooseFromMenu({"File", "Export", command});
    waitFor([this] { return window_->statusBar()->currentMessage().startsWith("Wrote"); });
    EXPECT_TRUE(QFileInfo::exists(folder_.filePath(name)))
        << qPrintable(QDir(folder_.path()).entryList().join(' '));
    return contentsOf(folder_.filePath(name));
  }

  /// The plot is a curve of `points` on `truth`, and is exported as a PDF with text.
  void expectPlot(const QString& file, std::size_t points,
                  const std::function<double(double)>& truth, double relativeError) {
    ASSERT_EQ(chart().series.at(0).points.size(), points);
    for (const ChartPoint& point : chart().series[0].points) {
      EXPECT_NEAR(point.y.value, truth(point.x), relativeError * truth(point.x)) << point.x;
    }
    const QByteArray pdf = exportedAs("Plot as PDF…", file);
    EXPECT_TRUE(pdf.startsWith("%PDF") && pdf.contains("/FontDescriptor"));
  }

  void drawFailure(const QString& tokens) {
    add(Qt::Key_P, up, "Up");
    fill("Tokens", tokens);
    press(Qt::Key_Escape);
    add(Qt::Key_P, failed, "Failed");
    add(Qt::Key_T, fail, "fail");
    connect(up, fail);
    connect(fail, failed);
  }

  void drawWearingUnit(const QString& name, const QString& shape, const QString& scale) {
    fill("Name", name + "\n");
    drawFailure("1");
    clickCanvas(fail);
    choose("Delay", "Weibull");
    fill("shape", shape);
    fill("scale", scale);
    press(Qt::Key_Escape);
  }

  void defineOffered(const QString& global, const QString& value) {
    checkedProblems();
    click("Add “" + global + "”, which code uses");
    type(value + "\n");
  }

  static constexpr QPoint up{160, 240};
  static constexpr QPoint fail{340, 140};
  static constexpr QPoint failed{520, 240};
  static constexpr QPoint repair{340, 340};
};

TEST_F(Tasks, TheAvailabilityOfTwoOutOfThreeIsSweptOverTheRepairRate) {
  const auto unavailability = [](double mu) {
    const double r = 0.001 / mu;
    return (6 * r * r + 6 * r * r * r) / (1 + 3 * r + 6 * r * r + 6 * r * r * r);
  };
  click("New project");
  drawFailure("3");
  add(Qt::Key_T, repair, "repair");
  connect(failed, repair);
  connect(repair, up);
  clickCanvas(fail);
  fill("rate", "Up * lambda");
  clickCanvas(repair);
  fill("rate", "mu");
  clickRow("Project tree", "Globals");
  defineOffered("lambda", "0.001");
  defineOffered("mu", "0.1");
  EXPECT_EQ(QApplication::focusWidget()->accessibleName(), "Unit of global 2");

  click("Add to Rewards");
  type("Up >= 2");
  fill("Name", "availability\n");
  click("Add to Studies");
  click("Vary a global");
  EXPECT_EQ(QApplication::focusWidget()->accessibleName(), "Values of global 1");
  choose("Varied global 1", "mu");
  EXPECT_EQ(textOf("Values of global 1"), "0.1");
  press(Qt::Key_Tab);
  type("0.01 to 10 points 13 log\n");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  solve();

  EXPECT_FALSE(widget("Log y")->property("checked").toBool());
  click("1 − y");
  EXPECT_TRUE(widget("Log y")->property("checked").toBool());
  expectPlot("1-mean-of-availability-against-mu.pdf", 13, unavailability, 1e-6);
  const auto rows = csvRows(exportedAs("Results as CSV…", "study-results.csv"), "availability");
  ASSERT_EQ(rows.size(), 13);
  for (const CsvRow& row : rows) {
    EXPECT_NEAR(row["value"].toDouble(), 1 - unavailability(row["mu"].toDouble()), 1e-12);
  }
}

TEST_F(Tasks, AStandbyPairReachesALabelledPdfInFewClicks) {
  // From the balance equations, with the state of one pump running and one in repair as 1.
  const auto unavailability = [](double mu) {
    constexpr double lambda = 0.001;
    constexpr double coverage = 0.95;
    constexpr double byHand = 2;
    const double stuck = (1 - coverage) * (lambda + mu) / (byHand + coverage * mu);
    const double down = lambda / mu + stuck + stuck * mu / byHand;
    return down / (down + 1 + mu * (1 + stuck) / lambda);
  };
  click("New project");
  pick("Starter", {"Standby with Switch-Over"});
  click("Add to Studies");
  click("Vary a global");
  choose("Varied global 1", "repair_rate");
  fill("Values of global 1", "0.01 to 1 points 9 log\n");
  solve();
  EXPECT_EQ(chart().xLabel, "Repair rate, repair_rate (1/h)");
  EXPECT_TRUE(chart().yLabel.contains("unavailability"));
  expectPlot("mean-of-unavailability-against-repair_rate.pdf", 9, unavailability, 1e-6);
}

TEST_F(Tasks, ThreeWearingPumpsAndAControllerAreComposedForTheirReliability) {
  // Two of the pumps and the controller must last.
  const auto reliability = [](double time) {
    const double pump = std::exp(-std::pow(time / 1000, 1.5));
    return (3 - 2 * pump) * pump * pump * std::exp(-std::pow(time / 3000, 2));
  };
  click("New project");
  drawWearingUnit("pump", "1.5", "1000");
  chooseFromMenu({"Project", "New Rep"});
  EXPECT_EQ(textOf("Copies of"), "pump");
  fill("Count", "3");
  clickCell("Failed", 1);
  click("Wrap in a Join");
  pick("Add Part", {"New Activity Network"});
  clickRow("Project tree", "model");
  drawWearingUnit("controller", "2", "3000");
  connect(fail, failed);
  clickRow("Project tree", "replicas_join");
  clickCell("Failed", 1);
  clickCell("Failed", 2);
  const auto& join = findNamed(project().models, "replicas_join")->body.get<composition::Join>();
  EXPECT_THAT(join.shared.at(0).members,
              testing::ElementsAre("replicas.Failed", "controller.Failed"));

  click("Add to Rewards");
  fill("Name", "lifetime\n");
  fill("First time", "Failed >= 2");
  fill("Distribution at", "0 to 1000 step 100");
  EXPECT_EQ(checkedProblems(), Diagnostics());
  answerWithFile(folder_.filePath("pumps"));
  press(QKeySequence::Save);
  solve();

  EXPECT_THAT(said("State of the run"), HasSubstr("Solved by discretized solution: "));
  choose("Plot to show", "Reliability (survival function) of lifetime");
  EXPECT_EQ(chart().yLabel, "P(lifetime > x)");
  // The solver promises 1e-3 of P(X ≤ x), which is at most three times the reliability here.
  expectPlot("pumps-reliability-survival-function-of-lifetime.pdf", 11, reliability, 3e-3);
  const auto rows = csvRows(exportedAs("Results as CSV…", "pumps-results.csv"), "cdf");
  ASSERT_EQ(rows.size(), 11);
  for (const CsvRow& row : rows) {
    const double truth = 1 - reliability(row["at"].toDouble());
    EXPECT_NEAR(row["value"].toDouble(), truth, 1e-3 * truth);
  }
}

TEST_F(Tasks, AMobiusProjectIsImportedAndItsStudySolved) {
  const auto upAtHalf = [](double lambda) {
    return (2 + lambda * std::exp(-(lambda + 2) / 2)) / (lambda + 2);
  };
  test::mobius::writeFiles(test::mobius::repairProject(), folder_.filePath("shop").toStdString());
  answerWithFile(folder_.filePath("shop/Repair.prj"));
  click("Import a model…");
  waitFor([this] { return findWidget("Summary") != nullptr; });
  EXPECT_EQ(QSettings().value("files/folder").toString(), folder_.path()) << "not Möbius's own";
  choose("Solver to use", "soon");
  EXPECT_EQ(textOf("Study to solve"), "rates");
  solve();

  EXPECT_EQ(findWidget("Summary"), nullptr) << "it has only notes";
  expectPlot("Repair-shop-mean-of-now-against-lambda.pdf", 2, upAtHalf, 1e-6);
  const auto rows =
      csvRows(exportedAs("Results as CSV…", "Repair-shop-soon-rates-results.csv"), "mean");
  ASSERT_EQ(rows.size(), 2);
  for (const CsvRow& row : rows) {
    EXPECT_NEAR(row["value"].toDouble(), upAtHalf(row["lambda"].toDouble()), 1e-6);
  }
}

}  // namespace
}  // namespace sojourn::editors
