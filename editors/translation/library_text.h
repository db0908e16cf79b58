#pragma once

#include <QString>
#include <cstdint>
#include <string_view>

// The solver library knows no Qt, and words its labels in English. These give them in the window's
// language, and leave as it is whatever they do not know.
namespace sojourn::editors {

/// A heading, title, option's label or the like: "steady state", "over [0, 2]".
QString libraryText(std::string_view english);

/// An option's help, which may list a default for each solver.
QString libraryHelp(std::string_view english);

/// What describeResult() says: "up, at 2, variance".
QString libraryResult(std::string_view english);

/// The title of a table of an analysis: "Sensitivity of up, at 2".
QString libraryTitle(std::string_view english);

/// What describeWork() says.
QString libraryWork(std::string_view english);

/// What describeRequest() says.
QString libraryRequest(std::string_view english);

/// "1,234,567", with spaces in languages that would take a comma for a decimal sign.
QString countText(std::uint64_t count);

}  // namespace sojourn::editors
