#include <cmath>
#include <functional>
#include <numeric>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/support/models.h"

// Both solvers against independent methods.
namespace sojourn::test {
namespace {

using enum Measure;

class ByEither : public testing::TestWithParam<std::string> {
 protected:
  static Experiment solved(const std::string& text) {
    return solveText(text, {.method = GetParam(), .threads = 1});
  }

  static void expectHolds(const Result& result, double truth, double slack = 0) {
    SCOPED_TRACE(fmt::format("{}, measure {}, statistic {}: {}", result.reward,
                             static_cast<int>(result.measure), static_cast<int>(result.statistic),
                             result.note));
    EXPECT_TRUE(result.converged);
    EXPECT_GE(truth, result.low - slack - 1e-13 * std::abs(truth));
    EXPECT_LE(truth, result.high + slack + 1e-13 * std::abs(truth));
  }

  static void expectAsChain(const std::string& general, const std::string& markovian) {
    const Experiment found = solved(general);
    const Experiment exact = solveText(markovian, {.method = "numerical", .precision = 1e-9});
    ASSERT_EQ(found.results.size(), exact.results.size());
    for (std::size_t i = 0; i < exact.results.size(); ++i) {
      const Result& truth = exact.results[i];
      EXPECT_EQ(found.results[i].statistic, truth.statistic);
      if (std::isinf(truth.value)) {
        EXPECT_EQ(found.results[i].value, truth.value);
      } else {
        expectHolds(found.results[i], truth.value, truth.high - truth.low);
      }
    }
  }

  // `during(k)` is the probability of k arrivals during one service.
  static void expectQueue(const std::string& service, double mean, double arrival, int room,
                          const std::function<double(int)>& during);
};

std::string queueText(const std::string& service, double arrival, int room) {
  return fmt::format(R"(
      [models.queue]
      kind = 'san'
      places.Jobs = 0
      activities.arrive = {{ delay = 'exponential({})', inhibitors.Jobs = {}, outputs.Jobs = 1 }}
      activities.serve = {{ delay = '{}', inputs.Jobs = 1 }}
      )",
                     arrival, room, service);
}

// In the chain at departures, the flows up and down across each level are equal.
void ByEither::expectQueue(const std::string& service, double mean, double arrival, int room,
                           const std::function<double(int)>& during) {
  const auto moreThan = [&](int count) {
    double sum = 0;
    for (int k = count + 200; k > count; --k) {
      sum += during(k);
    }
    return sum;
  };
  std::vector<double> left{1};
  for (int level = 1; level < room; ++level) {
    double up = left[0] * moreThan(level - 1);
    for (int from = 1; from < level; ++from) {
      up += left[from] * moreThan(level - from);
    }
    left.push_back(up / during(0));
  }
  const double total = std::accumulate(left.begin(), left.end(), 0.0);
  const double cycle = left[0] + arrival * mean * total;
  const double full = 1 - total / cycle;
  double length = room * full;
  for (int level = 1; level < room; ++level) {
    length += level * left[level] / cycle;
  }
  const Experiment experiment = solved(queueText(service, arrival, room) + fmt::format(R"(
      [rewards]
      length = {{ rate = 'Jobs', steady_state = true, between = [[{0}, {0}]] }}
      served = {{ impulses.serve = '1', steady_state = true }})",
                                                                                       room));
  expectHolds(resultOf(experiment, "length", SteadyState), length);
  expectHolds(resultOf(experiment, "length", SteadyState, Statistic::Between), full, 1e-15);
  expectHolds(resultOf(experiment, "served", SteadyState), arrival * (1 - full));
}

double poisson(double mean, int count) {
  return std::exp(count * std::log(mean) - mean - std::lgamma(count + 1));
}

TEST_P(ByEither, MD1KFollowsItsEmbeddedChain) {
  for (const double arrival : {0.2, 0.5, 1.1}) {
    expectQueue("deterministic(2)", 2, arrival, 12, [&](int k) { return poisson(2 * arrival, k); });
  }
}

TEST_P(ByEither, MG1KFollowsItsEmbeddedChain) {
  for (const double shape : {0.5, 2.5}) {
    const double miss = 1 / (1 + 0.7 * 0.8);
    expectQueue(fmt::format("gamma({}, 0.8)", shape), shape * 0.8, 0.7, 6, [&](int k) {
      return std::exp(std::lgamma(k + shape) - std::lgamma(shape) - std::lgamma(k + 1)) *
             std::pow(miss, shape) * std::pow(1 - miss, k);
    });
  }
  expectQueue("uniform(0.5, 2)", 1.25, 0.6, 6, [](int k) {
    double sum = 0;
    for (int more = k + 1; more < k + 40; ++more) {
      sum += poisson(0.6 * 2, more) - poisson(0.6 * 0.5, more);
    }
    return sum / (0.6 * 1.5);
  });
}

constexpr const char* everyMeasure = R"(
    [rewards.length]
    rate = 'Jobs'
    instant = [0.4, 3.217]
    steady_state = true
    variance = true
    cdf = [1]
    [rewards.profit]
    rate = '-0.25 * Jobs'
    impulses = { serve = '1 + Jobs', arrive = '0.5' }
    interval = [[0, 2], [1, 2.5]]
    average = [[0.5, 3]]
    variance = true
    [rewards.late]
    rate = 'Jobs'
    interval = [[1.111, 2.777]]
    steady_state = true
    [rewards.full]
    first_time = 'Jobs == 3'
    variance = true
    cdf = [2]
    between = [[1, 2.718]]
    [rewards.cost]
    first_time = 'Jobs == 3'
    rate = 'Jobs'
    impulses.serve = '-0.5'
    variance = true
    )";

TEST_P(ByEither, AnExponentialPassedAsAGeneralDelayGivesTheMarkovChain) {
  for (const char* service : {"weibull(1, 0.5)", "erlang(1, 2)"}) {
    expectAsChain(queueText(service, 1.5, 4) + everyMeasure,
                  queueText("exponential(2)", 1.5, 4) + everyMeasure);
  }
}

// The server fails now and then. `onFailure` is what that does to the stages done.
std::string breakingQueue(const std::string& service, const std::string& onFailure = {}) {
  return fmt::format(R"(
      [models.queue]
      kind = 'san'
      places = {{ Jobs = 0, Down = 0, Stage = 0 }}
      output_gates.lose.function = 'Down = 1; {}'
      activities.arrive = {{ delay = 'exponential(1.5)', inhibitors.Jobs = 4, outputs.Jobs = 1 }}
      activities.fail = {{ delay = 'exponential(0.5)', inhibitors.Down = 1, output_gates = ['lose'] }}
      activities.repair = {{ delay = 'exponential(2)', inputs.Down = 1 }}
      {}
      {}
      [rewards.calm]
      first_time = 'Jobs == 3'
      while = 'Down == 0'
      cdf = [1.5])",
                     onFailure, service, everyMeasure);
}

constexpr const char* threeStages = R"(
    input_gates.working.predicate = 'Jobs > 0 && !Down'
    activities.step = { delay = 'exponential(6)', input_gates = ['working'], outputs.Stage = 1 }
    activities.serve.inputs = { Jobs = 1, Stage = 3 })";

std::string erlangService(const std::string& policy) {
  return fmt::format(
      "activities.serve = {{ delay = 'erlang(3, 6)', inputs.Jobs = 1, inhibitors.Down = 1, "
      "policy = '{}' }}",
      policy);
}

TEST_P(ByEither, AnErlangDelayIsItsStages) {
  expectAsChain(breakingQueue(erlangService("prd")), breakingQueue(threeStages, "Stage = 0;"));
  if (GetParam() == "discretized") {
    expectAsChain(breakingQueue(erlangService("prs")), breakingQueue(threeStages));
  }
}

// Three queues of which one is served in a fixed time. They are independent, but the solver cannot
// know that, and the rows of their embedded chain are too long to list.
TEST(Regenerative, SolvesAChainThatItDoesNotStore) {
  const std::string rewards = R"(
      [rewards]
      length = { rate = 'Jobs', steady_state = true }
      full = { first_time = 'Jobs == 3', variance = true })";
  std::string others;
  for (const char* name : {"A", "B"}) {
    others += fmt::format(R"(
        places.{0} = 0
        activities.more{0} = {{ delay = 'exponential(2)', inhibitors.{0} = 24, outputs.{0} = 1 }}
        activities.less{0} = {{ delay = 'exponential(8)', inputs.{0} = 1 }})",
                          name);
  }
  const std::string queue = queueText("deterministic(1)", 0.9, 3);
  const Experiment alone = solveText(queue + rewards, {.method = "regenerative"});
  const Experiment crowded = solveText(queue + others + rewards, {.method = "regenerative"});
  EXPECT_THAT(crowded.explanation, testing::HasSubstr("without storing"));
  for (std::size_t i = 0; i < alone.results.size(); ++i) {
    EXPECT_TRUE(crowded.results[i].converged);
    EXPECT_THAT(alone.results[i].value, testing::AllOf(testing::Ge(crowded.results[i].low),
                                                       testing::Le(crowded.results[i].high)));
  }
}

std::string methodName(const testing::TestParamInfo<std::string>& info) {
  return info.param == "regenerative" ? "regenerative" : "discretized";
}

INSTANTIATE_TEST_SUITE_P(NonMarkov, ByEither, testing::Values("regenerative", "discretized"),
                         methodName);

}  // namespace
}  // namespace sojourn::test
