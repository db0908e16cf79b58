#pragma once

#include <QEvent>
#include <QPointF>
#include <memory>
#include <string>

#include <gtest/gtest.h>

#include "core/formalisms/san/net.h"
#include "editors/canvas/canvas_view.h"
#include "editors/san/san_editor.h"

namespace sojourn::editors {

/// A SAN editor in a window, driven by mouse and key events. Points are in the scene.
class Drawing : public testing::Test {
 protected:
  /// Opens the model `m` of a project: `body` follows its `kind = "san"` line.
  void open(const std::string& body = {});
  /// Places A and B and activities t and u on the corners of a rectangle, with A → t → B.
  void openSquare();

  static ItemPath path(const QString& withinModel);
  const san::Net& net(const std::string& model = "m") const;
  const Scene& scene() const { return editor_->canvas().scene(); }
  const Node& node(const QString& withinModel) const;
  QPointF at(const QString& withinModel) const;
  CanvasView& view() const { return editor_->view(); }

  void hover(QPointF point);
  void press(QPointF point, Qt::KeyboardModifiers modifiers = {});
  void release(QPointF point, Qt::KeyboardModifiers modifiers = {});
  void click(QPointF point, Qt::KeyboardModifiers modifiers = {});
  void doubleClick(QPointF point);
  void pressAgain(QPointF point);
  void drag(QPointF from, QPointF to, Qt::KeyboardModifiers modifiers = {});
  void key(Qt::Key key, Qt::KeyboardModifiers modifiers = {});
  void type(const QString& text);
  /// Opens the context menu and clicks the entry.
  void choose(QPointF point, const QString& entry);
  /// Clicks the tool button of the action with that name.
  void clickButton(const QString& action);
  void trigger(const QString& action);
  void undo();

  std::unique_ptr<Document> document_;
  std::unique_ptr<SanEditor> editor_;

 private:
  void send(QEvent::Type type, QPointF point, Qt::KeyboardModifiers modifiers);

  Qt::MouseButtons held_;
};

}  // namespace sojourn::editors
