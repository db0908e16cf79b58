#pragma once

#include <QAbstractButton>

#include "editors/canvas/scene.h"

namespace sojourn::editors {

struct Example;
struct Registry;

/// A button in the gallery, with the example's first diagram, its title and its description.
class ExampleCard : public QAbstractButton {
 public:
  ExampleCard(const Example& example, const Registry& registry);

  QSize sizeHint() const override;

 protected:
  void paintEvent(QPaintEvent* event) override;

 private:
  void paintDiagram(QPainter& painter, const QRectF& area) const;
  void paintWords(QPainter& painter, QRectF area) const;

  Scene scene_;
  QString description_;
};

}  // namespace sojourn::editors
