#include "solvers/statespace/chain_memory.h"

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gmock/gmock.h>

#include "solvers/statespace/generator.h"
#include "tests/support/models.h"
#include "tests/support/random_net.h"

namespace sojourn {
namespace {

std::string textOf(const StateSpace& space) {
  std::string text = fmt::format("{} {} ", space.deadlocks.size(), space.warnings.size());
  const Chain& chain = space.chain;
  for (std::size_t row = 0; row < chain.size(); ++row) {
    chain.rates.forEachInRow(
        row, [&](StateId to, double rate) { text += fmt::format("{}>{}:{} ", row, to, rate); });
  }
  for (const Start& start : chain.starts) {
    text += fmt::format("{}:{} ", start.state, start.probability);
  }
  for (const ChainReward& reward : chain.rewards) {
    text += fmt::format("[{}] [{}] ", fmt::join(reward.rates, " "),
                        fmt::join(reward.impulseRates, " "));
    for (const auto* flows : {&reward.flows, &reward.atStart}) {
      for (const ImpulseFlow& flow : *flows) {
        text += fmt::format("{}>{}:{},{} ", flow.from, flow.to, flow.first, flow.second);
      }
    }
  }
  return text;
}

// Whether the states were reused. The chain must be that of a fresh search in any case.
bool reuses(ChainMemory& memory, const std::string& text, const std::vector<NamedCode>& globals) {
  const Instance instance = instantiate(test::modelOf(text, globals));
  const StateSpace helped = generate(instance, {.memory = &memory}).value();
  EXPECT_EQ(textOf(helped), textOf(generate(instance, {}).value()));
  return helped.reused;
}

const std::string rememberedFarm = R"toml(
  globals = { fail = 0.1, coverage = 0.9, cost = 2.0, luck = 0.5, n = 4, batch = 1, worth = 1.0 }
  [models.unit]
  kind = "san"
  places = { Up = 1, Seen = 0, Down = 0, Lost = 0 }
  activities.breaks = { delay = "exponential(fail * (1 + Lost))", inputs.Up = 1, cases = [{ probability = "coverage", outputs.Seen = 1 }, { probability = "1 - coverage", outputs.Down = 1 }] }
  activities.triage = { inputs.Seen = 1, cases = [{ probability = "luck", outputs.Up = 1 }, { probability = "1 - luck", outputs.Down = 1 }] }
  output_gates.note.function = "Lost = min(batch, 2);"
  activities.repair = { delay = "exponential(1)", inputs.Down = 1, outputs.Up = 1, output_gates = ["note"] }
  [models.farm]
  kind = "rep"
  model = "unit"
  count = "n"
  shared = ["Lost"]
  [rewards.profit]
  rate = "worth * sum(unit, Up)"
  impulses = { "unit.breaks" = "-cost", "unit.triage" = "-1" }
  interval = [[0, 1]]
  variance = true
)toml";

TEST(ChainMemory, ServesWhereOnlyRatesCasesAndRewardsChange) {
  ChainMemory memory(1 << 20);
  EXPECT_FALSE(reuses(memory, rememberedFarm, {}));
  for (const char* global : {"fail", "coverage", "cost", "worth"}) {
    EXPECT_TRUE(reuses(memory, rememberedFarm, {{global, "0.25"}})) << global;
  }
  for (const NamedCode& change : {NamedCode{"luck", "0.25"}, {"n", "3"}, {"batch", "2"}}) {
    EXPECT_FALSE(reuses(memory, rememberedFarm, {change})) << change.name;
  }
  EXPECT_TRUE(reuses(memory, rememberedFarm, {{"n", "3"}, {"fail", "7"}}));
}

TEST(ChainMemory, SearchesAgainWhenAMoveVanishesOrAppears) {
  ChainMemory memory(1 << 20);
  reuses(memory, rememberedFarm, {});
  EXPECT_FALSE(reuses(memory, rememberedFarm, {{"coverage", "1"}}));
  EXPECT_FALSE(reuses(memory, rememberedFarm, {{"fail", "0"}}));
  EXPECT_FALSE(reuses(memory, rememberedFarm, {}));
}

TEST(ChainMemory, KeepsNothingThatIsTooLarge) {
  ChainMemory memory(100);
  reuses(memory, rememberedFarm, {});
  EXPECT_FALSE(reuses(memory, rememberedFarm, {}));
}

TEST(ChainMemory, GivesTheChainOfAFreshSearchOnRandomNets) {
  int reused = 0;
  for (std::uint32_t seed = 0; seed < 60; ++seed) {
    const test::RandomNet net(seed);
    std::string text = "globals.pace = 1.0\n" + net.modelText() + "\n[rewards.r]\n" +
                       net.impulsesText() + "\ninterval = [[0, 1]]\nvariance = true\n";
    if (const std::size_t at = text.find("exponential("); at != std::string::npos) {
      text.insert(text.find('(', at) + 1, "pace + ");
    }
    ChainMemory memory(1 << 20);
    try {
      reuses(memory, text, {});
    } catch (const ModelError&) {
      continue;  // A timeless trap.
    }
    reused += reuses(memory, text, {{"pace", "0.3"}}) ? 1 : 0;
  }
  EXPECT_GT(reused, 40);
}

}  // namespace
}  // namespace sojourn
