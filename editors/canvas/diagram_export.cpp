#include "editors/canvas/diagram_export.h"

#include <QBuffer>
#include <QCoreApplication>
#include <QImage>
#include <QPainter>
#include <QPdfWriter>
#include <QSvgGenerator>
#include <cmath>

#include "core/files/atomic_file.h"
#include "core/files/markup_text.h"
#include "editors/background/background.h"
#include "editors/canvas/geometry.h"
#include "editors/canvas/scene_painter.h"
#include "editors/theme/file_dialogs.h"

namespace sojourn::editors {
namespace {

Scene withoutMarks(const Scene& scene) {
  Scene plain = scene;
  forEachItem(plain.draft(), [](DiagramItem& item) {
    item.selected = false;
    item.lit = false;
    item.badge.reset();
  });
  for (Node& node : plain.draft().nodes) {
    node.fresh = false;
  }
  return plain;
}

QRect areaOf(const Scene& scene) { return grown(scene.bounds(), 12).toAlignedRect(); }

// Only a lack of memory keeps Qt from painting into memory.
void require(bool succeeded) {
  if (!succeeded) {
    throw std::bad_alloc();
  }
}

void paintOn(QPaintDevice& device, const Scene& scene, double scale) {
  const QRect area = areaOf(scene);
  QPainter painter;
  require(painter.begin(&device));
  const CanvasColors colors = CanvasColors::forPaper();
  painter.scale(scale, scale);
  painter.translate(-area.topLeft());
  painter.fillRect(grown(area, 2), colors.background);
  ScenePainter(painter, withoutMarks(scene), colors, 1).paint(area);
  require(painter.end());
}

QByteArray pdfOf(const Scene& scene) {
  const QRect area = areaOf(scene);
  constexpr double largestPage = 200.0 * pixelsPerInch;
  const double scale = std::min(1.0, largestPage / std::max(area.width(), area.height()));
  const QPageSize page(QSizeF(area.size()) * scale * 72 / pixelsPerInch, QPageSize::Point, {},
                       QPageSize::ExactMatch);
  return renderPdf(page, {}, [&](QPaintDevice& pdf) { paintOn(pdf, scene, scale); });
}

QByteArray pngOf(const Scene& scene) {
  const QRect area = areaOf(scene);
  constexpr double mostPixels = 50e6;
  constexpr double longestSide = 16000;
  const double scale = std::min({3.0, std::sqrt(mostPixels / area.width() / area.height()),
                                 longestSide / std::max(area.width(), area.height())});
  // With an alpha channel, text is smoothed in grey and not for one screen's subpixels.
  QImage image((area.size() * scale).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
  image.fill(Qt::white);
  paintOn(image, scene, scale);
  QBuffer bytes;
  require(image.save(&bytes, "PNG"));
  return bytes.data();
}

}  // namespace

QString suffixOf(PictureFormat format) {
  if (format == PictureFormat::Svg) {
    return "svg";
  }
  return format == PictureFormat::Pdf ? "pdf" : "png";
}

QByteArray renderSvg(QSize size, const std::function<void(QPaintDevice&)>& paint) {
  QBuffer bytes;
  QSvgGenerator svg;
  svg.setOutputDevice(&bytes);
  svg.setResolution(pixelsPerInch);
  svg.setSize(size);
  svg.setViewBox(QRect({}, size));
  svg.setTitle("Sojourn");
  svg.setDescription("");
  paint(svg);
  return QByteArray::fromStdString(fitForMarkup(bytes.data().toStdString()));
}

QByteArray renderPdf(const QPageSize& page, const QString& title,
                     const std::function<void(QPaintDevice&)>& paint) {
  QBuffer bytes;
  require(bytes.open(QIODevice::WriteOnly));
  QPdfWriter pdf(&bytes);
  pdf.setCreator("Sojourn");
  pdf.setTitle(title);
  pdf.setResolution(pixelsPerInch);
  pdf.setPageSize(page);
  pdf.setPageMargins({});
  paint(pdf);
  return bytes.data();
}

QByteArray svgOf(const Scene& scene) {
  return renderSvg(areaOf(scene).size(), [&](QPaintDevice& svg) { paintOn(svg, scene, 1); });
}

QString exportPicture(const Scene& scene, PictureFormat format, const QString& fileName) {
  if (scene.diagram().nodes.empty()) {
    return QCoreApplication::translate("DiagramExport", "The model has nothing to draw.");
  }
  auto* render = format == PictureFormat::Pdf ? pdfOf : pngOf;
  render = format == PictureFormat::Svg ? svgOf : render;
  // Not with QSaveFile, which takes a full disk for success if the picture fits in its buffer.
  return textOf(
      failuresOf([&] { writeFileAtomically(toPath(fileName), render(scene).toStdString()); }));
}

}  // namespace sojourn::editors
