#pragma once

#include <functional>

#include "editors/inspector/form.h"

namespace sojourn::editors {

/// Puts what was worked out on the screen.
using Show = std::function<void()>;

/// Runs `compute` in the background on a copy of the project, now and shortly after each edit, for
/// as long as `owner`, a field of the form, lives. `failed` takes what it throws.
void watchInBackground(Form& form, QWidget* owner,
                       std::function<Show(const Project&, const ItemPath&)> compute,
                       std::function<void(const Diagnostics&)> failed);

}  // namespace sojourn::editors
