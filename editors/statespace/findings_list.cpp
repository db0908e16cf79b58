#include "editors/statespace/findings_list.h"

#include <QHeaderView>
#include <QToolButton>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"
#include "solvers/statespace/survey.h"

namespace sojourn::editors {
namespace {

QTreeWidgetItem* addLine(QTreeWidgetItem* parent, const std::string& text,
                         const QString& value = {}) {
  auto* line = new QTreeWidgetItem(parent, {QString::fromStdString(text), value});
  line->setToolTip(0, plainToolTip(line->text(0)));
  return line;
}

}  // namespace

FindingsList::FindingsList(std::function<void(std::size_t)> replay) : replay_(std::move(replay)) {
  setAccessibleName(tr("Findings"));
  setColumnCount(2);
  setHeaderHidden(true);
  setFrameShape(QFrame::NoFrame);
  header()->setStretchLastSection(false);
  header()->setSectionResizeMode(0, QHeaderView::Stretch);
  header()->setSectionResizeMode(1, QHeaderView::ResizeToContents);
}

QTreeWidgetItem* FindingsList::addHeading(const QString& iconName, const QString& text) {
  auto* heading = new QTreeWidgetItem(this, {text});
  heading->setFont(0, boldFont(font()));
  heading->setIcon(0, icon(iconName));
  heading->setSizeHint(0, {0, fontMetrics().height() + 14});
  heading->setFirstColumnSpanned(true);
  heading->setExpanded(true);
  return heading;
}

void FindingsList::addDeadlocks(const Survey& survey) {
  if (survey.deadlockCount == 0) {
    addHeading("success", tr("No deadlock"));
    return;
  }
  QString title = tr("Deadlocks: %1").arg(countText(survey.deadlockCount));
  if (survey.deadlocks.size() < survey.deadlockCount) {
    title = tr("%1, of which the nearest are").arg(title);
  }
  QTreeWidgetItem* heading = addHeading("warning", title);
  for (std::size_t i = 0; i < survey.deadlocks.size(); ++i) {
    const Deadlock& deadlock = survey.deadlocks[i];
    QTreeWidgetItem* line = addLine(heading, deadlock.marking);
    if (!deadlock.path) {
      new QTreeWidgetItem(line, {tr("The path is too long to show")});
      continue;
    }
    for (const Witness::Step& step : deadlock.path->steps) {
      addLine(line, std::to_string(line->childCount() + 1) + ". " + step.name);
    }
    line->setExpanded(i == 0 && line->childCount() <= 12);
    QToolButton* button = textButton("canvas/token-game", tr("Replay"), [this, i] { replay_(i); });
    button->setAccessibleName(tr("Replay deadlock %1").arg(i + 1));
    button->setToolTip(tr("Play a shortest path to this deadlock in the token game"));
    setItemWidget(line, 1, button);
  }
}

void FindingsList::setSurvey(const Survey& survey) {
  clear();
  addDeadlocks(survey);
  QTreeWidgetItem* idle = survey.neverComplete.empty()
                              ? addHeading("success", tr("Every activity can complete"))
                              : addHeading("warning", tr("Activities that never complete"));
  for (const std::string& name : survey.neverComplete) {
    addLine(idle, name);
  }
  QTreeWidgetItem* bounds = addHeading("information", tr("Bounds in stable markings"));
  for (const PlaceBounds& place : survey.bounds) {
    const QString lowest = QString::number(place.lowest, 'g', 12);
    addLine(bounds, place.name,
            place.lowest == place.highest
                ? tr("always %1").arg(lowest)
                : tr("%1 to %2").arg(lowest, QString::number(place.highest, 'g', 12)));
  }
}

void FindingsList::allowReplay(bool allowed) {
  for (QToolButton* button : viewport()->findChildren<QToolButton*>()) {
    button->setEnabled(allowed);
  }
}

}  // namespace sojourn::editors
