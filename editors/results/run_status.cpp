#include "editors/results/run_status.h"

#include <QCoreApplication>
#include <QStringList>
#include <algorithm>
#include <cmath>
#include <set>

#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/methods.h"
#include "solvers/output/table.h"
#include "solvers/results/names.h"
#include "solvers/results/version.h"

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

QString stepText(const Progress& step) {
  if (step.done == 0) {
    return Status::tr("Starting…");
  }
  if (step.phase == Phase::Generating) {
    return Status::tr("Generating: %1 states").arg(countText(step.done));
  }
  if (step.phase == Phase::Simulating) {
    return Status::tr("Simulating: %1 events").arg(countText(step.done));
  }
  const QString text = Status::tr("Solving: %1 iterations").arg(countText(step.done));
  return step.error && std::isfinite(*step.error)
             ? Status::tr("%1, residual %2").arg(text, QString::number(*step.error, 'e', 1))
             : text;
}

QString progressText(const Run& run) {
  const RunProgress& progress = run.progress;
  const QString text = progress.total > 1
                           ? Status::tr("Solved %1 of %2 experiments")
                                 .arg(countText(progress.finished), countText(progress.total))
                           : stepText(progress.step);
  return run.secondsLeft ? text + ", " + timeLeftText(*run.secondsLeft) : text;
}

QString titleOf(const std::string& method) {
  const Solver* solver = findSolver(method);
  return libraryText(solver == nullptr ? method : solver->title);
}

RunStatus outcomeOfOne(const Experiment& experiment) {
  if (!experiment.errors.empty()) {
    return {"error", Status::tr("The experiment failed")};
  }
  const QString work = describeSolving(experiment);
  const auto open = std::ranges::count(experiment.results, false, &Result::converged);
  if (open == 0) {
    return {"success", Status::tr("Solved by %1").arg(work)};
  }
  const QString text = experiment.stopped
                           ? Status::tr("Stopped with %1 of %2 results not converged (%3)")
                           : Status::tr("%1 of %2 results did not converge (%3)");
  return {"warning", text.arg(open).arg(experiment.results.size()).arg(work)};
}

RunStatus outcomeOfMany(const Run& run) {
  std::size_t solved = 0;
  std::size_t failed = 0;
  std::size_t open = 0;
  std::set<std::string_view> methods;
  for (const Experiment& experiment : run.experiments) {
    if (!experiment.errors.empty()) {
      ++failed;
    } else if (!experiment.stopped) {
      ++solved;
      open += std::ranges::count(experiment.results, false, &Result::converged);
      methods.insert(experiment.method);
    }
  }
  QStringList names;
  for (const Solver& solver : solvers()) {
    if (methods.contains(solver.name)) {
      names.append(libraryText(solver.title));
    }
  }
  QStringList parts{run.stopped ? Status::tr("Stopped with %1 of %2 experiments solved")
                                      .arg(countText(solved), countText(run.planned))
                                : Status::tr("Solved %1 experiments").arg(countText(solved))};
  if (!names.isEmpty()) {
    parts[0] = Status::tr("%1 by %2").arg(parts[0], names.join(Status::tr(" and ")));
  }
  if (failed > 0) {
    parts.append(Status::tr("%1 failed").arg(countText(failed)));
  }
  if (open > 0) {
    parts.append(Status::tr("results not converged: %1").arg(countText(open)));
  }
  const bool clean =
      parts.size() == 1 && !run.stopped && (!run.analysis.best || run.analysis.best->confirmed);
  return {failed > 0 ? "error" : (clean ? "success" : "warning"), parts.join("; ")};
}

RunStatus outcomeOf(const Run& run) {
  if (run.isSweep()) {
    return outcomeOfMany(run);
  }
  if (run.experiments.empty()) {
    return {"warning", Status::tr("Stopped before there was a result")};
  }
  RunStatus status = outcomeOfOne(run.experiments.back());
  const auto open = std::ranges::count(run.analysis.sensitivities, false, &Sensitivity::converged);
  if (status.iconName == "success" && (run.stopped || open > 0)) {
    status = {
        "warning",
        status.headline + (run.stopped ? Status::tr("; then stopped")
                                       : Status::tr("; derivatives not converged: %1").arg(open))};
  }
  return status;
}

QString bestText(const BestSetting& best) {
  const QString text = Status::tr("Best setting: %1, where %2 is %3.")
                           .arg(describeGlobals(best.globals).c_str(), resultText(best.solved),
                                roundToError(best.solved).value.c_str());
  return text + ' ' +
         (best.confirmed ? Status::tr("Solving there confirmed the fit.")
                         : Status::tr("Not confirmed: %1").arg(best.note.c_str()));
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

QString describeSolving(const Experiment& experiment) {
  return titleOf(experiment.method) + ": " + libraryWork(describeWork(experiment)).section(": ", 1);
}

QString growthText(const std::vector<GrowingPlace>& places) {
  QStringList names;
  for (const GrowingPlace& place : places) {
    names << (place.rises ? Status::tr("%1 (up to %2)") : Status::tr("%1 (down to %2)"))
                 .arg(textOf(place.name), QString::number(place.reached, 'g', 12));
  }
  return names.isEmpty() ? QString() : Status::tr("Still growing: %1").arg(names.join(", "));
}

RunStatus statusOf(const Run& run) {
  constexpr qsizetype mostLines = 4;
  constexpr qsizetype longest = 200;
  RunStatus status = headlineOf(run);
  QStringList lines;
  if (run.state == Run::State::Finished && !isThisVersion(run.versions)) {
    status.iconName = status.iconName == "success" ? "warning" : status.iconName;
    lines << Status::tr(
                 "These results are from Sojourn %1, and this is %2. Solve again to be sure.")
                 .arg(QString::fromStdString(describeVersions(run.versions)),
                      QString::fromStdString(programVersion()));
  }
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
  if (run.state == Run::State::Running && !run.progress.step.growing.empty()) {
    lines << growthText(run.progress.step.growing);
  }
  if (run.state == Run::State::Running && run.progress.total > 1) {
    lines << Status::tr("Experiment %1. %2")
                 .arg(run.progress.number)
                 .arg(stepText(run.progress.step));
  } else if (run.state == Run::State::Finished && run.analysis.best) {
    lines << bestText(*run.analysis.best);
  } else if (run.state == Run::State::Finished && !run.experiments.empty()) {
    const Experiment& first = run.experiments.front();
    QString explanation = QString::fromStdString(first.explanation);
    if (const qsizetype stop =
            std::max(explanation.indexOf(". "), explanation.left(longest).lastIndexOf(". "));
        explanation.size() > longest && stop > 0) {
      status.more = explanation.mid(stop + 2);
      explanation.truncate(stop + 1);
    }
    for (const QString& line : notesOf(first) + QStringList{explanation}) {
      lines << (run.isSweep() && !line.isEmpty()
                    ? Status::tr("%1 (experiment %2)").arg(line, QString::number(first.number))
                    : line);
    }
  }
  status.details = joinNonEmpty(lines, "\n");
  return status;
}

}  // namespace sojourn::editors
