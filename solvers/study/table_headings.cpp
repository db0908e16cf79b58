#include "solvers/study/table_headings.h"

#include <algorithm>
#include <array>
#include <string_view>

#include "core/language/ascii.h"
#include "core/language/diagnostic.h"
#include "solvers/study/table_cells.h"

namespace sojourn {

std::optional<std::string> globalOf(const std::string& heading,
                                    const std::vector<std::string>& globals) {
  if (std::ranges::count(globals, heading) != 0) {
    return heading;
  }
  const auto isAlike = [&](const std::string& name) {
    return lowerCase(name) == lowerCase(heading);
  };
  return std::ranges::count_if(globals, isAlike) == 1
             ? std::optional(*std::ranges::find_if(globals, isAlike))
             : std::nullopt;
}

bool headsLabels(const std::string& heading) {
  const std::string word = lowerCase(heading);
  return word == "label" || word == "name" || word == "experiment";
}

bool headsRemarks(const std::string& heading) {
  constexpr auto words = std::to_array<std::string_view>(
      {"remark", "remarks", "note", "notes", "comment", "comments", "description", "source",
       "reference", "author", "date", "bemerkung", "bemerkungen", "kommentar", "nota", "commento"});
  return std::ranges::count(words, lowerCase(heading)) > 0;
}

bool looksLikeValue(const std::string& cell, const std::vector<std::string>& globals) {
  const auto isPartOfWord = [](char c) {
    return ascii::isLetterOrDigit(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
  };
  bool hasOperand = false;
  for (auto at = cell.begin(); (at = std::find_if(at, cell.end(), isPartOfWord)) != cell.end();) {
    const auto end = std::find_if_not(at, cell.end(), isPartOfWord);
    const std::string word(at, end);
    const bool isCall = end != cell.end() && *end == '(';
    if (word.find_first_not_of("0123456789eE") != std::string::npos && !isCall &&
        lowerCase(word) != "true" && lowerCase(word) != "false" &&
        std::ranges::count(globals, word) == 0) {
      return false;
    }
    hasOperand = true;
    at = end;
  }
  const bool isDate = cell.find_first_not_of("0123456789-/") == std::string::npos &&
                      std::ranges::count_if(cell, [](char c) { return c == '-' || c == '/'; }) == 2;
  return hasOperand && !isDate;
}

bool mayMeanGlobal(const std::string& heading, bool holdsValues,
                   const std::vector<std::string>& globals) {
  const bool isNear = !didYouMean(heading, globals).empty();
  return headsRemarks(heading) ? isNear && holdsValues : isNear || holdsValues;
}

}  // namespace sojourn
