#pragma once

#include <QString>
#include <functional>
#include <string>
#include <vector>

#include "core/project/project.h"

class QWidget;

namespace sojourn::editors {

class Document;

/// An edit that mends a problem.
struct QuickFix {
  QString text;
  /// Throws ModelError if it cannot be done, or not with that answer.
  std::function<void(Project&, const std::string& answer)> apply;
  QString question;  ///< For a value that only the user knows. Empty if none is needed.
};

using QuickFixes = std::vector<QuickFix>;
using FixFinder = std::function<QuickFixes(const Project&, const Diagnostic&)>;

/// Those that need no knowledge of a formalism, the likeliest first.
QuickFixes commonFixes(const Project& project, const Diagnostic& problem);

/// The name in a message such as "unknown name 'mu'"; empty for any other.
std::string unknownNameIn(const Diagnostic& problem);

/// The name after "did you mean"; empty if there is none.
std::string suggestionIn(const Diagnostic& problem);

/// "Change to NAME".
QString changeToText(const std::string& name);

/// Asks the fix's question, and makes one undo step. Returns why that failed, if it was not said.
QString applyFix(Document& document, const QuickFix& fix, QWidget* parent);

}  // namespace sojourn::editors
