#pragma once

#include <functional>
#include <optional>
#include <string>
#include <vector>

#include "solvers/simulation/jobs/context.h"

namespace sojourn {

class Archive;

/// A stage cut into jobs for any thread or rank. What they find is taken into account in a
/// fixed order, so neither who does them nor when changes a digit. Members are called one at a
/// time.
class Jobs {
 public:
  /// Takes in what a job has found. Throws ModelError when a failure's turn comes.
  using Outcome = std::function<void()>;
  /// Runs beside other jobs and members.
  using Job = std::function<Outcome(const std::stop_token&)>;

  /// A job for another rank.
  struct RemoteJob {
    std::string order;
    std::function<void(std::string_view)> take;
  };

  virtual ~Jobs() = default;

  virtual Stage stage() const = 0;
  virtual bool isDone() const = 0;
  virtual StageStatus status() const = 0;

  /// Each is empty while it must wait for jobs under way. A remote job `ahead` will not start at
  /// once.
  virtual Job nextJob(unsigned worker) = 0;
  virtual std::optional<RemoteJob> nextRemoteJob(bool ahead) = 0;

  /// All that has been taken in, without the jobs under way.
  virtual void transfer(Archive& archive) = 0;
  /// Format 1 leaves out what followed from the cap on events that the stage had.
  virtual void readFormatOne(Archive& archive, std::uint64_t /*eventCap*/) { transfer(archive); }
};

/// The stages of one experiment's simulation, which share the threads evenly while they last.
struct StageList {
  /// All that have begun, in order. It is asked again whenever one has taken something in.
  std::function<std::vector<Jobs*>()> begun;
  std::function<void()> report;  ///< Called about ten times a second.
};

/// Does the jobs until they are done or the simulation is stopped, on its threads and its run's
/// other ranks. Goes on from the run's checkpoint, and adds to it.
void runJobs(const StageList& stageList, const SimulationContext& context);

/// Whether remote jobs or `transfer` may be asked for.
bool handsOnState(const SimulationContext& context);

/// The threads that may do the simulation's jobs, on all ranks.
unsigned threadsFor(const SimulationContext& context);

/// How long a job should take: short beside a run, but long beside rank 0's part in it.
double secondsPerJob(unsigned threads);

/// Does remote jobs of one simulation on one thread. Gives what RemoteJob::take wants.
using RemoteJobRunner = std::function<std::string(std::string_view order, const std::stop_token&)>;
using RemoteJobRunners = std::function<RemoteJobRunner()>;

}  // namespace sojourn
