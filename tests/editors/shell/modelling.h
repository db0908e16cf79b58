#pragma once

#include <QApplication>
#include <QMenu>
#include <QTableView>
#include <QTest>
#include <QTimer>

#include "tests/editors/menu_click.h"
#include "tests/editors/results/plotting.h"

namespace sojourn::editors {

/// The window, for tests that draw and compose models.
class Modelling : public Plotting {
 protected:
  using CsvRow = QMap<QString, QString>;

  void add(Qt::Key tool, QPoint place, const QString& name) {
    press(tool);
    clickCanvas(place);
    type(name + "\n");
  }

  void connect(QPoint from, QPoint to) {
    press(Qt::Key_A);
    dragOnCanvas(from, to);
    press(Qt::Key_Escape);
  }

  /// Clicks a button, and then the entries of its menu and submenus.
  void pick(const QString& button, const QStringList& entries) {
    QWidget* target = widget(button);
    QTimer::singleShot(0, [entries] {
      for (const QString& entry : entries) {
        auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
        ASSERT_NE(menu, nullptr) << entry.toStdString();
        for (QAction* action : menu->actions()) {
          if (action->text().section('\t', 0, 0) == entry) {
            const QMenu* inner = action->menu();
            clickInMenu(menu, menu->actionGeometry(action).center());
            EXPECT_TRUE(
                QTest::qWaitFor([inner] { return inner == nullptr || inner->isVisible(); }));
            break;
          }
        }
      }
      while (QWidget* left = QApplication::activePopupWidget()) {
        ADD_FAILURE() << "the menu lacks " << entries.join(" > ").toStdString();
        left->close();
      }
    });
    QTest::mouseClick(target, Qt::LeftButton);
    settle();
  }

  void clickCell(const QString& variable, int column) {
    auto* table = qobject_cast<QTableView*>(widget("Sharing"));
    const QModelIndex cell =
        table->model()
            ->match(table->model()->index(0, 0), Qt::DisplayRole, variable, 1, Qt::MatchExactly)
            .value(0)
            .siblingAtColumn(column);
    ASSERT_TRUE(cell.isValid()) << variable.toStdString();
    table->scrollTo(cell);
    QTest::mouseClick(table->viewport(), Qt::LeftButton, {}, table->visualRect(cell).center());
    settle();
  }

  /// The rows that have the cell `wanted`, each by the header's names.
  static QList<CsvRow> csvRows(const QString& csv, const QString& wanted) {
    const QStringList lines = csv.split("\r\n");
    const QStringList header = lines.first().split(',');
    QList<CsvRow> rows;
    for (const QString& line : lines) {
      if (const QStringList cells = line.split(','); cells.contains(wanted)) {
        CsvRow& row = rows.emplace_back();
        for (int i = 0; i < header.size(); ++i) {
          row[header[i]] = cells.value(i);
        }
      }
    }
    return rows;
  }
};

}  // namespace sojourn::editors
