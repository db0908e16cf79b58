#pragma once

#include <QPointF>
#include <memory>

#include "editors/canvas/scene.h"

class QPainter;

namespace sojourn::editors {

class CanvasView;

struct Pointer {
  QPointF scene;
  QPointF widget;
  Qt::KeyboardModifiers modifiers;

  bool extendsSelection() const {
    return modifiers.testAnyFlags(Qt::ShiftModifier | Qt::ControlModifier);
  }
};

/// What the mouse is doing between a press and a release. A gesture previews on the scene's draft
/// and edits the document only when it ends; the view drops it if the document changes meanwhile.
class Gesture {
 public:
  virtual ~Gesture() = default;

  /// Called once the pointer has clearly left the spot where it was pressed.
  virtual void move(const Pointer& pointer) = 0;
  /// Returns whether the gesture is over. One that is not goes on to the next click.
  virtual bool release(const Pointer& pointer, bool dragged) = 0;
  /// In scene coordinates, over the diagram.
  virtual void paint(QPainter& /*painter*/) const {}
  virtual bool scrollsAtBorder() const { return true; }
};

std::unique_ptr<Gesture> startPan(CanvasView& view, const Pointer& pointer);
std::unique_ptr<Gesture> startRubberBand(CanvasView& view, const Pointer& pointer);
/// Moves the selection. A lone node that is dropped on another is linked to it instead.
std::unique_ptr<Gesture> startMove(CanvasView& view, const Pointer& pointer, std::size_t node);
/// Moves a label, a bend or the edge of a note, or pulls a new bend out of an edge.
std::unique_ptr<Gesture> startReshape(CanvasView& view, const Pointer& pointer, const Hit& hit);
std::unique_ptr<Gesture> startLink(CanvasView& view, const Hit& from);

}  // namespace sojourn::editors
