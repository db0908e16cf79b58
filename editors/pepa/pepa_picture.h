#pragma once

#include <QCoreApplication>
#include <functional>
#include <string>

#include "editors/canvas/diagram.h"
#include "editors/canvas/scene_view.h"

namespace sojourn::editors {

/// Shows the sequential components of a PEPA text. While the text has errors, the last picture
/// stays, faded.
class PepaPicture : public SceneView {
  Q_DECLARE_TR_FUNCTIONS(PepaPicture)

 public:
  /// `chosen` is told the definition of a box that is clicked.
  explicit PepaPicture(std::function<void(SourceRange)> chosen);

  void draw(const std::string& source);

  /// Marks the derivatives that components are in, given each variable's name and value.
  void showMarking(const std::vector<std::pair<std::string, std::string>>& marking);

 protected:
  void paintEvent(QPaintEvent* event) override;
  void mousePressEvent(QMouseEvent* event) override;

 private:
  QString hint() const;

  std::function<void(SourceRange)> chosen_;
  std::vector<SourceRange> definitions_;
  std::size_t leftOut_ = 0;
  bool stale_ = false;
};

/// The sequential components of a model: a box for each derivative, whose id is its name, and an
/// arrow for each move.
struct PepaDrawing {
  Diagram diagram;
  std::vector<SourceRange> definitions;  ///< One for each node.
  std::size_t leftOut = 0;               ///< Derivatives for which there was no room.
};

/// Throws ModelError if the text has errors.
PepaDrawing drawPepa(const std::string& source, const DiagramFonts& fonts);

}  // namespace sojourn::editors
