#pragma once

#include <functional>
#include <optional>

#include "core/language/diagnostic.h"

class QWidget;

// Lets the window's commands ask a field which code of the project it shows.
namespace sojourn::editors {

void setCodeOrigin(QWidget& field, const std::function<KeyPath()>& path);

/// Nothing for any other widget, or for null.
std::optional<KeyPath> codeOriginOf(const QWidget* field);

}  // namespace sojourn::editors
