#include "editors/inspector/form.h"

#include <QApplication>
#include <QGridLayout>
#include <QLabel>
#include <QScrollBar>
#include <algorithm>
#include <utility>

#include "editors/problems/problem_monitor.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

QLabel* labelFor(const QString& text, QWidget* field) {
  QLabel* label = plainLabel(text);
  label->setWordWrap(false);
  if (field->accessibleName().isEmpty()) {
    field->setAccessibleName(text);
  }
  return label;
}

}  // namespace

Form::Form(Document& document, const ProblemMonitor& problems, ItemPath path, Builder builder)
    : document_(document),
      problems_(problems),
      path_(std::move(path)),
      builder_(std::move(builder)) {
  setFrameShape(QFrame::NoFrame);
  setWidgetResizable(true);
  setFocusPolicy(Qt::NoFocus);
  build();
  connect(&document, &Document::changed, this, &Form::follow);
  connect(&problems, &ProblemMonitor::changed, this, &Form::markProblems);
}

void Form::build() {
  const int scrolled = verticalScrollBar()->value();
  const QWidget* focused = QApplication::focusWidget();
  const QString focusedName = isAncestorOf(focused) ? focused->accessibleName() : QString();
  refreshers_.clear();
  shapeChecks_.clear();
  targets_.clear();
  mainField_ = nullptr;
  // The old fields may be in the middle of a signal, and must not edit as they lose the focus.
  if (widget() != nullptr) {
    for (QWidget* field : widget()->findChildren<QWidget*>()) {
      field->blockSignals(true);
    }
    QWidget* old = takeWidget();
    old->setParent(this);
    old->hide();
    old->deleteLater();
  }
  auto* page = new QWidget;
  grid_ = new QGridLayout(page);
  grid_->setContentsMargins(12, 10, 12, 12);
  grid_->setHorizontalSpacing(10);
  grid_->setVerticalSpacing(6);
  grid_->setColumnStretch(1, 1);
  builder_(*this);
  grid_->setRowStretch(grid_->rowCount(), 1);
  setWidget(page);

  verticalScrollBar()->setValue(scrolled);
  if (!focusedName.isEmpty()) {
    focusField(focusedName, Qt::OtherFocusReason);
  }
  markProblems();
}

void Form::follow(const Change& change) {
  path_ = followRenames(path_, change.renames);
  if (std::ranges::any_of(shapeChecks_, [](const auto& changed) { return changed(); })) {
    build();
    return;
  }
  for (const auto& refresh : refreshers_) {
    refresh();
  }
}

void Form::markProblems() {
  if (!problems_.upToDate()) {
    return;
  }
  for (const ProblemTarget& target : targets_) {
    const KeyPath path = target.path();
    Diagnostics found;
    for (const Diagnostic& diagnostic : problems_.diagnostics()) {
      if (isWithin(diagnostic.path, path)) {
        found.push_back(diagnostic);
      }
    }
    target.mark(found);
  }
}

void Form::reveal(const Diagnostic& diagnostic) {
  const auto holds = [&](const ProblemTarget& t) { return isWithin(diagnostic.path, t.path()); };
  const auto isPart = [&](const ProblemTarget& t) { return isWithin(t.path(), diagnostic.path); };
  if (const auto field = std::ranges::find_if(targets_, holds); field != targets_.end()) {
    field->reveal(diagnostic);
  } else if (const auto part = std::ranges::find_if(targets_, isPart); part != targets_.end()) {
    part->reveal({});
  }
  if (QWidget* focused = widget()->focusWidget()) {
    ensureWidgetVisible(focused);
  }
}

void Form::focusMainField() {
  if (mainField_ != nullptr) {
    mainField_->setFocus(Qt::TabFocusReason);
  }
}

void Form::focusField(const QString& name, Qt::FocusReason reason) {
  for (QWidget* field : widget()->findChildren<QWidget*>()) {
    if (field->accessibleName() == name) {
      field->setFocus(reason);
    }
  }
}

Ref<Project> Form::wholeProject() {
  return {document_, [](const Project& project) { return &project; }, [] { return KeyPath(); }};
}

void Form::addTitle(const QString& text) { addWideRow({}, headingLabel(text, 1.2)); }

void Form::addHeading(const QString& text) {
  QLabel* heading = headingLabel(text);
  heading->setContentsMargins(0, 10, 0, 0);
  heading->setIndent(0);
  addWideRow({}, heading);
}

QLabel* Form::addHint(const QString& text) {
  QLabel* hint = hintLabel(text);
  addWideRow({}, hint);
  return hint;
}

QLabel* Form::addRow(const QString& label, QWidget* field, const QString& hint) {
  const int row = grid_->rowCount();
  QLabel* caption = labelFor(label, field);
  caption->setMinimumHeight(fieldHeight(fontMetrics()));
  grid_->addWidget(caption, row, 0, Qt::AlignTop);
  grid_->addWidget(field, row, 1, Qt::AlignTop);
  if (!hint.isEmpty()) {
    QLabel* explanation = hintLabel(hint);
    if (hintsBeside_) {
      explanation->setMinimumHeight(caption->minimumHeight());
      grid_->addWidget(explanation, row, 2, Qt::AlignTop);
    } else {
      grid_->addWidget(explanation, row + 1, 1);
    }
  }
  return caption;
}

QWidget* Form::addField(QWidget* field, const QString& hint) {
  addRow(field->accessibleName(), field, hint);
  return field;
}

void Form::addWideRow(const QString& label, QWidget* field, const QString& hint) {
  if (!label.isEmpty()) {
    grid_->addWidget(labelFor(label, field), grid_->rowCount(), 0, 1, 2);
  }
  grid_->addWidget(field, grid_->rowCount(), 0, 1, 2);
  if (!hint.isEmpty()) {
    grid_->addWidget(hintLabel(hint), grid_->rowCount(), 0, 1, 2);
  }
}

void Form::fillWith(QWidget* field) {
  grid_->setContentsMargins({});
  grid_->addWidget(field, 0, 0, -1, -1);
  mainField_ = field;
}

void Form::limitWidth(int characters) {
  grid_->setContentsMargins(20, 14, 20, 14);
  grid_->parentWidget()->setMaximumWidth(fontMetrics().horizontalAdvance('x') * characters);
}

void Form::putHintsBeside() {
  hintsBeside_ = true;
  grid_->setColumnStretch(1, 2);
  grid_->setColumnStretch(2, 3);
}

void Form::onRefresh(std::function<void()> refresh) {
  refresh();
  refreshers_.push_back(std::move(refresh));
}

void Form::rebuildOn(const std::function<std::string()>& shape) {
  shapeChecks_.emplace_back([shape, built = shape()] { return shape() != built; });
}

void Form::addProblemTarget(ProblemTarget target) { targets_.push_back(std::move(target)); }

QWidget* sideBySide(const std::vector<QWidget*>& widgets) {
  auto* row = new QWidget;
  auto* layout = new QHBoxLayout(row);
  layout->setContentsMargins({});
  layout->setSpacing(4);
  bool expands = false;
  for (QWidget* widget : widgets) {
    const bool wide = widget->sizePolicy().expandingDirections().testFlag(Qt::Horizontal);
    layout->addWidget(widget, wide ? 1 : 0);
    expands = expands || wide;
  }
  if (!expands) {
    layout->addStretch();
  }
  return row;
}

}  // namespace sojourn::editors

#include "moc_form.cpp"
