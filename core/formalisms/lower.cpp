#include "core/formalisms/lower.h"

#include <set>

#include <fmt/format.h>

#include "core/formalisms/default_rewards.h"
#include "core/formalisms/lower_reward.h"

namespace sojourn {
namespace {

// A top model, and the rewards to measure on it.
struct Job {
  std::string name;
  std::vector<const RewardDefinition*> rewards;
};

// The declarations, and a model that is used in several ways, are checked more than once.
void dropRepeats(Diagnostics& diagnostics) {
  std::set<std::tuple<KeyPath, std::uint32_t, std::string>> seen;
  std::erase_if(diagnostics, [&](const Diagnostic& each) {
    return !seen.emplace(each.path, each.range.value_or(SourceRange{}).begin, each.message).second;
  });
}

void throwIfErrors(Diagnostics& diagnostics) {
  dropRepeats(diagnostics);
  if (hasErrors(diagnostics)) {
    throw ModelError(std::move(diagnostics));
  }
}

std::string noSuchModel(const Project& project, const std::string& name) {
  return fmt::format("there is no model '{}'{}", name, didYouMean(name, namesOf(project.models)));
}

std::vector<Job> jobsFor(const Project& project, const std::vector<std::string>& wanted,
                         Diagnostics& diagnostics) {
  for (const std::string& name : wanted) {
    if (findNamed(project.rewards, name) == nullptr) {
      diagnostics.push_back(
          {Severity::Error, fmt::format("there is no reward '{}'{}", name,
                                        didYouMean(name, namesOf(project.rewards)))});
    }
  }
  const std::vector<std::string> tops = topModels(project);
  std::vector<Job> jobs;
  for (const RewardDefinition& reward : project.rewards) {
    if (!wanted.empty() && std::ranges::find(wanted, reward.name) == wanted.end()) {
      continue;
    }
    const KeyPath path = {"rewards", reward.name};
    const std::string& name = reward.model.empty() && tops.size() == 1 ? tops[0] : reward.model;
    if (name.empty()) {
      diagnostics.push_back(
          {Severity::Error,
           tops.empty() ? "there is no model to measure"
                        : fmt::format("say which model it measures: {}", fmt::join(tops, " or ")),
           path});
    } else if (findNamed(project.models, name) == nullptr) {
      diagnostics.push_back({Severity::Error, noSuchModel(project, name), path / "model"});
    } else if (Job* job = findNamed(jobs, name)) {
      job->rewards.push_back(&reward);
    } else {
      jobs.push_back({name, {&reward}});
    }
  }
  return jobs;
}

std::shared_ptr<const Model> lowerJob(const Project& project, const Job& job,
                                      const std::vector<NamedCode>& globals,
                                      Diagnostics& diagnostics) {
  ModelLowering lowering(project, globals, diagnostics);
  lowering.lower(*findNamed(project.models, job.name));
  for (const RewardDefinition* reward : job.rewards) {
    lowerReward(*reward, lowering);
  }
  return lowering.finish();
}

std::shared_ptr<const Model> lowerOrThrow(const Project& project, const Job& job,
                                          const std::vector<NamedCode>& globals) {
  if (findNamed(project.models, job.name) == nullptr) {
    throw ModelError(noSuchModel(project, job.name), {});
  }
  Diagnostics diagnostics;
  auto model = lowerJob(project, job, globals, diagnostics);
  throwIfErrors(diagnostics);
  return model;
}

}  // namespace

std::vector<RewardDefinition> defaultRewards(const Project& project,
                                             const std::vector<NamedCode>& globals) {
  std::vector<RewardDefinition> rewards;
  for (const std::string& top : topModels(project)) {
    Diagnostics reportedElsewhere;
    ModelLowering lowering(project, globals, reportedElsewhere);
    lowering.lower(*findNamed(project.models, top));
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
  if (project.rewards.empty()) {
    for (const std::string& top : topModels(project)) {
      jobs.push_back({top});
    }
  }
  if (jobs.empty() && !project.models.empty()) {
    // With no top model the composition is circular, which lowering reports.
    jobs.push_back({project.models[0].name});
  }
  if (jobs.empty() && diagnostics.empty()) {
    diagnostics.push_back({Severity::Error, "the project has no model"});
  }
  Models models;
  for (const Job& job : jobs) {
    models.push_back(lowerJob(project, job, options.globals, diagnostics));
  }
  throwIfErrors(diagnostics);
  warnings.insert(warnings.end(), diagnostics.begin(), diagnostics.end());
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
  if (project.models.empty()) {
    const ModelLowering declarationsOnly(project, globals, diagnostics);
  }
  std::set<std::string> checked;
  const auto check = [&](const Job& job) {
    const auto model = lowerJob(project, job, globals, diagnostics);
    for (const Component& component : model->components) {
      checked.insert(component.name);
    }
  };
  for (const Job& job : jobsFor(project, {}, diagnostics)) {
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
  dropRepeats(diagnostics);
  return diagnostics;
}

std::vector<std::string> topModels(const Project& project) {
  std::set<std::string_view> inner;
  for (const ModelDefinition& model : project.models) {
    if (const auto* rep = std::get_if<composition::Rep>(&model.body)) {
      inner.insert(rep->model);
    } else if (const auto* join = std::get_if<composition::Join>(&model.body)) {
      for (const composition::Part& part : join->parts) {
        inner.insert(part.model);
      }
    }
  }
  std::vector<std::string> tops = namesOf(project.models);
  std::erase_if(tops, [&](const std::string& name) { return inner.contains(name); });
  return tops;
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

}  // namespace sojourn
