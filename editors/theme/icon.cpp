#include "editors/theme/icon.h"

#include <QFile>
#include <QGuiApplication>
#include <QIconEngine>
#include <QPainter>
#include <QPalette>
#include <QPixmapCache>
#include <QSvgRenderer>
#include <utility>

namespace sojourn::editors {
namespace {

class RecoloredIconEngine : public QIconEngine {
 public:
  explicit RecoloredIconEngine(QString file) : file_(std::move(file)) {}

  QIconEngine* clone() const override { return new RecoloredIconEngine(file_); }

  void paint(QPainter* painter, const QRect& rect, QIcon::Mode mode, QIcon::State state) override {
    const int side = qMin(rect.width(), rect.height());
    QRect square(0, 0, side, side);
    square.moveCenter(rect.center());
    painter->drawPixmap(square,
                        pixmap(square.size() * painter->device()->devicePixelRatio(), mode, state));
  }

  QPixmap pixmap(const QSize& size, QIcon::Mode mode, QIcon::State /*state*/) override {
    const auto role = mode == QIcon::Selected ? QPalette::HighlightedText : QPalette::WindowText;
    const QString color = QGuiApplication::palette().color(QPalette::Active, role).name();
    const QString key =
        QString("%1 %2 %3 %4").arg(file_, color).arg(size.width()).arg(static_cast<int>(mode));
    QPixmap result;
    if (!QPixmapCache::find(key, &result)) {
      result = render(size, color, mode == QIcon::Disabled ? 0.32 : 1.0);
      QPixmapCache::insert(key, result);
    }
    return result;
  }

 private:
  QPixmap render(const QSize& size, const QString& color, double opacity) const {
    QPixmap result(size);
    result.fill(Qt::transparent);
    QFile file(file_);
    if (!size.isEmpty() && file.open(QIODevice::ReadOnly)) {
      QSvgRenderer renderer(file.readAll().replace("currentColor", color.toLatin1()));
      QPainter painter(&result);
      painter.setOpacity(opacity);
      renderer.render(&painter);
    }
    return result;
  }

  QString file_;
};

}  // namespace

QIcon icon(const QString& name) {
  return QIcon(new RecoloredIconEngine(":/icons/" + name + ".svg"));
}

}  // namespace sojourn::editors
