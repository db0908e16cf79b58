#include "editors/running/hosts.h"

#include <QFile>
#include <QSettings>

#include "solvers/output/csv.h"
#include "tests/editors/results/plotting.h"
#include "tests/support/mpi_environment.h"

namespace sojourn::editors {
namespace {

using testing::HasSubstr;

class Hosts : public Plotting {
 protected:
  Hosts() {
    for (const auto& [name, value] : test::mpiEnvironment()) {
      qputenv(name.c_str(), value.c_str());
    }
  }
  ~Hosts() override { qputenv("PATH", path_); }

  void simulateOn(const QString& hosts) {
    click("Settings");
    click("Simulation");
    fill("Hosts", hosts);
    click("Solve on these hosts");
  }

  QByteArray path_ = qgetenv("PATH");
};

std::string placesIn(const QString& text) {
  try {
    QStringList places;
    for (const RemoteHost& host : parseHosts(text)) {
      places << QString("%1:%2").arg(host.name).arg(host.ranks);
    }
    return places.join(' ').toStdString();
  } catch (const ModelError&) {
    return "refused";
  }
}

TEST(HostList, PutsThisComputerFirstAndTakesOnlyNames) {
  EXPECT_EQ(placesIn(" a, B.lab:4;a\n"), "localhost:1 a:2 b.lab:4");
  EXPECT_EQ(placesIn("a localhost:3"), "localhost:3 a:1");
  for (const char* text : {"", "-x", "a:0", "a:", "a:99999999999", "$(a)", "a|b", "me@a", "a/b"}) {
    EXPECT_EQ(placesIn(text), "refused") << text;
  }
}

TEST_F(Hosts, GiveTheDigitsOfThisComputerAndAreRememberedOutsideTheProject) {
  const QString file = openCase("markov/finite_queue");
  simulateOn("localhost:2");
  EXPECT_THAT(said("Summary of the hosts"), HasSubstr("2, all on this computer"));
  press(QKeySequence::Save);
  EXPECT_FALSE(contentsOf(file).contains("localhost"));
  solve();
  EXPECT_THAT(said("State of the run"), HasSubstr("Solved by simulation"));
  const std::string together = formatCsv(run().experiments);
  EXPECT_EQ(formatCsv(loadRun(run().file).results.experiments), together);
  restart();
  window_->open(file);
  click("Settings");
  EXPECT_EQ(textOf("Hosts"), "localhost:2");
  click("Solve on these hosts");
  EXPECT_FALSE(hostsInUse());
  solve();
  EXPECT_EQ(formatCsv(run().experiments), together);
}

TEST_F(Hosts, PlotLiveAndLeaveAStoppedRunToBeResumed) {
  openCase("markov/finite_queue");
  simulateOn("localhost:2");
  fill("Precision", "1e-9");
  click("Solve");
  waitFor(
      [&] { return !run().results().empty() && run().history.of(run().results()[0]).size() >= 3; });
  EXPECT_THAT(said("Messages of the run"), HasSubstr("On the hosts: localhost:2"));
  click("Stop");
  waitForTheEnd();
  EXPECT_THAT(said("State of the run"), HasSubstr("Stopped"));
  EXPECT_THAT(run().diagnostics, testing::IsEmpty());
  const auto reached = run().experiments.at(0).replications;
  QSettings().clear();
  click("Resume");
  waitFor([&] { return !run().results().empty(); });
  EXPECT_GE(run().experiments.at(0).replications, reached);
}

TEST_F(Hosts, SayWhyTheyCannotBeUsed) {
  openCase("markov/finite_queue");
  simulateOn("--prefix");
  EXPECT_THAT(said("Problem with the hosts"), HasSubstr("'--prefix' is not a host name"));
  fill("Hosts", "localhost:2");
  qputenv("PATH", folder_.path().toLocal8Bit());
  solve();
  EXPECT_THAT(said("Messages of the run"), HasSubstr("mpirun was not found"));
  write(folder_.filePath("mpirun"), "#!/bin/sh\necho '<b>no route' >&2\nexit 1\n");
  QFile::setPermissions(folder_.filePath("mpirun"), QFile::ReadOwner | QFile::ExeOwner);
  solve();
  EXPECT_THAT(said("Messages of the run"),
              HasSubstr("could not start the run on the hosts: <b>no"));
  EXPECT_THAT(window_->workspace().solver.keptRuns(), testing::IsEmpty());
}

}  // namespace
}  // namespace sojourn::editors
