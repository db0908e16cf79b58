#pragma once

#include <QColor>

#include "editors/canvas/diagram.h"

class QPalette;

namespace sojourn::editors {

struct CanvasColors {
  struct Paint {
    QColor outline;
    QColor fill;
  };

  static CanvasColors of(const QPalette& palette);
  /// Dark on white, whatever the window looks like.
  static CanvasColors forPaper();

  Paint paint(Tone tone) const;

  bool dark = false;
  QColor background;
  QColor text;
  QColor muted;
  QColor line;
  QColor accent;
  QColor lit;
  QColor result;
  QColor warning;
  QColor error;
};

QColor translucent(QColor color, float opacity);

}  // namespace sojourn::editors
