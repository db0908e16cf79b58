#include "editors/problems/problem_list.h"

#include <QBoxLayout>
#include <QHeaderView>
#include <QLabel>
#include <QMenu>
#include <QStyledItemDelegate>
#include <QToolButton>
#include <QTreeWidget>
#include <algorithm>
#include <iterator>
#include <utility>

#include "core/project/accepted.h"
#include "editors/document/document.h"
#include "editors/problems/problem_monitor.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "solvers/debugger/run_time_error.h"

namespace sojourn::editors {
namespace {

constexpr int buttonColumn = 2;
constexpr int headingMargin = 4;
constexpr int mostFixed = 30;  // Finding a fix may read the whole project.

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

ProblemList::ProblemList(Document& document, const ProblemMonitor& monitor,
                         std::vector<FixFinder> fixes)
    : ProblemList(tr("Problems"), false) {
  document_ = &document;
  finders_ = std::move(fixes);
  list_->setColumnCount(buttonColumn + 1);
  list_->header()->setMinimumSectionSize(0);
  list_->header()->setSectionResizeMode(buttonColumn, QHeaderView::ResizeToContents);
  connect(&monitor, &ProblemMonitor::changed, this,
          [this, &monitor] { refresh(monitor.diagnostics()); });
  shrinkIfEmpty();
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
  heading->setContentsMargins(10, headingMargin, 10, headingMargin);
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
    if (document_ == nullptr) {
      continue;
    }
    QWidget* last = nullptr;
    if (debugger::isRunTimeError(diagnostic)) {
      last = textButton("canvas/token-game", tr("Debug It"),
                        [this, diagnostic] { emit debugRequested(diagnostic); });
    } else if (!diagnostic.slip.empty()) {
      last = editButton(
          "success", tr("Accept"), tr("It is meant. Note that in the project, and warn no more"),
          [entry = acceptanceOf(diagnostic)](Project& project) { accept(project, entry); });
    }
    addButtons(row, list_->topLevelItemCount() <= mostFixed ? fixesOf(diagnostic) : QuickFixes(),
               last);
  }
  for (const AcceptedSlip& entry : accepted_) {
    addAcceptedRow(entry);
  }
  if (document_ != nullptr) {
    shrinkIfEmpty();
  }
  emit refilled();
}

void ProblemList::shrinkIfEmpty() {
  const bool empty = list_->topLevelItemCount() == 0;
  list_->setMinimumHeight(empty ? 0 : fontMetrics().height() * 2);
  list_->setMaximumHeight(empty ? 0 : QWIDGETSIZE_MAX);
  list_->setFocusPolicy(empty ? Qt::NoFocus : Qt::StrongFocus);
  setMaximumHeight(empty ? usefulHeight() : QWIDGETSIZE_MAX);
}

int ProblemList::usefulHeight() const {
  const int line = fontMetrics().height();
  const int rows = list_->topLevelItemCount();
  return line + 2 * headingMargin + (rows == 0 ? 0 : std::min(rows + 1, 4) * (line + 10));
}

QuickFixes ProblemList::fixesOf(const Diagnostic& diagnostic) const {
  QuickFixes all;
  for (const FixFinder& finder : finders_) {
    std::ranges::move(finder(document_->project(), diagnostic), std::back_inserter(all));
  }
  return all;
}

void ProblemList::addAcceptedRow(const AcceptedSlip& entry) {
  const QString what = QString::fromStdString(
      entry.about.empty() ? entry.slip : entry.slip + ", '" + entry.about + "'");
  auto* row = new QTreeWidgetItem(
      list_, {tr("Accepted: %1").arg(what), QString::fromStdString(describe(pathOf(entry)))});
  row->setIcon(0, icon("information"));
  addButtons(row, {},
             editButton("undo", tr("Warn Again"), tr("Take back that this is accepted"),
                        [entry](Project& project) { std::erase(project.accepted, entry); }));
}

QWidget* ProblemList::editButton(const QString& iconName, const QString& text, const QString& tip,
                                 const std::function<void(Project&)>& change) {
  QToolButton* button =
      textButton(iconName, text, [this, text, change] { document_->edit(text, change); });
  button->setToolTip(plainToolTip(tip));
  return button;
}

void ProblemList::addButtons(QTreeWidgetItem* row, const QuickFixes& fixes, QWidget* last) {
  if (fixes.empty() && last == nullptr) {
    return;
  }
  // Later, because the row may be renewed while the fix asks its question.
  const auto applying = [this](const QuickFix& fix) {
    const auto apply = [this, fix] {
      if (const QString reason = applyFix(*document_, fix, this); !reason.isEmpty()) {
        emit fixFailed(reason);
      }
    };
    return [this, apply] { QMetaObject::invokeMethod(this, apply, Qt::QueuedConnection); };
  };
  auto* buttons = new QWidget;
  auto* line = new QHBoxLayout(buttons);
  line->setContentsMargins({});
  line->setSpacing(0);
  if (!fixes.empty()) {
    QToolButton* first = textButton("edit", fixes.front().text, applying(fixes.front()));
    first->setAutoRaise(false);
    line->addWidget(first);
  }
  if (fixes.size() > 1) {
    line->addWidget(withMenu(textButton("down", tr("Other fixes"), [] {}), [=](QMenu& menu) {
      for (std::size_t i = 1; i < fixes.size(); ++i) {
        menu.addAction(withoutMnemonic(fixes[i].text), &menu, applying(fixes[i]));
      }
    }));
    line->itemAt(1)->widget()->setStyleSheet("QToolButton::menu-indicator { image: none; }");
  }
  if (last != nullptr) {
    line->addWidget(last);
  }
  line->addStretch();
  list_->setItemWidget(row, buttonColumn, buttons);
}

}  // namespace sojourn::editors

#include "moc_problem_list.cpp"
