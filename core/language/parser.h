#pragma once

#include <functional>
#include <string_view>
#include <vector>

#include "core/language/syntax.h"

// Each function throws ModelError, with `path`, at the first syntax error.
namespace sojourn {

/// Whether a name is that of a type. It tells the cast `(Level)-1` from a subtraction.
using IsTypeName = std::function<bool(std::string_view)>;

/// A bare expression, a function body, or the project's declarations.
std::vector<syntax::Statement> parseStatements(std::string_view code, const KeyPath& path = {},
                                               const IsTypeName& isTypeName = {});

/// An expression or a list in braces.
syntax::Expression parseInitializer(std::string_view code, const KeyPath& path = {},
                                    const IsTypeName& isTypeName = {});

/// A type by itself, such as `Job[K]`. The declarator has no name.
syntax::Declarator parseType(std::string_view code, const KeyPath& path = {});

}  // namespace sojourn
