#pragma once

#include <functional>
#include <string>

namespace sojourn::fuzz {

using ByteMutation = std::function<std::string(std::string bytes)>;

/// Changes `text` by whole words, strings, bracketed groups, XML elements or lines, or by
/// `mutateBytes` inside one of them. Changes of bytes alone seldom get past the syntax of TOML,
/// JSON or XML to the code behind it.
std::string mutated(std::string text, unsigned seed, const ByteMutation& mutateBytes);

}  // namespace sojourn::fuzz
