#pragma once

#include <QCoreApplication>
#include <functional>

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

}  // namespace sojourn::editors
