#include "tests/support/random_net.h"

#include <random>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn::test {
namespace {

// The standard's distributions differ between libraries, and its engines do not.
class Dice {
 public:
  explicit Dice(std::uint32_t seed) : engine_(seed) {}

  int below(int count) { return static_cast<int>(engine_() % count); }
  bool oneIn(int count) { return below(count) == 0; }
  int place() { return below(RandomNet::places); }
  double between(double low, double high) { return low + (high - low) * (below(997) + 0.5) / 997; }

  RandomNet::Linear linear(double low, double high) {
    return {between(low, high), oneIn(2) ? between(0, high) : 0, place()};
  }

 private:
  std::mt19937 engine_;
};

RandomNet::Case randomCase(Dice& dice, const RandomNet::Linear& probability) {
  RandomNet::Case outcome{probability};
  if (dice.oneIn(3)) {
    outcome.gate = {dice.place(), dice.place(), dice.below(2)};
  }
  if (!dice.oneIn(3)) {
    outcome.output = dice.place();
  }
  if (dice.oneIn(2)) {
    outcome.impulse = dice.linear(-1, 2);
  }
  return outcome;
}

RandomNet::Activity randomActivity(Dice& dice, bool timed) {
  RandomNet::Activity activity;
  if (timed) {
    activity.rate = dice.linear(0.2, 2);
  }
  activity.rank = dice.oneIn(4) ? 2 : 1;
  activity.weight = dice.linear(0.5, 3);
  if (!timed || !dice.oneIn(2)) {
    activity.input = dice.place();
    activity.multiplicity = dice.oneIn(timed ? 5 : 2) ? 2 : 1;
  }
  if (dice.oneIn(3)) {
    const int left = dice.place();
    const int changed = (activity.input.value_or(0) + 1 + dice.below(2)) % RandomNet::places;
    activity.gate = {left, (left + 1) % RandomNet::places, {changed, dice.place(), dice.below(2)}};
  }
  if (dice.oneIn(3)) {
    activity.cases = {randomCase(dice, {1})};
  } else {
    const RandomNet::Linear first{dice.between(0.1, 0.5), dice.between(0, 0.2), dice.place()};
    activity.cases = {randomCase(dice, first),
                      randomCase(dice, {1 - first.base, -first.slope, first.place})};
  }
  return activity;
}

std::string activityText(const RandomNet::Activity& activity, const std::string& name) {
  std::string gates;
  std::string text = fmt::format("[models.net.activities.{}]\n", name);
  text += activity.rate
              ? fmt::format("delay = 'exponential({})'\n", activity.rate->text())
              : fmt::format("rank = {}\nweight = '{}'\n", activity.rank, activity.weight.text());
  if (activity.input) {
    text += fmt::format("inputs = {{ P{} = {} }}\n", *activity.input, activity.multiplicity);
  }
  if (activity.gate) {
    text += fmt::format("input_gates = ['{}_in']\n", name);
    gates += fmt::format(
        "[models.net.input_gates.{}_in]\npredicate = 'P{} != P{}'\nfunction = '{}'\n", name,
        activity.gate->left, activity.gate->right, activity.gate->function.text());
  }
  std::set<std::string> inhibitors;
  std::vector<std::string> cases;
  for (const RandomNet::Case& outcome : activity.cases) {
    std::string keys = fmt::format("probability = '{}'", outcome.probability.text());
    if (outcome.output) {
      keys += fmt::format(", outputs = {{ P{} = 1 }}", *outcome.output);
      inhibitors.insert(fmt::format("P{} = {}", *outcome.output, RandomNet::mostTokens));
    }
    if (outcome.gate) {
      keys += fmt::format(", output_gates = ['{}_out{}']", name, cases.size());
      gates += fmt::format("[models.net.output_gates.{}_out{}]\nfunction = '{}'\n", name,
                           cases.size(), outcome.gate->text());
    }
    cases.push_back("{ " + keys + " }");
  }
  return fmt::format("{}inhibitors = {{ {} }}\ncases = [{}]\n{}", text, fmt::join(inhibitors, ", "),
                     fmt::join(cases, ", "), gates);
}

}  // namespace

std::string RandomNet::Linear::text() const {
  return fmt::format("{:.17e} + {:.17e} * P{}", base, slope, place);
}

std::string RandomNet::Assignment::text() const {
  return fmt::format("P{} = (P{} + {}) % 2;", to, from, shift);
}

RandomNet::RandomNet(std::uint32_t seed) {
  Dice dice(seed);
  for (int& tokens : initial) {
    tokens = dice.below(mostTokens + 1);
  }
  for (int timed = 3 + dice.below(4); timed > 0; --timed) {
    activities.push_back(randomActivity(dice, true));
  }
  for (int instantaneous = dice.below(4); instantaneous > 0; --instantaneous) {
    activities.push_back(randomActivity(dice, false));
  }
  rewardRate = {dice.between(-1, 1), dice.between(0.3, 2), dice.place()};
}

std::string RandomNet::modelText() const {
  std::string text = "[models.net]\nkind = 'san'\n";
  for (int place = 0; place < places; ++place) {
    text += fmt::format("places.P{} = {}\n", place, initial[place]);
  }
  for (std::size_t index = 0; index < activities.size(); ++index) {
    text += activityText(activities[index], fmt::format("a{}", index));
  }
  return text;
}

std::string RandomNet::impulsesText() const {
  std::vector<std::string> impulses;
  for (std::size_t index = 0; index < activities.size(); ++index) {
    for (std::size_t number = 0; number < activities[index].cases.size(); ++number) {
      impulses.push_back(fmt::format("'net.a{}.{}' = '{}'", index, number + 1,
                                     activities[index].cases[number].impulse.text()));
    }
  }
  return fmt::format("impulses = {{ {} }}\n", fmt::join(impulses, ", "));
}

}  // namespace sojourn::test
