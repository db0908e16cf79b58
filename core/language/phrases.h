#pragma once

#include <algorithm>
#include <cstdint>
#include <string>
#include <string_view>

// Pieces of the English messages.
namespace sojourn {

/// "1,000,000".
inline std::string withThousands(std::uint64_t count) {
  std::string text = std::to_string(count);
  for (std::size_t at = text.size(); at > 3; at -= 3) {
    text.insert(at - 3, ",");
  }
  return text;
}

/// "1 state", or "1,200 states". `several` is for a plural that is not made with an s.
inline std::string counted(std::uint64_t count, std::string_view one,
                           std::string_view several = {}) {
  const std::string number = withThousands(count) + ' ';
  if (count == 1) {
    return number + std::string(one);
  }
  return number + (several.empty() ? std::string(one) + 's' : std::string(several));
}

/// "a, b and 7 more": the texts of the first `most` items, and how many are left.
template <typename Items, typename TextOf>
std::string firstFew(const Items& items, std::size_t most, const TextOf& textOf) {
  std::string text;
  for (std::size_t i = 0; i < std::min(items.size(), most); ++i) {
    text.append(i > 0 ? ", " : "").append(textOf(items[i]));
  }
  return items.size() > most ? text + " and " + withThousands(items.size() - most) + " more" : text;
}

}  // namespace sojourn
