#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/ascii.h"
#include "core/language/lexer.h"

// Takes apart code that may be half typed, where the parser would give up.
namespace sojourn::editors {

/// The parts of `code` between its `separator` tokens outside brackets, without surrounding space.
std::vector<SourceRange> splitAt(std::string_view code, std::string_view separator);

struct CallText {
  std::string name;
  std::vector<SourceRange> arguments;
};

/// Set if `code` is one call, such as "erlang(2, k * r)", and nothing else.
std::optional<CallText> splitCall(std::string_view code);

/// "Job[K][2]" as "Job" and "[K][2]".
struct TypeText {
  std::string element;
  std::string dimensions;
};

TypeText splitType(std::string_view type);

/// "[K][2]" as the user sees it, "K, 2", and back.
std::string sizesOf(std::string_view dimensions);
std::string dimensionsOf(std::string_view sizes);

}  // namespace sojourn::editors
