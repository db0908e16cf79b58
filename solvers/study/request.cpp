#include "solvers/study/request.h"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/lowering/lower.h"
#include "core/project/name_finder.h"
#include "solvers/option_table.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

// A number may be written as an expression, as everywhere in a project.
std::vector<NamedCode> evaluatedOptions(const Project& project, const SolverDefinition& solver) {
  std::vector<NamedCode> options = solver.options;
  for (const SolverOption& known : solverOptions()) {
    NamedCode* option = findNamed(options, known.key);
    const bool isNumber = known.kind != OptionKind::Choice && known.kind != OptionKind::Switch;
    if (option != nullptr && isNumber && !literalValue(option->code) &&
        option->code.find_first_not_of("0123456789") != Code::npos) {
      option->code = fmt::format(
          "{}", numberOf(project, option->code, {"solvers", solver.name, known.key}, {}));
    }
  }
  return options;
}

SolvedReward rewardNamed(const Project& project, const std::string& name, const RunRequest& saved) {
  for (const SolvedReward& reward : saved.rewards) {
    if (!name.empty() && reward.reportedAs == name) {
      return reward;
    }
  }
  requireKnown(
      "reward", name,
      namesOf(project.rewards.empty() ? defaultRewards(project, saved.setting) : project.rewards));
  const SolvedReward* listed = findNamed(saved.rewards, name);
  return listed == nullptr ? SolvedReward{name} : *listed;
}

}  // namespace

void requireKnown(std::string_view noun, const std::string& name,
                  const std::vector<std::string>& known) {
  if (isIn(name, known)) {
    return;
  }
  std::string hint = didYouMean(name, known);
  if (hint.empty() && !known.empty()) {
    hint = fmt::format("; choose from: {}", fmt::join(known, ", "));
  }
  throw RequestError(fmt::format("there is no {} '{}'{}", noun, name, hint));
}

void checkRewards(const Project& project, const std::vector<SolvedReward>& rewards,
                  const KeyPath& path) {
  std::set<std::string> solved;
  std::set<std::string> reported;
  NameFinder finder;
  for (const SolvedReward& reward : rewards) {
    if (!project.rewards.empty() && finder.find(project.rewards, reward.name) == nullptr) {
      requireName(namesOf(project.rewards), reward.name, "reward", path);
    }
    const std::string& shown = reward.reportedAs.empty() ? reward.name : reward.reportedAs;
    if (!solved.insert(reward.name).second || !reported.insert(shown).second) {
      throw ModelError(fmt::format("the reward '{}' is listed twice", shown), path);
    }
  }
}

RunRequest requestOf(const Project& project, const RunChoice& choice) {
  RunRequest request;
  if (choice.solver) {
    requireKnown("solver", *choice.solver, namesOf(project.solvers));
    request = requestOf(project, *choice.solver);
  }
  if (choice.dropsSavedSubject) {
    request.study.clear();
    request.connection.clear();
  }
  if (choice.study) {
    requireKnown("study", *choice.study, namesOf(project.studies));
    request.study = *choice.study;
  }
  if (choice.connection) {
    requireKnown("connection", *choice.connection, namesOf(project.connections));
    request.connection = *choice.connection;
  }
  request.setting = choice.setting;
  std::vector<SolvedReward> rewards;
  for (const std::string& name : choice.rewards) {
    if (SolvedReward reward = rewardNamed(project, name, request);
        findNamed(rewards, reward.name) == nullptr) {
      rewards.push_back(std::move(reward));
    }
  }
  request.rewards = rewards.empty() ? request.rewards : rewards;
  request.options = withOptions(request.options, choice.options);
  return request;
}

SolveOptions optionsOf(const Project& project, const SolverDefinition& solver) {
  return withOptions({}, evaluatedOptions(project, solver), {"solvers", solver.name});
}

RunRequest requestOf(const Project& project, const std::string& solver) {
  requireName(namesOf(project.solvers), solver, "solver", {});
  const SolverDefinition& saved = *findNamed(project.solvers, solver);
  const KeyPath path{"solvers", solver};
  if (!saved.study.empty()) {
    requireName(namesOf(project.studies), saved.study, "study", path / "study");
  }
  if (!saved.connection.empty()) {
    requireName(namesOf(project.connections), saved.connection, "connection", path / "connection");
  }
  checkRewards(project, saved.rewards, path / "rewards");
  return {solver, saved.study, saved.connection, saved.rewards, {}, optionsOf(project, saved)};
}

std::string describeRequest(const RunRequest& request) {
  std::vector<std::string> parts;
  const auto add = [&](std::string_view noun, const std::string& name) {
    if (!name.empty()) {
      parts.push_back(fmt::format("{} '{}'", noun, name));
    }
  };
  add("solver", request.solver);
  add("study", request.study);
  add("connection", request.connection);
  if (parts.empty()) {
    parts = request.rewards.empty() ? std::vector<std::string>{"all rewards"}
                                    : namesOf(request.rewards);
  }
  for (const NamedCode& set : request.setting) {
    parts.push_back(set.name + " = " + set.code);
  }
  return fmt::format("{}", fmt::join(parts, ", "));
}

}  // namespace sojourn
