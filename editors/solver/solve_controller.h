#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <functional>
#include <thread>

#include "editors/document/document.h"
#include "editors/results/run.h"
#include "solvers/options.h"

namespace sojourn::editors {

/// Solves a snapshot of the document on a thread of its own, so that editing can go on.
class SolveController : public QObject {
  Q_OBJECT

 public:
  explicit SolveController(Document& document);

  const Run& run() const { return run_; }

  /// Does nothing while a run is active.
  void start(const SolveOptions& options);

  /// Returns at once. The run ends within a moment, and keeps what it has.
  void stop();

 signals:
  void changed();
  void ended();

 private:
  void work(const Project& project, const SolveOptions& options, const std::stop_token& stop,
            int number);
  /// From the worker: runs `action` on this object's thread, unless that run was abandoned.
  void post(int number, std::function<void()> action);
  void advance(const Progress& progress, std::vector<Experiment> partial);
  void end(std::vector<Experiment> experiments, Diagnostics diagnostics);
  void follow(const Change& change);

  Document& document_;
  Project snapshot_;
  Run run_;
  int number_ = 0;
  QElapsedTimer phaseClock_;
  std::jthread worker_;
};

}  // namespace sojourn::editors
