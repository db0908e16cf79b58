#include "solvers/simulation/job_server.h"

#include <map>
#include <mutex>

#include "core/lowering/lower.h"
#include "core/model/frozen_rates.h"
#include "core/model/instance.h"
#include "solvers/common/archive.h"
#include "solvers/simulation/batch_means/batch_runner.h"
#include "solvers/simulation/replications/chunk_range.h"

namespace sojourn {
namespace {

Instance instanceOf(const Project& project, const Brief& brief) {
  Diagnostics warnings;
  for (const auto& model : lowerProject(project, brief.subject, warnings)) {
    if (!model->rewards.empty() && model->rewards.front().name == brief.reward) {
      return instantiate(brief.frozenRates ? withFrozenRates(*model) : model);
    }
  }
  throw ModelError("no model has this reward", {"rewards", brief.reward});
}

class SimulationServer : public JobServer {
 public:
  // `order` holds a brief and the job's own order.
  std::string run(const Project& project, std::string_view order,
                  const std::stop_token& stop) override {
    if (stop.stop_requested()) {
      return {};
    }
    std::string brief;
    std::string job;
    unpack(order, brief, job);
    RemoteJobRunner runner = idleRunner(project, brief);
    std::string reply = runner(job, stop);
    const std::lock_guard lock(mutex_);
    simulations_[brief].idle.push_back(std::move(runner));
    return reply;
  }

 private:
  struct Simulation {
    std::shared_ptr<const Instance> instance;
    RemoteJobRunners makeRunner;
    std::vector<RemoteJobRunner> idle;
  };

  RemoteJobRunner idleRunner(const Project& project, const std::string& brief) {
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
                       ? segmentRunners(*instance, questions)
                       : rangeRunners(*instance, questions, read.seed, read.stage.length);
    }
    if (idle.empty()) {
      lock.unlock();
      return makeRunner();
    }
    RemoteJobRunner runner = std::move(idle.back());
    idle.pop_back();
    return runner;
  }

  std::mutex mutex_;
  std::map<std::string, Simulation> simulations_;  // By brief.
};

}  // namespace

std::unique_ptr<JobServer> simulationJobServer() { return std::make_unique<SimulationServer>(); }

}  // namespace sojourn
