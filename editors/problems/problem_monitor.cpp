#include "editors/problems/problem_monitor.h"

#include <algorithm>
#include <utility>

#include "core/lowering/lower.h"
#include "editors/background/background.h"
#include "editors/document/document.h"
#include "solvers/study/plan.h"

namespace sojourn::editors {
namespace {

constexpr int typingPauseMs = 200;

Diagnostics check(const Project& project, const std::filesystem::path& folder) {
  Diagnostics found;
  const Diagnostics failures = failuresOf([&] {
    found = checkProject(project);
    for (const Diagnostic& diagnostic : checkRuns(project, folder)) {
      if (std::ranges::find(found, diagnostic) == found.end()) {
        found.push_back(diagnostic);
      }
    }
  });
  return failures.empty() ? found : failures;
}

}  // namespace

ProblemMonitor::ProblemMonitor(Document& document) : document_(document) {
  pause_.setSingleShot(true);
  connect(&pause_, &QTimer::timeout, this, &ProblemMonitor::startCheck);
  connect(&document, &Document::changed, this, [this](const Change& change) {
    if (change.layoutOnly) {
      return;
    }
    ++revision_;
    fromRun_.clear();
    pause_.start(change.reset ? 0 : typingPauseMs);
    if (change.reset) {
      checked_.clear();
      publish();
    }
  });
  pause_.start(0);
}

void ProblemMonitor::setRunDiagnostics(Diagnostics diagnostics) {
  fromRun_ = std::move(diagnostics);
  publish();
}

void ProblemMonitor::setFolder(const std::filesystem::path& folder) {
  if (std::exchange(folder_, folder) != folder) {
    ++revision_;
    pause_.start(0);
  }
}

void ProblemMonitor::startCheck() {
  if (worker_.joinable()) {
    return;
  }
  worker_ = startOrDo([this, revision = revision_, snapshot = document_.project(),
                       folder = folder_] {
    QMetaObject::invokeMethod(
        this, [this, revision, found = check(snapshot, folder)] { finishCheck(revision, found); },
        Qt::QueuedConnection);
  });
}

void ProblemMonitor::finishCheck(int revision, Diagnostics found) {
  worker_ = {};
  if (revision != revision_) {
    if (!pause_.isActive()) {
      startCheck();
    }
    return;
  }
  checkedRevision_ = revision;
  checked_ = std::move(found);
  publish();
}

void ProblemMonitor::publish() {
  all_.clear();
  for (const Diagnostic& diagnostic : fromRun_) {
    if (std::ranges::find(checked_, diagnostic) == checked_.end()) {
      all_.push_back(diagnostic);
    }
  }
  all_.insert(all_.end(), checked_.begin(), checked_.end());
  std::ranges::stable_sort(all_, {}, &Diagnostic::severity);
  emit changed();
}

}  // namespace sojourn::editors

#include "moc_problem_monitor.cpp"
