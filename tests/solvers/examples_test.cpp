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

void expectMeanTime(const std::string& name, const std::string& reward, double truth) {
  Diagnostics warnings;
  const Experiment experiment =
      solve(lowerProject(example(name), {{}, {reward}}, warnings), {.method = Method::Simulation});
  EXPECT_NEAR(experiment.results.at(0).value, truth, 0.02 * truth) << reward;
}

TEST(Examples, ThreeRepairersFollowThePapersFormula) {
  const double unfinished = std::exp(-0.2 * 2);
  expectMeanTime("three_repairers", "repair_time",
                 3 + (1 - unfinished) / 0.2 + unfinished * 8 * 0.7 * unfinished / 2);
}

TEST(Examples, CheckpointingHasTheClassicalCompletionTimes) {
  // The mean of exp(s X) for the job's size X.
  const auto transform = [](double s) { return (std::exp(2.5 * s) - std::exp(0.5 * s)) / (2 * s); };
  const double cycle = 1 / 0.8 + 1 / 2.0;
  expectMeanTime("checkpointing", "resumed", 1.5 * 0.8 * cycle);
  expectMeanTime("checkpointing", "anew", cycle * (1 / transform(-0.8) - 1));
  expectMeanTime("checkpointing", "repeated", cycle * (transform(0.8) - 1));
  // An attempt in a half hour that the job ends in with probability q succeeds with this.
  const auto success = [](double q) {
    return q * (1 - std::exp(-0.4)) / 0.4 + (1 - q) * std::exp(-0.4);
  };
  double time = 0;
  double reached = 1;
  for (const double q : {0.0, 1 / 4.0, 1 / 3.0, 1 / 2.0, 1.0}) {
    time += reached * cycle * (1 / success(q) - 1);
    reached *= (1 - q) * std::exp(-0.4) / success(q);
  }
  expectMeanTime("checkpointing", "checkpointed", time);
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
