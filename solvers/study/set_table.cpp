#include "solvers/study/set_table.h"

#include <optional>
#include <stdexcept>
#include <utility>

#include <fmt/format.h>

#include "core/files/text_file.h"
#include "solvers/study/constants.h"
#include "solvers/study/table_cells.h"

namespace sojourn {
namespace {

using Names = std::vector<std::string>;

struct Line {
  int number = 1;
  std::vector<std::string> cells;
  bool unclosedQuote = false;
};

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

// As RFC 4180 has it, with any separator. Spaces as the separator may come in runs.
std::vector<Line> split(std::string_view text, char separator, std::size_t mostLines) {
  std::vector<Line> lines;
  Line line;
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

// The global that a heading names. Its case may be off, where that leaves no doubt.
std::optional<std::string> globalOf(const std::string& heading, const Names& globals) {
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

bool isLabel(const std::string& heading) {
  const std::string word = lowerCase(heading);
  return word == "label" || word == "name" || word == "experiment";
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
    const std::vector<Line> lines = split(text, separator, linesSearched);
    for (std::size_t index = 0; index < lines.size(); ++index) {
      Header header{separator, index};
      for (const std::string& cell : lines[index].cells) {
        if (globalOf(cell, globals)) {
          ++header.merit.first;
        } else if (!cell.empty() && !isLabel(cell)) {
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

[[noreturn]] void fail(const Line& line, const std::string& message) {
  throw ModelError(fmt::format("line {}: {}", line.number, message), {});
}

class TableReader {
 public:
  TableReader(const Line& header, const Names& globals) : header_(header) {
    for (std::size_t column = 0; column < header.cells.size(); ++column) {
      const std::string& heading = header.cells[column];
      if (const auto global = globalOf(heading, globals)) {
        if (std::ranges::count(table_.columns, *global) != 0) {
          fail(header, fmt::format("there are two columns for '{}'", *global));
        }
        table_.columns.push_back(*global);
        valueColumns_.push_back(column);
      } else if (isLabel(heading) && !labelColumn_) {
        labelColumn_ = column;
      } else if (!heading.empty()) {
        fail(header,
             fmt::format("there is no global '{}'{}", heading, didYouMean(heading, globals)));
      }
    }
  }

  SetStudy read(std::vector<Line> lines, char separator) {
    std::erase_if(lines, [&](const Line& line) { return isPassedOver(line); });
    NumberStyle style(separator);
    for (const Line& line : lines) {
      checkShape(line);
      for (const std::size_t column : valueColumns_) {
        style.learn(line.cells[column]);
      }
    }
    for (const Line& line : lines) {
      SetRow row{labelColumn_ && *labelColumn_ < line.cells.size() ? line.cells[*labelColumn_]
                                                                   : ""};
      for (const std::size_t column : valueColumns_) {
        try {
          row.values.push_back(style.codeOf(line.cells[column]));
        } catch (const std::invalid_argument& refusal) {
          fail(line, fmt::format("'{}' under '{}' {}", line.cells[column], header_.cells[column],
                                 refusal.what()));
        }
      }
      table_.rows.push_back(std::move(row));
    }
    if (table_.rows.empty()) {
      fail(header_, "no row follows the headings");
    }
    if (const std::string& last = table_.rows.back().label;
        lowerCase(last) == "total" || lowerCase(last) == "sum") {
      fail(lines.back(),
           fmt::format(
               "'{}' looks like a sum of the rows above; remove the row, or give it another label",
               last));
    }
    return table_;
  }

 private:
  // Empty rows, rules, repeated headings, and remarks where no label could be meant.
  bool isPassedOver(const Line& line) const {
    const auto isRule = [](const std::string& cell) {
      return cell.empty() ||
             (cell.size() > 2 && cell.find_first_not_of("-:=`") == std::string::npos);
    };
    if (std::ranges::all_of(line.cells, isRule) || line.cells == header_.cells) {
      return true;
    }
    const bool mayBeLabel = labelColumn_ == 0U && line.cells.size() >= header_.cells.size();
    return line.cells[0].starts_with("# ") && !mayBeLabel;
  }

  void checkShape(const Line& line) const {
    if (line.unclosedQuote) {
      fail(line, "a quotation mark is not closed");
    }
    if (line.cells.size() <= valueColumns_.back()) {
      fail(line, fmt::format("the row ends before the column '{}'", table_.columns.back()));
    }
    for (std::size_t column = 0; column < line.cells.size(); ++column) {
      if (!line.cells[column].empty() &&
          (column >= header_.cells.size() || header_.cells[column].empty())) {
        fail(line, fmt::format("'{}' stands under no heading; with decimal commas, separate the "
                               "cells by semicolons",
                               line.cells[column]));
      }
    }
  }

  Line header_;
  SetStudy table_;
  std::vector<std::size_t> valueColumns_;
  std::optional<std::size_t> labelColumn_;
};

SetStudy parseDecoded(std::string_view text, const Names& globals) {
  const Header header = findHeader(text, globals);
  std::vector<Line> lines = split(text, header.separator, SIZE_MAX);
  TableReader reader(lines[header.index], globals);
  lines.erase(lines.begin(), lines.begin() + static_cast<std::ptrdiff_t>(header.index));
  return reader.read(std::move(lines), header.separator);
}

}  // namespace

SetStudy parseSetTable(std::string bytes, const std::vector<std::string>& globals) {
  try {
    return parseDecoded(decodeText(std::move(bytes)).text, globals);
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
}

SetStudy withFileRead(const SetStudy& study, const std::filesystem::path& folder,
                      const std::vector<std::string>& globals) {
  if (study.file.empty()) {
    return study;
  }
  if (!study.columns.empty() || !study.rows.empty()) {
    throw ModelError("a study has either a file, or columns and rows", {});
  }
  try {
    return parseDecoded(readTextFile(folder / study.file).text, globals);
  } catch (const FileError& error) {
    throw ModelError(fmt::format("{}: {}", study.file, error.what()), {});
  } catch (const ModelError& error) {
    throw ModelError(fmt::format("{}: {}", study.file, error.what()), {});
  }
}

}  // namespace sojourn
