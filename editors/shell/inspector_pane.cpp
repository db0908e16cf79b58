#include "editors/shell/inspector_pane.h"

#include <QApplication>
#include <QHBoxLayout>
#include <QSplitter>
#include <QToolButton>

#include "editors/inspector/inspector.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {

InspectorPane::InspectorPane(Inspector& inspector)
    : inspector_(inspector),
      strip_(iconButton("edit", Workspace::tr("Edit the model's name, description and settings"),
                        [this] {
                          unfold();
                          inspector_.focusMainField();
                        })) {
  auto* row = new QHBoxLayout(this);
  row->setContentsMargins({});
  row->setSpacing(0);
  row->addWidget(&inspector, 1);
  row->addWidget(strip_, 0, Qt::AlignTop);
  strip_->setIconSize({20, 20});
  strip_->hide();
  afterClick_.setSingleShot(true);
  connect(&afterClick_, &QTimer::timeout, this, [this] { setIdle(false); });
}

void InspectorPane::setIdle(bool idle) {
  asked_ = asked_ && idle;
  if (idle) {
    afterClick_.stop();
    arrange(!asked_ && !inspector_.isAncestorOf(QApplication::focusWidget()));
  } else if (inspector_.isHidden() && QApplication::mouseButtons() != Qt::NoButton) {
    afterClick_.start(QApplication::doubleClickInterval());
  } else {
    arrange(false);
  }
}

void InspectorPane::unfold() {
  asked_ = true;
  arrange(false);
}

void InspectorPane::arrange(bool folded) {
  if (inspector_.isHidden() == folded && strip_->isHidden() != folded) {
    return;
  }
  auto* columns = qobject_cast<QSplitter*>(parentWidget());
  QList<int> sizes = columns->sizes();
  const int narrow = strip_->sizeHint().width();
  width_ = folded && isVisible() ? sizes.last() : width_;
  inspector_.setHidden(folded);
  strip_->setVisible(folded);
  setMaximumWidth(folded ? narrow : QWIDGETSIZE_MAX);
  if (const int usual = fontMetrics().horizontalAdvance('x') * 44; !folded && sizes[1] > 0) {
    const int wanted = width_ > narrow ? width_ : usual;
    sizes[1] -= wanted - sizes.last();
    sizes.last() = wanted;
    columns->setSizes(sizes);
  }
}

}  // namespace sojourn::editors
