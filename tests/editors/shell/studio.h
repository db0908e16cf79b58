#pragma once

#include <QKeySequence>
#include <QMessageBox>
#include <QTemporaryDir>
#include <functional>
#include <memory>

#include <gtest/gtest.h>

#include "core/formalisms/san/net.h"
#include "editors/shell/main_window.h"
#include "editors/workspace/workspace.h"

inline void PrintTo(const QString& text, std::ostream* out) {  // NOLINT: GoogleTest's name.
  *out << '"' << text.toStdString() << '"';
}

namespace sojourn {

inline void PrintTo(const Diagnostic& diagnostic,
                    std::ostream* out) {  // NOLINT: GoogleTest's name.
  *out << describe(diagnostic);
}

}  // namespace sojourn

namespace sojourn::editors {

/// The real window, used with mouse and keys. Widgets are found as a screen reader finds them, by
/// their accessible names; one that is not on screen is an exception.
class Studio : public testing::Test {
 protected:
  void SetUp() override;
  void TearDown() override;

  /// Ends the program and starts it again.
  void restart();

  const Project& project() const { return window_->workspace().document.project(); }
  const san::Net& net() const { return project().models.at(0).body.get<san::Net>(); }
  const editors::Run& run() const { return window_->workspace().solver.run(); }
  const Diagnostics& checkedProblems() const;

  static QString caseFile(const QString& name);
  /// Opens a copy of a file of tests/cases, such as "markov/ring", and returns the copy's path.
  QString openCase(const QString& name);
  static QByteArray contentsOf(const QString& file);
  static void write(const QString& file, const QByteArray& contents);

  QWidget* findWidget(const QString& name) const;
  QWidget* widget(const QString& name) const;
  QString textOf(const QString& name) const;
  /// The rows of a list or table, each with its cells joined by " | ".
  QStringList rowsOf(const QString& name) const;

  void click(const QString& name);
  void clickRow(const QString& name, const QString& text);
  void clickCanvas(QPoint point);
  void dragOnCanvas(QPoint from, QPoint to);
  /// Selects a drawn item of the current tab.
  void select(const ItemPath& item);
  void press(const QKeySequence& keys);
  void type(const QString& text);
  /// Clicks the field, replaces its text and leaves the cursor in it.
  void fill(const QString& name, const QString& text);
  void choose(const QString& name, const QString& text);
  /// Goes through the menu bar, as in {"File", "Export", "Results as CSV…"}.
  void chooseFromMenu(const QStringList& path);
  void solve();

  /// Each acts on the modal dialog that the next command opens.
  void whenDialogOpens(const std::function<void(QWidget&)>& act);
  void answer(QMessageBox::StandardButton button);
  void answerWithFile(const QString& file);

  static void settle();
  static void waitFor(const std::function<bool()>& condition);

  QTemporaryDir folder_;
  std::vector<ModelEditor> furtherEditors_;  ///< They are listed from the next restart().
  std::unique_ptr<MainWindow> window_;

 private:
  int dialogsExpected_ = 0;
};

}  // namespace sojourn::editors
