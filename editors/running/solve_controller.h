#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <memory>

#include "editors/background/background.h"
#include "editors/document/document.h"
#include "editors/running/run.h"

namespace sojourn::editors {

/// Solves a snapshot of the document on a thread of its own, so that editing can go on, and keeps
/// each run beside the project.
class SolveController : public QObject {
  Q_OBJECT

 public:
  explicit SolveController(Document& document);
  ~SolveController() override;

  const Run& run() const { return run_; }

  /// Empty until the project is saved. Runs from before then move to their place beside it.
  void setProjectFile(const std::filesystem::path& file);

  /// The file, which need not exist, beside which runs are kept until then.
  void setUnsavedHome(const std::filesystem::path& file) { unsavedHome_ = file; }

  /// Whether any run is kept there, or is about to be.
  bool hasUnsavedRuns() const;

  /// Moves them beside the project's file now, stopping one that is being solved. Throws FileError.
  void secureUnsavedRuns();

  /// Takes over those that another window kept beside that file. Throws FileError.
  void takeUnsavedRuns(const std::filesystem::path& formerHome);

  /// Also abandons the run that is being solved.
  void discardUnsavedRuns();

  /// Where the project's relative file names start from.
  std::filesystem::path folder() const { return projectFile_.parent_path(); }

  std::vector<ListedRun> keptRuns() const { return listRuns(home()); }

  /// These do nothing while a run is active.
  void start(const RunRequest& request) { launch(request, {}); }
  void resume();
  void show(const std::filesystem::path& keptRun);
  /// Throws FileError.
  void remove(const std::filesystem::path& keptRun);

  /// Throws FileError.
  void rename(const std::filesystem::path& keptRun, const std::string& name);

  bool canResume() const;

  /// Returns at once. The run ends within a moment, and keeps what it has.
  void stop();

 signals:
  void started();
  void changed();
  void ended();
  void keptRunsChanged();

 private:
  struct Inbox;

  std::filesystem::path home() const;
  void moveUnsavedRuns();
  void adoptUnsavedRuns();
  void launch(const RunRequest& request, const std::filesystem::path& resumed);
  void collect();
  void advance(const RunProgress& progress);
  void end(const Diagnostics& failures);
  void follow(const Change& change);
  bool isStale() const;

  Document& document_;
  std::filesystem::path projectFile_;
  std::filesystem::path unsavedHome_;
  Run run_;
  std::shared_ptr<Inbox> inbox_;
  QTimer collector_;
  QElapsedTimer phaseClock_;
  double firstFraction_ = 0;
  Background background_;
};

}  // namespace sojourn::editors
