#include "tests/editors/san/drawing_fixture.h"

#include <QMenu>
#include <QTest>
#include <QToolButton>
#include <QUndoStack>

#include "core/project_file/project_file.h"
#include "editors/canvas/geometry.h"
#include "tests/editors/menu_click.h"

namespace sojourn::editors {

void Drawing::open(const std::string& body) {
  editor_.reset();
  document_ = std::make_unique<Document>(
      parseProject("format = 1\n[models.m]\nkind = \"san\"\n" + body).project);
  editor_ = std::make_unique<SanEditor>(*document_, "m");
  editor_->resize(1000, 700);
  editor_->show();
  ASSERT_TRUE(QTest::qWaitForWindowActive(editor_.get()));
  editor_->setFocus();
}

void Drawing::openSquare() {
  open(R"toml(places = { A = 1, B = 0 }
activities.t = { delay = "exponential(A)", inputs = { A = 1 }, outputs = { B = 1 } }
activities.u = { delay = "deterministic(2)" }
[layout.m]
places = { A = [100, 100], B = [300, 300] }
activities = { t = [300, 100], u = [100, 300] }
)toml");
}

ItemPath Drawing::path(const QString& withinModel) {
  ItemPath keys = {"models", "m"};
  for (const QString& part : withinModel.split('/')) {
    keys.push_back(part.toStdString());
  }
  return keys;
}

const san::Net& Drawing::net(const std::string& model) const {
  return *findBody<san::Net>(document_->project(), model);
}

const Node& Drawing::node(const QString& withinModel) const {
  const Hit hit = scene().find(path(withinModel));
  EXPECT_TRUE(hit.onNode()) << withinModel.toStdString();
  return scene().diagram().nodes.at(hit.index);
}

QPointF Drawing::at(const QString& withinModel) const {
  const Hit hit = scene().find(path(withinModel));
  if (hit.onEdge()) {
    return midpointOf(scene().edge(hit.index).line);
  }
  return hit.kind == Hit::Kind::Port ? portCentre(node(withinModel), hit.part)
                                     : node(withinModel).position;
}

void Drawing::send(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers) {
  const QPointF local = view().toWidget(point);
  QMouseEvent event(type, local, view().mapToGlobal(local),
                    type == QEvent::MouseMove ? Qt::NoButton : Qt::LeftButton, held_, modifiers);
  QApplication::sendEvent(&view(), &event);
  view().repaint();
}

void Drawing::hover(QPointF point) { send(QEvent::MouseMove, point, {}); }

void Drawing::press(QPointF point, Qt::KeyboardModifiers modifiers) {
  hover(point);
  held_ = Qt::LeftButton;
  send(QEvent::MouseButtonPress, point, modifiers);
}

void Drawing::release(QPointF point, Qt::KeyboardModifiers modifiers) {
  held_ = {};
  send(QEvent::MouseButtonRelease, point, modifiers);
}

void Drawing::click(QPointF point, Qt::KeyboardModifiers modifiers) {
  press(point, modifiers);
  release(point, modifiers);
}

void Drawing::pressAgain(QPointF point) {
  held_ = Qt::LeftButton;
  send(QEvent::MouseButtonDblClick, point, {});
}

void Drawing::doubleClick(QPointF point) {
  click(point);
  pressAgain(point);
  release(point);
}

void Drawing::drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers) {
  press(from, modifiers);
  send(QEvent::MouseMove, (from + to) / 2, modifiers);
  send(QEvent::MouseMove, to, modifiers);
  release(to, modifiers);
}

void Drawing::key(Qt::Key key, Qt::KeyboardModifiers modifiers) {
  QTest::keyClick(QApplication::focusWidget(), key, modifiers);
}

// A key may move the focus.
void Drawing::type(const QString& text) {
  for (const QChar letter : text) {
    QTest::keyClicks(QApplication::focusWidget(), letter);
  }
}

void Drawing::choose(QPointF point, const QString& entry) {
  const QPoint local = view().toWidget(point).toPoint();
  QContextMenuEvent event(QContextMenuEvent::Mouse, local, view().mapToGlobal(local));
  QApplication::sendEvent(&view(), &event);
  auto* menu = qobject_cast<QMenu*>(QApplication::activePopupWidget());
  ASSERT_NE(menu, nullptr);
  const QList<QAction*> actions = menu->actions();
  const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* action) {
    return action->iconText() == entry;
  });
  ASSERT_NE(found, actions.end()) << entry.toStdString();
  clickInMenu(menu, menu->actionGeometry(*found).center());
  QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
}

void Drawing::clickButton(const QString& action) {
  QApplication::processEvents();
  for (QToolButton* button : editor_->findChildren<QToolButton*>()) {
    if (button->defaultAction() != nullptr && button->defaultAction()->objectName() == action) {
      ASSERT_TRUE(button->isVisible()) << action.toStdString();
      QTest::mouseClick(button, Qt::LeftButton);
      QApplication::processEvents();
      return;
    }
  }
  FAIL() << "no button for " << action.toStdString();
}

void Drawing::trigger(const QString& action) { editor_->findChild<QAction*>(action)->trigger(); }

void Drawing::undo() { document_->undoStack()->undo(); }

}  // namespace sojourn::editors
