#include <random>

#include <fmt/format.h>
#include <fmt/ranges.h>
#include <gtest/gtest.h>

#include "solvers/statespace/generator.h"
#include "solvers/statespace/options.h"
#include "tests/support/models.h"

namespace sojourn {
namespace {

// A unit that is up or down, and fails faster while its `Other` is marked.
const std::string unit = R"toml(
  [models.unit]
  kind = "san"
  places = { Down = 0, Other = 0 }
  activities.fail = { delay = "exponential(1 + Other)", inhibitors.Down = 1, outputs.Down = 1 }
  activities.mend = { delay = "exponential(2)", inputs.Down = 1 }
)toml";

std::string joinOf(const std::string& name, const std::string& model, int count) {
  std::string text = fmt::format("[models.{}]\nkind = 'join'\n", name);
  for (int i = 0; i < count; ++i) {
    text += fmt::format("parts.p{} = '{}'\n", i, model);
  }
  return text;
}

std::string ringOf(int count) {
  std::string text = joinOf("ring", "unit", count);
  for (int i = 0; i < count; ++i) {
    text += fmt::format("shared.D{0} = ['p{0}.Down', 'p{1}.Other']\n", i, (i + 1) % count);
  }
  return text;
}

std::string rackOf(int count) {
  std::string members;
  for (int i = 0; i < count; ++i) {
    members += fmt::format("'p{}.Other', ", i);
  }
  return joinOf("rack", "unit", count) + "shared.Other = [" + members + "]\n";
}

std::size_t statesOf(const std::string& models, const std::string& rate = "sum(unit, Down)") {
  const Instance instance = instantiate(test::modelOf(unit + models + "[rewards]\nr = { rate = '" +
                                                      rate + "', steady_state = true }"));
  return generate(instance, {}).value().chain.size();
}

// The counts are Burnside's: necklaces, and multisets of multisets.
TEST(Lumping, FindsEachKindOfGroup) {
  EXPECT_EQ(statesOf(ringOf(8)), 36);
  EXPECT_EQ(statesOf(joinOf("all", "unit", 30)), 31);
  EXPECT_EQ(statesOf(rackOf(3) + joinOf("room", "rack", 2)), 10);
  EXPECT_EQ(statesOf(rackOf(4) + joinOf("room", "rack", 3)), 35);
  EXPECT_EQ(statesOf(ringOf(4) + "[models.all]\nkind = 'rep'\nmodel = 'ring'\ncount = 3\n"), 56);
  EXPECT_EQ(statesOf("[models.rack]\nkind = 'rep'\nmodel = 'unit'\ncount = 5\n" +
                     joinOf("room", "rack", 2)),
            21);
}

TEST(Lumping, UsesOnlySymmetriesThatKeepTheRewards) {
  EXPECT_EQ(statesOf(ringOf(6), "D0 + D1 + (D2 + D3) + p4.Down + D5"), 14);
  EXPECT_EQ(statesOf(ringOf(6), "D0 && D3"), 36);
  EXPECT_EQ(statesOf(ringOf(6), "D0 - D3"), 64);
  EXPECT_EQ(statesOf(ringOf(6), "sum(unit, Down * D0)"), 64);
  EXPECT_EQ(statesOf(joinOf("all", "unit", 10), "p0.Down"), 20);
}

TEST(Lumping, AHundredThousandReplicasCostNoMoreThanTheirStates) {
  EXPECT_EQ(statesOf("[models.all]\nkind = 'rep'\nmodel = 'unit'\ncount = 100000\n"), 100'001);
}

// A random tree of reps and joins over one atomic model, and the same system as a single net.
class RandomComposition {
 public:
  explicit RandomComposition(unsigned seed) : random_(seed) {
    const std::string spares = std::to_string(1 + pick(2));
    const bool randomStart = pick(3) == 0;
    cell_ = [=](const std::string& id, const std::string& pool, const std::string& other) {
      return fmt::format(
          "places.Down{0} = 0\nplaces.Hit{0} = 0\n"
          "activities.fail{0} = {{ delay = 'exponential(1 + {2} + 0.5 * {1})', inhibitors.Down{0} "
          "= 1, outputs.Hit{0} = 1 }}\n"
          "activities.sort{0} = {{ inputs.Hit{0} = 1, cases = [{{ probability = 0.25 }}, {{ "
          "probability = 0.75, outputs = {{ Down{0} = 1, {1} = 1 }} }}] }}\n"
          "activities.swap{0} = {{ inputs = {{ Down{0} = 1, {1} = 1 }}, input_gates = ['full{0}'], "
          "weight = '1 + {2}' }}\n"
          "input_gates.full{0}.predicate = '{1} > {3} + 1'\n"
          "activities.mend{0} = {{ delay = 'exponential(2)', inputs = {{ Down{0} = 1, {1} = 1 }} "
          "}}\n",
          id, pool, other, spares);
    };
    composed = "[models.cell]\nkind = 'san'\nplaces.Pool = 0\nplaces.Other = 0\n" +
               cell_("", "Pool", "Other");
    if (randomStart) {
      composed +=
          "initial_cases = [{ probability = 0.5, function = '' }, { probability = 0.5, function = "
          "'Hit = 1;' }]\n";
    }
    const Shape top = pick(2) == 0 ? joinOf(anyShape(), 2) : wrap(anyShape());
    flat = "[models.flat]\nkind = 'san'\nplaces.Zero = 0\n";
    flatten(top, newPool(), "");
    if (randomStart) {
      flat += startsOfFlat();
    }
    addRewards();
  }

  std::string composed;
  std::string flat;

 private:
  struct Shape {
    std::string model = "cell";
    std::vector<Shape> inside;
    bool isRep = false;
    bool sharesPool = true;
    bool isRing = false;
  };

  unsigned pick(unsigned choices) { return random_() % choices; }
  Shape anyShape() { return pick(3) == 0 ? Shape{} : wrap({}); }

  Shape wrap(const Shape& inner) {
    const unsigned count = inner.inside.size() == 3 ? 2 : 2 + pick(inner.inside.empty() ? 2 : 1);
    if (pick(2) == 0) {
      return joinOf(inner, count);
    }
    Shape rep{fmt::format("m{}", ++models_), std::vector(count, inner), true,
              inner.sharesPool && pick(2) == 0};
    composed += fmt::format("[models.{}]\nkind = 'rep'\nmodel = '{}'\ncount = {}\nshared = [{}]\n",
                            rep.model, inner.model, count, rep.sharesPool ? "'Pool'" : "");
    return rep;
  }

  Shape joinOf(const Shape& inner, unsigned count) {
    Shape join{fmt::format("m{}", ++models_), std::vector(count, inner), false,
               inner.sharesPool && pick(2) == 0, inner.inside.empty() && pick(2) == 0};
    composed += sojourn::joinOf(join.model, inner.model, static_cast<int>(count));
    std::vector<std::string> pools;
    for (unsigned i = 0; i < count; ++i) {
      pools.push_back(fmt::format("'p{}.Pool'", i));
      if (join.isRing) {
        composed += fmt::format(
            fmt::runtime(i % 2 == 0 || count == 3 ? "shared.D{0} = ['p{0}.Down', 'p{1}.Other']\n"
                                                  : "computed.'p{1}.Other' = 'p{0}.Down'\n"),
            i, (i + 1) % count);
      }
    }
    composed += join.sharesPool ? fmt::format("shared.Pool = [{}]\n", fmt::join(pools, ", ")) : "";
    return join;
  }

  std::string newPool() {
    std::string name = fmt::format("Pool{}", ++pools_);
    flat += "places." + name + " = 0\n";
    return name;
  }

  void flatten(const Shape& shape, const std::string& pool, const std::string& path,
               const std::string& other = "Zero") {
    if (shape.inside.empty()) {
      flat += cell_(std::to_string(paths_.size()), pool, other);
      paths_.push_back(path);
    }
    const std::size_t first = paths_.size();
    const std::size_t count = shape.inside.size();
    for (std::size_t i = 0; i < count; ++i) {
      flatten(shape.inside[i], shape.sharesPool ? pool : newPool(),
              path + (shape.isRep ? "?" : fmt::format("p{}.", i)),
              shape.isRing ? fmt::format("Down{}", first + (i + count - 1) % count) : "Zero");
    }
  }

  std::string startsOfFlat() const {
    std::vector<std::string> cases;
    for (unsigned mask = 0; mask < 1U << paths_.size(); ++mask) {
      std::string code;
      for (std::size_t i = 0; i < paths_.size(); ++i) {
        code += fmt::format("Hit{} = {}; ", i, mask >> i & 1);
      }
      cases.push_back(fmt::format("{{ probability = {}, function = '{}' }}",
                                  1.0 / (1U << paths_.size()), code));
    }
    return fmt::format("initial_cases = [{}]\n", fmt::join(cases, ", "));
  }

  void addRewards() {
    std::vector<std::string> downs;
    std::vector<std::string> impulses;
    std::string singledOut = "0";
    std::string singledOutFlat = "0";
    for (std::size_t i = 0; i < paths_.size(); ++i) {
      downs.push_back(fmt::format("Down{}", i));
      impulses.push_back(fmt::format("'sort{0}.2' = '1 + Hit{0}'", i));
      if (paths_[i].find('?') == std::string::npos && pick(3) == 0) {
        const unsigned weight = 1 + pick(2);
        singledOut += fmt::format(" + {} * {}Down", weight, paths_[i]);
        singledOutFlat += fmt::format(" + {} * Down{}", weight, i);
      }
    }
    const auto rewards = [](const std::string& down, const std::string& some,
                            const std::string& earning) {
      return fmt::format(
          "[rewards]\ndown = {{ rate = '{0}', instant = [0.3], steady_state = true, variance = "
          "true }}\n"
          "some = {{ rate = '{1}', instant = [0.3], variance = true }}\n"
          "hits = {{ impulses = {{ {2} }}, interval = [[0, 0.5]], variance = true }}\n"
          "two = {{ first_time = '{0} >= 2' }}\n",
          down, some, earning);
    };
    composed += rewards("sum(cell, Down)", singledOut, "'cell.sort.2' = '1 + Hit'");
    flat += rewards(fmt::format("{}", fmt::join(downs, " + ")), singledOutFlat,
                    fmt::format("{}", fmt::join(impulses, ", ")));
  }

  std::mt19937 random_;
  std::function<std::string(const std::string&, const std::string&, const std::string&)> cell_;
  std::vector<std::string> paths_;  // Of each cell; "?" stands for a replica.
  int models_ = 0;
  int pools_ = 0;
};

TEST(Lumping, NeverChangesAResult) {
  int lumpedSome = 0;
  for (unsigned seed = 0; seed < 60; ++seed) {
    const RandomComposition system(seed);
    SCOPED_TRACE(system.composed);
    const Experiment byHand = test::solveText(system.flat, {.method = "numerical"});
    const Experiment whole =
        test::solveText(system.composed, {.method = "numerical", .own = {option::lumping(false)}});
    const Experiment lumped = test::solveText(system.composed, {.method = "numerical"});
    ASSERT_EQ(whole.states, byHand.states);
    lumpedSome += lumped.states < whole.states ? 1 : 0;
    for (std::size_t i = 0; i < byHand.results.size(); ++i) {
      const double truth = byHand.results[i].value;
      ASSERT_NEAR(whole.results.at(i).value, truth, 2e-6 * truth) << byHand.results[i].reward;
      ASSERT_NEAR(lumped.results.at(i).value, truth, 2e-6 * truth) << byHand.results[i].reward;
    }
  }
  EXPECT_GT(lumpedSome, 40);
}

}  // namespace
}  // namespace sojourn
