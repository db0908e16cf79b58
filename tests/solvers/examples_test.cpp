#include <array>
#include <bit>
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

// The reward's steady state is simulated to within 1 %.
void expectLongRun(const std::string& name, const std::string& reward, double truth,
                   const std::vector<NamedCode>& globals = {}) {
  Project project = example(name);
  findNamed(project.rewards, reward)->instant.clear();
  Diagnostics warnings;
  const Experiment experiment = solve(lowerProject(project, {globals, {reward}}, warnings),
                                      {.method = Method::Simulation, .precision = 0.004});
  ASSERT_EQ(experiment.results.size(), 1U);
  EXPECT_TRUE(experiment.results[0].converged);
  EXPECT_NEAR(experiment.results[0].value, truth, 0.01 * truth);
}

// Solves one measure of a reward numerically.
Experiment solveExactly(const std::string& name, const std::string& reward, const Code& time = {}) {
  Project project = example(name);
  findNamed(project.rewards, reward)->instant = time.empty() ? NumberList() : NumberList{time};
  Diagnostics warnings;
  return solve(lowerProject(project, {{}, {reward}}, warnings), {.method = Method::Numerical});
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

// With the repairer's effort divided equally, a state with k units broken weighs k! times the
// product of their failure rates over the repair rate.
TEST(Examples, MultiprocessorHasItsProductForm) {
  double total = 0;
  double available = 0;
  for (unsigned broken = 0; broken < 1U << 16U; ++broken) {
    const bool busDown = broken >> 15U != 0;
    double weight = std::tgamma(std::popcount(broken) + 1) * (busDown ? 0.001 / 0.5 : 1);
    bool anyWorks = false;
    for (unsigned computer = 0; computer < 3; ++computer) {
      const int cpus = std::popcount(broken >> 5 * computer & 0b00111U);
      const int memories = std::popcount(broken >> 5 * computer & 0b11000U);
      weight *= std::pow(0.02 / 0.5, cpus) * std::pow(0.03 / 0.5, memories);
      anyWorks = anyWorks || (cpus <= 1 && memories <= 1);
    }
    total += weight;
    available += anyWorks && !busDown ? weight : 0;
  }
  EXPECT_NEAR(solveExactly("multiprocessor", "availability").results.at(0).value, available / total,
              1e-9);
}

// No load is lost, so failures are a Poisson stream of rate 8 × 0.01, in which worker 0's is as
// likely to be in any of the eight places.
TEST(Examples, WorkersFailInAPoissonStream) {
  EXPECT_NEAR(solveExactly("workers", "lifetime").results.at(0).value, 4.5 / 0.08, 1e-7);
  double left = 0;
  for (int failed = 0; failed < 8; ++failed) {
    left += (8 - failed) * std::exp(-4.0) * std::pow(4.0, failed) / std::tgamma(failed + 1);
  }
  EXPECT_NEAR(solveExactly("workers", "working", "50").results.at(0).value, left, 1e-7);
}

TEST(Examples, RingAgreesWithItsChainWrittenOut) {
  std::array<double, 64> probability = {1};
  for (int step = 0; step < 1000; ++step) {
    const auto was = probability;
    for (unsigned down = 0; down < 64; ++down) {
      for (unsigned station = 0; station < 6; ++station) {
        const double failing = (down >> (station + 5) % 6 & 1U) != 0 ? 0.4 : 0.1;
        const double flow = was[down] * ((down >> station & 1U) != 0 ? 1 : failing) / 8;
        probability[down] -= flow;
        probability[down ^ 1U << station] += flow;
      }
    }
  }
  double mean = 0;
  for (unsigned down = 0; down < 64; ++down) {
    mean += probability[down] * std::popcount(down);
  }
  EXPECT_NEAR(solveExactly("ring", "down").results.at(0).value, mean, 1e-9);
}

}  // namespace
}  // namespace sojourn
