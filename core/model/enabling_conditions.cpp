#include "core/model/enabling_conditions.h"

#include <algorithm>

namespace sojourn {

std::string_view quoteBalanced(std::string_view text, SourceRange range) {
  std::size_t begin = std::min<std::size_t>(range.begin, text.size());
  std::size_t end = std::clamp<std::size_t>(range.end, begin, text.size());
  int open = 0;
  for (const char c : text.substr(begin, end - begin)) {
    if (c == '(') {
      ++open;
    } else if (c == ')' && open > 0) {
      --open;
    } else if (c == ')' && begin > 0) {
      begin = std::min(text.rfind('(', begin - 1), begin);
    }
  }
  for (; open > 0 && text.find(')', end) != std::string_view::npos; --open) {
    end = text.find(')', end) + 1;
  }
  return text.substr(begin, end - begin);
}

}  // namespace sojourn
