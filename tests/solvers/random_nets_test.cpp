#include <cmath>
#include <cstdlib>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "solvers/markov/linear/options.h"
#include "solvers/markov/transient/options.h"
#include "solvers/simulation/jobs/options.h"
#include "tests/support/dense_reference.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using Marking = RandomNet::Marking;
using enum Measure;
using enum Statistic;

// SOJOURN_RANDOM_NETS asks for a longer search.
std::uint32_t netCount() {
  const char* asked = std::getenv("SOJOURN_RANDOM_NETS");
  return asked != nullptr ? static_cast<std::uint32_t>(std::stoul(asked)) : 40;
}

struct Truth {
  std::string reward;
  Measure measure;
  Statistic statistic;
  double value;
  std::size_t nth = 0;
};

// Some rewards of a net, and what the reference makes of them.
struct Exam {
  std::string rewards;
  std::vector<Truth> truths;
};

std::string rateText(const RandomNet& net) {
  return fmt::format("rate = '{}'\n", net.rewardRate.text());
}

void addRateStatistics(Exam& exam, const RandomNet& net, const std::string& name, Measure measure,
                       const std::function<double(const DenseReference::Function&)>& expect) {
  const double limit = net.rewardRate.base + net.rewardRate.slope / 2;
  exam.rewards +=
      fmt::format("[rewards.{}]\n{}{}\nvariance = true\ncdf = [{}]\n", name, rateText(net),
                  measure == Instant ? "instant = [0.7]" : "steady_state = true", limit);
  const double mean = expect(net.rewardRate);
  const auto deviation = [&](const Marking& at) { return std::pow(net.rewardRate(at) - mean, 2); };
  const auto below = [&](const Marking& at) { return net.rewardRate(at) <= limit; };
  exam.truths.insert(exam.truths.end(), {{name, measure, Mean, mean},
                                         {name, measure, Variance, expect(deviation)},
                                         {name, measure, Cdf, expect(below)}});
}

void addMoments(Exam& exam, const std::string& name, Measure measure,
                const DenseReference::Moments& moments, std::size_t nth = 0) {
  exam.truths.insert(exam.truths.end(), {{name, measure, Mean, moments.mean, nth},
                                         {name, measure, Variance, moments.variance, nth}});
}

void addTransient(Exam& exam, const RandomNet& net, const DenseReference& reference) {
  addRateStatistics(exam, net, "now", Instant,
                    [&](const auto& value) { return reference.atInstant(value, 0.7); });
  exam.rewards += "[rewards.earned]\ninterval = [[0, 1.5], [0.5, 2]]\nvariance = true\n" +
                  rateText(net) + net.impulsesText();
  addMoments(exam, "earned", Interval, reference.earnedDuring(0, 1.5));
  addMoments(exam, "earned", Interval, reference.earnedDuring(0.5, 2), 1);
}

void addLongRun(Exam& exam, const RandomNet& net, const DenseReference& reference) {
  addRateStatistics(exam, net, "level", SteadyState,
                    [&](const auto& value) { return reference.inLongRun(value); });
  exam.rewards += "[rewards.income]\nsteady_state = true\n" + rateText(net) + net.impulsesText();
  exam.truths.push_back({"income", SteadyState, Mean, reference.earnedPerUnitTime()});
}

// The goal is an empty or a full place that is not so at the start.
void addFirstTimes(Exam& exam, const RandomNet& net, const DenseReference& reference,
                   bool onlyIfCertain) {
  const int wanted = net.initial[0] == 0 ? 2 : 0;
  const auto goal = [&](const Marking& at) { return at[0] == wanted; };
  const auto barred = [](const Marking& at) { return at[1] == 2; };
  const std::string keys = fmt::format("first_time = 'P0 == {}'\n", wanted);
  const bool certain = reference.everArrives(goal, [](const Marking&) { return 0; }) > 1 - 1e-10;
  if (certain) {
    exam.rewards += "[rewards.wait]\nvariance = true\n" + keys;
    addMoments(exam, "wait", FirstTime, reference.untilArrival(goal, false));
    exam.rewards += "[rewards.cost]\nvariance = true\n" + keys + rateText(net) + net.impulsesText();
    addMoments(exam, "cost", FirstTime, reference.untilArrival(goal, true));
  }
  if (certain || !onlyIfCertain) {
    exam.rewards +=
        "[rewards.race]\nwhile = 'P1 < 2'\ncdf = [0.8]\nbetween = [[0.3, 1.1]]\n" + keys;
    const auto by = [&](double time) { return reference.arrivedBy(goal, barred, time); };
    exam.truths.push_back({"race", FirstTime, Cdf, by(0.8)});
    exam.truths.push_back({"race", FirstTime, Between, by(1.1) - by(0.3)});
    if (const double ever = reference.everArrives(goal, barred); ever < 0.99) {
      exam.truths.push_back({"race", FirstTime, Ever, ever});
    }
  }
}

Result resultFor(const Experiment& experiment, const Truth& truth) {
  return resultOf(experiment, truth.reward, truth.measure, truth.statistic, truth.nth);
}

std::string shown(const Result& result, const Truth& truth) {
  return fmt::format("{} statistic {} #{}: {} in [{}, {}] for {}. {}", truth.reward,
                     static_cast<int>(truth.statistic), truth.nth, result.value, result.low,
                     result.high, truth.value, result.note);
}

void expectExact(const RandomNet& net, const DenseReference& reference, const Exam& exam,
                 const SolveOptions& options) {
  const Experiment experiment = solveText(net.modelText() + exam.rewards, options);
  SCOPED_TRACE(experiment.explanation);
  EXPECT_EQ(experiment.states, reference.states());
  for (const Truth& truth : exam.truths) {
    const Result result = resultFor(experiment, truth);
    const double slack = 1e-10 * (1 + std::abs(truth.value));
    EXPECT_TRUE(result.low - slack <= truth.value && truth.value <= result.high + slack)
        << shown(result, truth);
    EXPECT_NEAR(result.value, truth.value, 1e-6 * std::abs(truth.value) + slack)
        << shown(result, truth);
    EXPECT_TRUE(result.converged || std::abs(truth.value) < slack) << shown(result, truth);
  }
}

void forEachNet(const std::function<void(const RandomNet&, const DenseReference&)>& check) {
  for (std::uint32_t seed = 1; seed <= netCount(); ++seed) {
    const RandomNet net(seed);
    const DenseReference reference(net);
    SCOPED_TRACE(fmt::format("seed {}", seed));
    if (!reference.hasTimelessTrap()) {
      check(net, reference);
    }
  }
}

SolveOptions numerically() { return {.method = "numerical", .threads = 1}; }

SolveOptions bySimulation() {
  return {.method = "simulation",
          .precision = 1e-9,
          .threads = 1,
          .own = {option::replications(3000), option::maxEvents(100000)}};
}

TEST(RandomNets, AreVariedAndTheirTrapsAreFound) {
  int loops = 0;
  int large = 0;
  int traps = 0;
  for (std::uint32_t seed = 1; seed <= 100; ++seed) {
    const RandomNet net(seed);
    const DenseReference reference(net);
    if (reference.hasTimelessTrap()) {
      ++traps;
      EXPECT_NE(
          solveError(net.modelText() + "[rewards.r]\nrate = 'P0'\ninstant = [1]", numerically()),
          "no error");
    } else {
      loops += reference.hasVanishingLoop() ? 1 : 0;
      large += reference.states() >= 8 ? 1 : 0;
    }
  }
  EXPECT_GE(loops, 10);
  EXPECT_GE(large, 20);
  EXPECT_THAT(traps, testing::AllOf(testing::Ge(1), testing::Le(30)));
}

TEST(RandomNets, EveryTransientMethodAgreesWithTheDenseReference) {
  forEachNet([](const RandomNet& net, const DenseReference& reference) {
    using enum TransientMethod;
    Exam exam;
    addTransient(exam, net, reference);
    addFirstTimes(exam, net, reference, false);
    SolveOptions options = numerically();
    for (const TransientMethod method : {Auto, Uniformization, Adaptive, Squaring, Implicit}) {
      option::transientMethod.set(options, method);
      expectExact(net, reference, exam, options);
    }
  });
}

TEST(RandomNets, EveryLinearMethodAgreesWithTheDenseReference) {
  forEachNet([](const RandomNet& net, const DenseReference& reference) {
    using enum LinearMethod;
    Exam exam;
    addLongRun(exam, net, reference);
    addFirstTimes(exam, net, reference, false);
    SolveOptions options = numerically();
    for (const LinearMethod method :
         {Auto, Gth, Lu, GaussSeidel, Sor, Jacobi, Krylov, Aggregation}) {
      option::linearMethod.set(options, method);
      expectExact(net, reference, exam, options);
    }
  });
}

TEST(RandomNets, TheSimulatorAgreesWithTheDenseReference) {
  forEachNet([](const RandomNet& net, const DenseReference& reference) {
    std::array<Exam, 3> exams;
    addTransient(exams[0], net, reference);
    addFirstTimes(exams[1], net, reference, true);
    if (reference.soonForgetsItsStart()) {  // No short run can find the long run otherwise.
      addLongRun(exams[2], net, reference);
    }
    for (const Exam& exam : exams) {
      if (exam.truths.empty()) {
        continue;
      }
      const Experiment experiment = solveText(net.modelText() + exam.rewards, bySimulation());
      for (const Truth& truth : exam.truths) {
        const Result result = resultFor(experiment, truth);
        EXPECT_TRUE(agrees(result, truth.value) || std::abs(result.value - truth.value) < 1e-10)
            << shown(result, truth);
      }
    }
  });
}

TEST(RandomNets, TheSimulatorAgreesOnTheDistributionsOfAccumulatedRewards) {
  forEachNet([](const RandomNet& net, const DenseReference& reference) {
    std::string text = net.modelText() + R"(
        [rewards.spread]
        rate = 'P0 + P1 - P2'
        interval = [[0, 1], [0.5, 2.5]]
        cdf = [-0.7, 0.45, 1.3]
        between = [[0.3, 2.6]]
    )";
    if (reference.everArrives([](const Marking& at) { return at[0] == 0; },
                              [](const Marking&) { return 0; }) > 1 - 1e-10) {
      text += "[rewards.work]\nfirst_time = 'P0 == 0'\nrate = 'P1'\ncdf = [0, 0.6]\n";
    }
    const Experiment exact = solveText(text, numerically());
    const Experiment simulated = solveText(text, bySimulation());
    ASSERT_EQ(exact.results.size(), simulated.results.size());
    for (std::size_t index = 0; index < exact.results.size(); ++index) {
      const Result& result = exact.results[index];
      if (result.statistic != Mean) {
        const double deviation = std::sqrt((result.value * (1 - result.value) + 1e-3) / 3000);
        EXPECT_TRUE(result.converged) << index << ' ' << result.note;
        EXPECT_NEAR(simulated.results[index].value, result.value, 5 * deviation) << index;
      }
    }
  });
}

}  // namespace
}  // namespace sojourn::test
