#include "editors/results/svg_clip.h"

#include <QRegularExpression>

#include <qcustomplot.h>

namespace sojourn::editors {
namespace {

// The sizes by which the marks' rectangles are known in the text.
constexpr int openingSize = 70'001;
constexpr int closingSize = 70'002;

}  // namespace

class SvgClip::Mark : public QCPLayerable {
 public:
  Mark(QCustomPlot& plot, const QString& layerName, int size)
      : QCPLayerable(&plot, layerName), size_(size) {}

  QRect area;  ///< Between the axes, when it was drawn.

 protected:
  void applyDefaultAntialiasingHint(QCPPainter* /*painter*/) const override {}

  void draw(QCPPainter* painter) override {
    area = parentPlot()->axisRect()->rect();
    painter->setPen(Qt::NoPen);
    painter->drawRect(QRectF(0, 0, size_, size_));
  }

 private:
  int size_;
};

SvgClip::SvgClip(QCustomPlot& plot) {
  for (const QString name : {"grid", "main"}) {
    const QList<QCPLayerable*> drawn = plot.layer(name)->children();
    marks_.push_back(std::make_unique<Mark>(plot, name, openingSize));
    for (QCPLayerable* each : drawn) {
      if (qobject_cast<QCPAbstractPlottable*>(each) != nullptr ||
          qobject_cast<QCPAbstractItem*>(each) != nullptr) {
        each->setLayer(name);  // Which puts it last.
      }
    }
    marks_.push_back(std::make_unique<Mark>(plot, name, closingSize));
  }
}

SvgClip::~SvgClip() = default;

// The generator writes a flat row of groups, so a mark ends its own and begins another.
QByteArray SvgClip::apply(const QByteArray& svg) const {
  const auto mark = [](int size) {
    return QRegularExpression(QString(R"(<rect [^>]*width="%1"[^>]*/>)").arg(size));
  };
  const QRect area = marks_.front()->area;
  QString text = QString::fromUtf8(svg);
  text.replace(mark(openingSize), R"svg(</g><g clip-path="url(#axes)"><g>)svg");
  text.replace(mark(closingSize), "</g></g><g>");
  text.replace("<defs>",
               QString(R"(<defs><clipPath id="axes"><rect x="%1" y="%2" width="%3" height="%4"/>)"
                       "</clipPath>")
                   .arg(area.x())
                   .arg(area.y())
                   .arg(area.width())
                   .arg(area.height()));
  return text.toUtf8();
}

}  // namespace sojourn::editors
