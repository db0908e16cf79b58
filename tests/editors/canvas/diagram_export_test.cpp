#include "editors/canvas/diagram_export.h"

#include <QFile>
#include <QFileDialog>
#include <QImage>
#include <QTemporaryDir>
#include <QXmlStreamReader>

#include "tests/editors/san/drawing_fixture.h"

namespace sojourn::editors {
namespace {

QByteArray bytesOf(const QString& name) {
  QFile file(name);
  return file.open(QIODevice::ReadOnly) ? file.readAll() : QByteArray();
}

TEST_F(Drawing, ExportsSvgWhoseTextStaysText) {
  open(
      "places.A = 1\n[layout.m]\nnotes = [{ at = [0, 0], text = \"<b>&</svg>\\u0001\\uFFFF\" }]\n");
  const QTemporaryDir folder;
  ASSERT_TRUE(exportPicture(scene(), PictureFormat::Svg, folder.filePath("m.svg")).isEmpty());
  QXmlStreamReader xml(bytesOf(folder.filePath("m.svg")));
  QString text;
  while (!xml.atEnd()) {
    text += xml.readNext() == QXmlStreamReader::Characters ? xml.text() : QStringView();
  }
  EXPECT_FALSE(xml.hasError());
  EXPECT_TRUE(text.contains("<b>&</svg>"));
}

TEST_F(Drawing, ExportsTheSamePictureWhateverIsSelected) {
  openSquare();
  const QTemporaryDir folder;
  exportPicture(scene(), PictureFormat::Png, folder.filePath("plain.png"));
  key(Qt::Key_A, Qt::ControlModifier);
  exportPicture(scene(), PictureFormat::Png, folder.filePath("selected.png"));
  const QImage image(folder.filePath("plain.png"));
  EXPECT_EQ(image, QImage(folder.filePath("selected.png")));
  const QPointF token = (at("places/A") - scene().bounds().topLeft() + QPointF(12, 12)) * 3;
  EXPECT_LT(image.pixelColor(token.toPoint()).lightness(), 60);
}

TEST_F(Drawing, ExportsPdfThroughTheFileDialog) {
  openSquare();
  const QTemporaryDir folder;
  QTimer::singleShot(0, [&] {
    QDialog* dialog = editor_->findChild<QFileDialog*>();
    dialog->focusWidget()->setProperty("text", folder.filePath("net"));
    dialog->accept();
  });
  trigger("export-pdf");
  EXPECT_TRUE(bytesOf(folder.filePath("net.pdf")).startsWith("%PDF"));
}

TEST_F(Drawing, ReportsAPictureThatCannotBeWritten) {
  openSquare();
  const QTemporaryDir folder;
  const QString target = folder.filePath("missing/m.png");
  EXPECT_TRUE(exportPicture(scene(), PictureFormat::Png, target).contains(target));
}

}  // namespace
}  // namespace sojourn::editors
