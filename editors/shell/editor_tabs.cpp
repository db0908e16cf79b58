#include "editors/shell/editor_tabs.h"

#include <QPainter>
#include <QTabBar>
#include <QToolButton>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {

EditorTabs::EditorTabs(Workspace& workspace) : workspace_(workspace) {
  setDocumentMode(true);
  setMovable(true);
  tabBar()->setExpanding(false);
  tabBar()->setAccessibleName(Workspace::tr("Open editors"));
  connect(&workspace.document, &Document::changed, this, &EditorTabs::follow);
  connect(this, &QTabWidget::currentChanged, this, &EditorTabs::rearranged);
  connect(tabBar(), &QTabBar::tabMoved, this, &EditorTabs::rearranged);
}

bool EditorTabs::open(const KeyPath& path) {
  const std::optional<TabAddress> address =
      workspace_.registry.addressOf(workspace_.document.project(), path);
  if (!address) {
    return false;
  }
  for (const auto& [key, tab] : tabs_) {
    if (tab.item == address->item) {
      setCurrentWidget(tab.editor.widget);
      return true;
    }
  }
  const Editor editor = address->kind.create(workspace_, address->item);
  tabs_[editor.widget] = {address->item, editor, address->kind.create};
  const int index =
      addTab(editor.widget, icon(address->kind.iconName), withoutMnemonic(address->title()));
  QToolButton* close = iconButton("close", Workspace::tr("Close tab"),
                                  [this, page = editor.widget] { closeTab(indexOf(page)); });
  close->setFocusPolicy(Qt::NoFocus);
  close->setFixedSize(18, 18);
  tabBar()->setTabButton(index, QTabBar::RightSide, close);
  setCurrentIndex(index);
  return true;
}

void EditorTabs::closeTab(int index) {
  if (QWidget* page = widget(index)) {
    removeTab(index);
    tabs_.erase(page);
    page->deleteLater();
    emit rearranged();
  }
}

const Editor* EditorTabs::currentEditor() const {
  const auto tab = tabs_.find(currentWidget());
  return tab == tabs_.end() ? nullptr : &tab->second.editor;
}

ItemPath EditorTabs::currentItem() const {
  const auto tab = tabs_.find(currentWidget());
  return tab == tabs_.end() ? ItemPath() : tab->second.item;
}

std::vector<ItemPath> EditorTabs::items() const {
  std::vector<ItemPath> all;
  all.reserve(tabs_.size());
  for (int index = 0; index < count(); ++index) {
    all.push_back(tabs_.at(widget(index)).item);
  }
  return all;
}

void EditorTabs::follow(const Change& change) {
  for (int index = count() - 1; index >= 0; --index) {
    Tab& tab = tabs_.at(widget(index));
    tab.item = followRenames(tab.item, change.renames);
    const std::optional<TabAddress> address =
        workspace_.registry.addressOf(workspace_.document.project(), tab.item);
    if (change.reset || !address || address->kind.create != tab.create) {
      closeTab(index);
    } else if (!change.renames.empty()) {
      setTabText(index, withoutMnemonic(address->title()));
    }
  }
}

void EditorTabs::paintEvent(QPaintEvent* event) {
  QTabWidget::paintEvent(event);
  if (count() == 0) {
    QPainter painter(this);
    painter.setPen(palette().color(QPalette::PlaceholderText));
    painter.drawText(rect(), Qt::AlignCenter,
                     Workspace::tr("Choose a model or a reward in the project tree."));
  }
}

}  // namespace sojourn::editors

#include "moc_editor_tabs.cpp"
