#pragma once

#include <filesystem>
#include <map>

#include "solvers/runner/runner.h"

// A run that the window leaves to `mpirun … sojourn --relay FILE`. Rank 0, which is on the window's
// machine, reads its assignment from the file and prints all that happens as lines. Both ends
// belong to one installation, so none of this is a public format.
namespace sojourn {

class RankPool;

inline constexpr const char* relayOption = "--relay";

/// `runFile` is the kept run to go on with, or empty. Nobody may have it open.
std::string formatAssignment(const Project& project, const RunRequest& request,
                             const std::filesystem::path& folder,
                             const std::filesystem::path& runFile);

/// `print` gets one line at a time, with its line break. Failures are printed, not thrown.
void solveAssignment(std::string_view assignment, RankPool* pool,
                     const std::function<void(const std::string&)>& print,
                     const std::stop_token& stop);

/// Takes the printed lines, and tells an observer what solveRun() would have.
class RelayReader {
 public:
  RelayReader(const RunPlan& plan, const RunObserver& observer);

  /// False for a line that another program printed, or that is cut off.
  bool take(std::string_view line);

  bool hasStarted() const { return started_; }
  bool hasEnded() const { return ended_; }
  bool wasCutShort() const { return results_.stopped && errors_.empty(); }

  /// What has arrived, as a stopped run unless the end has. Throws ModelError if the run failed.
  RunResults results() const;

  /// Why the run or its checkpoint could not be written.
  const std::string& problem() const { return problem_; }

 private:
  void takeNews(std::string_view bytes);

  const RunObserver& observer_;
  RunResults results_;
  std::map<std::size_t, Experiment> underWay_;
  Diagnostics errors_;
  std::string problem_;
  bool started_ = false;
  bool ended_ = false;
};

}  // namespace sojourn
