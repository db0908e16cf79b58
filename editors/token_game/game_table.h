#pragma once

#include <QCoreApplication>
#include <QTreeWidget>
#include <functional>
#include <optional>
#include <vector>

namespace sojourn::editors {

/// A list in the debugger. Its first column takes the room that the others leave.
class GameTable : public QTreeWidget {
  Q_DECLARE_TR_FUNCTIONS(GameTable)

 public:
  enum class Look { Plain, Bold, Muted, Error, Heading };

  struct Row {
    QStringList cells;
    Look look = Look::Plain;
    std::function<void()> choose;  ///< On a click, or Enter.
    std::function<void()> remove;  ///< On a click on its cross, or Delete.
    std::optional<bool> checked;   ///< `choose` then stands for the check box.
    QString tip;                   ///< In place of the cells' own text.
  };

  static constexpr std::size_t mostRows = 500;

  /// With `removable`, there is a last column for the crosses.
  GameTable(const QString& name, const QStringList& headings, bool removable = false);

  /// `more` rows were left out. It keeps its scroll position.
  void setRows(std::vector<Row> rows, std::size_t more = 0);
  /// Makes this column the one that stretches, and lets the first fit its text.
  void stretchColumn(int column);

 protected:
  void keyPressEvent(QKeyEvent* event) override;
  void resizeEvent(QResizeEvent* event) override;

 private:
  void act(QTreeWidgetItem* item, bool removes);
  void fitColumns();

  std::vector<Row> rows_;
  int crossColumn_;
  int stretched_ = 0;
};

/// A line in which an expression is typed, with room below it for what is wrong with that.
class ExpressionEntry : public QWidget {
 public:
  /// `take` is given the text on Enter. It says why it refuses that, or else the line is cleared.
  ExpressionEntry(const QString& name, const std::function<QString(const std::string&)>& take);
};

}  // namespace sojourn::editors
