#pragma once

#include <QObject>

#include "editors/document/document.h"

namespace sojourn::editors {

class CanvasView;

/// Edits an item's text where it stands. Enter or leaving the field accepts and Escape cancels and
/// puts the tool down; in
/// a note, Shift+Enter starts a new line.
class InlineEditor : public QObject {
 public:
  explicit InlineEditor(CanvasView& view);

  void begin(const ItemPath& item);

 protected:
  bool eventFilter(QObject* watched, QEvent* event) override;

 private:
  void place();
  void accept(bool stayOnProblem);
  void close();

  CanvasView& view_;
  ItemPath item_;
  QWidget* field_ = nullptr;
};

}  // namespace sojourn::editors
