#pragma once

#include <QLineF>
#include <QPolygonF>
#include <QRectF>

#include "editors/canvas/diagram.h"

// The outlines of nodes, and the lines between them.
namespace sojourn::editors {

class DiagramFonts;

constexpr double portRadius = 5;
constexpr double badgeRadius = 7.5;
constexpr double notePadding = 8;

double lengthOf(QPointF vector);
double lengthOf(const QPolygonF& line);
QPointF unit(QPointF vector);
double distanceToSegment(QPointF point, QPointF a, QPointF b);
bool crosses(const QLineF& line, const QRectF& rect);
QRectF rectAround(QPointF centre, QSizeF size);
QRectF grown(const QRectF& rect, double margin);
QPointF snapped(QPointF point, double step = gridStep);

QRectF bodyOf(const Node& node, const DiagramFonts& fonts);
QPointF portCentre(const Node& node, std::size_t port);
QPolygonF triangleOf(const Node& node);

/// The body together with the ports.
QRectF hullOf(const Node& node, const QRectF& body);

/// Where a line that comes from `towards` meets the node, or one of its ports.
QPointF anchorOf(const Node& node, const QRectF& body, std::optional<std::size_t> port,
                 QPointF towards);

/// The corners by which a line from a port gets round the end of its bar, if it must.
QPolygonF detourFrom(const Node& node, const QRectF& body, std::size_t port, QPointF towards);

/// The corners by which a line that would arrive among a bar's ports gets round to its back.
QPolygonF detourTo(const Node& node, const QRectF& body, QPointF from);

/// The line through `corners`, with each corner rounded off for at most `reach` on either side.
QPolygonF rounded(const QPolygonF& corners, double reach);

QPointF pointAlong(const QPolygonF& line, double fraction);
inline QPointF midpointOf(const QPolygonF& line) { return pointAlong(line, 0.5); }

}  // namespace sojourn::editors
