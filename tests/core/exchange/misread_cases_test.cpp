#include <sstream>

#include <gmock/gmock.h>

#include "core/lowering/lower.h"
#include "solvers/solve.h"
#include "tests/core/exchange/imported_net.h"
#include "tests/support/paths.h"
#include "tests/support/scratch_folder.h"

// Beside each of these files, FILE.expect says what its own tool makes of it:
//   #: any up = 0.5      a reward's value in the steady state
//   #: markings 3        the size of the chain
//   #: warning 'start'   a part of a warning of the import
namespace sojourn::test {
namespace {

void expectValue(const Project& project, const std::string& reward, double truth) {
  Diagnostics warnings;
  const Experiment solved =
      solve(lowerProject(project, {{}, {reward}}, warnings), {.precision = 0.005, .threads = 1});
  const Result& result = solved.results.at(0);
  EXPECT_TRUE(result.converged);
  EXPECT_NEAR(result.value, truth, 0.01 * truth);
}

void checkLine(const Imported& made, const std::string& line) {
  std::istringstream words(line.substr(2));
  std::string key;
  std::string subject;
  words >> key >> subject;
  if (key == "any") {
    expectValue(made.project, subject, std::stod(line.substr(line.find('=') + 1)));
  } else if (key == "markings") {
    EXPECT_EQ(markingsOf(made.project), std::stoul(subject));
  } else if (key == "warning") {
    EXPECT_THAT(linesOf(made.summary, Severity::Warning), testing::HasSubstr(subject));
  } else {
    EXPECT_EQ(key, "methods");
  }
}

TEST(MisreadCases, AreReadAsTheirOwnToolsReadThem) {
  int cases = 0;
  for (const auto& entry : std::filesystem::directory_iterator(sourcePath("tests/cases/misread"))) {
    if (entry.path().extension() == ".expect") {
      continue;
    }
    SCOPED_TRACE(entry.path().filename().string());
    const Imported made = importProject(entry.path());
    EXPECT_EQ(linesOf(made.summary, Severity::Error), "");
    std::istringstream lines(bytesOf(entry.path().string() + ".expect"));
    for (std::string line; std::getline(lines, line);) {
      if (line.starts_with("#:")) {
        checkLine(made, line);
      }
    }
    ++cases;
  }
  EXPECT_GE(cases, 8);
}

}  // namespace
}  // namespace sojourn::test
