#pragma once

#include <string>
#include <string_view>

#include "solvers/output/text_table.h"

// Pieces of a page. Each takes plain text, which stays text whatever it holds.
namespace sojourn::html {

std::string escaped(std::string_view text);

/// Nothing for an empty text. `tag` may carry attributes.
std::string element(std::string_view tag, std::string_view text);

/// Nothing for a table without rows. Columns that are empty throughout are left out.
std::string table(const TextTable& table, std::string_view style = "");

/// The picture is embedded as an image, in which a browser runs no script and loads no file.
std::string figure(std::string_view svg, std::string_view caption);

/// `body` is HTML already.
std::string page(std::string_view title, std::string_view body);

}  // namespace sojourn::html
