#include "solvers/study/set_table.h"

#include <algorithm>
#include <array>
#include <optional>
#include <stdexcept>
#include <string_view>
#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/files/named_file.h"
#include "core/files/text_file.h"
#include "core/language/ascii.h"
#include "core/language/diagnostic.h"
#include "core/language/phrases.h"
#include "solvers/study/constants.h"
#include "solvers/study/table_cells.h"

namespace sojourn {
namespace {

using Names = std::vector<std::string>;

// The global that a heading names. Its case may be off, where that leaves no doubt.
std::optional<std::string> globalOf(const std::string& heading, const Names& globals) {
  if (isIn(heading, globals)) {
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
  return isIn(lowerCase(heading), words);
}

// Whether a cell is a number, a truth value or a formula of the globals, and not prose or a date.
bool looksLikeValue(const std::string& cell, const Names& globals) {
  const auto isPartOfWord = [](char c) {
    return ascii::isLetterOrDigit(c) || c == '_' || static_cast<unsigned char>(c) >= 0x80;
  };
  bool hasOperand = false;
  for (auto at = cell.begin(); (at = std::find_if(at, cell.end(), isPartOfWord)) != cell.end();) {
    const auto end = std::find_if_not(at, cell.end(), isPartOfWord);
    const std::string word(at, end);
    const bool isCall = end != cell.end() && *end == '(';
    if (word.find_first_not_of("0123456789eE") != std::string::npos && !isCall &&
        lowerCase(word) != "true" && lowerCase(word) != "false" && !isIn(word, globals)) {
      return false;
    }
    hasOperand = true;
    at = end;
  }
  const bool isDate = cell.find_first_not_of("0123456789-/") == std::string::npos &&
                      std::ranges::count_if(cell, [](char c) { return c == '-' || c == '/'; }) == 2;
  return hasOperand && !isDate;
}

// Whether a column that names no global may have been meant for one, so that passing it over
// would solve other experiments than its author's.
bool mayMeanGlobal(const std::string& heading, bool holdsValues, const Names& globals) {
  const bool isNear = !didYouMean(heading, globals).empty();
  return headsRemarks(heading) ? isNear && holdsValues : isNear || holdsValues;
}

struct Header {
  char separator = '\t';
  std::size_t index = 0;
  std::pair<std::ptrdiff_t, std::ptrdiff_t> merit{0, 0};  // Globals named; minus other headings.
};

Header findHeader(std::string_view text, const Names& globals) {
  constexpr std::size_t linesSearched = 50;
  Header best;
  for (const char separator : {'\t', ';', ',', '|', ' '}) {
    const std::vector<TableLine> lines = splitCells(text, separator, linesSearched);
    for (std::size_t index = 0; index < lines.size(); ++index) {
      Header header{separator, index};
      for (const std::string& cell : lines[index].cells) {
        if (globalOf(cell, globals)) {
          ++header.merit.first;
        } else if (!cell.empty() && !headsLabels(cell) && !headsRemarks(cell)) {
          --header.merit.second;
        }
      }
      // Among spaces, a title's words would pass for headings.
      if (header.merit > best.merit && (separator != ' ' || header.merit.second == 0)) {
        best = header;
      }
    }
  }
  if (best.merit.first == 0) {
    throw ModelError(fmt::format("the table needs a line that names globals, such as: {}",
                                 fmt::join(globals, ", ")),
                     {});
  }
  return best;
}

[[noreturn]] void fail(const TableLine& line, const std::string& message) {
  throw ModelError(fmt::format("line {}: {}", line.number, message), {});
}

class TableReader {
 public:
  TableReader(TableLine header, const Names& globals, char separator, bool mayQuote)
      : header_(std::move(header)), globals_(globals), separator_(separator), mayQuote_(mayQuote) {
    for (std::size_t column = 0; column < header_.cells.size(); ++column) {
      const std::string& heading = header_.cells[column];
      if (const auto global = globalOf(heading, globals)) {
        if (isIn(*global, table_.columns)) {
          fail(header_, fmt::format("there are two columns for '{}'", *global));
        }
        table_.columns.push_back(*global);
        valueColumns_.push_back(column);
      } else if (headsLabels(heading) && !labelColumn_) {
        labelColumn_ = column;
      } else if (!heading.empty()) {
        otherColumns_.push_back(column);
      }
    }
  }

  SetTable read(std::vector<TableLine> lines) {
    std::erase_if(lines, [&](const TableLine& line) { return isPassedOver(line); });
    Names warnings = passOverRemarks(lines);
    NumberStyle style(separator_);
    for (const TableLine& line : lines) {
      checkShape(line);
      for (const std::size_t column : valueColumns_) {
        style.learn(line.cells[column]);
      }
    }
    for (const TableLine& line : lines) {
      table_.rows.push_back(rowOf(line, style));
    }
    if (table_.rows.empty()) {
      fail(header_, "no row follows the headings");
    }
    if (const std::string& last = table_.rows.back().label;
        lowerCase(last) == "total" || lowerCase(last) == "sum") {
      fail(lines.back(),
           shown(lines.back(), *labelColumn_) +
               " looks like a sum of the rows above; remove the row, or give it another label");
    }
    return {std::move(table_), std::move(warnings)};
  }

 private:
  // Every cell that a message names passes through here.
  std::string shown(const TableLine& line, std::size_t column) const {
    return mayQuote_ ? "'" + line.cells[column] + "'"
                     : fmt::format("the text in column {}", column + 1);
  }

  SetRow rowOf(const TableLine& line, const NumberStyle& style) const {
    SetRow row{labelColumn_ && *labelColumn_ < line.cells.size() ? line.cells[*labelColumn_] : ""};
    for (const std::size_t column : valueColumns_) {
      try {
        row.values.push_back(style.codeOf(line.cells[column]));
      } catch (const std::invalid_argument& refusal) {
        fail(line, fmt::format("{} under '{}' {}", shown(line, column),
                               table_.columns[row.values.size()], refusal.what()));
      }
    }
    return row;
  }

  Names passOverRemarks(const std::vector<TableLine>& lines) const {
    std::vector<std::size_t> filled(header_.cells.size());
    std::vector<std::size_t> values(header_.cells.size());
    for (const TableLine& line : lines) {
      for (const std::size_t column : otherColumns_) {
        if (column >= line.cells.size()) {
          break;
        }
        filled[column] += line.cells[column].empty() ? 0 : 1;
        values[column] += looksLikeValue(line.cells[column], globals_) ? 1 : 0;
      }
    }
    for (const std::size_t column : otherColumns_) {
      const std::string& heading = header_.cells[column];
      if (mayMeanGlobal(heading, values[column] > 0 && 2 * values[column] >= filled[column],
                        globals_)) {
        const std::string nearest = didYouMean(heading, globals_);
        fail(header_,
             fmt::format(
                 "there is no global {}{}{}", mayQuote_ ? "" : "named by ", shown(header_, column),
                 nearest.empty() ? "; to pass its column over, head it 'remarks'" : nearest));
      }
    }
    if (otherColumns_.empty()) {
      return {};
    }
    constexpr std::size_t mostNamed = 8;
    return {fmt::format(
        "line {}: columns that name no global were passed over as remarks: {}", header_.number,
        firstFew(otherColumns_, mostNamed, [&](std::size_t at) { return shown(header_, at); }))};
  }

  // Empty rows, rules, repeated headings, and remarks where no label could be meant.
  bool isPassedOver(const TableLine& line) const {
    const auto isRule = [](const std::string& cell) {
      return cell.empty() ||
             (cell.size() > 2 && cell.find_first_not_of("-:=`") == std::string::npos);
    };
    if (std::ranges::all_of(line.cells, isRule) || line.cells == header_.cells) {
      return true;
    }
    const bool mayBeText =
        (labelColumn_ == 0U || isOther(0)) && line.cells.size() > valueColumns_.back();
    return line.cells[0].starts_with("# ") && !mayBeText;
  }

  bool isOther(std::size_t column) const {
    return std::ranges::binary_search(otherColumns_, column);
  }

  void checkShape(const TableLine& line) const {
    constexpr const char* useSemicolons = "with decimal commas, separate the cells by semicolons";
    const auto isWhole = [](const std::string& cell) {
      return !cell.empty() && cell.find_first_not_of("-0123456789") == std::string::npos;
    };
    if (line.unclosedQuote) {
      fail(line, "a quotation mark is not closed");
    }
    if (line.cells.size() <= valueColumns_.back()) {
      fail(line, fmt::format("the row ends before the column '{}'", table_.columns.back()));
    }
    for (std::size_t column = 0; column < line.cells.size(); ++column) {
      if (!line.cells[column].empty() &&
          (column >= header_.cells.size() || header_.cells[column].empty())) {
        fail(line,
             fmt::format("{} stands under no heading; {}", shown(line, column), useSemicolons));
      }
      if (separator_ == ',' && isOther(column) && isWhole(line.cells[column]) &&
          std::ranges::binary_search(valueColumns_, column - 1) &&
          isWhole(line.cells[column - 1])) {
        fail(line, fmt::format("{} may be a remark, or the decimals of the number before it; {}",
                               shown(line, column), useSemicolons));
      }
    }
  }

  TableLine header_;
  const Names& globals_;
  char separator_;
  bool mayQuote_;
  SetStudy table_;
  std::vector<std::size_t> valueColumns_;
  std::vector<std::size_t> otherColumns_;
  std::optional<std::size_t> labelColumn_;
};

// Throws FileError too.
SetTable parseBytes(std::string bytes, const Names& globals, bool mayQuote) {
  const DecodedText decoded = decodeText(std::move(bytes));
  const Header header = findHeader(decoded.text, globals);
  std::vector<TableLine> lines = splitCells(decoded.text, header.separator);
  TableReader reader(lines[header.index], globals, header.separator, mayQuote);
  lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(header.index));
  SetTable table = reader.read(std::move(lines));
  if (!decoded.warning.empty()) {
    table.warnings.push_back(decoded.warning);
  }
  return table;
}

}  // namespace

SetTable parseSetTable(std::string bytes, const std::vector<std::string>& globals) {
  try {
    return parseBytes(std::move(bytes), globals, true);
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
}

SetTable withFileRead(const SetStudy& study, const std::filesystem::path& folder,
                      const std::vector<std::string>& globals) {
  if (study.file.empty()) {
    return {study};
  }
  if (!study.columns.empty() || !study.rows.empty()) {
    throw ModelError("a study has either a file, or columns and rows", {});
  }
  try {
    SetTable table =
        parseBytes(readRegularFile(folder / study.file), globals, !hasOutsideFile(study, folder));
    for (std::string& warning : table.warnings) {
      warning = fmt::format("{}: {}", study.file, warning);
    }
    return table;
  } catch (const FileError& error) {
    throw ModelError(fmt::format("{}: {}", study.file, error.what()), {});
  } catch (const ModelError& error) {
    throw ModelError(fmt::format("{}: {}", study.file, error.what()), {});
  }
}

bool hasOutsideFile(const SetStudy& study, const std::filesystem::path& folder) {
  return !study.file.empty() && liesOutside(folder / study.file, folder);
}

}  // namespace sojourn
