#pragma once

#include <QStringList>

#include "editors/workspace/registry.h"

namespace sojourn::editors {

/// The first argument with which `sojourn export` starts the desktop program.
constexpr const char* pictureOption = "--export-picture";

/// Takes FORMAT, FILE, MODEL and TARGET, and writes that model's diagram without a window. Reports
/// problems on standard error, and returns the exit status. Needs a QGuiApplication.
int runPictureCommand(const Registry& registry, const QStringList& arguments);

}  // namespace sojourn::editors
