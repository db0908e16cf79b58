#include "core/exchange/pnml/values.h"

#include <cmath>

#include <fmt/format.h>

#include "core/exchange/common/text.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

constexpr const char* coloured = "coloured tokens are not supported";

std::vector<std::string> splitAtCommas(std::string_view text) {
  std::vector<std::string> pieces(1);
  int depth = 0;
  for (const char c : text) {
    depth += static_cast<int>(c == '(' || c == '[') - static_cast<int>(c == ')' || c == ']');
    if (c == ',' && depth == 0) {
      pieces.emplace_back();
    } else {
      pieces.back() += c;
    }
  }
  return pieces;
}

// High-level nets write plain tokens as "dot", "2'dot" or "2'(dot.all)".
std::string countOfDots(const std::string& text) {
  std::string bare = text;
  std::erase_if(bare, [](char c) { return c == '(' || c == ')' || c == ' '; });
  const std::size_t quote = bare.find('\'');
  const std::string token = lowerCase(bare.substr(quote + 1));
  if (token == "dot" || token == "dot.all") {
    return quote == std::string::npos ? "1" : bare.substr(0, quote);
  }
  if (quote != std::string::npos) {
    throw FormulaError(coloured);
  }
  return text;
}

}  // namespace

Values::Values(pugi::xml_node own, Findings& findings) : findings_(findings) {
  for (const pugi::xml_node code : own.children("code")) {
    originals_[{code.attribute("of").value(), code.attribute("field").value(),
                code.attribute("for").value()}] = trimmedText(code);
  }
}

void Values::addPlace(const std::string& foreign, const std::string& name, const Code& capacity) {
  places_.emplace(foreign, Place{name, capacity});
}

void Values::addParameter(const std::string& foreign, Formula meaning) {
  parameters_[foreign] = std::move(meaning);
}

std::string Values::parameterOr(const Origin& origin, const std::string& parameter,
                                const std::string& value, std::string_view what) {
  if (parameters_.contains(parameter) || value.empty()) {
    return parameter;
  }
  if (!parameter.empty()) {
    findings_.warn(
        origin, fmt::format("there is no parameter '{}', so the {} that stands beside it was taken",
                            parameter, what));
  }
  return value;
}

Formula Values::translate(const std::string& text) const {
  if (parameters_.contains(text)) {
    return parameters_.at(text);
  }
  return petri::translate(parseFormula(text), ValueType::Real,
                          [this](const Term& term) { return meaningOf(term); });
}

Code Values::real(const Origin& origin, const std::string& text, std::string_view field) {
  if (const Code* code = original(origin.node, field, text)) {
    return *code;
  }
  try {
    return translate(text).code;
  } catch (const FormulaError& error) {
    return findings_.refuse(origin, error.what(), text);
  }
}

Code Values::count(const Origin& origin, const std::string& text, std::string_view field) {
  if (const Code* code = original(origin.node, field, text)) {
    return *code;
  }
  try {
    const std::string plain = countOfDots(withoutColour(text));
    if (const auto number = numberIn(plain)) {
      if (*number < 0 || *number != std::floor(*number) || *number > INT32_MAX) {
        throw FormulaError("a number of tokens is whole, and from 0 to 2147483647");
      }
      return fmt::format("{:.0f}", std::abs(*number));
    }
    const Formula made = translate(plain);
    if (made.type == ValueType::Integer) {
      return made.code;
    }
    const bool isFloor = made.precedence == Precedence::Primary && made.code.starts_with("floor(");
    return isFloor ? made.code : fmt::format("floor({})", made.code);
  } catch (const FormulaError& error) {
    return findings_.refuse(origin, error.what(), text);
  }
}

Code Values::unrounded(const std::string& text) {
  try {
    const Formula made = translate(withoutColour(text));
    const bool isWhole = made.type == ValueType::Integer || numberIn(made.code) ||
                         (made.precedence == Precedence::Primary &&
                          (made.code.starts_with("floor(") || made.code.starts_with("ceil(")));
    return isWhole ? "" : made.code;
  } catch (const FormulaError&) {
    return {};  // `count` has refused it.
  }
}

// The code counts only while the file still has the value that was written for it.
const Code* Values::original(pugi::xml_node node, std::string_view field,
                             const std::string& text) const {
  return findValue(originals_, {node.attribute("id").value(), std::string(field), text});
}

Formula Values::meaningOf(const Term& term) const {
  if (term.kind == Term::Kind::Name && parameters_.contains(term.text)) {
    return parameters_.at(term.text);
  }
  const auto place = places_.find(term.text);
  if (place == places_.end()) {
    throw FormulaError(fmt::format(
        "there is no {} '{}'", term.kind == Term::Kind::Name ? "parameter" : "place", term.text));
  }
  if (term.kind == Term::Kind::Capacity) {
    if (place->second.capacity.empty()) {
      throw FormulaError(fmt::format("the capacity of '{}' is not a number", term.text));
    }
    return {{grouped(place->second.capacity)}};
  }
  if (!term.operands.empty() && !colour_.empty() && term.operands[0].text != colour_) {
    throw FormulaError(coloured);
  }
  return {{place->second.name}, ValueType::Integer, true};
}

std::string Values::withoutColour(const std::string& text) {
  const std::vector<std::string> pieces = splitAtCommas(text);
  if (pieces.size() == 1) {
    return text;
  }
  if (pieces.size() % 2 != 0 || numberIn(pieces[0])) {
    throw FormulaError("expected one number, or pairs of a colour and a number");
  }
  std::string count = "0";
  for (std::size_t i = 0; i < pieces.size(); i += 2) {
    if (numberIn(pieces[i + 1]) == 0.0) {
      continue;
    }
    colour_ = colour_.empty() ? trimmed(pieces[i]) : colour_;
    if (trimmed(pieces[i]) != colour_) {
      throw FormulaError(coloured);
    }
    count = trimmed(pieces[i + 1]);
  }
  return count;
}

}  // namespace sojourn::pnml
