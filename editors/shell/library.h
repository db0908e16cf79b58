#pragma once

#include <QStringList>
#include <vector>

#include "core/project/project.h"

// The projects that the window offers without being asked.
namespace sojourn::editors {

struct Example {
  QString title;
  Project project;
};

/// Those built into the program, the simplest first and the others by title.
std::vector<Example> examples();

/// Newest first, and only those that still exist.
QStringList recentFiles();
void addRecentFile(const QString& file);

}  // namespace sojourn::editors
