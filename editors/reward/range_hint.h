#pragma once

#include <optional>
#include <string>

#include "editors/code/code_edit.h"
#include "editors/inspector/form.h"
#include "editors/problems/quick_fix.h"

// Ranges as other tools write them: `0..1000`, `0:1000`, `0:10:1000` and `0-1000`.
namespace sojourn::editors {

enum class RangeKind { Stepped, Interval };

/// The list with each such range written with `to`; nothing if it has none. Two numbers with a
/// minus between them are taken for a range only if the second is the greater.
std::optional<std::string> withRangesRespelled(const std::string& list, RangeKind kind);

/// A row under the field which, while it holds such a range, says so and offers to rewrite it.
void addRangeHint(Form& form, CodeEdit& field, RangeKind kind);

/// The same offer, for a problem that such a range causes in a reward or a study.
QuickFixes rangeFixes(const Project& project, const Diagnostic& problem);

}  // namespace sojourn::editors
