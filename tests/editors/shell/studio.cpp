#include "tests/editors/shell/studio.h"

#include <QAbstractItemView>
#include <QApplication>
#include <QCheckBox>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QMenuBar>
#include <QPlainTextEdit>
#include <QScrollArea>
#include <QSettings>
#include <QTest>
#include <stdexcept>

#include "editors/canvas/canvas_editor.h"
#include "editors/studio/studio.h"
#include "tests/editors/menu_click.h"
#include "tests/support/paths.h"

namespace sojourn::editors {
namespace {

/// No window manager gives the focus back to the main window when a popup or a dialog closes.
void reactivate() {
  QApplication::processEvents();
  if (QApplication::activePopupWidget() != nullptr ||
      QApplication::activeModalWidget() != nullptr) {
    return;
  }
  for (QWidget* window : QApplication::topLevelWidgets()) {
    if (window->inherits("QMainWindow") && window->isVisible()) {
      window->activateWindow();
    }
  }
  QApplication::processEvents();
}

QWidget* keyTarget() {
  reactivate();
  QWidget* popup = QApplication::activePopupWidget();
  QWidget* target = popup != nullptr ? popup : QApplication::focusWidget();
  return target != nullptr ? target : QApplication::activeWindow();
}

QModelIndexList rowsIn(const QAbstractItemModel& model, const QModelIndex& parent) {
  QModelIndexList rows;
  for (int row = 0; row < model.rowCount(parent); ++row) {
    rows << model.index(row, 0, parent) << rowsIn(model, model.index(row, 0, parent));
  }
  return rows;
}

QString textOfRow(const QModelIndex& row) {
  QStringList cells;
  for (int column = 0; column < row.model()->columnCount(); ++column) {
    cells << row.siblingAtColumn(column).data().toString();
  }
  cells.removeAll("");
  return cells.join(" | ");
}

template <typename Widget>
Widget* visibleChild(const QWidget& parent, const QString& name = {}) {
  for (Widget* child : parent.findChildren<Widget*>(name)) {
    if (child->isVisible()) {
      return child;
    }
  }
  throw std::runtime_error("no such widget is visible");
}

}  // namespace

void Studio::SetUp() {
  QSettings().clear();
  QSettings().setValue("layout/inspector-kept", true);
  restart();
}

void Studio::TearDown() {
  EXPECT_EQ(dialogsExpected_, 0) << "a dialog did not open";
  window_.reset();
  settle();
}

void Studio::restart() {
  window_.reset();
  Registry registry = studioRegistry();
  registry.models.insert(registry.models.end(), furtherEditors_.begin(), furtherEditors_.end());
  window_ = std::make_unique<MainWindow>(std::move(registry));
  window_->resize(1366, 740);
  window_->show();
  ASSERT_TRUE(QTest::qWaitForWindowActive(window_.get()));
}

void Studio::settle() {
  QApplication::processEvents();
  reactivate();
  if (QApplication::activeModalWidget() == nullptr) {
    QApplication::sendPostedEvents(nullptr, QEvent::DeferredDelete);
  }
}

void Studio::waitFor(const std::function<bool()>& condition) {
  constexpr int patienceMs = 120'000;
  if (!QTest::qWaitFor(condition, patienceMs)) {
    throw std::runtime_error("waited in vain");
  }
  settle();
}

const Diagnostics& Studio::checkedProblems() const {
  const ProblemMonitor& problems = window_->workspace().problems;
  waitFor([&] { return problems.upToDate(); });
  return problems.diagnostics();
}

QString Studio::caseFile(const QString& name) {
  return QString::fromStdString(test::sourcePath("tests/cases").string()) + "/" + name + ".sojourn";
}

QString Studio::openCase(const QString& name) {
  QString copy = folder_.filePath(name.section('/', -1) + ".sojourn");
  write(copy, contentsOf(caseFile(name)));
  window_->open(copy);
  settle();
  return copy;
}

QByteArray Studio::contentsOf(const QString& file) {
  QFile opened(file);
  return opened.open(QIODevice::ReadOnly) ? opened.readAll() : QByteArray();
}

void Studio::write(const QString& file, const QByteArray& contents) {
  QFile opened(file);
  ASSERT_TRUE(opened.open(QIODevice::WriteOnly));
  opened.write(contents);
}

QWidget* Studio::findWidget(const QString& name) const {
  settle();
  for (QWidget* child : window_->findChildren<QWidget*>()) {
    if (child->isVisible() && child->accessibleName() == name &&
        !(child->focusProxy() != nullptr && child->focusProxy()->accessibleName() == name)) {
      return child;
    }
  }
  return nullptr;
}

QWidget* Studio::widget(const QString& name) const {
  QWidget* found = findWidget(name);
  if (found == nullptr) {
    throw std::runtime_error("nothing on screen is called " + name.toStdString());
  }
  return found;
}

QString Studio::textOf(const QString& name) const {
  const QWidget* found = widget(name);
  for (const char* property : {"plainText", "currentText", "text"}) {
    if (found->property(property).isValid()) {
      return found->property(property).toString();
    }
  }
  return {};
}

QStringList Studio::rowsOf(const QString& name) const {
  QStringList rows;
  for (const QModelIndex& row :
       rowsIn(*qobject_cast<QAbstractItemView*>(widget(name))->model(), {})) {
    rows << textOfRow(row);
  }
  return rows;
}

void Studio::click(const QString& name) {
  QWidget* target = widget(name);
  for (QWidget* outer = target->parentWidget(); outer != nullptr; outer = outer->parentWidget()) {
    if (auto* area = qobject_cast<QScrollArea*>(outer)) {
      area->ensureWidgetVisible(target);
    }
  }
  if (auto* area = qobject_cast<QAbstractScrollArea*>(target)) {
    target = area->viewport();
  }
  const bool isBox = qobject_cast<QCheckBox*>(target) != nullptr;
  QTest::mouseClick(target, Qt::LeftButton, {}, isBox ? QPoint(8, target->height() / 2) : QPoint());
  settle();
}

void Studio::clickRow(const QString& name, const QString& text) {
  auto* view = qobject_cast<QAbstractItemView*>(widget(name));
  for (const QModelIndex& row : rowsIn(*view->model(), {})) {
    if (textOfRow(row).contains(text)) {
      view->scrollTo(row);
      QTest::mouseClick(view->viewport(), Qt::LeftButton, {}, view->visualRect(row).center());
      settle();
      return;
    }
  }
  throw std::runtime_error("no row holds " + text.toStdString());
}

void Studio::clickCanvas(QPoint point) {
  QTest::mouseClick(visibleChild<QWidget>(*window_, "canvas"), Qt::LeftButton, {}, point);
  settle();
}

void Studio::dragOnCanvas(QPoint from, QPoint to) {
  auto* canvas = visibleChild<QWidget>(*window_, "canvas");
  QTest::mousePress(canvas, Qt::LeftButton, {}, from);
  QTest::mouseMove(canvas, (from + to) / 2);
  QTest::mouseMove(canvas, to);
  QTest::mouseRelease(canvas, Qt::LeftButton, {}, to);
  settle();
}

void Studio::select(const ItemPath& item) {
  visibleChild<CanvasEditor>(*window_)->reveal(item);
  settle();
}

void Studio::press(const QKeySequence& keys) {
  QTest::keyClick(keyTarget(), keys[0].key(), keys[0].keyboardModifiers());
  settle();
}

void Studio::type(const QString& text) {
  for (const QChar c : text) {
    QTest::keyClick(keyTarget(), c == '\n' ? '\r' : c.toLatin1());
  }
  settle();
}

void Studio::fill(const QString& name, const QString& text) {
  click(name);
  press(QKeySequence::SelectAll);
  if (text.isEmpty()) {
    press(Qt::Key_Backspace);
  }
  type(text);
  if (QApplication::activePopupWidget() != nullptr) {
    press(Qt::Key_Escape);
  }
}

void Studio::choose(const QString& name, const QString& text) {
  auto* box = qobject_cast<QComboBox*>(widget(name));
  const int index = box->findText(text);
  ASSERT_GE(index, 0) << text.toStdString();
  click(name);
  box->view()->setCurrentIndex(box->model()->index(index, 0));
  QTest::keyClick(box->view(), Qt::Key_Return);
  settle();
}

void Studio::chooseFromMenu(const QStringList& path) {
  QWidget* menu = window_->menuBar();
  for (const QString& text : path) {
    const QList<QAction*> actions = menu->actions();
    const auto found = std::find_if(actions.begin(), actions.end(), [&](const QAction* action) {
      return action->text().remove('&') == text && action->isEnabled();
    });
    ASSERT_NE(found, actions.end()) << text.toStdString();
    const auto* bar = qobject_cast<QMenuBar*>(menu);
    const QRect place = bar != nullptr ? bar->actionGeometry(*found)
                                       : qobject_cast<QMenu*>(menu)->actionGeometry(*found);
    QWidget* next = (*found)->menu();
    clickInMenu(menu, place.center());
    waitFor([next] { return next == nullptr || next->isVisible(); });
    menu = next;
  }
}

void Studio::solve() {
  press(Qt::Key_F5);
  ASSERT_NE(run().state, editors::Run::State::NotStarted);
  waitFor([this] { return !run().active(); });
}

void Studio::whenDialogOpens(const std::function<void(QWidget&)>& act) {
  ++dialogsExpected_;
  auto* poll = new QTimer(window_.get());
  QObject::connect(poll, &QTimer::timeout, poll, [this, poll, act] {
    QWidget* dialog = QApplication::activeModalWidget();
    if (dialog != nullptr && dialog->isActiveWindow()) {
      poll->stop();
      --dialogsExpected_;
      act(*dialog);
    }
  });
  poll->start(5);
}

void Studio::answer(QMessageBox::StandardButton button) {
  whenDialogOpens([button](QWidget& dialog) {
    QTest::mouseClick(qobject_cast<QMessageBox*>(&dialog)->button(button), Qt::LeftButton);
  });
}

void Studio::answerWithFile(const QString& file) {
  whenDialogOpens([file](QWidget& dialog) {
    auto* name = dialog.findChild<QLineEdit*>("fileNameEdit");
    name->setText(file);
    QTest::keyClick(name, Qt::Key_Return);
  });
}

}  // namespace sojourn::editors
