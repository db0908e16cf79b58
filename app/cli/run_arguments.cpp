#include "app/cli/run_arguments.h"

#include <fmt/format.h>

#include "app/cli/option_values.h"
#include "core/lowering/lower.h"
#include "solvers/runner/runner.h"

namespace sojourn::cli {
namespace {

void addOptions(std::vector<Option>& options, const SolverOption& known,
                std::vector<NamedCode>& given) {
  std::string name = known.key;
  std::ranges::replace(name, '_', '-');
  const auto take = [known, &given](const std::string& text) {
    SolveOptions trial;
    known.set(trial, text);
    given.push_back({known.key, text});
  };
  if (known.kind == OptionKind::Switch) {
    options.push_back({"--" + name, "", known.help, [take](const std::string&) { take("true"); }});
    options.push_back({"--no-" + name, "", "The opposite of --" + name,
                       [take](const std::string&) { take("false"); }});
  } else if (known.kind == OptionKind::Choice) {
    options.push_back({"--" + name, "NAME",
                       fmt::format("{}: {}", known.help, fmt::join(known.choices, ", ")), take});
  } else {
    options.push_back({"--" + name, known.kind == OptionKind::Count ? "N" : "X", known.help, take});
  }
}

// A saved solver's rewards go by the names under which it reports them.
SolvedReward rewardNamed(const std::string& name, const std::vector<SolvedReward>& saved,
                         const ProjectInput& input) {
  for (const SolvedReward& reward : saved) {
    if (!name.empty() && reward.reportedAs == name) {
      return reward;
    }
  }
  const Project& project = input.project();
  requireKnown("reward", name,
               namesOf(project.rewards.empty() ? defaultRewards(project, input.setting())
                                               : project.rewards));
  const SolvedReward* listed = findNamed(saved, name);
  return listed == nullptr ? SolvedReward{name} : *listed;
}

}  // namespace

std::vector<Option> RunArguments::options() {
  using Text = const std::string&;
  std::vector<Option> options{
      {"--solver", "NAME", "Start from this saved solver; other options override it",
       [this](Text name) { solver_ = name; }},
      {"--reward", "NAME", "Solve only this reward; may be repeated",
       [this](Text name) { rewards_.push_back(name); }, true},
      {"--study", "NAME", "Solve every experiment of this study",
       [this](Text name) { study_ = name; }},
      {"--connection", "NAME", "Solve these connected models",
       [this](Text name) { connection_ = name; }}};
  for (const SolverOption& known : solverOptions()) {
    addOptions(options, known, options_);
  }
  return options;
}

RunRequest RunArguments::request(const ProjectInput& input) const {
  const Project& project = input.project();
  RunRequest request;
  if (solver_) {
    requireKnown("solver", *solver_, namesOf(project.solvers));
    request = requestOf(project, *solver_);
  }
  if (study_) {
    requireKnown("study", *study_, namesOf(project.studies));
    request.study = *study_;
  }
  if (connection_) {
    requireKnown("connection", *connection_, namesOf(project.connections));
    request.connection = *connection_;
  }
  std::vector<SolvedReward> rewards;
  for (const std::string& name : rewards_) {
    if (const SolvedReward reward = rewardNamed(name, request.rewards, input);
        findNamed(rewards, reward.name) == nullptr) {
      rewards.push_back(reward);
    }
  }
  request.rewards = rewards.empty() ? request.rewards : rewards;
  return overriding(std::move(request), input);
}

RunRequest RunArguments::overriding(RunRequest request, const ProjectInput& input) const {
  request.setting = input.setting();
  request.options = withOptions(request.options, options_);
  return request;
}

RunPlan planOf(ProjectInput& input, const RunRequest& request) {
  RunPlan plan = planRun(input.project(), request, input.folder());
  if (const auto clash = variedAndSet(plan)) {
    throw UsageError(*clash);
  }
  input.report(plan.table.warnings);
  return plan;
}

}  // namespace sojourn::cli
