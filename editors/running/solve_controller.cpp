#include "editors/running/solve_controller.h"

#include <algorithm>
#include <mutex>
#include <set>
#include <utility>

#include "editors/running/host_run.h"
#include "solvers/runner/runner.h"
#include "solvers/runs/checkpoint.h"
#include "solvers/runs/run_folder.h"

namespace sojourn::editors {
namespace {

namespace fs = std::filesystem;

constexpr int leastPauseMs = 100;

std::vector<std::size_t> levelsOf(const StudyPlan& table) {
  std::vector<std::size_t> levels;
  for (std::size_t column = 0; column < table.globals.size(); ++column) {
    std::set<std::string_view> values;
    for (const PlannedExperiment& experiment : table.experiments) {
      if (!experiment.off && column < experiment.values.size()) {
        values.insert(experiment.values[column]);
      }
    }
    levels.push_back(values.size());
  }
  return levels;
}

Diagnostic notKept(const std::string& reason) {
  return {Severity::Warning, SolveController::tr("this run is not kept on disk: %1")
                                 .arg(QString::fromStdString(reason))
                                 .toStdString()};
}

// What cannot be made is reported by whatever then writes there.
void makeFolderFor(const fs::path& file) {
  std::error_code ignored;
  fs::create_directories(file.parent_path(), ignored);
}

bool hasCheckpoint(const fs::path& runFile) {
  std::error_code unknown;
  return !runFile.empty() && fs::exists(CheckpointFile::beside(runFile), unknown);
}

}  // namespace

/// What the solving threads leave for the window, which takes it as often as it has time to.
struct SolveController::Inbox {
  struct Start {
    RunHeader header;
    std::vector<std::size_t> levels;
    fs::path file;
  };

  struct Updates {
    std::optional<Start> start;
    std::vector<Experiment> experiments;
    std::vector<RunProgress> steps;
  };

  struct Job {
    Project project;
    RunRequest request;
    fs::path folder;
    fs::path home;
    fs::path resumed;
    std::vector<RemoteHost> hosts;
  };

  void solve(const Job& job, const std::stop_token& stop) {
    const RunPlan plan = planRun(job.project, job.request, job.folder);
    warnings = plan.table.warnings;
    auto log = job.resumed.empty() ? nullptr : RunLog::resume(job.resumed, plan);
    try {
      log = log ? std::move(log) : RunLog::start(job.home, plan);
    } catch (const FileError& error) {
      warnings.push_back(notKept(error.what()));
    }
    const auto checkpoints = log ? std::make_unique<CheckpointFile>(log->file(), plan) : nullptr;
    const Start start{headerOf(plan), levelsOf(plan.table), log ? log->file() : fs::path()};
    leave([&] { updates.start = start; });
    const auto finished = [this](const Experiment& experiment) {
      leave([&] { updates.experiments.push_back(experiment); });
    };
    const RunObserver observer{finished, [this](const RunProgress& step) { report(step); }};
    std::string problem;
    if (job.hosts.empty()) {
      const RunMeans means{log.get(), checkpoints.get()};
      results = solveRun(plan, observer, stop, means);
      problem = means.problemOfKeeping();
    } else {
      log.reset();  // Rank 0 goes on with it.
      RelayReader reader(plan, observer);
      relay(job, start.file, reader, stop);
      problem = reader.problem();
    }
    if (!problem.empty()) {
      warnings.push_back(notKept(problem));
    }
  }

  // A run that broke off keeps what it has, so that it can be resumed.
  void relay(const Job& job, const fs::path& file, RelayReader& reader,
             const std::stop_token& stop) {
    const std::string assignment = formatAssignment(job.project, job.request, job.folder, file);
    if (const auto failure = solveOnHosts(job.hosts, assignment, reader, stop)) {
      if (!reader.hasStarted()) {
        if (std::error_code ignored; job.resumed.empty()) {
          fs::remove(file, ignored);
        }
        throw ModelError(Diagnostics{*failure});
      }
      warnings.push_back(*failure);
    }
    results = reader.results();
  }

  void report(RunProgress progress) {
    leave([&] {
      if (const Experiment* partial = std::exchange(progress.step.partial, nullptr)) {
        updates.experiments.push_back(*partial);
      }
      updates.steps.push_back(progress);
    });
  }

  void leave(const std::function<void()>& change) {
    const std::scoped_lock lock(mutex);
    change();
  }

  Updates take() {
    const std::scoped_lock lock(mutex);
    return std::exchange(updates, {});
  }

  std::mutex mutex;
  Updates updates;
  // These two are read when the work has ended.
  RunResults results;
  Diagnostics warnings;
};

SolveController::SolveController(Document& document) : document_(document) {
  connect(&document, &Document::changed, this, &SolveController::follow);
  collector_.setSingleShot(true);
  connect(&collector_, &QTimer::timeout, this, [this] {
    QElapsedTimer spent;
    spent.start();
    collect();
    emit changed();
    // However much there is to plot, most of the time is left to the user.
    collector_.start(std::max(leastPauseMs, static_cast<int>(8 * spent.elapsed())));
  });
}

SolveController::~SolveController() = default;

fs::path SolveController::home() const {
  return projectFile_.empty() ? unsavedHome_ : projectFile_;
}

void SolveController::setProjectFile(const fs::path& file) {
  if (file != projectFile_) {
    projectFile_ = file;
    // Later, since opening another project discards them first.
    QTimer::singleShot(0, this, &SolveController::adoptUnsavedRuns);
  }
}

bool SolveController::hasUnsavedRuns() const {
  return (run_.active() && projectFile_.empty()) || !runFiles(runsFolder(unsavedHome_)).empty();
}

void SolveController::secureUnsavedRuns() {
  if (!hasUnsavedRuns()) {
    return;
  }
  if (run_.active()) {
    background_.abandon();
    end({});
  }
  moveUnsavedRuns();
  emit keptRunsChanged();
}

void SolveController::takeUnsavedRuns(const fs::path& formerHome) {
  makeFolderFor(unsavedHome_);
  for (const auto& [number, file] : runFiles(runsFolder(formerHome))) {
    moveRun(file, runsFolder(unsavedHome_));
  }
  adoptUnsavedRuns();
}

void SolveController::discardUnsavedRuns() {
  collector_.stop();
  background_.abandon();
  if (std::error_code ignored; !unsavedHome_.empty()) {
    fs::remove_all(runsFolder(unsavedHome_), ignored);
  }
}

void SolveController::moveUnsavedRuns() {
  for (const auto& [number, file] : runFiles(runsFolder(unsavedHome_))) {
    const fs::path moved = moveRun(file, runsFolder(projectFile_));
    run_.file = run_.file == file ? moved : run_.file;
  }
}

void SolveController::adoptUnsavedRuns() {
  try {
    if (!run_.active() && !projectFile_.empty()) {
      moveUnsavedRuns();
    }
  } catch (const FileError& error) {
    run_.diagnostics.push_back(notKept(error.what()));
    emit changed();
  }
  emit keptRunsChanged();
}

void SolveController::launch(const RunRequest& request, const fs::path& resumed) {
  if (run_.active()) {
    return;
  }
  const Project& project = document_.project();
  Run next;
  next.state = Run::State::Running;
  next.header.request = request;
  next.header.hash = currentHash(project, request, folder());
  next.header.name = resumed.empty() ? "" : run_.header.name;
  next.grid = isGrid(project, request);
  next.units = Units(project);
  if (projectFile_.empty()) {
    makeFolderFor(unsavedHome_);
  }
  const std::optional<QString> hosts = hostsInUse();
  if (hosts) {
    next.diagnostics = {{Severity::Note, tr("On the hosts: %1").arg(*hosts).toStdString()}};
  }
  inbox_ = std::make_shared<Inbox>();
  background_.start(
      [inbox = inbox_, job = Inbox::Job{project, request, folder(), home(), resumed}, hosts](
          const std::stop_token& stop, const Background::Post&) mutable {
        job.hosts = hosts ? parseHosts(*hosts) : std::vector<RemoteHost>();
        inbox->solve(job, stop);
      },
      [this](const Diagnostics& failures) { end(failures); });
  run_ = std::move(next);
  phaseClock_.invalidate();
  collector_.start(leastPauseMs);
  emit started();
  emit changed();
}

bool SolveController::canResume() const {
  return run_.state == Run::State::Finished && run_.stopped && !run_.stale && !run_.file.empty() &&
         (!run_.header.request.study.empty() || hasCheckpoint(run_.file));
}

void SolveController::resume() {
  if (canResume()) {
    launch(run_.header.request, run_.file);
  }
}

void SolveController::show(const fs::path& keptRun) {
  if (run_.active()) {
    return;
  }
  const auto kept = std::make_shared<KeptRun>();
  background_.start([kept, keptRun](const std::stop_token&,
                                    const Background::Post&) { *kept = loadRun(keptRun); },
                    [this, kept, keptRun](const Diagnostics& failures) {
                      run_ = runOf(std::move(*kept), document_.project());
                      run_.file = keptRun;
                      run_.stale = failures.empty() && isStale();
                      if (!failures.empty()) {
                        run_.state = Run::State::Failed;
                        run_.diagnostics = failures;
                      }
                      emit changed();
                    });
}

void SolveController::remove(const fs::path& keptRun) {
  if (run_.active()) {
    return;
  }
  removeRun(keptRun);
  if (keptRun == run_.file) {
    run_ = {};
    emit changed();
  }
  emit keptRunsChanged();
}

void SolveController::rename(const fs::path& keptRun, const std::string& name) {
  nameRun(keptRun, name);
  if (keptRun == run_.file) {
    run_.header.name = name;
    emit changed();
  }
  emit keptRunsChanged();
}

void SolveController::stop() {
  if (run_.state == Run::State::Running) {
    background_.stop();
    run_.state = Run::State::Stopping;
    emit changed();
  }
}

void SolveController::collect() {
  Inbox::Updates updates = inbox_->take();
  if (updates.start) {
    updates.start->header.name = run_.header.name;
    run_.header = updates.start->header;
    run_.varied = run_.header.varied;
    run_.planned = run_.header.planned;
    run_.levels = updates.start->levels;
    run_.file = updates.start->file;
  }
  run_.merge(std::move(updates.experiments));
  for (const RunProgress& progress : updates.steps) {
    advance(progress);
  }
  if (!updates.steps.empty() && run_.progress.total <= 1) {
    run_.history.add(run_.results(), static_cast<double>(run_.progress.step.done));
  }
}

void SolveController::advance(const RunProgress& progress) {
  const bool several = progress.total > 1;
  const double fraction = fractionOf(progress).value_or(0);
  if (!phaseClock_.isValid() || (!several && progress.step.phase != run_.progress.step.phase)) {
    phaseClock_.start();
    firstFraction_ = fraction;
  }
  if (!several) {
    run_.history.addError(progress.step);
  }
  run_.progress = progress;
  run_.secondsLeft.reset();
  if (fraction > firstFraction_ && fraction < 1) {
    run_.secondsLeft = static_cast<double>(phaseClock_.elapsed()) / 1000 * (1 - fraction) /
                       (fraction - firstFraction_);
  }
}

void SolveController::end(const Diagnostics& failures) {
  collector_.stop();
  collect();
  if (failures.empty()) {
    run_.diagnostics = inbox_->warnings;
    run_.finish(std::move(inbox_->results));
    if (run_.experiments.size() == 1 && run_.experiments[0].events) {
      run_.history.add(run_.results(), static_cast<double>(*run_.experiments[0].events));
    }
  } else {
    // Estimates of a model that then failed mean nothing, so none are kept.
    run_.state = Run::State::Failed;
    run_.experiments.clear();
    run_.history = {};
    run_.diagnostics = failures;
    std::ranges::stable_sort(run_.diagnostics, {}, &Diagnostic::severity);
    if (std::error_code ignored; !run_.isSweep() && !hasCheckpoint(run_.file)) {
      fs::remove(std::exchange(run_.file, {}), ignored);
      if (!fs::is_symlink(runsFolder(home()), ignored)) {
        fs::remove(runsFolder(home()), ignored);  // Only if it is empty.
      }
    }
  }
  inbox_.reset();
  emit changed();
  adoptUnsavedRuns();
  emit ended();
}

bool SolveController::isStale() const {
  return currentHash(document_.project(), run_.header.request, folder()) != run_.header.hash;
}

void SolveController::follow(const Change& change) {
  if (change.reset) {
    discardUnsavedRuns();
    run_ = {};
    emit changed();
    emit keptRunsChanged();
  } else if (run_.state != Run::State::NotStarted) {
    const bool stale = change.layoutOnly ? run_.stale : isStale();
    if (Units units(document_.project()); stale != run_.stale || units != run_.units) {
      run_.stale = stale;
      run_.units = std::move(units);
      emit changed();
    }
  }
}

}  // namespace sojourn::editors

#include "moc_solve_controller.cpp"
