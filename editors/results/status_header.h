#pragma once

#include <QCoreApplication>
#include <QWidget>

#include "editors/results/run_status.h"

class QHBoxLayout;
class QLabel;
class QPushButton;

namespace sojourn::editors {

class Workspace;

/// The top of a tab that shows computed things: how the work stands, whether it is out of date, and
/// the Export button.
class StatusHeader : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(StatusHeader)

 public:
  /// The button is enabled with the first of `exports`.
  explicit StatusHeader(const QList<QAction*>& exports);

  void setStatus(const RunStatus& status);
  void setStale(bool stale);

  /// Puts a button before Export.
  void addButton(QWidget* button);

 private:
  QLabel* symbol_;
  QLabel* headline_;
  QLabel* details_;
  QLabel* more_;
  QPushButton* moreButton_;
  QWidget* staleMark_ = nullptr;
  QHBoxLayout* buttons_;
};

/// Tells the user that the file was written or, if there is a `problem`, why not.
void reportExport(Workspace& workspace, const QString& file, const QString& problem);

/// Says that the file is being written.
void announceExport(Workspace& workspace, const QString& file);

/// Makes the file's contents and writes them on another thread, so `contents` must own what it
/// uses. The program does not end before that has.
void exportInBackground(Workspace& workspace, const QString& file,
                        std::function<std::string()> contents);

}  // namespace sojourn::editors
