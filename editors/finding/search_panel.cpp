#include "editors/finding/search_panel.h"

#include <QHBoxLayout>
#include <QHeaderView>
#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <QToolButton>
#include <QTreeWidget>

#include "editors/document/document.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {
namespace {

constexpr int searchPauseMs = 150;
constexpr std::size_t mostListed = 1000;

// The line that holds it, from shortly before.
QString excerptOf(const Occurrence& found) {
  constexpr qsizetype lead = 40;
  const std::string& text = found.in.text;
  const QString before =
      textOf(std::string_view(text).substr(0, found.range.begin)).section('\n', -1);
  const QString after =
      textOf(std::string_view(text).substr(found.range.begin)).section('\n', 0, 0);
  return ((before.size() > lead ? "…" + before.right(lead) : before) + after).simplified();
}

QString whereText(const Occurrence& found) {
  const QString place = textOf(describe(found.in.path));
  return found.in.text.find('\n') == std::string::npos
             ? place
             : SearchPanel::tr("%1, line %2")
                   .arg(place, QString::number(positionOf(found.in.text, found.range.begin).line));
}

}  // namespace

Diagnostic placeOf(const Occurrence& occurrence) {
  const KeyPath& path = occurrence.in.path;
  if (path.size() == 1 && path[0] != "declarations") {
    return {.path = {"project"}};
  }
  if (path[0] == "plots") {
    return {.path = {"results"}};
  }
  return {.path = path,
          .range = occurrence.in.isKey ? std::nullopt : std::optional(occurrence.range)};
}

SearchPanel::SearchPanel(const Document& document)
    : document_(document), field_(new QLineEdit), count_(hintLabel()), list_(new QTreeWidget) {
  field_->setAccessibleName(tr("Find in the project"));
  field_->setPlaceholderText(tr("Find in names, code, descriptions and notes"));
  count_->setAccessibleName(tr("Number found"));
  count_->setWordWrap(false);
  list_->setAccessibleName(tr("Found"));
  list_->setColumnCount(2);
  list_->setHeaderHidden(true);
  list_->setRootIsDecorated(false);
  list_->setUniformRowHeights(true);
  list_->setFrameShape(QFrame::NoFrame);
  list_->setMinimumHeight(fontMetrics().height() * 2);
  list_->header()->setSectionResizeMode(QHeaderView::Stretch);
  auto* heading = new QHBoxLayout;
  heading->setContentsMargins(10, 4, 10, 4);
  heading->setSpacing(12);
  heading->addWidget(field_, 1);
  heading->addWidget(count_, 1);
  heading->addWidget(iconButton("close", tr("Close the search"), [this] { emit dismissed(); }));
  QVBoxLayout* layout = verticalLayout(this);
  layout->addLayout(heading);
  layout->addWidget(list_, 1);

  pause_.setSingleShot(true);
  pause_.setInterval(searchPauseMs);
  connect(&pause_, &QTimer::timeout, this, &SearchPanel::refresh);
  connect(field_, &QLineEdit::textEdited, this, [this] {
    symbol_.reset();
    pause_.start();
  });
  connect(field_, &QLineEdit::returnPressed, this, [this] { choose(0); });
  const auto go = [this](QTreeWidgetItem* row) { choose(list_->indexOfTopLevelItem(row)); };
  connect(list_, &QTreeWidget::itemClicked, this, go);
  connect(list_, &QTreeWidget::itemActivated, this, go);
  connect(&document, &Document::changed, this, [this](const Change& change) {
    if (change.reset) {
      symbol_.reset();
      field_->clear();
      hide();
    } else if (isVisible()) {
      if (symbol_ && symbol_->origin == ProjectSymbol::Origin::Item) {
        symbol_ = ProjectSymbol::ofItem(followRenames(symbol_->path, change.renames));
      }
      pause_.start();
    }
  });
}

void SearchPanel::search(const QString& text) {
  symbol_.reset();
  field_->setText(text.isEmpty() ? field_->text() : text);
  refresh();
  field_->setFocus();
  field_->selectAll();
}

void SearchPanel::showUses(const ProjectSymbol& symbol) {
  symbol_ = symbol;
  refresh();
  list_->setFocus();
}

void SearchPanel::refresh() {
  pause_.stop();
  const Project& project = document_.project();
  if (symbol_) {
    field_->setText(textOf(symbol_->name));
    found_ = usesOf(project, *symbol_);
    const std::optional<Occurrence> definition = definitionOf(project, *symbol_);
    std::erase_if(found_, [&](const Occurrence& use) {
      return definition && symbol_->kind != NameKind::Action &&
             use.in.path == definition->in.path && use.in.isKey == definition->in.isKey &&
             use.range == definition->range;
    });
    count_->setText(tr("Uses: %1").arg(found_.size()));
  } else {
    found_ = searchProject(project, field_->text().trimmed().toStdString());
    count_->setText(field_->text().isEmpty() ? QString() : tr("Found: %1").arg(found_.size()));
  }
  if (found_.size() > mostListed) {
    count_->setText(tr("%1, of which the first %2 are listed").arg(count_->text()).arg(mostListed));
    found_.resize(mostListed);
  }
  list_->clear();
  for (const Occurrence& found : found_) {
    auto* row = new QTreeWidgetItem(list_, {excerptOf(found), whereText(found)});
    row->setForeground(1, palette().placeholderText());
    for (const int column : {0, 1}) {
      row->setToolTip(column, plainToolTip(row->text(column)));
    }
  }
}

void SearchPanel::choose(int row) {
  if (pause_.isActive()) {
    refresh();
  }
  if (row >= 0 && row < std::ssize(found_)) {
    list_->setCurrentItem(list_->topLevelItem(row));
    emit chosen(placeOf(found_[static_cast<std::size_t>(row)]));
  }
}

void SearchPanel::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    emit dismissed();
  } else if (event->key() == Qt::Key_Down && field_->hasFocus()) {
    list_->setFocus();
  } else {
    QWidget::keyPressEvent(event);
  }
}

}  // namespace sojourn::editors

#include "moc_search_panel.cpp"
