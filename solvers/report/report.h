#pragma once

#include <string>
#include <vector>

#include "core/project/project.h"
#include "solvers/runs/kept_runs.h"

namespace sojourn {

/// `sojourn report` solves, and then starts `sojourn-studio --report FILE TARGET RUN...` offscreen.
/// That loads the project FILE and each RUN with loadRun(), draws the pictures, writes
/// formatReport() to TARGET, and exits with 0, or with 1 and a message on standard error. A RUN
/// that is named like a kept run is reported as that one.
inline constexpr const char* reportOption = "--report";

/// Likewise `sojourn plot` starts `sojourn-studio --plot FILE RUN TARGET PLOT`. TARGET's suffix
/// says its format. PLOT is "=NAME" for one of the project's, or empty for the run's first.
inline constexpr const char* plotOption = "--plot";

struct Picture {
  std::string name;  ///< Of a diagram, its model's name; of a plot, its caption.
  std::string svg;
};

struct ReportedRun {
  KeptRun run;
  bool stale = false;
  std::vector<Picture> plots;
  std::size_t keptAs = 0;  ///< The number of the kept run; 0 if it was solved for the report.
};

struct Report {
  Project project;
  std::string fileName;  ///< Stands in for a missing title.
  std::vector<Picture> diagrams;
  std::vector<ReportedRun> runs;
};

/// One HTML page that needs no other file and runs no script.
std::string formatReport(const Report& report);

}  // namespace sojourn
