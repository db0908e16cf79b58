#pragma once

#include <QStringList>

#include "editors/workspace/registry.h"
#include "solvers/report/report.h"

namespace sojourn::editors {

/// Adds the newest finished run of each solver, study and connection that the report lacks. Needs
/// no window. Throws FileError.
void addNewestRuns(Report& report, const std::vector<ListedRun>& kept,
                   const std::filesystem::path& folder);

/// Draws the report's diagrams and plots, and writes it. Throws FileError.
void illustrateAndWrite(Report& report, const Registry& registry,
                        const std::filesystem::path& target);

/// Takes what follows `reportOption`. Reports problems on standard error, and returns the exit
/// status. Needs a QApplication.
int runReportCommand(const Registry& registry, const QStringList& arguments);

}  // namespace sojourn::editors
