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

constexpr int pixelsPerInch = 96;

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

bool paintOn(QPaintDevice& device, const Scene& scene, const QRect& area, double scale) {
  QPainter painter;
  if (!painter.begin(&device)) {
    return false;
  }
  const CanvasColors colors = CanvasColors::forPaper();
  painter.scale(scale, scale);
  painter.translate(-area.topLeft());
  painter.fillRect(grown(area, 2), colors.background);
  ScenePainter(painter, scene, colors, 1).paint(area);
  return painter.end();
}

bool writeSvg(QIODevice& file, const Scene& scene, const QRect& area) {
  QBuffer raw;
  QSvgGenerator svg;
  svg.setOutputDevice(&raw);
  svg.setResolution(pixelsPerInch);
  svg.setSize(area.size());
  svg.setViewBox(QRect({}, area.size()));
  svg.setTitle("Sojourn");
  svg.setDescription("");
  return paintOn(svg, scene, area, 1) &&
         file.write(QByteArray::fromStdString(fitForMarkup(raw.data().toStdString()))) >= 0;
}

bool writePdf(QIODevice& file, const Scene& scene, const QRect& area) {
  constexpr double largestPage = 200.0 * pixelsPerInch;
  const double scale = std::min(1.0, largestPage / std::max(area.width(), area.height()));
  QPdfWriter pdf(&file);
  pdf.setCreator("Sojourn");
  pdf.setResolution(pixelsPerInch);
  pdf.setPageSize(QPageSize(QSizeF(area.size()) * scale * 72 / pixelsPerInch, QPageSize::Point, {},
                            QPageSize::ExactMatch));
  pdf.setPageMargins({});
  return paintOn(pdf, scene, area, scale);
}

bool writePng(QIODevice& file, const Scene& scene, const QRect& area) {
  constexpr double mostPixels = 50e6;
  constexpr double longestSide = 16000;
  const double scale = std::min({3.0, std::sqrt(mostPixels / area.width() / area.height()),
                                 longestSide / std::max(area.width(), area.height())});
  // With an alpha channel, text is smoothed in grey and not for one screen's subpixels.
  QImage image((area.size() * scale).expandedTo({1, 1}), QImage::Format_ARGB32_Premultiplied);
  image.fill(Qt::white);
  return paintOn(image, scene, area, scale) && image.save(&file, "PNG");
}

}  // namespace

QString suffixOf(PictureFormat format) {
  if (format == PictureFormat::Svg) {
    return "svg";
  }
  return format == PictureFormat::Pdf ? "pdf" : "png";
}

QByteArray svgOf(const Scene& scene) {
  QBuffer bytes;
  bytes.open(QIODevice::WriteOnly);
  writeSvg(bytes, withoutMarks(scene), areaOf(scene));
  return bytes.data();
}

QString exportPicture(const Scene& scene, PictureFormat format, const QString& fileName) {
  if (scene.diagram().nodes.empty()) {
    return QCoreApplication::translate("DiagramExport", "The model has nothing to draw.");
  }
  const QRect area = areaOf(scene);
  auto* write = format == PictureFormat::Pdf ? writePdf : writePng;
  write = format == PictureFormat::Svg ? writeSvg : write;
  // Not with QSaveFile, which takes a full disk for success if the picture fits in its buffer.
  return textOf(failuresOf([&] {
    QBuffer bytes;
    if (!bytes.open(QIODevice::WriteOnly) || !write(bytes, withoutMarks(scene), area)) {
      throw std::bad_alloc();
    }
    writeFileAtomically(toPath(fileName), bytes.data().toStdString());
  }));
}

}  // namespace sojourn::editors
