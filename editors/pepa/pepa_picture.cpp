#include "editors/pepa/pepa_picture.h"

#include <QMouseEvent>
#include <QPainter>
#include <cstdlib>

#include "editors/canvas/canvas_colors.h"
#include "editors/pepa/pepa_drawing.h"

namespace sojourn::editors {
namespace {

// Where several groups count one derivative, the later ones are called `Wait_2` and so on.
std::string withoutNumber(const std::string& name) {
  const std::size_t last = name.find_last_not_of("0123456789");
  return last != std::string::npos && name[last] == '_' ? name.substr(0, last) : name;
}

}  // namespace

PepaPicture::PepaPicture(std::function<void(SourceRange)> chosen) : chosen_(std::move(chosen)) {
  setAccessibleName(tr("Sequential components"));
  setMinimumSize(160, 120);
}

void PepaPicture::draw(const std::string& source) {
  try {
    PepaDrawing drawing = drawPepa(source, scene().lettering());
    setDiagram(std::move(drawing.diagram));
    definitions_ = std::move(drawing.definitions);
    leftOut_ = drawing.leftOut;
    stale_ = false;
    fit();
  } catch (const ModelError&) {
    stale_ = true;
  }
  update();
}

void PepaPicture::showMarking(const std::vector<std::pair<std::string, std::string>>& marking) {
  std::map<std::size_t, long long> counts;
  for (const auto& [name, value] : marking) {
    if (const Hit process = scene().find({value})) {
      ++counts[process.index];
    } else if (const Hit counted =
                   scene().find({scene().find({name}) ? name : withoutNumber(name)})) {
      counts[counted.index] += std::strtoll(value.c_str(), nullptr, 10);
    }
  }
  Diagram diagram = scene().diagram();
  for (std::size_t i = 0; i < diagram.nodes.size(); ++i) {
    diagram.nodes[i].tone = counts[i] > 0 ? Tone::Orange : Tone::Blue;
    diagram.nodes[i].label = counts[i] > 0 ? tr("× %1").arg(counts[i]) : QString();
  }
  setDiagram(std::move(diagram));
}

QString PepaPicture::hint() const {
  if (scene().diagram().nodes.empty()) {
    return tr("Each sequential component is drawn here, once the text has no errors.");
  }
  if (stale_) {
    return tr("This is the last picture before the errors in the text.");
  }
  return leftOut_ > 0 ? tr("%1 more processes are not drawn.").arg(leftOut_) : QString();
}

void PepaPicture::paintEvent(QPaintEvent* event) {
  SceneView::paintEvent(event);
  const CanvasColors colors = CanvasColors::of(palette());
  QPainter painter(this);
  if (stale_) {
    painter.fillRect(rect(), translucent(colors.background, 0.6F));
  }
  painter.setPen(colors.muted);
  const Qt::Alignment place = scene().diagram().nodes.empty() ? Qt::AlignVCenter : Qt::AlignBottom;
  painter.drawText(rect().adjusted(16, 8, -16, -12),
                   static_cast<int>(place | Qt::AlignHCenter) | Qt::TextWordWrap, hint());
}

void PepaPicture::mousePressEvent(QMouseEvent* event) {
  SceneView::mousePressEvent(event);
  if (const Hit hit = itemAt(event->position()); hit.onNode() && !stale_) {
    chosen_(definitions_[hit.index]);
  }
}

}  // namespace sojourn::editors
