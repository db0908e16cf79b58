#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "core/language/diagnostic.h"
#include "core/project/project.h"

class QLabel;
class QTreeWidget;
class QTreeWidgetItem;

namespace sojourn::editors {

class Document;
class ProblemMonitor;

QString iconNameOf(Severity severity);

/// The panel that lists errors and warnings, with a line that counts them.
class ProblemList : public QWidget {
  Q_OBJECT

 public:
  /// The document's problems, with buttons to accept a slip, and below them what it accepts.
  ProblemList(Document& document, const ProblemMonitor& monitor);

  /// One that is filled by `present`, and has a button that hides it. `name` is its accessible
  /// name.
  explicit ProblemList(const QString& name);

  void present(const QString& title, const Diagnostics& diagnostics);

 signals:
  void chosen(const sojourn::Diagnostic& diagnostic);
  void debugRequested(const sojourn::Diagnostic& error);

 private:
  ProblemList(const QString& name, bool closable);

  void refresh(const Diagnostics& diagnostics);
  void addAcceptedRow(const AcceptedSlip& entry);
  void addButton(QTreeWidgetItem* row, const QString& iconName, const QString& text,
                 const QString& tip, const std::function<void(Project&)>& change);

  Document* document_ = nullptr;
  Diagnostics shown_;
  std::vector<AcceptedSlip> accepted_;
  QLabel* title_;
  QLabel* summary_;
  QTreeWidget* list_;
};

}  // namespace sojourn::editors
