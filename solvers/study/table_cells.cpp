#include "solvers/study/table_cells.h"

#include <array>
#include <optional>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "core/language/ascii.h"
#include "core/language/parse_number.h"
#include "solvers/study/constants.h"

namespace sojourn {
namespace {

constexpr std::string_view digits = "0123456789";

bool allDigits(std::string_view text) {
  return text.find_first_not_of(digits) == std::string::npos;
}

// The digits of "12" or "1,234,567", in which any one mark but the decimal one may group them.
std::optional<std::string> ungrouped(std::string whole) {
  const std::size_t first = whole.find_first_not_of(digits);
  if (first == std::string::npos) {
    return whole;
  }
  const char mark = whole[first];
  if (first == 0 || first > 3 || whole[0] == '0' || (whole.size() - first) % 4 != 0 ||
      std::string_view(",. '").find(mark) == std::string::npos) {
    return std::nullopt;
  }
  for (std::size_t at = first; at < whole.size(); at += 4) {
    if (whole[at] != mark || !allDigits(whole.substr(at + 1, 3))) {
      return std::nullopt;
    }
  }
  std::erase(whole, mark);
  return allDigits(whole) ? std::optional(whole) : std::nullopt;
}

// The number that the cell is if `point` marks its decimals.
std::optional<double> readWith(char point, std::string cell) {
  const bool percent = cell.ends_with('%');
  cell = trimmedCell(cell.substr(0, cell.size() - (percent ? 1 : 0)));
  const bool negative = cell.starts_with('-');
  cell.erase(0, negative || cell.starts_with('+') ? 1 : 0);
  const std::size_t exponent = std::min(cell.find_first_of("eE"), cell.size());
  const std::size_t mark = std::min(cell.find(point), exponent);
  const auto whole = ungrouped(cell.substr(0, mark));
  const std::string fraction = mark < exponent ? cell.substr(mark + 1, exponent - mark - 1) : "";
  // Nobody groups the digits before an exponent.
  if (!whole || !allDigits(fraction) || (exponent < cell.size() && whole->size() != mark)) {
    return std::nullopt;
  }
  const auto plain = parseNumber<double>(*whole + "." + fraction + cell.substr(exponent));
  if (!plain) {
    return std::nullopt;
  }
  const double value = percent ? withoutNoise(*plain / 100) : *plain;
  return negative ? -value : value;
}

// Before the rows are known, so with room for labels and for as many lines that are passed over.
void checkSize(std::size_t lines, std::size_t cells, int line) {
  const bool tooLong = lines > 2 * mostExperiments;
  if (tooLong || cells > mostTableValues + 2 * mostExperiments) {
    throw ModelError(
        fmt::format("line {}: the table has more than {} {}", line,
                    tooLong ? mostExperiments : mostTableValues, tooLong ? "rows" : "values"),
        {});
  }
}

}  // namespace

std::vector<TableLine> splitCells(std::string_view text, char separator, std::size_t mostLines) {
  std::vector<TableLine> lines;
  TableLine line;
  std::string cell;
  int number = 1;
  bool quoted = false;
  std::size_t cells = 0;
  for (std::size_t i = 0; i <= text.size() && lines.size() < mostLines; ++i) {
    const char c = i < text.size() ? text[i] : '\n';
    number += c == '\n' ? 1 : 0;
    if (quoted && text.substr(i, 2) == R"("")") {
      cell += text[i++];
    } else if (c == '"' && (quoted || trimmedCell(cell).empty())) {
      quoted = !quoted;
    } else if ((quoted && i < text.size()) || (c != separator && c != '\n')) {
      cell += c;
    } else {
      if (separator != ' ' || !cell.empty()) {
        line.cells.push_back(trimmedCell(cell));
        checkSize(lines.size(), ++cells, line.number);
      }
      cell.clear();
      if (c == '\n') {
        line.unclosedQuote = quoted;
        lines.push_back(std::exchange(line, {number}));
      }
    }
  }
  return lines;
}

std::string trimmedCell(std::string cell) {
  static constexpr auto lookalikes =
      std::to_array<std::pair<std::string_view, std::string_view>>({{"\u00A0", " "},
                                                                    {"\u202F", " "},
                                                                    {"\u2009", " "},
                                                                    {"\u2212", "-"},
                                                                    {"\u200B", ""},
                                                                    {"\uFEFF", ""}});
  for (const auto& [odd, plain] : lookalikes) {
    for (std::size_t at = cell.find(odd); at != std::string::npos; at = cell.find(odd, at)) {
      cell.replace(at, odd.size(), plain);
    }
  }
  return trimmed(cell, " \t\n\x1A");
}

void NumberStyle::learn(const std::string& cell) {
  const bool withComma = readWith(',', cell).has_value();
  const bool withPoint = readWith('.', cell).has_value();
  decimalCommas_ |= withComma && !withPoint;
  decimalPoints_ |= withPoint && !withComma;
}

Code NumberStyle::codeOf(const std::string& cell) const {
  const auto withComma = readWith(',', cell);
  const auto withPoint = readWith('.', cell);
  if (withComma && withPoint && *withComma != *withPoint) {
    if (decimalCommas_ != decimalPoints_) {
      return sojourn::codeOf(decimalCommas_ ? *withComma : *withPoint);
    }
    if (decimalCommas_ || semicolons_ || cell.find(',') != std::string::npos) {
      throw std::invalid_argument(
          "may have decimals or thousands; write it with a fourth decimal, or without the mark");
    }
  }
  if (withPoint || withComma) {
    return sojourn::codeOf(withPoint ? *withPoint : *withComma);
  }
  if (std::string word = lowerCase(cell); word == "true" || word == "false" || word.empty()) {
    return word;
  }
  // C would make a number of a date, a time or "1,2,3".
  if (cell.find_first_not_of("0123456789-/:.,' ") == std::string::npos ||
      (cell.find(',') != std::string::npos && cell.find('(') == std::string::npos)) {
    throw std::invalid_argument("is not a number");
  }
  return cell;
}

}  // namespace sojourn
