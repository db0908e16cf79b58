#pragma once

#include <QCompleter>
#include <functional>
#include <string>
#include <vector>

class QKeyEvent;
class QPlainTextEdit;
class QStandardItemModel;

namespace sojourn::editors {

struct Completion {
  std::string text;  ///< What is inserted. After "name()" the cursor may go between the brackets.
  QString detail;    ///< Shown beside it: "place", or a function's parameters.
  bool takesArguments = false;
};

enum class CompletionContext { Name, AfterDot, AfterArrow };

using CompletionSource = std::function<std::vector<Completion>(CompletionContext)>;

/// The list of names that opens under the word being typed.
class Completer : public QCompleter {
 public:
  Completer(QPlainTextEdit& editor, CompletionSource source);

  /// Whether the open list uses this key, so that the editor must leave it alone. Enter and
  /// Tab close a list in which nothing is picked, and are then the editor's.
  bool takes(const QKeyEvent& event);

  /// Opens, narrows or closes the list. Unless `asked`, it opens only once a word is begun, and
  /// with nothing picked.
  void update(bool asked);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void fill(CompletionContext context);
  void insert(const QModelIndex& index);

  QPlainTextEdit& editor_;
  CompletionSource source_;
  QStandardItemModel* names_;
};

}  // namespace sojourn::editors
