#pragma once

#include <string>

#include "core/language/lexer.h"

namespace sojourn::pepa {

/// Like `tokenize`, for PEPA. It has no keywords, a name may be quoted or have primes, and `%`
/// begins a comment where it is no remainder and does not mark a definition, as in `%r = 1;`.
std::vector<Token> lex(std::string_view source);

/// Whether the name stands for the passive rate.
bool isPassiveName(std::string_view name);

/// The spelling of a name outside the PEPA text: `P'` is `P_prime`.
std::string identifierOf(std::string_view name);

/// The places in `tokens`, which have no comments, of the names that are being defined.
std::vector<std::size_t> definedNames(const std::vector<Token>& tokens);

/// The tokens of `source` without its comments.
std::vector<Token> significantTokens(std::string_view source);

}  // namespace sojourn::pepa
