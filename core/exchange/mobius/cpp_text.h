#pragma once

#include <functional>
#include <optional>
#include <set>
#include <string>

#include "core/language/code_tokens.h"
#include "core/project/common.h"

// Rewrites an author's C++ token by token, so that its layout and comments stay, and code that is
// beyond the model language can still be carried over.
namespace sojourn::mobius {

/// Replaces `submodel->place` by what `address` gives for the two names, if it gives anything.
using Address = std::function<std::optional<std::string>(const std::string&, const std::string&)>;
Code readdressed(const Code& code, const Address& address);

/// Code that is one expression, perhaps after `return`.
struct LoneValue {
  std::string remarks;  ///< The comments around it, each after a line break.
  std::string expression;
};
std::optional<LoneValue> loneValueOf(const Code& code);

/// Replaces each `return e;` by the statement that `rewrite` makes of e.
Code withReturns(const Code& body, const std::function<std::string(const std::string&)>& rewrite);

/// False where a function body may run off its end, or cannot be parsed.
bool alwaysReturns(const Code& body);

/// Makes a comment of each statement that only prints, and counts them.
Code withoutPrinting(const Code& code, int& count);

/// Spells `and`, `or` and `not` as C does, and makes a comment of what only a compiler needs.
Code inPlainC(const Code& code);

/// The places that are assigned a negative number, or lowered and at once raised again, which is
/// how authors make Möbius look at a place that may be empty.
std::set<std::string> placesSetNegative(const Code& code);

}  // namespace sojourn::mobius
