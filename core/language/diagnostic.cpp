#include "core/language/diagnostic.h"

#include <algorithm>
#include <array>
#include <numeric>
#include <utility>

#include "core/language/ascii.h"
#include "core/language/parse_number.h"

namespace sojourn {
namespace {

// Keys whose children are named items, and what one such item is called.
constexpr auto itemNouns = std::to_array<std::pair<std::string_view, std::string_view>>({
    {"models", "model"},
    {"globals", "global"},
    {"rewards", "reward"},
    {"studies", "study"},
    {"connections", "connection"},
    {"feeds", "feed"},
    {"factors", "factor"},
    {"solvers", "solver"},
    {"plots", "plot"},
    {"places", "place"},
    {"activities", "activity"},
    {"input_gates", "input gate"},
    {"output_gates", "output gate"},
    {"groups", "group"},
    {"inputs", "input arc from"},
    {"inhibitors", "inhibitor arc from"},
    {"outputs", "output arc to"},
    {"cases", "case"},
    {"initial_cases", "initial case"},
    {"impulses", "impulse on"},
    {"parts", "part"},
    {"shared", "shared variable"},
    {"computed", "computed variable"},
    {"synchronized", "synchronised action"},
});

std::string describeName(const std::string& key) {
  const auto index = parseNumber<int>(key);
  return index ? std::to_string(*index + 1L) : "'" + key + "'";
}

bool sameLetter(char a, char b) { return ascii::toLower(a) == ascii::toLower(b); }

// The restricted Damerau-Levenshtein distance, ignoring case: swapping neighbours is one edit.
std::size_t editDistance(std::string_view a, std::string_view b) {
  std::vector<std::size_t> twoBack(b.size() + 1);
  std::vector<std::size_t> previous(b.size() + 1);
  std::vector<std::size_t> row(b.size() + 1);
  std::iota(row.begin(), row.end(), 0);
  for (std::size_t i = 1; i <= a.size(); ++i) {
    twoBack.swap(previous);
    previous.swap(row);
    row[0] = i;
    for (std::size_t j = 1; j <= b.size(); ++j) {
      const std::size_t replace = previous[j - 1] + (sameLetter(a[i - 1], b[j - 1]) ? 0 : 1);
      row[j] = std::min({previous[j] + 1, row[j - 1] + 1, replace});
      if (i > 1 && j > 1 && sameLetter(a[i - 1], b[j - 2]) && sameLetter(a[i - 2], b[j - 1])) {
        row[j] = std::min(row[j], twoBack[j - 2] + 1);
      }
    }
  }
  return row[b.size()];
}

}  // namespace

KeyPath operator/(KeyPath path, std::string_view key) {
  path.emplace_back(key);
  return path;
}

TextPosition positionOf(std::string_view text, std::size_t offset) {
  TextPosition position;
  for (const char c : text.substr(0, offset)) {
    if (c == '\n') {
      position = {position.line + 1, 1};
    } else if (!continuesCharacter(c)) {
      ++position.column;
    }
  }
  return position;
}

bool hasErrors(const Diagnostics& diagnostics) {
  return std::ranges::any_of(diagnostics,
                             [](const Diagnostic& d) { return d.severity == Severity::Error; });
}

std::string describe(const KeyPath& path) {
  std::string text;
  for (std::size_t i = 0; i < path.size(); ++i) {
    text += text.empty() ? "" : ", ";
    const auto* noun = findIf(itemNouns, [&](const auto& entry) { return entry.first == path[i]; });
    if (i + 1 == path.size()) {
      text += path[i];
    } else {
      // A list of a model that is not among the nouns is taken for a regular plural.
      const bool isPlural = i == 2 && path[0] == "models" && path[i].ends_with('s');
      text += noun != nullptr
                  ? noun->second
                  : std::string_view(path[i]).substr(0, path[i].size() - (isPlural ? 1 : 0));
      text += " " + describeName(path[++i]);
    }
  }
  return text;
}

std::string describe(const Diagnostic& diagnostic) {
  std::string text = describe(diagnostic.path);
  text += (text.empty() ? "" : ": ") + diagnostic.message;
  if (!diagnostic.marking.empty()) {
    text += "\n  in the marking " + diagnostic.marking;
  }
  return text;
}

ModelError::ModelError(Diagnostics diagnostics) : diagnostics_(std::move(diagnostics)) {
  for (const Diagnostic& diagnostic : diagnostics_) {
    if (diagnostic.severity == Severity::Error) {
      summary_ += (summary_.empty() ? "" : "\n") + describe(diagnostic);
    }
  }
}

ModelError::ModelError(std::string message, KeyPath path, std::optional<SourceRange> range)
    : ModelError(Diagnostics{{Severity::Error, std::move(message), std::move(path), range}}) {}

std::string didYouMean(std::string_view name, const std::vector<std::string>& candidates) {
  constexpr std::size_t longestCompared = 100;
  if (name.size() > longestCompared) {
    return {};
  }
  const std::string* nearest = nullptr;
  std::size_t limit = (name.size() + 1) / 3 + 1;
  for (const std::string& candidate : candidates) {
    const bool inReach =
        candidate.size() < name.size() + limit && name.size() < candidate.size() + limit;
    if (!inReach || candidate == name) {
      continue;
    }
    if (const std::size_t distance = editDistance(name, candidate); distance < limit) {
      limit = distance;
      nearest = &candidate;
    }
  }
  return nearest == nullptr ? std::string() : "; did you mean '" + *nearest + "'?";
}

}  // namespace sojourn
