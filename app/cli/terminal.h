#pragma once

#include <string>
#include <string_view>

namespace sojourn::cli {

/// Writes to standard output. False if its reader has gone; throws FileError for other failures.
bool writeOutput(std::string_view text);

/// Whether standard output is a pipe that nobody reads any more.
bool outputReaderIsGone();

/// Throws FileError if standard output is known to refuse writes.
void checkOutputWritable();

void writeError(std::string_view text);

/// Prints "sojourn: warning: message" on standard error.
void tell(std::string_view severity, std::string_view message);

/// The text with control characters made harmless, so that a file cannot command the terminal.
std::string printable(std::string_view text);

}  // namespace sojourn::cli
