#pragma once

#include <optional>
#include <string>
#include <vector>

// What a column of a study's table is for.
namespace sojourn {

/// The global that a heading names. Its case may be off, where that leaves no doubt.
std::optional<std::string> globalOf(const std::string& heading,
                                    const std::vector<std::string>& globals);

bool headsLabels(const std::string& heading);
bool headsRemarks(const std::string& heading);

/// Whether a cell is a number, a truth value or a formula of the globals, and not prose or a date.
bool looksLikeValue(const std::string& cell, const std::vector<std::string>& globals);

/// Whether a column that names no global may have been meant for one, so that passing it over
/// would solve other experiments than its author's.
bool mayMeanGlobal(const std::string& heading, bool holdsValues,
                   const std::vector<std::string>& globals);

}  // namespace sojourn
