#include "solvers/report/html.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/files/markup_text.h"

namespace sojourn::html {
namespace {

constexpr std::string_view styleSheet = R"(
body { font: 15px/1.5 system-ui, sans-serif; color: #1d232b; background: #fff;
       max-width: 62rem; margin: 2.5rem auto; padding: 0 1.5rem; }
h1 { font-size: 1.9rem; margin-bottom: .3rem; }
h2 { font-size: 1.35rem; margin-top: 2.6rem; border-bottom: 1px solid #c9cfd6; }
h3 { font-size: 1.08rem; margin: 1.8rem 0 .4rem; }
h2, h3, caption { break-after: avoid; }
p { margin: .4rem 0; }
nav a { margin-right: 1.2rem; color: #0b5cad; }
.scroll { overflow-x: auto; margin: 1rem 0 .4rem; }
table { border-collapse: collapse; font-variant-numeric: tabular-nums; font-size: .92rem; }
caption { text-align: left; font-weight: 600; padding-bottom: .3rem; white-space: nowrap; }
th, td { text-align: left; vertical-align: top; padding: .15rem 1.3rem .15rem 0; }
td.number { white-space: nowrap; }
thead { border-top: 1.5px solid; border-bottom: 1px solid; }
tbody { border-bottom: 1.5px solid; }
pre, .code td { font: .85rem/1.5 ui-monospace, monospace; white-space: pre-wrap; }
pre { background: #f4f6f8; padding: .7rem 1rem; }
figure { margin: 1.2rem 0; break-inside: avoid; }
img { max-width: 100%; }
figcaption, .aside { color: #56606b; font-size: .9rem; }
.warning { border-left: 4px solid #c2410c; background: #fff4ed; padding: .4rem .8rem; }
)";

std::string base64(std::string_view bytes) {
  constexpr std::string_view alphabet =
      "ABCDEFGHIJKLMNOPQRSTUVWXYZabcdefghijklmnopqrstuvwxyz0123456789+/";
  std::string text;
  for (std::size_t at = 0; at < bytes.size(); at += 3) {
    unsigned group = 0;
    for (std::size_t i = at; i < at + 3; ++i) {
      group = group << 8 | (i < bytes.size() ? static_cast<unsigned char>(bytes[i]) : 0);
    }
    for (std::size_t i = 0; i < 4; ++i) {
      text += at + i <= bytes.size() ? alphabet[group >> (18 - 6 * i) & 63] : '=';
    }
  }
  return text;
}

bool isNumber(const std::string& cell) {
  return !cell.empty() && cell.find_first_not_of("0123456789.e+-[], ") == std::string::npos;
}

}  // namespace

std::string escaped(std::string_view text) {
  std::string safe;
  for (const char c : fitForMarkup(text)) {
    if (std::string_view("&<>\"'").find(c) != std::string_view::npos) {
      safe += fmt::format("&#{};", static_cast<int>(c));
    } else {
      safe += c;
    }
  }
  return safe;
}

std::string element(std::string_view tag, std::string_view text) {
  return text.empty()
             ? ""
             : fmt::format("<{}>{}</{}>\n", tag, escaped(text), tag.substr(0, tag.find(' ')));
}

std::string table(const TextTable& table, std::string_view style) {
  if (table.rows.empty()) {
    return {};
  }
  std::vector<std::size_t> shown;
  for (std::size_t column = 0; column < table.header.size(); ++column) {
    if (std::ranges::any_of(table.rows, [&](const TextRow& row) {
          return column < row.size() && !row[column].empty();
        })) {
      shown.push_back(column);
    }
  }
  std::string text = fmt::format("<div class=\"scroll\"><table class=\"{}\">\n{}<thead><tr>", style,
                                 element("caption", table.title));
  for (const std::size_t column : shown) {
    text += "<th>" + escaped(table.header[column]) + "</th>";
  }
  text += "</tr></thead>\n<tbody>\n";
  for (const TextRow& row : table.rows) {
    text += "<tr>";
    for (const std::size_t column : shown) {
      const std::string cell = column < row.size() ? row[column] : "";
      text += (isNumber(cell) ? "<td class=\"number\">" : "<td>") + escaped(cell) + "</td>";
    }
    text += "</tr>\n";
  }
  text += "</tbody></table></div>\n";
  for (const std::string& note : table.notes) {
    text += element(note.starts_with("NOT ") ? R"(p class="warning")" : R"(p class="aside")", note);
  }
  return text;
}

std::string figure(std::string_view svg, std::string_view caption) {
  return fmt::format("<figure><img alt=\"{}\" src=\"data:image/svg+xml;base64,{}\">{}</figure>\n",
                     escaped(caption), base64(svg), element("figcaption", caption));
}

std::string page(std::string_view title, std::string_view body) {
  return fmt::format(R"(<!DOCTYPE html>
<html lang="en">
<head>
<meta charset="utf-8">
<meta name="viewport" content="width=device-width, initial-scale=1">
<meta http-equiv="Content-Security-Policy"
      content="default-src 'none'; img-src data:; style-src 'unsafe-inline'">
<title>{}</title>
<style>{}</style>
</head>
<body>
{}</body>
</html>
)",
                     escaped(title), styleSheet, body);
}

}  // namespace sojourn::html
