#pragma once

#include <QSize>
#include <QString>
#include <functional>

class QPageSize;
class QPaintDevice;

namespace sojourn::editors {

class Scene;

enum class PictureFormat { Svg, Pdf, Png };

/// "svg", "pdf" or "png".
QString suffixOf(PictureFormat format);

/// The resolution at which pictures are drawn.
constexpr int pixelsPerInch = 96;

/// The bytes of a file that holds what `paint` draws.
QByteArray renderSvg(QSize size, const std::function<void(QPaintDevice&)>& paint);
QByteArray renderPdf(const QPageSize& page, const QString& title,
                     const std::function<void(QPaintDevice&)>& paint);

/// What exportPicture() writes as SVG.
QByteArray svgOf(const Scene& scene);

/// Writes the scene, dark on white and cropped to it, without selection or badges. Returns what
/// went wrong, if anything did; an existing file is then left as it was.
QString exportPicture(const Scene& scene, PictureFormat format, const QString& fileName);

}  // namespace sojourn::editors
