#include "editors/shell/example_card.h"

#include <QPainter>
#include <QTextLayout>
#include <algorithm>

#include "editors/canvas/provisional_layout.h"
#include "editors/canvas/scene_painter.h"
#include "editors/shell/library.h"
#include "editors/theme/widgets.h"
#include "editors/workspace/registry.h"

namespace sojourn::editors {
namespace {

constexpr int padding = 12;
constexpr int descriptionLines = 3;

/// `text` broken into a few lines, the last of them elided.
QStringList linesOf(const QString& text, const QFont& font, qreal width) {
  QStringList lines;
  QTextLayout layout(text, font);
  layout.beginLayout();
  for (QTextLine line = layout.createLine(); line.isValid() && lines.size() < descriptionLines;
       line = layout.createLine()) {
    line.setLineWidth(width);
    lines.append(
        lines.size() + 1 < descriptionLines
            ? text.mid(line.textStart(), line.textLength())
            : QFontMetricsF(font).elidedText(text.mid(line.textStart()), Qt::ElideRight, width));
  }
  layout.endLayout();
  return lines;
}

Diagram pictureOf(const Project& project, const Registry& registry, const Lettering& lettering) {
  for (const ModelDefinition& model : project.models) {
    if (const std::unique_ptr<Notation> notation = registry.notationFor(project, model.name)) {
      Diagram diagram = notation->draw(project, model.name);
      ProvisionalLayout().complete(diagram, lettering);
      // Notes would take the model's room.
      std::erase_if(diagram.nodes, [](const Node& node) { return node.shape == Shape::Note; });
      for (Node& node : diagram.nodes) {
        node.content =
            node.content.size() > 1 && node.shape != Shape::Box ? QString() : node.content;
      }
      return diagram;
    }
  }
  const ModelDefinition& first = project.models.at(0);
  const ModelEditor* entry = registry.editorOf(project, first.name);
  return entry == nullptr || entry->sketch == nullptr ? Diagram()
                                                      : entry->sketch(first.body, lettering);
}

}  // namespace

ExampleCard::ExampleCard(const Example& example, const Registry& registry)
    : description_(QString::fromStdString(example.project.description).simplified()) {
  setAccessibleName(example.title);
  setToolTip(plainToolTip(description_));
  setCursor(Qt::PointingHandCursor);
  setAttribute(Qt::WA_Hover);
  setSizePolicy(QSizePolicy::MinimumExpanding, QSizePolicy::Fixed);
  Diagram diagram = pictureOf(example.project, registry, scene_.lettering());
  // Words would be too small to read.
  forEachItem(diagram, [](DiagramItem& item) { item.label.clear(); });
  scene_.show(std::move(diagram), false);
}

QSize ExampleCard::sizeHint() const {
  return {fontMetrics().horizontalAdvance('x') * 26, fontMetrics().height() * 16};
}

void ExampleCard::paintEvent(QPaintEvent* /*event*/) {
  QPainter painter(this);
  painter.setRenderHint(QPainter::Antialiasing);
  const bool marked = underMouse() || hasFocus();
  painter.setPen(
      QPen(palette().color(marked ? QPalette::Highlight : QPalette::Mid), marked ? 2 : 1));
  painter.setBrush(CanvasColors::of(palette()).background);
  painter.drawRoundedRect(QRectF(rect()).adjusted(1.5, 1.5, -1.5, -1.5), 8, 8);
  const QRectF inside = rect().adjusted(padding, padding, -padding, -padding);
  const qreal wordsHeight = fontMetrics().height() * (descriptionLines + 1.3);
  paintWords(painter, inside.adjusted(0, inside.height() - wordsHeight, 0, 0));
  paintDiagram(painter, inside.adjusted(0, 0, 0, -wordsHeight - padding));
}

void ExampleCard::paintDiagram(QPainter& painter, const QRectF& area) const {
  constexpr double largestZoom = 0.7;
  const QRectF bounds = scene_.bounds();
  if (bounds.isEmpty()) {
    return;
  }
  const double zoom =
      std::min({largestZoom, area.width() / bounds.width(), area.height() / bounds.height()});
  painter.translate(area.center());
  painter.scale(zoom, zoom);
  painter.translate(-bounds.center());
  ScenePainter(painter, scene_, CanvasColors::of(palette()), largestZoom).paint(bounds);
}

void ExampleCard::paintWords(QPainter& painter, QRectF area) const {
  QFont bold = font();
  bold.setBold(true);
  painter.setFont(bold);
  painter.setPen(palette().color(QPalette::Text));
  painter.drawText(area,
                   QFontMetricsF(bold).elidedText(accessibleName(), Qt::ElideRight, area.width()));
  area.setTop(area.top() + fontMetrics().height() * 1.3);
  QFont small = font();
  small.setPointSizeF(small.pointSizeF() * 0.92);
  painter.setFont(small);
  painter.setPen(palette().color(QPalette::PlaceholderText));
  painter.drawText(area, Qt::TextDontClip, linesOf(description_, small, area.width()).join('\n'));
}

}  // namespace sojourn::editors
