#pragma once

#include <chrono>
#include <filesystem>
#include <map>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/files/file_error.h"
#include "core/project_file/meaning.h"
#include "solvers/results/version.h"
#include "solvers/study/analysis.h"
#include "solvers/study/plan.h"

// Runs on disk, in the format of docs/runs.md. Whatever reads or writes throws FileError.
namespace sojourn {

struct RunHeader {
  std::string started;  ///< In UTC: "2026-03-01T12:00:00Z".
  std::string hash;     ///< The run is stale unless hashOfRun() still gives this.
  RunRequest request;
  std::vector<std::string> varied;
  std::size_t planned = 0;
  Versions versions;  ///< Of Sojourn: the one that began the run, and those that went on with it.
  std::string name;   ///< The user's own, if any.
  std::vector<OutlineEntry> outline;  ///< Of what was solved. Older runs have none.
};

struct KeptRun {
  RunHeader header;
  RunResults results;  ///< `stopped` unless the run came to its end.
  std::size_t damagedRecords = 0;
};

struct ListedRun {
  std::filesystem::path file;
  std::size_t number = 0;  ///< From 1, in the order in which runs were started.
  RunHeader header;
  bool complete = false;
  std::string problem;  ///< Why the file cannot be read, in which case there is no header.
};

/// "queue.runs" for "queue.sojourn".
std::filesystem::path runsFolder(const std::filesystem::path& projectFile);

/// Oldest first. Reads only the two ends of each file, and throws nothing.
std::vector<ListedRun> listRuns(const std::filesystem::path& projectFile);

/// The newest run that is this plan's, whatever its threads, finished or not.
std::optional<ListedRun> findRun(const std::filesystem::path& projectFile, const RunPlan& plan);

KeptRun loadRun(const std::filesystem::path& file);

RunHeader headerOf(const RunPlan& plan);

/// Writes a whole run at once, such as one that was solved before its project had a file.
void saveRun(const KeptRun& run, const std::filesystem::path& file);

/// Gives a run a name, or takes it away with an empty one. Refuses a run that is being solved.
void nameRun(const std::filesystem::path& file, const std::string& name);

/// A run's file, open for adding to and locked against other writers.
class RunLog {
 public:
  /// Starts the next file in the project's folder of runs, which is made if need be.
  static std::unique_ptr<RunLog> start(const std::filesystem::path& projectFile,
                                       const RunPlan& plan, const std::string& name = {});

  /// Reopens a run, dropping a record that was cut off. Refuses one that is not this plan's.
  static std::unique_ptr<RunLog> resume(const std::filesystem::path& file, const RunPlan& plan);

  RunLog(const RunLog&) = delete;
  RunLog& operator=(const RunLog&) = delete;
  ~RunLog();

  const std::filesystem::path& file() const { return file_; }

  /// The experiments that were solved to their end before this was opened, by number.
  const std::map<std::size_t, Experiment>& solved() const { return solved_; }

  /// Lines of the file that could not be read when it was opened.
  std::size_t damagedRecords() const { return damagedRecords_; }

  /// Those that have had a hand in the run. Reading back a finished one does not count.
  const Versions& versions() const { return versions_; }

  /// A probe only serves a derivative, and is not among the run's results.
  void add(const Experiment& experiment, bool probe);
  void finish(const Analysis& analysis);

  /// Why writing failed, as on a full disk. That ends the log, and not the run.
  const std::string& problem() const { return problem_; }

 private:
  RunLog(std::filesystem::path file, int descriptor);
  void append(const std::string& line, bool flush);

  std::filesystem::path file_;
  int descriptor_;
  std::map<std::size_t, Experiment> solved_;
  std::size_t damagedRecords_ = 0;
  Versions versions_;
  bool isFinished_ = false;
  std::chrono::steady_clock::time_point flushed_;
  std::string problem_;
};

}  // namespace sojourn
