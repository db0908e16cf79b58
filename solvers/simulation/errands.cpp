#include "solvers/simulation/errands.h"

#include "core/lowering/lower.h"
#include "core/model/frozen_rates.h"
#include "core/model/instance.h"
#include "solvers/runs/packed_records.h"
#include "solvers/simulation/lane.h"
#include "solvers/simulation/stretch.h"

namespace sojourn {
namespace {

struct Brief {
  LoweringOptions subject;
  std::string reward;  // Tells the top model from others.
  bool frozenRates = false;
  std::uint64_t seed = 0;
  Stage stage;

  void transfer(Archive& archive) {
    archive(subject.globals, subject.rewards, reward, frozenRates, seed, stage.kind);
    if (stage.kind == Stage::Kind::Classes) {
      archive(stage.length);
    }
  }
};

Instance instanceOf(const Project& project, const Brief& brief) {
  Diagnostics warnings;
  for (const auto& model : lowerProject(project, brief.subject, warnings)) {
    if (!model->rewards.empty() && model->rewards.front().name == brief.reward) {
      return instantiate(brief.frozenRates ? withFrozenRates(*model) : model);
    }
  }
  throw ModelError("no model has this reward", {"rewards", brief.reward});
}

}  // namespace

std::string briefOf(const LoweringOptions& subject, const Model& model, const SolveOptions& options,
                    const Stage& stage) {
  return pack(Brief{subject, model.rewards.front().name, options.frozenRates, options.seed, stage});
}

ErrandRunner ErrandDesk::idleRunner(const Project& project, const std::string& brief) {
  std::unique_lock lock(mutex_);
  auto& [instance, makeRunner, idle] = simulations_[brief];
  if (!makeRunner) {
    Brief read;
    unpack(brief, read);
    instance = std::make_shared<const Instance>(instanceOf(project, read));
    std::vector<Question> questions = questionsOf(*instance->model);
    std::erase_if(questions, [&](const Question& question) {
      return (question.measure == Measure::SteadyState) ==
             (read.stage.kind == Stage::Kind::Transient);
    });
    makeRunner = read.stage.kind == Stage::Kind::Trajectories
                     ? legRunners(*instance, questions)
                     : stretchRunners(*instance, questions, read.seed, read.stage.length);
  }
  if (idle.empty()) {
    lock.unlock();
    return makeRunner();
  }
  ErrandRunner runner = std::move(idle.back());
  idle.pop_back();
  return runner;
}

std::string ErrandDesk::run(const Project& project, std::string_view order,
                            const std::stop_token& stop) {
  if (stop.stop_requested()) {
    return {};
  }
  std::string brief;
  std::string errand;
  unpack(order, brief, errand);
  ErrandRunner runner = idleRunner(project, brief);
  std::string reply = runner(errand, stop);
  const std::lock_guard lock(mutex_);
  simulations_[brief].idle.push_back(std::move(runner));
  return reply;
}

}  // namespace sojourn
