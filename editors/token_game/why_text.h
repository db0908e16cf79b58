#pragma once

#include <QString>

#include "solvers/debugger/explainer.h"

// The explainer's findings in the user's language.
namespace sojourn::editors {

class TokenGame;

/// One line: that the action can fire, or the first reason why it cannot.
QString verdictText(const TokenGame& game, std::size_t action, const debugger::Explanation& why);

/// What a check is of, and how it stands.
QString checkText(const debugger::Check& check);

/// Whom a variable is shared with. Empty where its namesakes say all.
QString sharingText(const QString& name, const debugger::VariableReport& report);

}  // namespace sojourn::editors
