#include <string>

#include <fmt/format.h>
#include <gmock/gmock.h>

#include "tests/support/models.h"

namespace sojourn::test {
namespace {

using testing::HasSubstr;

// A part that works, and is renewed unless it wears out first.
Experiment solvePart(const std::string& method, const std::string& work, const std::string& wear,
                     const std::string& more = "") {
  return solveText(fmt::format(R"(
      [rewards]
      up = {{ rate = 'Up', instant = [1], interval = [[0, 1]], steady_state = true }}
      life = {{ first_time = 'Turn' }}
      [models.part]
      kind = 'san'
      places = {{ Up = 1, Turn = 0 }}
      output_gates.renew.function = 'Turn = 1 - Turn;'
      activities.work = {{ delay = '{}', inputs.Up = 1, outputs.Up = 1, output_gates = ['renew'] }}
      activities.wear = {{ delay = '{}', inputs.Up = 1, interrupt = 'Turn != old(Turn)' }}
      {})",
                               work, wear, more),
                   {.method = method, .threads = 1});
}

void expectNoted(const Experiment& experiment, bool noted) {
  for (const Result& result : experiment.results) {
    EXPECT_EQ(testing::Value(result.note, HasSubstr("a state that it never leaves")),
              noted && result.measure != Measure::FirstTime)
        << static_cast<int>(result.measure) << ": " << result.note;
  }
}

TEST(Absorption, IsNotedByEveryExactMethodUnlessThereIsARepair) {
  const std::string repair =
      "activities.mend = { delay = 'exponential(3)', inhibitors.Up = 1, outputs.Up = 1 }";
  for (const char* const method : {"numerical", "regenerative", "discretized"}) {
    const std::string work =
        std::string_view(method) == "numerical" ? "exponential(1)" : "uniform(0.5, 1.5)";
    expectNoted(solvePart(method, work, "exponential(0.5)"), true);
    expectNoted(solvePart(method, work, "exponential(0.5)", repair), false);
  }
}

TEST(Absorption, IsNotNotedWhereAShorterDelayAlwaysForestallsIt) {
  expectNoted(solvePart("discretized", "uniform(0.5, 1.5)", "deterministic(1)"), true);
  expectNoted(solvePart("discretized", "uniform(0.5, 1.5)", "deterministic(2)"), false);
}

TEST(Absorption, IsNotedThoughATimerGoesOnWithoutEffect) {
  expectNoted(solvePart("regenerative", "exponential(1)", "exponential(0.5)",
                        "activities.tick = { delay = 'deterministic(0.25)' }"),
              true);
}

}  // namespace
}  // namespace sojourn::test
