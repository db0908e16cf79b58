#pragma once

#include <QTimer>
#include <QWidget>
#include <optional>
#include <vector>

#include "core/finding/symbols.h"

class QLabel;
class QLineEdit;
class QTreeWidget;

namespace sojourn::editors {

class Document;

/// Lists where a text stands in the whole project, or the uses of one name, and follows edits.
class SearchPanel : public QWidget {
  Q_OBJECT

 public:
  explicit SearchPanel(const Document& document);

  /// Puts the cursor in the field, with `text` if that is not empty.
  void search(const QString& text);
  void showUses(const ProjectSymbol& symbol);

 signals:
  /// Without a message.
  void chosen(const sojourn::Diagnostic& place);
  void dismissed();

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  void refresh();
  void choose(int row);

  const Document& document_;
  std::optional<ProjectSymbol> symbol_;
  std::vector<Occurrence> found_;
  QLineEdit* field_;
  QLabel* count_;
  QTreeWidget* list_;
  QTimer pause_;
};

/// Where the window must go to show it.
Diagnostic placeOf(const Occurrence& occurrence);

}  // namespace sojourn::editors
