#pragma once

#include <QWidget>
#include <functional>
#include <vector>

#include "core/language/diagnostic.h"
#include "core/project/project.h"
#include "editors/problems/quick_fix.h"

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
  /// The document's problems, with buttons to fix them or to accept a slip, and below them what
  /// it accepts. While there are none, it is only its heading.
  ProblemList(Document& document, const ProblemMonitor& monitor, std::vector<FixFinder> fixes);

  /// One that is filled by `present`, and has a button that hides it. `name` is its accessible
  /// name.
  explicit ProblemList(const QString& name);

  void present(const QString& title, const Diagnostics& diagnostics);
  /// The height that shows the first few rows.
  int usefulHeight() const;

 signals:
  void chosen(const sojourn::Diagnostic& diagnostic);
  void debugRequested(const sojourn::Diagnostic& error);
  void refilled();
  void fixFailed(const QString& reason);

 private:
  ProblemList(const QString& name, bool closable);

  void refresh(const Diagnostics& diagnostics);
  void addAcceptedRow(const AcceptedSlip& entry);
  QuickFixes fixesOf(const Diagnostic& diagnostic) const;
  void addButtons(QTreeWidgetItem* row, const QuickFixes& fixes, QWidget* last);
  QWidget* editButton(const QString& iconName, const QString& text, const QString& tip,
                      const std::function<void(Project&)>& change);
  void shrinkIfEmpty();

  std::vector<FixFinder> finders_;
  Document* document_ = nullptr;
  Diagnostics shown_;
  std::vector<AcceptedSlip> accepted_;
  QLabel* title_;
  QLabel* summary_;
  QTreeWidget* list_;
};

}  // namespace sojourn::editors
