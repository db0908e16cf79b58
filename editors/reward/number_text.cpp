#include "editors/reward/number_text.h"

#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/ascii.h"
#include "editors/code/code_text.h"

namespace sojourn::editors {
namespace {

/// "0,5" may mean a half, so it stays one item, for the checker to question.
std::vector<std::string> itemsOf(std::string_view text) {
  std::vector<std::string> items;
  std::uint32_t previousEnd = 0;
  for (const SourceRange part : splitAt(text, ",")) {
    if (part.begin == part.end) {
      continue;
    }
    const bool touches = !items.empty() && part.begin == previousEnd + 1;
    if (touches && ascii::isDigit(items.back().back()) && ascii::isDigit(text[part.begin])) {
      items.back() += "," + textAt(text, part);
    } else {
      items.push_back(textAt(text, part));
    }
    previousEnd = part.end;
  }
  return items;
}

/// The text before and after the word. A global of the same name is not taken for it, because the
/// word follows a whole expression.
std::pair<std::string, std::optional<std::string>> cutAt(const std::string& text,
                                                         std::string_view word) {
  bool afterValue = false;
  for (const Token& token : tokenize(text)) {
    if (afterValue && token.text == word) {
      return {trimmed(text.substr(0, token.range.begin)), trimmed(text.substr(token.range.end))};
    }
    afterValue = token.kind != TokenKind::Symbol || nestingChange(token) < 0;
  }
  return {text, std::nullopt};
}

}  // namespace

NumberList parseNumberList(std::string_view text) {
  NumberList list;
  for (const std::string& item : itemsOf(text)) {
    if (const auto [from, rest] = cutAt(item, "to"); rest) {
      const auto [to, step] = cutAt(*rest, "step");
      list.emplace_back(NumberRange{from, to, step.value_or("1")});
    } else {
      list.emplace_back(item);
    }
  }
  return list;
}

std::string formatNumberList(const NumberList& list) {
  std::vector<std::string> items;
  for (const auto& item : list) {
    const auto* range = std::get_if<NumberRange>(&item);
    items.push_back(range == nullptr
                        ? std::get<Code>(item)
                        : fmt::format("{} to {} step {}", range->from, range->to, range->step));
  }
  return fmt::to_string(fmt::join(items, ", "));
}

StudyValues parseStudyValues(std::string_view text) {
  StudyValues values;
  for (const std::string& item : itemsOf(text)) {
    const auto [from, rest] = cutAt(item, "to");
    if (!rest) {
      values.emplace_back(item);
    } else if (const auto [last, factor] = cutAt(*rest, "factor"); factor) {
      values.emplace_back(FactorRange{from, last, *factor});
    } else if (const auto [end, spacing] = cutAt(*rest, "points"); spacing) {
      const auto [points, after] = cutAt(*spacing, "log");
      const bool logarithmic = after && after->empty();
      values.emplace_back(SpacedRange{from, end, logarithmic ? points : *spacing, logarithmic});
    } else {
      const auto [to, step] = cutAt(*rest, "step");
      values.emplace_back(NumberRange{from, to, step.value_or("1")});
    }
  }
  return values;
}

std::string formatStudyValues(const StudyValues& values) {
  std::vector<std::string> items;
  for (const auto& item : values) {
    if (const auto* added = std::get_if<NumberRange>(&item)) {
      items.push_back(formatNumberList({*added}));
    } else if (const auto* grown = std::get_if<FactorRange>(&item)) {
      items.push_back(fmt::format("{} to {} factor {}", grown->from, grown->to, grown->factor));
    } else if (const auto* spaced = std::get_if<SpacedRange>(&item)) {
      items.push_back(fmt::format("{} to {} points {}{}", spaced->from, spaced->to, spaced->points,
                                  spaced->logarithmic ? " log" : ""));
    } else {
      items.push_back(std::get<Code>(item));
    }
  }
  return fmt::to_string(fmt::join(items, ", "));
}

std::vector<NumberPair> parseNumberPairs(std::string_view text) {
  std::vector<NumberPair> pairs;
  for (const std::string& item : itemsOf(text)) {
    const auto [low, high] = cutAt(item, "to");
    pairs.push_back({low, high.value_or("")});
  }
  return pairs;
}

std::string formatNumberPairs(const std::vector<NumberPair>& pairs) {
  const std::vector<std::string> items = transformed(pairs, [&](const NumberPair& pair) {
    return pair.high.empty() ? pair.low : pair.low + " to " + pair.high;
  });
  return fmt::to_string(fmt::join(items, ", "));
}

}  // namespace sojourn::editors
