#include <array>
#include <set>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/reward_code.h"
#include "core/exchange/mobius/steps.h"

namespace sojourn::mobius {
namespace {

std::vector<Stored> variablesIn(const Component& file) {
  return file.root.at("PVInfo").children("VariableInfo");
}

NodeTree treeOf(const Component& file, const Conversion& conversion) {
  const Stored info = file.root.at("PVInfo");
  const std::string foreign = info.at("ModelName").text();
  const auto* composed = findValue(conversion.composedModels, foreign);
  // Where both kinds of model have the name, the header that it includes tells which is meant.
  const auto headers = info.find("IncludePath");
  const bool isAtomic = headers && headers->textOr("0").find("Composed") == std::string::npos &&
                        conversion.atomicModels.contains(foreign);
  return {conversion, composed == nullptr || isAtomic ? conversion.modelName(foreign) : *composed,
          foreign};
}

void separateHosts(const Component& file, Conversion& conversion) {
  NodeTree tree = treeOf(file, conversion);
  std::set<std::string> hosts;
  for (const Stored& variable : variablesIn(file)) {
    for (std::string& host : hostNodesOf(variable, tree)) {
      hosts.insert(std::move(host));
    }
  }
  // A node that has its model's name keeps that model if the others can do without it.
  for (const bool namesakes : {false, true}) {
    for (const std::string& host : hosts) {
      const NodeTree::Node* node = tree.find(host);
      if (node != nullptr && (node->model == host) == namesakes && !tree.ownsModel(*node)) {
        tree.separate(*node, conversion);
        tree = treeOf(file, conversion);
      }
    }
  }
}

// Without the noise that Möbius's repeated additions leave in a series.
Code timeOf(const std::string& text) {
  const std::optional<double> number = numberIn(text);
  return number ? fmt::format("{:.15g}", *number) : text;
}

void readTimes(const Stored& variable, RewardKind kind, RewardDefinition& reward,
               Conversion& conversion) {
  reward.steadyState = kind == RewardKind::SteadyState;
  if (reward.steadyState) {
    return;
  }
  const std::vector<std::string> starts = variable.at("StartTimes").texts();
  const std::vector<std::string> stops = variable.at("StopTimes").texts();
  if (kind != RewardKind::Instant && stops.size() != starts.size()) {
    variable.fail("the lists of start and stop times differ in length");
  }
  bool lengthless = false;
  for (std::size_t i = 0; i < starts.size(); ++i) {
    const Code start = timeOf(starts[i]);
    if (kind == RewardKind::Instant) {
      reward.instant.emplace_back(start);
    } else if (kind == RewardKind::Interval) {
      reward.interval.push_back({start, timeOf(stops[i])});
    } else if (start != timeOf(stops[i])) {
      reward.average.push_back({start, timeOf(stops[i])});
    } else {
      lengthless = true;
      if (reward.impulses.empty()) {
        reward.instant.emplace_back(start);
      }
    }
  }
  if (lengthless) {
    conversion.warn(reward.impulses.empty() ? "averages over no time at all are now instants"
                                            : "averages over no time at all were left out",
                    {"rewards", reward.name});
  }
}

void readStatistics(const Stored& variable, RewardDefinition& reward, Conversion& conversion) {
  const KeyPath item = {"rewards", reward.name};
  const auto number = [&](std::string_view id) {
    return fmt::format("{}", variable.at(id).real());
  };
  reward.variance = variable.isSet("EstimateVariance");
  if (variable.isSet("EstimateInterval")) {
    reward.between = {
        {number("LowerBoundOnIntervalEstimate"), number("UpperBoundOnIntervalEstimate")}};
    if (!variable.isSet("IncludeLowerBoundOnIntervalEstimate") ||
        !variable.isSet("IncludeUpperBoundOnIntervalEstimate")) {
      conversion.warn("its interval now includes both of its bounds", item / "between");
    }
  }
  if (variable.isSet("EstimateDistribution")) {
    reward.cdf = {NumberRange{number("LowerBoundOnDistributionEstimate"),
                              number("UpperBoundOnDistributionEstimate"),
                              number("StepSizeOnDistributionEstimate")}};
  }
  if (!reward.impulses.empty() && reward.steadyState &&
      (reward.variance || !reward.between.empty() || !reward.cdf.empty())) {
    conversion.warn(
        "in the steady state impulses have only a mean, so its other statistics were "
        "left out",
        item);
    reward.variance = false;
    reward.between.clear();
    reward.cdf.clear();
  }
}

void dropImpulsesAtInstants(RewardDefinition& reward, Conversion& conversion) {
  if (reward.instant.empty() || reward.impulses.empty()) {
    return;
  }
  for (const NamedCode& impulse : std::exchange(reward.impulses, {})) {
    reward.description += fmt::format("Impulse in Möbius for {}: {}\n", impulse.name, impulse.code);
  }
  conversion.warn("impulses have no value at an instant, so they were moved to its description",
                  {"rewards", reward.name});
}

Variable settingsOf(const Stored& variable) {
  constexpr std::array levels = {0.8, 0.9, 0.95, 0.98, 0.99};
  const auto choice = [&](std::string_view id, std::int64_t count) {
    const Stored field = variable.at(id);
    if (field.integer() < 0 || field.integer() >= count) {
      field.fail(fmt::format("'{}' is {}, which is not known", id, field.integer()));
    }
    return static_cast<std::size_t>(field.integer());
  };
  return {.kind = static_cast<RewardKind>(choice("Type", 4)),
          .confidence = levels[choice("ConfidenceLevel", std::ssize(levels))],
          .halfWidth = variable.at("ConfidenceInterval").real(),
          .relative = variable.at("ConfidenceIntervalIsRelative").flag()};
}

Variable readVariable(const Stored& stored, const std::string& name, const NodeTree& tree,
                      Conversion& conversion) {
  Variable variable = settingsOf(stored);
  const std::string foreign = stored.at("Name").text();
  variable.reward = {name, name == foreign ? "" : foreign};
  RewardDefinition reward{.name = name, .model = tree.top().model};
  readRewardCode(stored, tree, reward, conversion);
  readTimes(stored, variable.kind, reward, conversion);
  dropImpulsesAtInstants(reward, conversion);
  readStatistics(stored, reward, conversion);
  if (reward.rate.empty() && reward.rateByModel.empty() && reward.impulses.empty()) {
    conversion.warn("it earns nothing, so it is 0", {"rewards", name});
    reward.rate = "0";
  }
  conversion.project.rewards.push_back(std::move(reward));
  return variable;
}

}  // namespace

RewardModels readRewards(const std::vector<Component>& files, Conversion& conversion) {
  std::vector<const Component*> readable;
  std::map<std::string, int> uses;
  UniqueNames names;
  for (const Component& file : files) {
    conversion.attempt(fmt::format("the reward model '{}'", file.name), [&] {
      separateHosts(file, conversion);
      for (const Stored& variable : variablesIn(file)) {
        ++uses[variable.at("Name").text()];
        names.expect(variable.at("Name").text());
      }
      readable.push_back(&file);
    });
  }
  RewardModels models;
  for (const Component* file : readable) {
    std::vector<Variable>& variables = models[file->name];
    const NodeTree tree = treeOf(*file, conversion);
    for (const Stored& stored : variablesIn(*file)) {
      const std::string foreign = stored.at("Name").text();
      const std::string name =
          uses[foreign] == 1 ? names.add(foreign) : names.invent(foreign + "_" + file->name);
      conversion.attempt(fmt::format("the reward '{}'", foreign), [&] {
        variables.push_back(readVariable(stored, name, tree, conversion));
      });
    }
  }
  std::vector<std::string> repeated;
  for (const auto& [name, count] : uses) {
    if (count > 1) {
      repeated.push_back(name);
    }
  }
  if (!repeated.empty()) {
    conversion.note(
        fmt::format("rewards of one name have their reward model's added, and each "
                    "solver reports its own without it: {}",
                    fmt::join(repeated, ", ")));
  }
  return models;
}

}  // namespace sojourn::mobius
