#include "editors/results/run_status.h"

#include <QCoreApplication>
#include <QStringList>
#include <algorithm>
#include <cmath>

#include "editors/results/run.h"
#include "solvers/results/table.h"

namespace sojourn::editors {
namespace {

struct Status {
  Q_DECLARE_TR_FUNCTIONS(Status)
};

QString timeLeftText(double seconds) {
  constexpr double minute = 60;
  constexpr double hour = 60 * minute;
  if (seconds < 100) {
    return Status::tr("about %1 s left").arg(std::ceil(seconds));
  }
  if (seconds < 100 * minute) {
    return Status::tr("about %1 min left").arg(std::round(seconds / minute));
  }
  return seconds < 100 * hour ? Status::tr("about %1 h left").arg(std::round(seconds / hour))
                              : Status::tr("days left");
}

QString progressText(const Run& run) {
  if (run.progress.done == 0) {
    return Status::tr("Starting…");
  }
  QString text = Status::tr("Simulating: %1 events");
  if (run.progress.phase == Phase::Generating) {
    text = Status::tr("Generating: %1 states");
  } else if (run.progress.phase == Phase::Solving) {
    text = Status::tr("Solving: %1 iterations");
  }
  text = text.arg(QString::fromStdString(withThousands(run.progress.done)));
  return run.secondsLeft ? text + ", " + timeLeftText(*run.secondsLeft) : text;
}

RunStatus outcomeOf(const Run& run) {
  const Experiment& experiment = run.experiments.back();
  const QString work = QString::fromStdString(describeWork(experiment));
  const auto open = std::ranges::count(experiment.results, false, &Result::converged);
  if (open == 0) {
    return {"success", Status::tr("Solved by %1").arg(work)};
  }
  const QString text = experiment.stopped
                           ? Status::tr("Stopped with %1 of %2 results not converged (%3)")
                           : Status::tr("%1 of %2 results did not converge (%3)");
  return {"warning", text.arg(open).arg(experiment.results.size()).arg(work)};
}

/// Each different note once, with the reward that it is about.
QStringList notesOf(const Experiment& experiment) {
  constexpr qsizetype mostNotes = 3;
  QStringList notes;
  for (const Result& result : experiment.results) {
    if (!result.note.empty()) {
      notes.append(QString::fromStdString(result.reward + ": " + result.note));
    }
  }
  notes.removeDuplicates();
  return notes.size() > mostNotes
             ? notes.first(mostNotes) << Status::tr("The table has more notes.")
             : notes;
}

RunStatus headlineOf(const Run& run) {
  switch (run.state) {
    case Run::State::Running:
      return {"solve", progressText(run)};
    case Run::State::Stopping:
      return {"stop", Status::tr("Stopping…")};
    case Run::State::Finished:
      return outcomeOf(run);
    case Run::State::Failed:
      return {"error", Status::tr("The project could not be solved")};
    case Run::State::NotStarted:
      break;
  }
  return {};
}

}  // namespace

RunStatus statusOf(const Run& run) {
  constexpr qsizetype mostLines = 4;
  RunStatus status = headlineOf(run);
  QStringList lines;
  for (const Diagnostic& diagnostic : run.diagnostics) {
    const QString text = QString::fromStdString(describe(diagnostic));
    lines.append(diagnostic.severity == Severity::Warning ? Status::tr("Warning: %1").arg(text)
                                                          : text);
  }
  if (lines.size() > mostLines) {
    const QString rest =
        Status::tr("%1 more are listed under Problems.").arg(lines.size() - mostLines);
    lines = lines.first(mostLines) << rest;
  }
  if (run.state == Run::State::Finished) {
    lines << notesOf(run.experiments.back())
          << QString::fromStdString(run.experiments.back().explanation);
    lines.removeAll(QString());
  }
  status.details = lines.join('\n');
  return status;
}

}  // namespace sojourn::editors
