#pragma once

#include <QObject>
#include <QTimer>
#include <filesystem>
#include <thread>

#include "core/language/diagnostic.h"

namespace sojourn::editors {

class Document;

/// Checks the document in the background, shortly after each edit.
class ProblemMonitor : public QObject {
  Q_OBJECT

 public:
  explicit ProblemMonitor(Document& document);

  /// What the last check and the last run found, errors first.
  const Diagnostics& diagnostics() const { return all_; }

  /// False from an edit until it has been checked, when ranges in code may have moved.
  bool upToDate() const { return checkedRevision_ == revision_; }

  /// Adds what a run found, in place of the last run's. The next edit of a model drops it.
  void setRunDiagnostics(Diagnostics diagnostics);

  /// Where the files that studies name are looked for.
  void setFolder(const std::filesystem::path& folder);

 signals:
  void changed();

 private:
  void startCheck();
  void finishCheck(int revision, Diagnostics found);
  void publish();

  Document& document_;
  std::filesystem::path folder_;
  Diagnostics checked_;
  Diagnostics fromRun_;
  Diagnostics all_;
  int revision_ = 0;
  int checkedRevision_ = -1;
  QTimer pause_;
  std::jthread worker_;
};

}  // namespace sojourn::editors
