#include "editors/problems/problem_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidget>
#include <algorithm>

#include "core/project/accepted.h"
#include "editors/document/document.h"
#include "editors/problems/problem_monitor.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "solvers/debugger/run_time_error.h"

namespace sojourn::editors {
namespace {

constexpr int buttonColumn = 2;

KeyPath pathOf(const AcceptedSlip& entry) {
  return transformed(QString::fromStdString(entry.item).split('.'),
                     [&](const QString& key) { return key.toStdString(); });
}

QString summaryOf(const Diagnostics& diagnostics) {
  if (diagnostics.empty()) {
    return ProblemList::tr("None found");
  }
  return ProblemList::tr("Errors: %1   Warnings: %2")
      .arg(std::ranges::count(diagnostics, Severity::Error, &Diagnostic::severity))
      .arg(std::ranges::count(diagnostics, Severity::Warning, &Diagnostic::severity));
}

// A tree asks for a row's height without saying how wide it is, and then cuts long messages short.
class WrappingDelegate : public QStyledItemDelegate {
 public:
  explicit WrappingDelegate(QTreeView* view) : QStyledItemDelegate(view), view_(view) {}

  QSize sizeHint(const QStyleOptionViewItem& option, const QModelIndex& index) const override {
    QStyleOptionViewItem sized = option;
    sized.rect = {0, 0, view_->columnWidth(index.column()), view_->height()};
    return QStyledItemDelegate::sizeHint(sized, index);
  }

 private:
  QTreeView* view_;
};

QTreeWidgetItem* rowOf(const Diagnostic& diagnostic) {
  QString message = QString::fromStdString(diagnostic.message);
  if (!diagnostic.marking.empty()) {
    message += '\n';
    message += ProblemList::tr("in the marking %1").arg(QString::fromStdString(diagnostic.marking));
  }
  QString place = QString::fromStdString(describe(diagnostic.path));
  if (const std::optional<TextPosition>& at = diagnostic.filePosition) {
    place = place.isEmpty() ? ProblemList::tr("line %1").arg(at->line)
                            : ProblemList::tr("line %1: %2").arg(at->line).arg(place);
  }
  auto* row = new QTreeWidgetItem({message, place});
  row->setIcon(0, icon(iconNameOf(diagnostic.severity)));
  for (const int column : {0, 1}) {
    row->setToolTip(column, plainToolTip(QString::fromStdString(describe(diagnostic))));
  }
  return row;
}

}  // namespace

QString iconNameOf(Severity severity) {
  if (severity == Severity::Error) {
    return "error";
  }
  return severity == Severity::Warning ? "warning" : "information";
}

ProblemList::ProblemList(Document& document, const ProblemMonitor& monitor)
    : ProblemList(tr("Problems"), false) {
  document_ = &document;
  list_->setColumnCount(buttonColumn + 1);
  list_->header()->setSectionResizeMode(buttonColumn, QHeaderView::ResizeToContents);
  connect(&monitor, &ProblemMonitor::changed, this,
          [this, &monitor] { refresh(monitor.diagnostics()); });
}

ProblemList::ProblemList(const QString& name) : ProblemList(name, true) {}

ProblemList::ProblemList(const QString& name, bool closable)
    : title_(headingLabel(name)), summary_(hintLabel(summaryOf({}))), list_(new QTreeWidget) {
  list_->setAccessibleName(name);
  list_->setColumnCount(2);
  list_->setIconSize({16, 16});
  list_->setHeaderHidden(true);
  list_->setRootIsDecorated(false);
  list_->setFrameShape(QFrame::NoFrame);
  list_->setWordWrap(true);
  list_->setItemDelegateForColumn(0, new WrappingDelegate(list_));
  list_->setMinimumHeight(fontMetrics().height() * 2);
  list_->setVerticalScrollMode(QAbstractItemView::ScrollPerPixel);
  list_->header()->setStretchLastSection(false);
  list_->header()->setSectionResizeMode(0, QHeaderView::Stretch);
  list_->header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
  list_->header()->setMaximumSectionSize(fontMetrics().averageCharWidth() * 90);
  connect(list_->header(), &QHeaderView::sectionResized, list_, &QTreeWidget::doItemsLayout,
          Qt::QueuedConnection);

  auto* heading = new QHBoxLayout;
  heading->setContentsMargins(10, 4, 10, 4);
  heading->setSpacing(12);
  heading->addWidget(title_);
  heading->addWidget(summary_, 1);
  if (closable) {
    title_->setAccessibleName(tr("Title of the summary"));
    heading->addWidget(iconButton("close", tr("Close the summary"), [this] { hide(); }));
  }
  QVBoxLayout* layout = verticalLayout(this);
  layout->addLayout(heading);
  layout->addWidget(list_, 1);

  const auto choose = [this](QTreeWidgetItem* row) {
    // A copy, since going to the item may end an edit and so change the list.
    const auto index = static_cast<std::size_t>(list_->indexOfTopLevelItem(row));
    const Diagnostic diagnostic =
        index < shown_.size() ? shown_[index]
                              : Diagnostic{.path = pathOf(accepted_[index - shown_.size()])};
    emit chosen(diagnostic);
  };
  connect(list_, &QTreeWidget::itemClicked, this, choose);
  connect(list_, &QTreeWidget::itemActivated, this, choose);
}

void ProblemList::present(const QString& title, const Diagnostics& diagnostics) {
  constexpr int widestTitle = 420;
  title_->setWordWrap(false);
  title_->setText(title_->fontMetrics().elidedText(title, Qt::ElideMiddle, widestTitle));
  refresh(diagnostics);
}

void ProblemList::refresh(const Diagnostics& diagnostics) {
  const auto accepted = document_ != nullptr ? document_->project().accepted : accepted_;
  if (diagnostics == shown_ && accepted == accepted_) {
    return;
  }
  shown_ = diagnostics;
  accepted_ = accepted;
  summary_->setText(accepted_.empty()
                        ? summaryOf(shown_)
                        : tr("%1   Accepted: %2").arg(summaryOf(shown_)).arg(accepted_.size()));
  list_->clear();
  for (const Diagnostic& diagnostic : shown_) {
    QTreeWidgetItem* row = rowOf(diagnostic);
    list_->addTopLevelItem(row);
    if (document_ != nullptr && debugger::isRunTimeError(diagnostic)) {
      list_->setItemWidget(row, buttonColumn,
                           textButton("canvas/token-game", tr("Debug It"),
                                      [this, diagnostic] { emit debugRequested(diagnostic); }));
    }
    if (document_ != nullptr && !diagnostic.slip.empty()) {
      addButton(row, "success", tr("Accept"),
                tr("It is meant. Note that in the project, and warn no more"),
                [entry = acceptanceOf(diagnostic)](Project& project) { accept(project, entry); });
    }
  }
  for (const AcceptedSlip& entry : accepted_) {
    addAcceptedRow(entry);
  }
}

void ProblemList::addAcceptedRow(const AcceptedSlip& entry) {
  const QString what = QString::fromStdString(
      entry.about.empty() ? entry.slip : entry.slip + ", '" + entry.about + "'");
  auto* row = new QTreeWidgetItem(
      list_, {tr("Accepted: %1").arg(what), QString::fromStdString(describe(pathOf(entry)))});
  row->setIcon(0, icon("information"));
  addButton(row, "undo", tr("Warn Again"), tr("Take back that this is accepted"),
            [entry](Project& project) { std::erase(project.accepted, entry); });
}

void ProblemList::addButton(QTreeWidgetItem* row, const QString& iconName, const QString& text,
                            const QString& tip, const std::function<void(Project&)>& change) {
  QToolButton* button =
      textButton(iconName, text, [this, text, change] { document_->edit(text, change); });
  button->setToolTip(plainToolTip(tip));
  list_->setItemWidget(row, buttonColumn, button);
}

}  // namespace sojourn::editors

#include "moc_problem_list.cpp"
