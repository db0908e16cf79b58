#include "editors/canvas/find_bar.h"

#include <QKeyEvent>
#include <QLabel>
#include <QLineEdit>
#include <algorithm>

#include "editors/canvas/canvas_view.h"
#include "editors/theme/icon.h"

namespace sojourn::editors {
namespace {

std::vector<ItemPath> matchesOf(const Diagram& diagram, const QString& text) {
  std::vector<std::pair<int, ItemPath>> ranked;
  for (const Node& node : diagram.nodes) {
    if (node.label.compare(text, Qt::CaseInsensitive) == 0) {
      ranked.emplace_back(0, node.id);
    } else if (node.label.contains(text, Qt::CaseInsensitive)) {
      ranked.emplace_back(1, node.id);
    } else if ((node.toolTip + node.content).contains(text, Qt::CaseInsensitive)) {
      ranked.emplace_back(2, node.id);
    }
  }
  std::sort(ranked.begin(), ranked.end());
  std::vector<ItemPath> matches;
  std::ranges::transform(ranked, std::back_inserter(matches), &std::pair<int, ItemPath>::second);
  return matches;
}

}  // namespace

FindBar::FindBar(CanvasView& view) : view_(view), field_(new QLineEdit), count_(new QLabel) {
  setIconSize({16, 16});
  field_->setObjectName("find-field");
  field_->setPlaceholderText(tr("Find a name or code"));
  field_->setAccessibleName(tr("Find in the diagram"));
  count_->setContentsMargins(8, 0, 8, 0);
  addWidget(field_);
  addWidget(count_);
  addAction(icon("up"), tr("Previous (Shift+Enter)"), this, [this] { goTo(current_ - 1); });
  addAction(icon("down"), tr("Next (Enter)"), this, [this] { goTo(current_ + 1); });
  addAction(icon("close"), tr("Close (Esc)"), this, &FindBar::dismiss);
  connect(field_, &QLineEdit::textChanged, this, [this] { goTo(0); });
  hide();
}

void FindBar::open() {
  show();
  field_->setFocus();
  field_->selectAll();
}

void FindBar::dismiss() {
  view_.setFocus();
  hide();
}

void FindBar::goTo(int match) {
  const Scene& scene = view_.canvas().scene();
  const QString text = field_->text().trimmed();
  const auto matches = text.isEmpty() ? std::vector<ItemPath>() : matchesOf(scene.diagram(), text);
  if (matches.empty()) {
    count_->setText(text.isEmpty() ? QString() : tr("No matches"));
    return;
  }
  const auto total = static_cast<int>(matches.size());
  current_ = (match + total) % total;
  count_->setText(tr("%1 of %2").arg(current_ + 1).arg(total));
  view_.reveal(matches[static_cast<std::size_t>(current_)]);
}

void FindBar::keyPressEvent(QKeyEvent* event) {
  if (event->key() == Qt::Key_Escape) {
    dismiss();
  } else if (event->key() == Qt::Key_Return || event->key() == Qt::Key_Enter) {
    goTo(current_ + (event->modifiers().testFlag(Qt::ShiftModifier) ? -1 : 1));
  } else {
    event->ignore();
  }
}

}  // namespace sojourn::editors
