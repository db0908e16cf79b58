#pragma once

#include <string>

namespace sojourn {

/// A file's name as UTF-8, for a title or a message. Bytes that are not UTF-8 are read in
/// `codePage`, and become '_' where that fails too.
std::string nameAsText(std::string bytes, const std::string& codePage = "WINDOWS-1252");

}  // namespace sojourn
