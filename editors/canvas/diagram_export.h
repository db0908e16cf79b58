#pragma once

#include <QString>

namespace sojourn::editors {

class Scene;

enum class PictureFormat { Svg, Pdf, Png };

/// "svg", "pdf" or "png".
QString suffixOf(PictureFormat format);

/// What exportPicture() writes as SVG.
QByteArray svgOf(const Scene& scene);

/// Writes the scene, dark on white and cropped to it, without selection or badges. Returns what
/// went wrong, if anything did; an existing file is then left as it was.
QString exportPicture(const Scene& scene, PictureFormat format, const QString& fileName);

}  // namespace sojourn::editors
