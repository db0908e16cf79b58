#include <array>
#include <cmath>

#include <gtest/gtest.h>

#include "core/formalisms/lower.h"
#include "core/project/project_file.h"
#include "solvers/solve.h"
#include "tests/support/paths.h"

namespace sojourn {
namespace {

Project example(const std::string& name) {
  return loadProject(test::sourcePath("resources/examples/" + name + ".sojourn")).project;
}

// The reward's steady state is found to within 1 %.
void expectLongRun(const std::string& name, const std::string& reward, double truth,
                   const std::vector<NamedCode>& globals = {}) {
  Project project = example(name);
  findNamed(project.rewards, reward)->instant.clear();
  Diagnostics warnings;
  const Experiment experiment =
      solve(lowerProject(project, {globals, {reward}}, warnings), {.precision = 0.004});
  ASSERT_EQ(experiment.results.size(), 1U);
  EXPECT_TRUE(experiment.results[0].converged);
  EXPECT_NEAR(experiment.results[0].value, truth, 0.01 * truth);
}

TEST(Examples, HaveNoProblemsAndSayWhatTheyAre) {
  for (const auto& file :
       std::filesystem::directory_iterator(test::sourcePath("resources/examples"))) {
    const Project project = loadProject(file.path()).project;
    for (const Diagnostic& diagnostic : checkProject(project)) {
      ADD_FAILURE() << file.path() << ": " << describe(diagnostic);
    }
    EXPECT_FALSE(project.title.empty() || project.description.empty()) << file.path();
  }
}

TEST(Examples, KanbanHasThePublishedThroughput) {
  expectLongRun("kanban", "throughput", 0.0925846);
  expectLongRun("kanban", "throughput", 0.3071248, {{"cards", "5"}});
}

TEST(Examples, FiniteQueueFollowsTheBirthDeathFormula) {
  const double load = 0.8;
  expectLongRun("finite_queue", "length",
                load / (1 - load) - 7 * std::pow(load, 7) / (1 - std::pow(load, 7)));
}

TEST(Examples, RepairableSystemAgreesWithItsChainWrittenOut) {
  // By units up: the probability of working, and of having crashed.
  std::array<double, 4> working = {0, 0, 0, 1};
  std::array<double, 4> crashed = {};
  const auto flow = [](double& from, double& to, double amount) {
    from -= amount;
    to += amount;
  };
  for (int step = 0; step < 2000; ++step) {
    const double dt = 0.5;
    const auto wasWorking = working;
    const auto wasCrashed = crashed;
    for (std::size_t up = 0; up < 3; ++up) {
      const double failing = wasWorking[up + 1] * static_cast<double>(up + 1) * 0.1 * dt;
      flow(working[up + 1], working[up], failing * 0.9);
      flow(working[up + 1], crashed[up], failing * 0.1);
      flow(working[up], working[up + 1], wasWorking[up] * 0.5 * dt);
      flow(crashed[up], crashed[up + 1], wasCrashed[up] * 0.5 * dt);
    }
    for (std::size_t up = 0; up <= 3; ++up) {
      flow(crashed[up], working[up], wasCrashed[up] * 0.4 * dt);
    }
  }
  expectLongRun("repairable_system", "availability", working[1] + working[2] + working[3]);
}

}  // namespace
}  // namespace sojourn
