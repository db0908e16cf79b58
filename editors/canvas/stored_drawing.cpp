#include "editors/canvas/stored_drawing.h"

#include <algorithm>

#include "core/renaming/removal.h"
#include "editors/canvas/diagram_fonts.h"
#include "editors/canvas/geometry.h"

namespace sojourn::editors {

QPointF pointOf(Point point) {
  const auto tame = [](double at) { return qIsNaN(at) ? 0 : std::clamp(at, -1e7, 1e7); };
  return {tame(point.x), tame(point.y)};
}

Point storedPoint(QPointF point) {
  const QPointF rounded = snapped(point, 0.5);
  return {rounded.x(), rounded.y()};
}

std::vector<Point> storedPoints(const std::vector<QPointF>& points) {
  std::vector<Point> stored;
  std::ranges::transform(points, std::back_inserter(stored), storedPoint);
  return stored;
}

Node namedNode(const ItemPath& id, const std::string& name, const Placement& placement) {
  Node node;
  node.id = id;
  node.editable = QString::fromStdString(name);
  node.label = elided(*node.editable, 60);
  node.placed = placement.position.has_value();
  node.position = pointOf(placement.position.value_or(Point()));
  node.rotation = placement.rotation;
  if (placement.labelOffset) {
    node.labelOffset = pointOf(*placement.labelOffset);
  }
  return node;
}

Placement placementOf(const Node& node) {
  return {storedPoint(node.position),
          node.labelOffset ? std::optional(storedPoint(*node.labelOffset)) : std::nullopt,
          node.rotation};
}

Node noteNode(const std::string& model, const Note& note, std::size_t index) {
  Node node = namedNode({"models", model, "notes", std::to_string(index)}, {}, {note.position});
  node.shape = Shape::Note;
  node.tone = Tone::Yellow;
  node.content = QString::fromStdString(note.text);
  node.editable = node.content;
  node.width = pointOf({note.width, 0}).x();
  return node;
}

void storeNote(const Node& node, Note& note) {
  note.position = storedPoint(node.position);
  note.width = node.width;
}

void setNoteText(Document& document, const ItemPath& item, const QString& text) {
  const auto change = [&](Project& project) {
    if (Note* note = findNote(project, item)) {
      note->text = text.toStdString();
    }
  };
  document.edit(Document::tr("Edit Note"), change, {.layoutOnly = true});
}

QString delayCaption(const Code& delay) {
  static constexpr std::pair<const char*, const char*> shortForms[] = {{"exponential(", "Exp("},
                                                                       {"deterministic(", "Det("}};
  QString caption = QString::fromStdString(delay).trimmed();
  for (const auto& form : shortForms) {
    if (caption.startsWith(form.first)) {
      caption.replace(0, static_cast<qsizetype>(qstrlen(form.first)), form.second);
    }
  }
  return elided(caption, 22);
}

}  // namespace sojourn::editors
