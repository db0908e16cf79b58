#pragma once

#include <QComboBox>
#include <QWheelEvent>

namespace sojourn::editors {

/// A combo box for a scrolling form: the wheel scrolls the form and never changes the model.
class ComboBox : public QComboBox {
 public:
  explicit ComboBox(const QString& name) {
    setAccessibleName(name);
    setFocusPolicy(Qt::StrongFocus);
    setSizePolicy(QSizePolicy::Expanding, QSizePolicy::Fixed);
    setSizeAdjustPolicy(AdjustToMinimumContentsLengthWithIcon);
    setMinimumContentsLength(5);
  }

 protected:
  void wheelEvent(QWheelEvent* event) override { event->ignore(); }
};

}  // namespace sojourn::editors
