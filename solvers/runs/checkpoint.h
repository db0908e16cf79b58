#pragma once

#include <filesystem>
#include <map>
#include <mutex>
#include <string>

#include "solvers/common/run_aids.h"
#include "solvers/common/stopwatch.h"

namespace sojourn {

struct RunPlan;

/// The checkpoints of a kept run's unfinished experiments, in the format of docs/runs.md. Any
/// thread may use it, while the run's log is open.
class CheckpointFile {
 public:
  static constexpr double usualSeconds = 60;

  /// "0001.checkpoint" for "0001.jsonl".
  static std::filesystem::path beside(const std::filesystem::path& runFile);

  /// Reads the file if there is one. Throws FileError if that is damaged, or is not this plan's.
  CheckpointFile(const std::filesystem::path& runFile, const RunPlan& plan,
                 double seconds = usualSeconds);

  std::size_t experimentsUnderWay() const { return experiments_.size(); }

  /// What it is given to keep is written when `seconds` have passed since the last time.
  Checkpoint of(std::size_t experiment);
  void drop(std::size_t experiment);

  /// Writes what it has now. A run that is over leaves no file.
  void close(bool runIsOver);

  /// Why the latest write failed. The file then holds an earlier checkpoint, if any.
  const std::string& problem() const { return problem_; }

 private:
  void read(std::string_view bytes);
  void write();

  std::filesystem::path file_;
  std::string run_;
  double seconds_;
  std::mutex mutex_;
  std::map<std::size_t, Checkpoint::States> experiments_;
  Stopwatch sinceWritten_;
  std::string problem_;
};

}  // namespace sojourn
