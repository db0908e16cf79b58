#pragma once

#include <QWidget>

#include "core/language/diagnostic.h"

class QLabel;
class QTreeWidget;

namespace sojourn::editors {

class ProblemMonitor;

QString iconNameOf(Severity severity);

/// The panel that lists errors and warnings, with a line that counts them.
class ProblemList : public QWidget {
  Q_OBJECT

 public:
  explicit ProblemList(const ProblemMonitor& monitor);

 signals:
  void chosen(const sojourn::Diagnostic& diagnostic);

 private:
  void refresh(const Diagnostics& diagnostics);

  Diagnostics shown_;
  QLabel* summary_;
  QTreeWidget* list_;
};

}  // namespace sojourn::editors
