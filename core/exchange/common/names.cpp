#include "core/exchange/common/names.h"

#include <array>
#include <utility>

#include <fmt/format.h>

#include "core/language/ascii.h"
#include "core/language/lexer.h"
#include "core/language/phrases.h"

namespace sojourn {
namespace {

// From U+00C0 on.
constexpr auto latinLetters = std::to_array<std::string_view>(
    {"A", "A", "A", "A", "Ae", "A", "Ae", "C", "E", "E", "E", "E", "I",  "I", "I",  "I",
     "D", "N", "O", "O", "O",  "O", "Oe", "x", "O", "U", "U", "U", "Ue", "Y", "Th", "ss",
     "a", "a", "a", "a", "ae", "a", "ae", "c", "e", "e", "e", "e", "i",  "i", "i",  "i",
     "d", "n", "o", "o", "o",  "o", "oe", "",  "o", "u", "u", "u", "ue", "y", "th", "y"});

// From U+03B1 on; the capitals are 32 before.
constexpr auto greekLetters = std::to_array<std::string_view>(
    {"alpha", "beta",   "gamma",   "delta", "epsilon", "zeta",    "eta",  "theta", "iota",
     "kappa", "lambda", "mu",      "nu",    "xi",      "omicron", "pi",   "rho",   "sigma",
     "sigma", "tau",    "upsilon", "phi",   "chi",     "psi",     "omega"});

// In ASCII, the character that `text` starts with; empty if it has no such spelling.
std::string spelling(std::string_view text) {
  const auto lead = static_cast<unsigned char>(text[0]);
  if (lead < 0x80) {
    return ascii::isLetterOrDigit(text[0]) || lead == '_' ? std::string(1, text[0]) : "";
  }
  if ((lead & 0xE0) != 0xC0 || text.size() < 2) {
    return {};
  }
  const std::size_t code = (lead & 0x1FU) << 6 | (static_cast<unsigned char>(text[1]) & 0x3FU);
  if (code - 0xC0 < latinLetters.size()) {
    return std::string(latinLetters[code - 0xC0]);
  }
  if (code - 0x3B1 < greekLetters.size()) {
    return std::string(greekLetters[code - 0x3B1]);
  }
  if (code - 0x391 < greekLetters.size()) {
    std::string capital(greekLetters[code - 0x391]);
    capital[0] = ascii::toUpper(capital[0]);
    return capital;
  }
  return code == 0xB5 ? "mu" : "";
}

// macOS may store an accent as a character of its own, after its letter. Nothing if none is `at`.
std::optional<std::string_view> accentSpelling(std::string_view text, std::size_t at) {
  if (at == 0 || text[at] != '\xCC') {
    return std::nullopt;
  }
  const bool isUmlaut = text.substr(at).starts_with("\u0308") &&
                        std::string_view("AOUaou").find(text[at - 1]) != std::string_view::npos;
  return isUmlaut ? "e" : "";
}

}  // namespace

std::string legalName(std::string_view foreign, std::string_view fallback) {
  std::string name;
  bool gap = false;
  for (std::size_t i = 0; i < foreign.size(); ++i) {
    if ((static_cast<unsigned char>(foreign[i]) & 0xC0) == 0x80) {
      continue;
    }
    if (const auto accent = accentSpelling(foreign, i)) {
      name += *accent;
      continue;
    }
    const std::string letters = spelling(foreign.substr(i));
    if (gap && !letters.empty() && letters != "_" && !name.empty() && name.back() != '_') {
      name += '_';
    }
    name += letters;
    gap = letters.empty();
  }
  if (name.empty()) {
    return std::string(fallback);
  }
  if (ascii::isDigit(name[0])) {
    return '_' + name;
  }
  return isName(name) ? name : name + '_';
}

std::string UniqueNames::add(std::string_view foreign, std::string_view fallback) {
  const std::string stem = legalName(foreign, fallback);
  std::string name = take(stem, stem == foreign);
  given_.emplace(foreign, name);
  if (name != foreign && !foreign.empty()) {
    changed_.push_back({std::string(foreign), name});
  }
  return name;
}

std::string UniqueNames::invent(std::string_view wanted) { return take(legalName(wanted), false); }

const std::string* UniqueNames::find(std::string_view foreign) const {
  return findValue(given_, foreign);
}

std::optional<Diagnostic> UniqueNames::note(KeyPath item) const {
  if (changed_.empty()) {
    return {};
  }
  constexpr std::size_t mostListed = 20;
  const std::string listed = firstFew(changed_, mostListed, [](const auto& change) {
    return fmt::format("'{}' is now {}", change.foreign, change.name);
  });
  return Diagnostic{Severity::Note, "names were changed to be legal and distinct: " + listed,
                    std::move(item)};
}

std::string UniqueNames::take(const std::string& stem, bool ownSpelling) {
  std::string name = stem;
  while (taken_.contains(name) || (expected_.contains(name) && !(ownSpelling && name == stem))) {
    name = fmt::format("{}_{}", stem, ++lastNumber_.try_emplace(stem, 1).first->second);
  }
  taken_.insert(name);
  return name;
}

}  // namespace sojourn
