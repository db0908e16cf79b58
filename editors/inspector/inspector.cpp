#include "editors/inspector/inspector.h"

#include <QKeyEvent>
#include <QVBoxLayout>
#include <utility>

#include "editors/inspector/form.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {

Inspector::Inspector(Document& document, const ProblemMonitor& problems,
                     std::vector<InspectorPage> pages)
    : document_(document), problems_(problems), pages_(std::move(pages)) {
  setAccessibleName(Form::tr("Inspector"));
  setMinimumWidth(fontMetrics().horizontalAdvance('x') * 34);
  verticalLayout(this);
}

void Inspector::inspect(const std::vector<ItemPath>& selection) {
  const bool sameCount = std::exchange(selected_, selection.size()) == selection.size();
  if (selection.size() > 1) {
    if (!sameCount) {
      page_ = nullptr;
      replaceForm(new Form(document_, problems_, {}, [count = selected_](Form& form) {
        form.addTitle(Form::tr("%1 items").arg(count));
        form.addHint(
            Form::tr("Drag them, copy them, or line them up from the Arrange menu. "
                     "Select one item to edit it here."));
      }));
    }
    return;
  }
  for (const InspectorPage& page : pages_) {
    const auto item =
        selection.empty() ? std::nullopt : page.pattern.match(document_.project(), selection[0]);
    if (item) {
      if (std::exchange(page_, &page) != &page || form_->path() != *item) {
        replaceForm(new Form(document_, problems_, *item, page.build));
      }
      return;
    }
  }
  page_ = nullptr;
  replaceForm(nullptr);
}

void Inspector::replaceForm(Form* form) {
  if (Form* old = std::exchange(form_, form)) {
    old->hide();
    old->deleteLater();
  }
  if (form != nullptr) {
    connect(form, &Form::nameEntered, this, &Inspector::finished);
    layout()->addWidget(form);
    form->show();
  }
}

void Inspector::reveal(const Diagnostic& diagnostic) {
  inspect({diagnostic.path});
  if (form_ != nullptr) {
    form_->reveal(diagnostic);
  }
}

void Inspector::focusMainField() {
  if (form_ != nullptr) {
    form_->focusMainField();
  }
}

void Inspector::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    emit finished();
  } else {
    QWidget::keyPressEvent(event);
  }
}

}  // namespace sojourn::editors

#include "moc_inspector.cpp"
