#pragma once

#include <QString>
#include <string>
#include <vector>

#include "editors/document/document.h"

namespace sojourn::editors {

/// A small net of a common kind, with its globals and rewards, to insert and edit.
struct Starter {
  QString name;  ///< Of its project in resources/starters.
  QString text;
};

std::vector<Starter> starters();

/// Adds its items to the net `model`, and returns them. All names are made free, those of globals
/// too, so that nothing there changes. Its rewards come along unless the net is part of a model.
std::vector<ItemPath> insertStarter(Project& project, const std::string& model,
                                    const Starter& starter);

}  // namespace sojourn::editors
