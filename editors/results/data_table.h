#pragma once

#include <QTableView>
#include <functional>
#include <optional>

namespace sojourn::editors {

/// A table whose cells are put into words only when they are looked at.
struct TableSource {
  QStringList header;
  std::size_t rows = 0;
  std::function<QString(std::size_t row, int column)> text;
  /// What a cell sorts by, where that is not the number or the words that it shows. May be empty.
  std::function<std::optional<double>(std::size_t row, int column)> number;
  /// May be empty.
  std::function<QString(std::size_t row, int column)> iconName;
  /// What a cell's icon stands for. May be empty.
  std::function<QString(std::size_t row, int column)> iconText;
};

/// Rows to read. A click on a heading sorts by it, and a third click restores the order. Copy gives
/// the selected rows as text for a spreadsheet.
class DataTable : public QTableView {
  Q_OBJECT

 public:
  explicit DataTable(const QString& name);

  /// Keeps the order and the place while the headings stay the same.
  void setSource(TableSource source);

  /// What shows the first `columns` whole, with a scroll bar.
  int widthFor(int columns) const;

 signals:
  /// By a click or a key, and never because the focus has moved.
  void rowChosen(std::size_t row);

 protected:
  void keyPressEvent(QKeyEvent* event) override;

 private:
  class Model;

  int wantedWidth(int column) const;

  Model* model_;
};

/// Rows without a grid or numbers, as in every list of the window.
void styleAsList(QTableView& table);

}  // namespace sojourn::editors
