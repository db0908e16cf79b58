#include <algorithm>
#include <array>
#include <functional>
#include <map>
#include <random>
#include <utility>

#include <fmt/format.h>
#include <gtest/gtest.h>

#include "tests/support/models.h"

// Random models, solved by Sojourn and by Hillston's rules applied to whole terms.
namespace sojourn::test {
namespace {

constexpr int processes = 6;  // Two families of three.
constexpr int types = 3;
constexpr int hidden = -1;
constexpr double horizon = 0.4;

struct Prefix {
  int type = 0;
  int rate = 1;
  bool passive = false;
  int target = 0;
};

struct Tree {
  int leaf = -1;
  unsigned set = 0;  // Hidden from one part, or shared by two.
  std::vector<Tree> parts;
};

using State = std::vector<int>;

struct Step {
  int type = 0;
  double rate = 0;
  bool passive = false;
  std::map<int, int> changes;
};

struct Transition {
  std::size_t from = 0;
  std::size_t to = 0;
  double rate = 0;
};

struct Undefined {};

std::vector<double> flow(const std::vector<Transition>& chain, const std::vector<double>& masses,
                         double time) {
  std::vector<double> moved(masses.size());
  for (const auto& [from, to, rate] : chain) {
    moved[to] += masses[from] * rate * time;
    moved[from] -= masses[from] * rate * time;
  }
  return moved;
}

class RandomModel {
 public:
  explicit RandomModel(unsigned seed) : random_(seed) {
    for (int process = 0; process < processes; ++process) {
      for (int i = below(3); i >= 0; --i) {
        const int type = below(types);
        const bool passive = process >= 3 && type == 0 && seed % 2 == 0;
        prefixes_.at(process).push_back({type, 1 + below(3), passive, process / 3 * 3 + below(3)});
      }
    }
    system_ = grow(2 + below(3));
  }

  std::string source() const {
    std::string text;
    for (int process = 0; process < processes; ++process) {
      std::string joint = fmt::format("P{} =", process);
      for (const Prefix& each : prefixes_.at(process)) {
        text += fmt::format("{} (a{}, {}{}).P{}", std::exchange(joint, " +"), each.type, each.rate,
                            each.passive ? " * T" : "", each.target);
      }
      text += ";\n";
    }
    return text + textOf(system_);
  }

  // The mean number of components in each process at the horizon, by a Taylor series in steps.
  std::array<double, processes> populations() const {
    constexpr int slices = 8;
    std::vector<State> states = {start_};
    const std::vector<Transition> chain = explore(states);
    std::vector<double> now(states.size());
    now[0] = 1;
    for (int slice = 0; slice < slices; ++slice) {
      std::vector<double> term = now;
      for (int order = 1; order < 22; ++order) {
        term = flow(chain, term, horizon / slices / order);
        std::ranges::transform(now, term, now.begin(), std::plus());
      }
    }
    std::array<double, processes> means{};
    for (std::size_t i = 0; i < states.size(); ++i) {
      for (const int process : states[i]) {
        means.at(process) += now[i];
      }
    }
    return means;
  }

 private:
  int below(unsigned limit) { return static_cast<int>(random_() % limit); }

  Tree grow(int leaves) {
    Tree made;
    if (leaves == 1) {
      made.leaf = static_cast<int>(start_.size());
      start_.push_back(below(processes));
    } else {
      const int left = 1 + below(leaves - 1);
      made.set = below(3) == 0 ? 0 : below(1U << types);
      made.parts = {grow(left), grow(leaves - left)};
    }
    return below(6) == 0 ? Tree{.set = 1U << below(types), .parts = {made}} : made;
  }

  std::string textOf(const Tree& tree) const {
    if (tree.parts.empty()) {
      return fmt::format("P{}", start_[tree.leaf]);
    }
    std::string set;
    for (int type = 0; type < types; ++type) {
      set += has(tree, type) ? fmt::format("{}a{}", set.empty() ? "" : ", ", type) : "";
    }
    return tree.parts.size() == 1
               ? fmt::format("({} / {{{}}})", textOf(tree.parts[0]), set)
               : fmt::format("({} <{}> {})", textOf(tree.parts[0]), set, textOf(tree.parts[1]));
  }

  static bool has(const Tree& tree, int type) {
    return type != hidden && (tree.set >> type & 1U) != 0;
  }

  static double apparent(const std::vector<Step>& steps, const Step& like) {
    double total = 0;
    for (const Step& step : steps) {
      if (step.type == like.type && step.passive != like.passive) {
        throw Undefined{};
      }
      total += step.type == like.type ? step.rate : 0;
    }
    return total;
  }

  static Step together(Step a, const Step& b, double ofLeft, double ofRight) {
    const double ofActive = a.passive ? ofRight : ofLeft;
    a.rate = a.rate / ofLeft * b.rate / ofRight *
             (a.passive == b.passive ? std::min(ofLeft, ofRight) : ofActive);
    a.passive = a.passive && b.passive;
    a.changes.insert(b.changes.begin(), b.changes.end());
    return a;
  }

  std::vector<Step> stepsOf(const Tree& tree, const State& state) const {
    std::vector<Step> steps;
    if (tree.parts.empty()) {
      for (const Prefix& each : prefixes_.at(state[tree.leaf])) {
        steps.push_back(
            {each.type, static_cast<double>(each.rate), each.passive, {{tree.leaf, each.target}}});
      }
      return steps;
    }
    std::vector<Step> left = stepsOf(tree.parts[0], state);
    if (tree.parts.size() == 1) {
      for (Step& step : left) {
        step.type = has(tree, step.type) ? hidden : step.type;
      }
      return left;
    }
    const std::vector<Step> right = stepsOf(tree.parts[1], state);
    for (const std::vector<Step>& side : {left, right}) {
      std::ranges::copy_if(side, std::back_inserter(steps),
                           [&](const Step& step) { return !has(tree, step.type); });
    }
    for (const Step& a : left) {
      for (const Step& b : right) {
        if (a.type == b.type && has(tree, a.type)) {
          steps.push_back(together(a, b, apparent(left, a), apparent(right, b)));
        }
      }
    }
    return steps;
  }

  std::vector<Transition> explore(std::vector<State>& states) const {
    std::vector<Transition> chain;
    for (std::size_t from = 0; from < states.size(); ++from) {
      for (const Step& step : stepsOf(system_, states[from])) {
        if (step.passive) {
          throw Undefined{};
        }
        State next = states[from];
        for (const auto& [leaf, process] : step.changes) {
          next[leaf] = process;
        }
        const auto to = static_cast<std::size_t>(std::ranges::find(states, next) - states.begin());
        if (to == states.size()) {
          states.push_back(next);
        }
        chain.push_back({from, to, step.rate});
      }
    }
    return chain;
  }

  std::mt19937 random_;
  std::array<std::vector<Prefix>, processes> prefixes_;
  State start_;
  Tree system_;
};

std::string projectFor(const RandomModel& model) {
  std::string text = "[models.m]\nkind = 'pepa'\nsource = '''\n" + model.source() + "'''\n";
  for (int process = 0; process < processes; ++process) {
    text +=
        fmt::format("[rewards.P{0}]\nrate = 'count(P{0})'\ninstant = [{1}]\n", process, horizon);
  }
  return text;
}

TEST(PepaSemantics, RandomModelsAgreeWithTheRulesAppliedDirectly) {
  int compared = 0;
  int withPassive = 0;
  for (unsigned seed = 0; seed < 400; ++seed) {
    const RandomModel model(seed);
    SCOPED_TRACE(model.source());
    std::array<double, processes> expected{};
    try {
      expected = model.populations();
    } catch (const Undefined&) {
      continue;
    }
    // Checking refuses a passive action without a driver even where it is never reached.
    const std::string text = projectFor(model);
    if (problemsOf(text).find("driven by no one") != std::string::npos) {
      continue;
    }
    const Experiment experiment = solveText(text, {.method = "numerical"});
    for (int process = 0; process < processes; ++process) {
      EXPECT_NEAR(resultOf(experiment, fmt::format("P{}", process), Measure::Instant).value,
                  expected.at(process), 1e-5);
    }
    ++compared;
    withPassive += text.find("* T") != std::string::npos ? 1 : 0;
  }
  EXPECT_GT(compared, 200);
  EXPECT_GT(withPassive, 20);
}

}  // namespace
}  // namespace sojourn::test
