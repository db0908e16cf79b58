#include "editors/composition/sharing_table.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QShortcut>
#include <QTableWidget>
#include <QToolButton>
#include <algorithm>
#include <map>

#include "core/formalisms/composition/composition.h"
#include "editors/composition/catalogue.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

QString joinHint(const Project& project, const SharingGrid& grid) {
  if (grid.cut) {
    return SharingTable::tr("With so many parts, only the first %1 variables are listed.")
        .arg(grid.rows.size());
  }
  for (const composition::Part& part : grid.parts) {
    if (const auto* rep = findBody<composition::Rep>(project, part.model);
        rep != nullptr && rep->shared.empty()) {
      return SharingTable::tr(
                 "%1 offers only what its replicas share. Select its box and tick a variable there "
                 "first.")
          .arg(QString::fromStdString(part.name));
    }
  }
  return SharingTable::tr("Ticks in a row are one variable. Right-click a cell to put in another.");
}

}  // namespace

SharingTable::SharingTable(Document& document, std::function<std::string()> model)
    : document_(document),
      model_(std::move(model)),
      title_(headingLabel({})),
      problem_(errorLabel()),
      hint_(hintLabel()),
      table_(new QTableWidget) {
  problem_->setAccessibleName(tr("Sharing problem"));
  hint_->setAccessibleName(tr("Sharing hint"));
  table_->setAccessibleName(tr("Sharing"));
  table_->setEditTriggers(QAbstractItemView::NoEditTriggers);
  table_->setSelectionMode(QAbstractItemView::NoSelection);
  table_->setTabKeyNavigation(false);
  table_->setWordWrap(false);
  table_->setContextMenuPolicy(Qt::CustomContextMenu);
  table_->verticalHeader()->hide();
  table_->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 8);
  table_->horizontalHeader()->setDefaultAlignment(Qt::AlignLeft | Qt::AlignVCenter);
  table_->horizontalHeader()->setMinimumSectionSize(fontMetrics().horizontalAdvance('x') * 12);
  table_->horizontalHeader()->setMaximumSectionSize(fontMetrics().horizontalAdvance('x') * 40);
  table_->horizontalHeader()->setSectionsClickable(false);
  auto* column = new QVBoxLayout(this);
  column->setContentsMargins(8, 2, 8, 4);
  column->setSpacing(3);
  column->addWidget(makeBar());
  column->addWidget(table_, 1);
  column->addWidget(problem_);
  column->addWidget(hint_);

  connect(table_, &QTableWidget::cellClicked, this, &SharingTable::toggle);
  connect(table_, &QWidget::customContextMenuRequested, this,
          [this](QPoint at) { chooseMember(table_->rowAt(at.y()), table_->columnAt(at.x())); });
  auto* space = new QShortcut(Qt::Key_Space, table_, nullptr, nullptr, Qt::WidgetShortcut);
  connect(space, &QShortcut::activated, this,
          [this] { toggle(table_->currentRow(), table_->currentColumn()); });
}

QWidget* SharingTable::makeBar() {
  shareAll_ = textButton("canvas/shared", tr("Share all"), [this] {
    const std::string model = model_();
    document_.edit(shareAll_->text(), [&](Project& project) { shareSameNames(project, model); });
  });
  QToolButton* other = textButton("add", tr("Share a piece"), [] {});
  other->setToolTip(tr("Share one variable, one element of an array or one member of a struct"));
  withMenu(other, [this](QMenu& menu) {
    const Project& project = document_.project();
    const Pick pick = [this](const std::string& member) { shareAs({}, member); };
    if (const auto* rep = findBody<composition::Rep>(project, model_())) {
      offerVariables(menu, project, rep->model, pick);
    } else {
      offerMembers(menu, project, model_(), pick);
    }
  });
  auto* bar = new QWidget;
  auto* row = new QHBoxLayout(bar);
  row->setContentsMargins({});
  title_->setWordWrap(false);
  title_->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
  row->addWidget(title_, 1);
  row->addWidget(shareAll_);
  row->addWidget(other);
  return bar;
}

void SharingTable::showEvent(QShowEvent* /*event*/) { refresh(); }

void SharingTable::refresh() {
  if (!isVisible()) {
    return;
  }
  const bool isRep = findBody<composition::Rep>(document_.project(), model_()) != nullptr;
  constexpr std::size_t mostCells = 20'000;
  // Rows keep their places, or the second tick of a pair would land on another variable.
  std::map<std::string, std::size_t> places;
  for (std::size_t i = 0; i < grid_.rows.size() && shownModel_ == model_(); ++i) {
    places.emplace(grid_.rows[i].name, i);
  }
  shownModel_ = model_();
  grid_ = sharingOf(document_.project(), shownModel_, mostCells);
  std::ranges::stable_sort(grid_.rows, {}, [&](const SharingGrid::Row& row) {
    return valueOr(places, row.name, SIZE_MAX);
  });
  setEnabled(!grid_.parts.empty());
  title_->setText(tr("Sharing in %1").arg(QString::fromStdString(model_())));
  shareAll_->setText(isRep ? tr("Share all") : tr("Share all of the same name"));
  shareAll_->setAccessibleName(shareAll_->text());
  QStringList headings = {tr("Variable")};
  for (const composition::Part& part : grid_.parts) {
    headings << (isRep ? tr("Shared by all replicas") : QString::fromStdString(part.name));
  }
  table_->setColumnCount(static_cast<int>(headings.size()));
  table_->setHorizontalHeaderLabels(headings);
  table_->setRowCount(static_cast<int>(grid_.rows.size()));
  QString problem;
  for (int i = 0; i < table_->rowCount(); ++i) {
    showRow(i, grid_.rows[i]);
    problem = problem.isEmpty() ? grid_.rows[i].problem : problem;
  }
  table_->resizeColumnsToContents();
  setTextOrHide(*problem_, problem);
  hint_->setText(isRep ? tr("The model above sees only what is shared here.")
                       : joinHint(document_.project(), grid_));
  hint_->setVisible(problem.isEmpty());
}

void SharingTable::showRow(int index, const SharingGrid::Row& row) {
  const auto add = [&](int column, const QString& text, bool faulty) {
    auto* item = new QTableWidgetItem(faulty ? icon("error") : QIcon(), text);
    item->setFlags(Qt::ItemIsEnabled);
    item->setToolTip(plainToolTip(faulty ? row.problem : text));
    table_->setItem(index, column, item);
    return item;
  };
  QFont nameFont = font();
  nameFont.setBold(row.shared);
  add(0, QString::fromStdString(row.name), !row.problem.isEmpty())->setFont(nameFont);
  int column = 0;
  for (const SharingGrid::Cell& cell : row.cells) {
    QTableWidgetItem* item = add(++column, cell.text, cell.faulty);
    if (!cell.members.empty() || !cell.candidate.empty()) {
      item->setCheckState(cell.members.empty() ? Qt::Unchecked : Qt::Checked);
    }
  }
}

void SharingTable::shareAs(const std::string& name, const std::string& member) {
  const std::string model = model_();
  document_.edit(tr("Share %1").arg(QString::fromStdString(member)),
                 [&](Project& project) { share(project, model, name, member); });
}

void SharingTable::toggle(int row, int column) {
  if (row < 0 || column < 0) {
    return;
  }
  const SharingGrid::Row line = grid_.rows.at(row);
  const std::string model = model_();
  if (column == 0) {
    if (line.shared && findBody<composition::Join>(document_.project(), model) != nullptr) {
      emit variableChosen({"models", model, "shared", line.name});
    }
    return;
  }
  const SharingGrid::Cell& cell = line.cells.at(column - 1);
  if (!cell.members.empty()) {
    document_.edit(tr("Stop Sharing %1").arg(QString::fromStdString(line.name)),
                   [&](Project& project) {
                     for (const std::string& member : cell.members) {
                       unshare(project, model, member);
                     }
                   });
  } else if (!cell.candidate.empty()) {
    shareAs(line.shared ? line.name : "", cell.candidate);
  } else {
    chooseMember(row, column);
  }
}

void SharingTable::chooseMember(int row, int column) {
  if (row < 0 || column < 1) {
    return;
  }
  const composition::Part part = grid_.parts.at(column - 1);
  auto* menu = new QMenu(this);
  menu->setAttribute(Qt::WA_DeleteOnClose);
  offerVariables(*menu, document_.project(), part.model,
                 [this, part, name = grid_.rows.at(row).name](const std::string& variable) {
                   shareAs(name, part.name.empty() ? variable : part.name + "." + variable);
                 });
  const QRect cell = table_->visualItemRect(table_->item(row, column));
  menu->popup(table_->viewport()->mapToGlobal(cell.bottomLeft()));
}

}  // namespace sojourn::editors

#include "moc_sharing_table.cpp"
