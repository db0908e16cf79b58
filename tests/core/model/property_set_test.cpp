#include "core/model/property_set.h"

#include <gtest/gtest.h>

#include "core/model/model.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

struct Depth {
  int levels = 0;
};

struct Origin {
  static constexpr bool holdsOfComposition = true;
  std::string name;
};

TEST(PropertySet, HoldsOneOfEachType) {
  PropertySet properties;
  EXPECT_EQ(properties.find<Depth>(), nullptr);
  properties.set(Depth{1});
  properties.set(Origin{"a"});
  properties.set(Depth{2});
  EXPECT_EQ(properties.find<Depth>()->levels, 2);
  EXPECT_EQ(properties.find<Origin>()->name, "a");
}

TEST(PropertySet, CompositionDropsAllThatDoNotSayThatTheyHoldOfIt) {
  PropertySet whole;
  for (const char* name : {"first", "second"}) {
    PropertySet part;
    part.set(Depth{1});
    part.set(Origin{name});
    whole.inherit(part);
  }
  EXPECT_EQ(whole.find<Depth>(), nullptr);
  EXPECT_EQ(whole.find<Origin>()->name, "first");
}

TEST(PropertySet, ReachesTheTopThroughRepsAndJoins) {
  const auto expectsProgress = [](const std::string& leaf) {
    const auto model = test::modelOf(R"toml(
models.farm = { kind = "rep", model = "leaf", count = 2 }
models.top = { kind = "join", parts = { farm = "farm" } }
models.leaf = )toml" + leaf);
    return model->top().properties.find<ExpectsProgress>() != nullptr;
  };
  EXPECT_TRUE(expectsProgress(R"({ kind = "pepa", source = "P = (a, 1).P; P" })"));
  EXPECT_FALSE(expectsProgress(R"({ kind = "san", places = { P = 1 } })"));
}

}  // namespace
}  // namespace sojourn
