#include "core/engine/dependencies.h"

#include <random>

#include <gmock/gmock.h>

#include "core/engine/engine.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

// Slots 0 to 7 are A, 8 is I, and 9 to 108 are Wide.
Instance measuring(const std::string& code) {
  return instantiate(test::modelOf(R"toml(
    declarations = "int next(int i) { return (i + 1) % n; } const int table[] = {6, 2};"
    globals = { n = 8 }
    [models.m]
    kind = "san"
    places = { A = { type = "int[n]" }, I = 0, Wide = { type = "int[10][10]" } }
    [rewards.r]
    instant = [0]
    rate = ''')toml" + code + "'''"));
}

std::vector<std::uint32_t> slotsReadBy(const Instance& instance) {
  Dependencies::Builder builder(instance);
  builder.add({instance.model->rewards[0].rate}, {});
  const Dependencies dependencies = builder.finish();
  std::vector<std::uint32_t> slots;
  for (std::uint32_t slot = 0; slot < instance.initial.size(); ++slot) {
    dependencies.forEachWatcher(slot, [&](std::uint32_t) { slots.push_back(slot); });
  }
  return slots;
}

TEST(Dependencies, AreKnownElementByElement) {
  const auto slots = [](const std::string& code) { return slotsReadBy(measuring(code)); };
  using testing::ElementsAre;
  EXPECT_THAT(slots("A[(n + 2) % n]"), ElementsAre(2));
  EXPECT_THAT(slots("int k = next(7); if (I) return A[k]; return A[next(k)];"),
              ElementsAre(0, 1, 8));
  EXPECT_THAT(slots("for (int i = 0; i < 2; i++) if (A[table[i]]) return 1;"), ElementsAre(2, 6));
  EXPECT_THAT(slots("n > 100 ? A[0] : I"), ElementsAre(8));
  EXPECT_EQ(slots("A[I]").size(), 9);
  EXPECT_EQ(slots("Wide[3][I]").size(), 11);
  EXPECT_EQ(slots("Wide[I][I]").size(), 101);
}

TEST(Dependencies, AValueIsKnownIfEveryReturnGivesIt) {
  const auto valueOf = [](const std::string& code) {
    const Instance instance = measuring(code);
    std::vector<SlotRange> writes;
    return ReadFinder(instance).findWrites(instance.model->rewards[0].rate.value(), {}, writes);
  };
  EXPECT_EQ(valueOf("if (n > 3) return 2; return I;"), Slot::ofReal(2));
  EXPECT_EQ(valueOf("for (int i = 0; i < n; i++) if (A[i]) return; return 0;"), Slot{0});
  EXPECT_FALSE(valueOf("if (I) return; return 2;"));
}

TEST(Dependencies, NeverMissASlotThatMatters) {
  std::mt19937 random(3);
  for (const std::string code :
       {"int k = 0; while (A[k] > 0 && k < 7) k++; return A[k] + k;",
        "int k = 1; switch (I) { case 0: k = 2; break; case 1: k = 3; default: k++; } return A[k];",
        "int k = 0, s = 0; do { if (A[k]) continue; s += A[7 - k]; } while (++k < 3); return s;",
        "int k = 5; if (I == 1 && (k = 2)) k++; return A[k];",
        "int k[2] = {1, 4}; k[I % 2] = 6; return A[k[0]] + 3 * A[k[1]];",
        "int k = 0; for (;;) { if (A[k] == 0 || k == 6) break; k += 2; } return A[k + 1];",
        "int k = 0; for (int i = 0; i < 30000; i++) k = (k + 3) % 7; return A[k];"}) {
    const Instance instance = measuring(code);
    const std::vector<std::uint32_t> read = slotsReadBy(instance);
    const RoutineId rate = instance.model->rewards[0].rate.value();
    Engine engine(instance);
    for (int trial = 0; trial < 60; ++trial) {
      const double before = engine.real(rate);
      const auto slot = static_cast<std::uint32_t>(random() % 9);
      engine.state()[slot] = {static_cast<std::int64_t>(random() % 3)};
      if (engine.real(rate) != before) {
        ASSERT_THAT(read, testing::Contains(slot)) << code;
      }
    }
  }
}

}  // namespace
}  // namespace sojourn
