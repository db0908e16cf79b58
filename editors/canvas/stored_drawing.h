#pragma once

#include "core/project/drawing.h"
#include "editors/canvas/diagram.h"
#include "editors/document/document.h"

// Between a diagram and what a project keeps of it, for any notation.
namespace sojourn::editors {

/// Coordinates typed into a file may be anything; these can be drawn.
QPointF pointOf(Point point);

/// A point as it is kept in a file, to half a pixel.
Point storedPoint(QPointF point);
std::vector<Point> storedPoints(const std::vector<QPointF>& points);

/// A circle whose label is its name, and can be edited.
Node namedNode(const ItemPath& id, const std::string& name, const Placement& placement);
Placement placementOf(const Node& node);

Node noteNode(const std::string& model, const Note& note, std::size_t index);
void storeNote(const Node& node, Note& note);
void setNoteText(Document& document, const ItemPath& item, const QString& text);

/// Short enough to stand under a name: "Exp(rate)".
QString delayCaption(const Code& delay);

}  // namespace sojourn::editors
