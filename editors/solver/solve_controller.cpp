#include "editors/solver/solve_controller.h"

#include <algorithm>
#include <utility>

#include "core/formalisms/lower.h"
#include "solvers/solve.h"

namespace sojourn::editors {

SolveController::SolveController(Document& document) : document_(document) {
  connect(&document, &Document::changed, this, &SolveController::follow);
}

void SolveController::start(const SolveOptions& options) {
  if (run_.active()) {
    return;
  }
  snapshot_ = document_.project();
  run_ = {.state = Run::State::Running};
  phaseClock_.start();
  worker_ =
      std::jthread([this, project = snapshot_, options, number = ++number_](
                       const std::stop_token& stop) { work(project, options, stop, number); });
  emit changed();
}

void SolveController::stop() {
  if (run_.state == Run::State::Running) {
    worker_.request_stop();
    run_.state = Run::State::Stopping;
    emit changed();
  }
}

void SolveController::work(const Project& project, const SolveOptions& options,
                           const std::stop_token& stop, int number) {
  const auto report = [&](Progress progress) {
    std::vector<Experiment> partial;
    if (const Experiment* experiment = std::exchange(progress.partial, nullptr)) {
      partial.push_back(*experiment);
    }
    post(number, [this, progress, partial] { advance(progress, partial); });
  };
  std::vector<Experiment> experiments;
  Diagnostics diagnostics;
  try {
    experiments.push_back(solve(lowerProject(project, {}, diagnostics), options, report, stop));
    const Diagnostics& warnings = experiments.back().warnings;
    diagnostics.insert(diagnostics.end(), warnings.begin(), warnings.end());
  } catch (const ModelError& error) {
    diagnostics = error.diagnostics();
  } catch (const std::bad_alloc&) {
    diagnostics = {{Severity::Error, tr("there is not enough memory").toStdString()}};
  } catch (const std::exception& failure) {
    diagnostics = {{Severity::Error, failure.what()}};
  }
  post(number, [this, experiments, diagnostics] { end(experiments, diagnostics); });
}

void SolveController::post(int number, std::function<void()> action) {
  const auto unlessAbandoned = [this, number, action = std::move(action)] {
    if (number == number_) {
      action();
    }
  };
  QMetaObject::invokeMethod(this, unlessAbandoned, Qt::QueuedConnection);
}

void SolveController::advance(const Progress& progress, std::vector<Experiment> partial) {
  if (progress.phase != run_.progress.phase) {
    phaseClock_.restart();
  }
  run_.progress = progress;
  run_.secondsLeft.reset();
  if (const double done = progress.fraction.value_or(0); done > 0 && done < 1) {
    run_.secondsLeft = static_cast<double>(phaseClock_.elapsed()) / 1000 * (1 - done) / done;
  }
  if (!partial.empty()) {
    run_.experiments = std::move(partial);
    run_.history.add(run_.results(), static_cast<double>(progress.done));
  }
  emit changed();
}

void SolveController::end(std::vector<Experiment> experiments, Diagnostics diagnostics) {
  worker_.join();
  // Estimates of a model that then failed mean nothing, so none are kept.
  run_.state = experiments.empty() ? Run::State::Failed : Run::State::Finished;
  run_.experiments = std::move(experiments);
  run_.diagnostics = std::move(diagnostics);
  std::ranges::stable_sort(run_.diagnostics, {}, &Diagnostic::severity);
  if (!run_.experiments.empty()) {
    run_.history.add(
        run_.results(),
        static_cast<double>(run_.experiments.back().events.value_or(run_.progress.done)));
  }
  emit changed();
  emit ended();
}

void SolveController::follow(const Change& change) {
  if (change.reset) {
    ++number_;
    worker_ = {};
    run_ = {};
    emit changed();
  } else if (run_.state != Run::State::NotStarted && (run_.stale || !change.layoutOnly)) {
    const bool stale = document_.project() != snapshot_;
    if (std::exchange(run_.stale, stale) != stale) {
      emit changed();
    }
  }
}

}  // namespace sojourn::editors

#include "moc_solve_controller.cpp"
