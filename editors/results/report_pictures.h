#pragma once

#include <QStringList>
#include <QTimer>
#include <deque>

#include "editors/background/background.h"
#include "editors/workspace/registry.h"
#include "solvers/report/report.h"

namespace sojourn::editors {

/// Writes one report while the window goes on. Pictures need the window's thread, so they are drawn
/// one at a time between its events, and all else is done on another.
class ReportWriter {
 public:
  /// The newest finished one of the `kept` runs of each solver, study and connection is added,
  /// unless the report has such a run. `ended` is told what went wrong.
  ReportWriter(const Registry& registry, Report report, std::vector<ListedRun> kept,
               std::filesystem::path folder, std::filesystem::path target,
               std::function<void(const Diagnostics&)> ended);

  /// A report that is under way is finished first, so that ending the program does not lose it.
  ~ReportWriter();

 private:
  void drawNext();

  Report report_;
  std::filesystem::path target_;
  std::function<void(const Diagnostics&)> ended_;
  std::deque<std::function<void()>> drawings_;
  bool isDrawing_ = false;
  QTimer pause_;
  Background worker_;
};

/// Each takes what follows its option, `reportOption` or `plotOption`. They report problems on
/// standard error, return the exit status, and need a QApplication.
int runReportCommand(const Registry& registry, const QStringList& arguments);
int runPlotCommand(const QStringList& arguments);

}  // namespace sojourn::editors
