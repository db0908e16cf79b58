#pragma once

#include <QWidget>

#include "editors/composition/sharing_grid.h"
#include "editors/document/document.h"

class QLabel;
class QTableWidget;
class QToolButton;

namespace sojourn::editors {

/// The variables of one Rep or Join against its parts. A click shares or unshares.
class SharingTable : public QWidget {
  Q_OBJECT

 public:
  /// `model` is asked for the composition to show at each refresh.
  SharingTable(Document& document, std::function<std::string()> model);

  void refresh();

 signals:
  /// The user wants to see a Join's shared variable in the inspector.
  void variableChosen(const sojourn::editors::ItemPath& variable);

 protected:
  void showEvent(QShowEvent* event) override;

 private:
  QWidget* makeBar();
  void showRow(int index, const SharingGrid::Row& row);
  void toggle(int row, int column);
  void chooseMember(int row, int column);
  void shareAs(const std::string& name, const std::string& member);

  Document& document_;
  std::function<std::string()> model_;
  std::string shownModel_;
  SharingGrid grid_;
  QLabel* title_;
  QLabel* problem_;
  QLabel* hint_;
  QTableWidget* table_;
  QToolButton* shareAll_ = nullptr;
};

}  // namespace sojourn::editors
