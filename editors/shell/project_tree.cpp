#include "editors/shell/project_tree.h"

#include <QContextMenuEvent>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLineEdit>
#include <QMenu>
#include <QToolButton>
#include <QTreeWidgetItemIterator>
#include <QVBoxLayout>
#include <algorithm>
#include <utility>

#include "core/renaming/free_names.h"
#include "core/renaming/removal.h"
#include "editors/document/names.h"
#include "editors/problems/problem_list.h"
#include "editors/shell/editor_tabs.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

constexpr int badgeColumn = 1;
constexpr int rowPadding = 8;
constexpr std::size_t mostUnfiltered = 15;

bool isListed(const ItemPath& path) { return path.size() == 2; }

// In both columns, or a row would grow with its badge.
void setRowHeight(QTreeWidgetItem& row, const QFontMetrics& metrics) {
  for (const int column : {0, badgeColumn}) {
    row.setSizeHint(column, {0, metrics.height() + rowPadding});
  }
}

template <typename Items>
void duplicate(Items& items, const std::string& original, const std::string& name) {
  auto copy = *findNamed(items, original);
  copy.name = name;
  items.push_back(std::move(copy));
}

std::vector<ItemKind> kindsIn(const Registry& registry, const ItemPath& list) {
  std::vector<ItemKind> kinds = registry.itemKinds();
  std::erase_if(kinds, [&](const ItemKind& kind) { return kind.list != list; });
  return kinds;
}

void fillWithKinds(QMenu& menu, Workspace& workspace, const std::vector<ItemKind>& kinds) {
  for (const ItemKind& kind : kinds) {
    menu.addAction(icon(kind.iconName), kind.text, &workspace,
                   [&workspace, kind] { addItem(workspace, kind); });
  }
}

/// The names and kinds of everything listed; the rows are renewed only when they change.
QStringList shapeOf(const Registry& registry, const Project& project) {
  QStringList shape;
  for (const TreeSection& section : registry.sections) {
    shape.append(section.heading);
    for (const auto& name : section.names ? section.names(project) : std::vector<std::string>()) {
      const auto address = registry.addressOf(project, section.path / name);
      shape << QString::fromStdString(name) << (address ? address->kind.iconName : QString());
    }
  }
  return shape;
}

/// Wide enough for the names, within reason: imported ones are long, and often begin alike.
int widthFor(const QStringList& names, const QFontMetrics& metrics) {
  constexpr int besideTheName = 92;  // Indentation, icon, badge and scroll bar.
  int widest = 0;
  for (const QString& name : names) {
    widest = std::max(widest, metrics.horizontalAdvance(name));
  }
  const int unit = metrics.horizontalAdvance('x');
  return std::clamp(widest + besideTheName, 18 * unit, 42 * unit);
}

}  // namespace

ProjectTree::ProjectTree(Workspace& workspace, const EditorTabs& tabs)
    : workspace_(workspace), tabs_(tabs), filter_(new QLineEdit(this)) {
  setAccessibleName(Workspace::tr("Project tree"));
  setColumnCount(2);
  setHeaderHidden(true);
  setFrameShape(QFrame::NoFrame);

  setIndentation(10);
  setIconSize({18, 18});
  setEditTriggers(NoEditTriggers);
  setTextElideMode(Qt::ElideMiddle);

  header()->setStretchLastSection(false);
  header()->setMinimumSectionSize(26);
  header()->setSectionResizeMode(0, QHeaderView::Stretch);
  header()->resizeSection(badgeColumn, 26);
  addItemActions();
  const auto open = [this](QTreeWidgetItem* row) {
    emit workspace_.openRequested(pathOf(row));
    // A heading opens nothing, and must not take the mark from the tab that is open.
    setCurrentPath(current_);
  };
  connect(this, &QTreeWidget::itemClicked, this, [this, open](QTreeWidgetItem* row) {
    const bool isItem = isListed(pathOf(row));
    open(row);
    toggleFold(row);
    // The mark has gone back to the open tab's row, which the user has not chosen for Del.
    if (QWidget* page = tabs_.currentWidget(); page != nullptr && pathOf(row).empty()) {
      page->setFocus();
    }
    // F2 and Del are now meant for the item, and must not reach into its page.
    if (isItem && !std::exchange(activated_, false)) {
      setFocus();
    }
  });
  connect(this, &QTreeWidget::itemPressed, this, [this] { activated_ = false; });
  connect(this, &QTreeWidget::itemDoubleClicked, this, [this] { activated_ = true; });
  connect(this, &QTreeWidget::itemActivated, this, open);
  connect(&workspace.document, &Document::changed, this, [this](const Change& change) {
    current_ = followRenames(current_, change.renames);
    if (change.reset) {
      shape_.clear();
      filter_->clear();
      forgetFolds();
    }
    if (!change.layoutOnly) {
      refresh();
    }
  });
  connect(&workspace.problems, &ProblemMonitor::changed, this, &ProjectTree::showBadges);
  addSections();
  refresh();
}

QWidget* ProjectTree::withFilter() {
  filter_->setAccessibleName(Workspace::tr("Filter the project tree"));
  filter_->setPlaceholderText(Workspace::tr("Filter"));
  filter_->setClearButtonEnabled(true);
  filter_->addAction(icon("canvas/find"), QLineEdit::LeadingPosition);
  filter_->addAction(QString(), Qt::Key_Escape, filter_, &QLineEdit::clear)
      ->setShortcutContext(Qt::WidgetShortcut);
  connect(filter_, &QLineEdit::textChanged, this, &FoldingTree::setFilter);
  connect(filter_, &QLineEdit::returnPressed, this,
          [this] { emit workspace_.openRequested(pathOf(firstShown())); });
  auto* panel = new QWidget;
  verticalLayout(panel, {filter_, this}, this);
  return panel;
}

CanvasEditor* ProjectTree::diagramWithSelection() const {
  auto* diagram = qobject_cast<CanvasEditor*>(tabs_.currentWidget());
  return diagram != nullptr && !diagram->selection().empty() ? diagram : nullptr;
}

void ProjectTree::leaveKeysToDiagram() {
  if (CanvasEditor* diagram = diagramWithSelection(); diagram != nullptr && hasFocus()) {
    diagram->setFocus();
  }
}

// Where the keyboard has led here, both the model and its item look selected. The item is the less.
bool ProjectTree::deletesInDiagram(const QKeyEvent& event) const {
  return event.matches(QKeySequence::Delete) && pathOf(currentItem()) == current_ &&
         diagramWithSelection() != nullptr;
}

bool ProjectTree::event(QEvent* event) {
  if (event->type() == QEvent::ShortcutOverride &&
      deletesInDiagram(*static_cast<QKeyEvent*>(event))) {
    event->accept();
    return true;
  }
  return FoldingTree::event(event);
}

void ProjectTree::keyPressEvent(QKeyEvent* event) {
  if (deletesInDiagram(*event)) {
    leaveKeysToDiagram();
    diagramWithSelection()->findChild<QAction*>("delete")->trigger();
  } else {
    FoldingTree::keyPressEvent(event);
  }
}

void ProjectTree::mouseReleaseEvent(QMouseEvent* event) {
  FoldingTree::mouseReleaseEvent(event);
  leaveKeysToDiagram();
}

void ProjectTree::addItemActions() {
  addAction(icon("edit"), Workspace::tr("Re&name"), Qt::Key_F2, this,
            [this] { editItem(currentItem(), 0); });
  addAction(Workspace::tr("D&uplicate"), this, &ProjectTree::duplicateCurrent);
  addAction(Workspace::tr("Find Uses"), this,
            [this] { emit usesRequested(pathOf(currentItem())); });
  addAction(icon("remove"), Workspace::tr("&Delete"), QKeySequence::Delete, this, [this] {
    const ItemPath item = pathOf(currentItem());
    workspace_.document.edit(Workspace::tr("Delete %1").arg(currentItem()->text(0)),
                             [&](Project& project) { removeItems(project, {item}); });
    emit workspace_.informed(
        Workspace::tr("Deleted %1. Undo brings it back.").arg(QString::fromStdString(item[1])));
  });
  const auto enable = [this] {
    for (QAction* action : actions()) {
      action->setShortcutContext(Qt::WidgetShortcut);
      action->setEnabled(isListed(pathOf(currentItem())));
    }
  };
  enable();
  connect(this, &QTreeWidget::currentItemChanged, this, enable);
}

void ProjectTree::duplicateCurrent() {
  const ItemPath item = pathOf(currentItem());
  const std::string name = uniqueName(workspace_.document.project(), {item[0]}, item[1]);
  workspace_.document.edit(
      Workspace::tr("Duplicate %1").arg(currentItem()->text(0)), [&](Project& project) {
        if (item[0] == "models") {
          addKeepingRewards(project, [&] { duplicate(project.models, item[1], name); });
        } else if (item[0] == "rewards") {
          duplicate(project.rewards, item[1], name);
        } else if (item[0] == "studies") {
          duplicate(project.studies, item[1], name);
        } else if (item[0] == "connections") {
          duplicate(project.connections, item[1], name);
        } else if (item[0] == "solvers") {
          duplicate(project.solvers, item[1], name);
        }
      });
  emit workspace_.openRequested({item[0], name});
}

void ProjectTree::addSections() {
  addGap();
  for (const TreeSection& section : workspace_.registry.sections) {
    sections_.push_back(section.names == nullptr ? new QTreeWidgetItem(this) : addHeading(section));
  }
}

// Rows and buttons are kept, since the click that ends a renaming may have begun on one.
void ProjectTree::refresh() {
  const Project& project = workspace_.document.project();
  if (const QStringList shape = shapeOf(workspace_.registry, project);
      std::exchange(shape_, shape) == shape) {
    return;
  }
  rows_.clear();
  auto top = sections_.begin();
  for (const TreeSection& section : workspace_.registry.sections) {
    QTreeWidgetItem* heading = *top++;
    if (section.names == nullptr) {
      showRow(heading, section.path);
      continue;
    }
    const int count =
        showEntries(heading, section.path, groupNames(textsOf(section.names(project))), {});
    heading->setData(
        0, ShownRole,
        count > 1 ? QString("%1 (%2)").arg(section.heading).arg(count) : section.heading);
  }
  QStringList shown;
  for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row) {
    const QVariant own = (*row)->data(0, ShownRole);
    shown << (own.isValid() ? own.toString() : (*row)->text(0));
  }
  setMinimumWidth(widthFor(shown, fontMetrics()));
  filter_->setVisible(rows_.size() > mostUnfiltered || !filter_->text().isEmpty());
  showBadges();
  setCurrentPath(current_);
  refold();
}

// Returns how many names there are.
int ProjectTree::showEntries(QTreeWidgetItem* parent, const ItemPath& list,
                             const std::vector<NameEntry>& entries, const NameEntry& group) {
  int used = 0;
  int names = 0;
  for (const NameEntry& entry : entries) {
    QTreeWidgetItem* row = parent->child(used++);
    row = row != nullptr ? row : new QTreeWidgetItem(parent);
    const int count = showEntries(row, list, entry.members, entry);
    names += std::max(count, 1);
    if (count == 0) {
      showRow(row, list / entry.name.toStdString());
      const QString own = entry.name.mid(group.prefix.size()).chopped(group.suffix.size());
      row->setData(0, ShownRole, own);
      continue;
    }
    const QString words = entry.prefix + "…" + entry.suffix;
    const bool isRest = words.size() == 1;
    row->setText(
        0, isRest ? Workspace::tr("%1 more").arg(count) : QString("%1 (%2)").arg(words).arg(count));
    row->setToolTip(0, plainToolTip(row->text(0)));
    row->setData(0, ShownRole, {});
    row->setData(0, FoldRole, textOf(list[0]) + '/' + words);
    setRowHeight(*row, fontMetrics());
    row->setFlags(Qt::ItemIsEnabled);
  }
  while (parent->childCount() > used) {
    delete parent->child(parent->childCount() - 1);
  }
  return names;
}

void ProjectTree::showRow(QTreeWidgetItem* row, const ItemPath& path) {
  const auto address = workspace_.registry.addressOf(workspace_.document.project(), path);
  row->setHidden(!address);
  if (address) {
    row->setText(0, address->title());
    row->setData(0, ShownRole, address->title());
    row->setData(0, FoldRole, {});
    row->setIcon(0, icon(address->kind.iconName));
    row->setToolTip(0, isListed(path) ? plainToolTip(address->title()) : QString());
    setRowHeight(*row, fontMetrics());
    row->setFlags(
        (Qt::ItemIsEnabled | Qt::ItemIsSelectable).setFlag(Qt::ItemIsEditable, isListed(path)));
    rows_.emplace_back(row, path);
  }
}

void ProjectTree::addGap() {
  auto* gap = new QTreeWidgetItem(this);
  gap->setFlags(Qt::NoItemFlags);
  for (const int column : {0, badgeColumn}) {
    gap->setSizeHint(column, {0, rowPadding / 2});
  }
}

QTreeWidgetItem* ProjectTree::addHeading(const TreeSection& section) {
  addGap();
  auto* heading = new QTreeWidgetItem(this, {section.heading});
  heading->setFont(0, boldFont(font()));
  heading->setFlags(Qt::ItemIsEnabled);
  heading->setData(0, FoldRole, textOf(section.path[0]));
  setRowHeight(*heading, fontMetrics());
  const std::vector<ItemKind> kinds = kindsIn(workspace_.registry, section.path);
  QToolButton* add = iconButton("add", Workspace::tr("Add to %1").arg(section.heading),
                                [this, kinds] { addItem(workspace_, kinds.front()); });
  if (kinds.size() > 1) {
    add->setMenu(new QMenu(add));
    add->setPopupMode(QToolButton::InstantPopup);
    fillWithKinds(*add->menu(), workspace_, kinds);
    // The button has taken the mark to its heading.
    connect(add->menu(), &QMenu::aboutToShow, this, [this] { setCurrentPath(current_); });
  }
  setItemWidget(heading, badgeColumn, add);
  return heading;
}

void ProjectTree::showBadges() {
  const Diagnostics& all = workspace_.problems.diagnostics();
  for (QTreeWidgetItemIterator row(this); *row != nullptr; ++row) {
    (*row)->setIcon(badgeColumn, {});
  }
  // Errors are listed first, and so are drawn last. A group shows the worst of its rows.
  // NOLINTNEXTLINE(modernize-loop-convert): clang-tidy 14 cannot parse the view it proposes
  for (auto diagnostic = all.rbegin(); diagnostic != all.rend(); ++diagnostic) {
    const auto found = std::ranges::find_if(
        rows_, [&](const auto& each) { return isWithin(diagnostic->path, each.second); });
    QTreeWidgetItem* row = found == rows_.end() ? nullptr : found->first;
    for (; row != nullptr && itemWidget(row, badgeColumn) == nullptr; row = row->parent()) {
      row->setIcon(badgeColumn, icon(iconNameOf(diagnostic->severity)));
    }
  }
}

void ProjectTree::setCurrentPath(const ItemPath& path) {
  const bool moved = current_ != path;
  current_ = path;
  const auto row = std::ranges::find_if(rows_, [&](const auto& r) { return r.second == path; });
  // Scrolling to a row unfolds what holds it, which is wanted only for a row that has just opened.
  setAutoScroll(moved);
  setCurrentItem(row == rows_.end() ? nullptr : row->first);
  setAutoScroll(true);
  if (moved) {
    leaveKeysToDiagram();
  }
}

ItemPath ProjectTree::pathOf(const QTreeWidgetItem* row) const {
  const auto found = std::ranges::find_if(rows_, [&](const auto& r) { return r.first == row; });
  return found == rows_.end() ? ItemPath() : found->second;
}

void ProjectTree::contextMenuEvent(QContextMenuEvent* event) {
  QMenu menu(this);
  if (isListed(pathOf(currentItem())) &&
      (event->reason() == QContextMenuEvent::Keyboard || itemAt(event->pos()) == currentItem())) {
    menu.addActions(actions());
    menu.addSeparator();
  }
  fillWithKinds(menu, workspace_, workspace_.registry.itemKinds());
  menu.exec(event->globalPos());
  if (state() != EditingState) {
    setCurrentPath(current_);
    leaveKeysToDiagram();
  }
}

void ProjectTree::commitData(QWidget* editor) {
  const auto* line = qobject_cast<QLineEdit*>(editor);
  const ItemPath item = pathOf(itemAt(editor->geometry().center()));
  if (line == nullptr || !isListed(item)) {
    return;
  }
  // Later, because renaming changes the row whose editor is now closing.
  const auto rename = [this, item, name = line->text().trimmed().toStdString()] {
    if (const QString problem = renameItem(workspace_.document, item, name); !problem.isEmpty()) {
      emit workspace_.failed(problem);
    }
  };
  QMetaObject::invokeMethod(this, rename, Qt::QueuedConnection);
}

}  // namespace sojourn::editors

#include "moc_project_tree.cpp"
