#include <cmath>
#include <cstdlib>
#include <functional>
#include <random>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "core/model/not_solvable.h"
#include "solvers/simulation/jobs/options.h"
#include "solvers/statespace/options.h"
#include "tests/support/dense_reference.h"
#include "tests/support/models.h"

namespace sojourn::test {
namespace {

// SOJOURN_RANDOM_NETS asks for a longer search.
std::uint32_t netCount() {
  const char* asked = std::getenv("SOJOURN_RANDOM_NETS");
  return asked != nullptr ? static_cast<std::uint32_t>(std::stoul(asked)) : 8;
}

using Texts = std::vector<std::string>;

const Texts delays = {"deterministic(0.5)",
                      "deterministic(1)",
                      "deterministic(0.5 + 0.25 * P0)",
                      "uniform(0, 1.5)",
                      "uniform(0.5, 1 + P1)",
                      "triangular(0.25, 0.5, 1.5)",
                      "weibull(1.5, 0.8)",
                      "gamma(0.7, 1)",
                      "lognormal(-0.5, 0.4)",
                      "empirical({0.5, 1.5}, {2, 1})",
                      "P2 == 1 ? exponential(1) : deterministic(1)"};
const Texts restarts = {"", "", "activation = 'P0 < 2'\nreactivation = 'P1 == 1'",
                        "interrupt = 'P2 != old(P2)'"};
const Texts policies = {"", "policy = 'prs'", "policy = 'pri'",
                        "policy = 'P0 == 1 ? prs : prd'\ninterrupt = 'P1 > old(P1)'"};

// The net's text, with the delay lines of its first timed activities replaced.
std::string withDelays(const RandomNet& net, const Texts& lines) {
  std::string text = net.modelText();
  std::size_t at = 0;
  for (const std::string& line : lines) {
    if (at = text.find("delay = 'exponential(", at); at != std::string::npos) {
      text.replace(at, text.find('\n', at) - at, line);
      at += line.size();
    }
  }
  return text;
}

std::string withRandomDelays(const RandomNet& net, std::uint32_t seed, std::size_t count,
                             const Texts& extras) {
  std::mt19937 random(seed);
  Texts lines;
  while (lines.size() < count) {
    const std::string& delay = delays[random() % delays.size()];
    lines.push_back(fmt::format("delay = '{}'\n{}", delay, extras[random() % extras.size()]));
  }
  return withDelays(net, lines);
}

// The long run is apart, because no short simulation can find it in every net.
std::string rewardsOf(const RandomNet& net, bool longRun) {
  const std::string rate = fmt::format("rate = '{}'\n", net.rewardRate.text());
  const std::string goal = fmt::format("first_time = 'P0 == {}'\n", net.initial[0] == 0 ? 2 : 0);
  if (longRun) {
    return "[rewards.level]\nsteady_state = true\nvariance = true\n" + rate +
           "[rewards.income]\nsteady_state = true\n" + rate + net.impulsesText() +
           "[rewards.cost]\nvariance = true\n" + goal + rate + net.impulsesText();
  }
  return "[rewards.now]\ninstant = [1, 1.37]\nvariance = true\n" + rate +
         "[rewards.earned]\ninterval = [[0, 1.5], [0.5, 2]]\nvariance = true\n" + rate +
         net.impulsesText();
}

std::string shown(const Result& result) {
  return fmt::format("{}, measure {}, statistic {}: {} in [{}, {}]. {}", result.reward,
                     static_cast<int>(result.measure), static_cast<int>(result.statistic),
                     result.value, result.low, result.high, result.note);
}

// Counts what was compared, so that a search which compares little fails.
class Comparison {
 public:
  // Each of the reference's errors is far smaller, or is allowed for.
  void expectInside(const Experiment& found, const Experiment& reference) {
    ASSERT_EQ(found.results.size(), reference.results.size());
    for (std::size_t i = 0; i < found.results.size(); ++i) {
      const Result& result = found.results[i];
      const Result& truth = reference.results[i];
      EXPECT_FALSE(truth.high < result.low - 1e-12 || truth.low > result.high + 1e-12)
          << shown(result) << "\n"
          << shown(truth);
      count(result);
    }
  }

  void expectAsSimulated(const Experiment& found, const std::string& text) {
    const Experiment simulated =
        solveText(text, {.method = "simulation",
                         .precision = 1e-9,
                         .threads = 1,
                         .own = {option::replications(4000), option::maxEvents(200'000)}});
    for (std::size_t i = 0; i < found.results.size(); ++i) {
      const Result& result = found.results[i];
      // An outcome that is too rare to be drawn is missing from the interval too.
      const double unseen = 2e-3 * (1 + std::abs(result.value));
      EXPECT_TRUE(agrees(simulated.results.at(i), result.value) ||
                  std::abs(simulated.results[i].value - result.value) < unseen)
          << shown(result) << "\n"
          << shown(simulated.results[i]);
      count(result);
    }
  }

  void expectEnough() const {
    EXPECT_GT(compared_, 4 * netCount());
    EXPECT_GT(converged_, 0.9 * compared_);
  }

 private:
  void count(const Result& result) {
    ++compared_;
    converged_ += result.converged ? 1 : 0;
  }

  std::size_t compared_ = 0;
  std::size_t converged_ = 0;
};

using Check = std::function<void(const RandomNet&, std::uint32_t, bool mixes, Comparison&)>;

void forEachNet(const Check& check) {
  Comparison comparison;
  for (std::uint32_t seed = 1; seed <= netCount(); ++seed) {
    const RandomNet net(seed);
    const DenseReference reference(net);
    SCOPED_TRACE(fmt::format("seed {}", seed));
    if (!reference.hasTimelessTrap()) {
      check(net, seed, reference.soonForgetsItsStart(), comparison);
    }
  }
  comparison.expectEnough();
}

Experiment solveBy(const std::string& method, const std::string& text,
                   std::optional<double> precision = {}) {
  return solveText(
      text,
      {.method = method, .precision = precision, .threads = 1, .own = {option::maxStates(40'000)}});
}

std::string steadyMeanOf(const RandomNet& net) {
  return fmt::format("[rewards.income]\nsteady_state = true\nrate = '{}'\n{}",
                     net.rewardRate.text(), net.impulsesText());
}

TEST(RandomDelays, TheErrorsHoldTheMarkovChainWhereADelayIsExponentialInDisguise) {
  forEachNet([](const RandomNet& net, std::uint32_t, bool, Comparison& comparison) {
    for (const bool longRun : {false, true}) {
      const std::string rewards = rewardsOf(net, longRun);
      const Experiment exact =
          solveBy("numerical", withDelays(net, {"delay = 'exponential(1.25)'"}) + rewards, 1e-10);
      for (const char* const method : {"regenerative", "discretized"}) {
        comparison.expectInside(
            solveBy(method, withDelays(net, {"delay = 'weibull(1, 0.8)'"}) + rewards), exact);
      }
    }
  });
}

TEST(RandomDelays, BothSolversAndTheSimulatorAgreeOnOneGeneralDelay) {
  forEachNet([](const RandomNet& net, std::uint32_t seed, bool mixes, Comparison& comparison) {
    const std::string model = withRandomDelays(net, seed, 1, restarts);
    SCOPED_TRACE(model);
    for (const bool longRun : {false, true}) {
      const std::string text = model + rewardsOf(net, longRun);
      const Experiment regenerative = solveBy("regenerative", text);
      comparison.expectInside(solveBy("discretized", text), regenerative);
      if (!longRun) {
        comparison.expectAsSimulated(regenerative, text);
      }
    }
    if (const std::string text = model + steadyMeanOf(net); mixes) {
      comparison.expectAsSimulated(solveBy("regenerative", text), text);
    }
  });
}

TEST(RandomDelays, TheGridAndTheSimulatorAgreeOnTwoDelaysUnderAnyPolicy) {
  forEachNet([](const RandomNet& net, std::uint32_t seed, bool, Comparison& comparison) {
    const std::string text = withRandomDelays(net, seed, 2, policies) + rewardsOf(net, false);
    SCOPED_TRACE(text);
    try {
      const Experiment found = solveBy("discretized", text);
      comparison.expectAsSimulated(found, text);
      comparison.expectInside(found, solveBy("discretized", text, 1e-5));
    } catch (const NotSolvable& refusal) {
      EXPECT_THAT(refusal.what(), testing::ContainsRegex("carries work over|states and take"));
    }
  });
}

}  // namespace
}  // namespace sojourn::test
