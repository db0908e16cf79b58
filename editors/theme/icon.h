#pragma once

#include <QIcon>

namespace sojourn::editors {

/// resources/icons/NAME.svg, sharp at any scale. Its `currentColor` follows the palette's text
/// colour; other colours stay. Icons are 24 units square, with round strokes 1.7 wide.
QIcon icon(const QString& name);

}  // namespace sojourn::editors
