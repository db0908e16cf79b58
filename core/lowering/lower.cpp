#include "core/lowering/lower.h"

#include <iterator>

#include <fmt/format.h>

#include "core/language/fault.h"
#include "core/language/interpreter.h"
#include "core/language/lexer.h"
#include "core/language/phrases.h"
#include "core/lowering/lower_reward.h"
#include "core/lowering/model_lowering.h"
#include "core/lowering/slips/structural_slips.h"
#include "core/project/accepted.h"

namespace sojourn {
namespace {

// The steady-state mean of each population and the throughput of each action type in the top
// model that has been lowered.
std::vector<RewardDefinition> defaultRewardsOf(ModelLowering& lowering) {
  const Model& model = lowering.model();
  std::map<std::string, RewardDefinition> byName;
  for (std::uint32_t i = 0; i < model.components.size(); ++i) {
    const Scope& scope = lowering.scopeOf(i);
    for (const auto& [process, population] : scope.populations) {
      if (!population.empty() && isName(process)) {
        byName["population_" + process].rate = fmt::format("count({})", process);
      }
    }
    const bool top = i + 1 == model.components.size();
    const std::string& owner = model.components[i].name;
    for (const auto& type : scope.actionTypes) {
      byName["throughput_" + (top ? "" : owner + "_") + type.first].impulses = {
          {(top ? "" : owner + ".") + type.first, "1"}};
    }
  }
  std::vector<RewardDefinition> rewards;
  for (auto& [name, reward] : byName) {
    reward.name = name;
    reward.model = model.top().name;
    reward.steadyState = true;
    rewards.push_back(std::move(reward));
  }
  return rewards;
}

// A top model, and the rewards to measure on it.
struct Job {
  std::string name;
  std::vector<const RewardDefinition*> rewards;
};

// The declarations, and a model that is used in several ways, are checked more than once. And no
// one reads a list of any length, each entry of which must be looked up in the file.
void shorten(const Project& project, Diagnostics& diagnostics) {
  constexpr std::size_t mostListed = 500;
  dropAccepted(project, diagnostics);
  std::set<std::tuple<KeyPath, std::uint32_t, std::string>> seen;
  std::erase_if(diagnostics, [&](const Diagnostic& each) {
    return !seen.emplace(each.path, each.range.value_or(SourceRange{}).begin, each.message).second;
  });
  std::map<Severity, std::size_t> counts;
  const std::size_t dropped = std::erase_if(
      diagnostics, [&](const Diagnostic& each) { return ++counts[each.severity] > mostListed; });
  if (dropped > 0) {
    diagnostics.push_back(
        {Severity::Note,
         fmt::format("at most {} problems of a kind are listed, which leaves out {}", mostListed,
                     dropped)});
  }
}

void throwIfErrors(const Project& project, Diagnostics& diagnostics) {
  shorten(project, diagnostics);
  if (hasErrors(diagnostics)) {
    throw ModelError(std::move(diagnostics));
  }
}

std::string noSuchModel(const Project& project, const std::string& name) {
  return fmt::format("there is no model '{}'{}", name, didYouMean(name, namesOf(project.models)));
}

std::string whichOf(const std::vector<std::string>& tops) {
  constexpr std::size_t mostNamed = 20;
  return "say which of these models it measures: " + firstFew(tops, mostNamed, std::identity());
}

std::vector<Job> jobsFor(const Project& project, const std::vector<std::string>& wanted,
                         Diagnostics& diagnostics) {
  NameFinder finder;
  for (const std::string& name : wanted) {
    if (finder.find(project.rewards, name) == nullptr) {
      diagnostics.push_back(
          {Severity::Error, fmt::format("there is no reward '{}'{}", name,
                                        didYouMean(name, namesOf(project.rewards)))});
    }
  }
  const std::vector<std::string> tops = topModels(project);
  const std::set<std::string_view> chosen(wanted.begin(), wanted.end());
  std::vector<Job> jobs;
  std::map<std::string_view, std::size_t> jobOf;
  for (const RewardDefinition& reward : project.rewards) {
    if (!wanted.empty() && !chosen.contains(reward.name)) {
      continue;
    }
    const KeyPath path = {"rewards", reward.name};
    const std::string& name = reward.model.empty() && tops.size() == 1 ? tops[0] : reward.model;
    if (name.empty()) {
      diagnostics.push_back(
          {Severity::Error, tops.empty() ? "there is no model to measure" : whichOf(tops), path});
    } else if (finder.find(project.models, name) == nullptr) {
      diagnostics.push_back({Severity::Error, noSuchModel(project, name), path / "model"});
    } else if (const auto job = jobOf.emplace(name, jobs.size()); !job.second) {
      jobs[job.first->second].rewards.push_back(&reward);
    } else {
      jobs.push_back({name, {&reward}});
    }
  }
  return jobs;
}

void addTopModelsIfUnmeasured(const Project& project, std::vector<Job>& jobs) {
  if (project.rewards.empty()) {
    for (const std::string& top : topModels(project)) {
      jobs.push_back({top});
    }
  }
}

void lowerInto(ModelLowering& lowering, const Job& job) {
  lowering.lower(*lowering.finder().find(lowering.project().models, job.name));
  for (const RewardDefinition* reward : job.rewards) {
    lowerReward(*reward, lowering);
  }
}

std::shared_ptr<const Model> lowerJob(const Project& project, const Job& job,
                                      const std::vector<NamedCode>& globals,
                                      Diagnostics& diagnostics) {
  ModelLowering lowering(project, globals, diagnostics);
  lowerInto(lowering, job);
  return lowering.finish();
}

std::shared_ptr<const Model> lowerOrThrow(const Project& project, const Job& job,
                                          const std::vector<NamedCode>& globals) {
  if (findNamed(project.models, job.name) == nullptr) {
    throw ModelError(noSuchModel(project, job.name), {});
  }
  Diagnostics diagnostics;
  auto model = lowerJob(project, job, globals, diagnostics);
  throwIfErrors(project, diagnostics);
  return model;
}

}  // namespace

std::vector<RewardDefinition> defaultRewards(const Project& project,
                                             const std::vector<NamedCode>& globals) {
  std::vector<RewardDefinition> rewards;
  for (const std::string& top : topModels(project)) {
    Diagnostics reportedElsewhere;
    ModelLowering lowering(project, globals, reportedElsewhere);
    lowerInto(lowering, {top});
    std::ranges::move(defaultRewardsOf(lowering), std::back_inserter(rewards));
  }
  if (!rewards.empty() && rewards.front().model != rewards.back().model) {
    for (RewardDefinition& reward : rewards) {
      reward.name = reward.model + "_" + reward.name;
    }
  }
  return rewards;
}

Models lowerProject(const Project& written, const LoweringOptions& options, Diagnostics& warnings) {
  Project project = written;
  if (project.rewards.empty()) {
    project.rewards = defaultRewards(project, options.globals);
  }
  Diagnostics diagnostics;
  std::vector<Job> jobs = jobsFor(project, options.rewards, diagnostics);
  addTopModelsIfUnmeasured(project, jobs);
  if (jobs.empty() && !project.models.empty()) {
    // With no top model the composition is circular, which lowering reports.
    jobs.push_back({project.models[0].name});
  }
  if (jobs.empty() && diagnostics.empty()) {
    diagnostics.push_back({Severity::Error, "the project has no model"});
  }
  Models models = transformed(
      jobs, [&](const Job& job) { return lowerJob(project, job, options.globals, diagnostics); });
  throwIfErrors(project, diagnostics);
  appendAll(warnings, diagnostics);
  return models;
}

std::shared_ptr<const Model> lowerModel(const Project& project, const std::string& name,
                                        const std::vector<NamedCode>& globals) {
  return lowerOrThrow(project, {name}, globals);
}

std::shared_ptr<const Model> lowerWithRewards(const Project& project, const std::string& name,
                                              const std::vector<NamedCode>& globals) {
  Diagnostics ofOtherRewards;
  const std::vector<Job> jobs = jobsFor(project, {}, ofOtherRewards);
  const Job* job = findNamed(jobs, name);
  return lowerOrThrow(project, job != nullptr ? *job : Job{name}, globals);
}

Diagnostics checkProject(const Project& project, const std::vector<NamedCode>& globals) {
  Diagnostics diagnostics;
  const std::vector<Job> measured = jobsFor(project, {}, diagnostics);
  ModelLowering lowering(project, globals, diagnostics);
  std::set<std::string> checked;
  StructuralSlips slips(project, globals, lowering.compiler().environment());
  const auto check = [&](const Job& job) {
    lowerInto(lowering, job);
    slips.examine(lowering.model());
    for (const Component& component : lowering.model().components) {
      checked.insert(component.name);
    }
    lowering.startOver();
  };
  for (const Job& job : measured) {
    check(job);
  }
  // Models that contain each other are below no top model.
  for (const auto& names : {topModels(project), namesOf(project.models)}) {
    for (const std::string& name : names) {
      if (!checked.contains(name)) {
        check({name});
      }
    }
  }
  std::ranges::move(slips.warnings(), std::back_inserter(diagnostics));
  shorten(project, diagnostics);
  return diagnostics;
}

std::optional<std::set<std::string>> globalsRead(const Project& project,
                                                 const std::vector<NamedCode>& globals,
                                                 std::set<std::string> alsoRead) {
  Diagnostics diagnostics;
  std::vector<Job> jobs = jobsFor(project, {}, diagnostics);
  addTopModelsIfUnmeasured(project, jobs);
  ModelLowering lowering(project, globals, diagnostics);
  for (const Job& job : jobs) {
    lowerInto(lowering, job);
    lowering.startOver();
  }
  if (hasErrors(diagnostics)) {
    return {};
  }
  const NameUses& uses = lowering.compiler().environment().uses();
  for (const auto& code : uses.ofCode()) {
    alsoRead.insert(code.second.begin(), code.second.end());
  }
  return uses.neededBy(std::move(alsoRead));
}

double evaluateConstant(const Project& project, const Code& expression,
                        const std::vector<NamedCode>& globals) {
  Diagnostics diagnostics;
  ModelLowering lowering(project, globals, diagnostics);
  const std::size_t others = diagnostics.size();
  const auto value = lowering.compiler().evaluate({expression, {}}, scalarType(Scalar::Double));
  if (value) {
    return (*value)[0].real();
  }
  if (diagnostics.size() > others) {
    diagnostics.erase(diagnostics.begin(),
                      diagnostics.begin() + static_cast<std::ptrdiff_t>(others));
  }
  throw ModelError(std::move(diagnostics));
}

std::vector<GlobalValue> evaluateGlobals(const Project& project,
                                         const std::vector<NamedCode>& replacements,
                                         Diagnostics& diagnostics) {
  return ModelLowering(project, replacements, diagnostics).finish()->globals;
}

std::optional<Distribution> constantDistribution(const Project& project, const Code& delay) {
  // It runs at each keystroke.
  constexpr std::int64_t fuel = 1'000'000;
  Diagnostics diagnostics;
  const std::vector<NamedCode> asWritten;
  ModelLowering lowering(project, asWritten, diagnostics);
  Compiler& compiler = lowering.compiler();
  RoutineId routine = 0;
  const bool compiled = compiler.environment().attempt([&] {
    routine = compiler.addRoutine(compiler.compile({delay, {}}, Role::Distribution, {}));
  });
  const Program& program = compiler.environment().program();
  if (!compiled || program.routines[routine].body.op == Op::Fail) {
    return {};
  }
  std::vector<double> parameters(program.mostParameters);
  Machine machine{.constants = program.constants.data(), .parameters = parameters.data()};
  DistributionKind kind{};
  try {
    kind = static_cast<DistributionKind>(
        Interpreter(program, machine, fuel).run(program.routines[routine]).integer);
  } catch (const Fault&) {
    return {};
  }
  parameters.resize(machine.parameterCount);
  if (const auto problem = parameterProblem(kind, parameters)) {
    throw ModelError(*problem, {});
  }
  return Distribution(kind, parameters);
}

}  // namespace sojourn
