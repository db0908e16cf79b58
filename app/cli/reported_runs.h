#pragma once

#include <filesystem>
#include <stop_token>
#include <string>

#include "app/cli/project_input.h"
#include "solvers/report/report.h"

// The runs that reports, plots and comparisons are made from.
namespace sojourn::cli {

/// By its number or its name; of several with that name, the newest. Throws UsageError.
ListedRun findKeptRun(const ProjectInput& input, const std::string& numberOrName);

/// That run, with a warning if it is stale. Throws UsageError or FileError.
ReportedRun loadKeptRun(const ProjectInput& input, const std::string& numberOrName);

/// A finished kept run of this plan is not solved again.
ReportedRun solveOrLoad(ProjectInput& input, const RunPlan& plan, std::stop_source& stop,
                        RankPool* pool);

/// Says what failed or did not converge, and whether another version made it.
ExitStatus reportOutcomeOf(const ReportedRun& run);

/// Where runs are left for sojourn-studio, and its pictures are fetched from.
class TemporaryFolder {
 public:
  /// Throws FileError.
  TemporaryFolder();
  TemporaryFolder(const TemporaryFolder&) = delete;
  TemporaryFolder& operator=(const TemporaryFolder&) = delete;
  ~TemporaryFolder();

  const std::filesystem::path& path() const { return path_; }

 private:
  std::filesystem::path path_;
};

}  // namespace sojourn::cli
