#pragma once

#include <filesystem>
#include <string>

#include "core/files/file_error.h"

namespace sojourn {

struct DecodedText {
  std::string text;     ///< UTF-8, without a byte-order mark, with "\n" between lines.
  std::string warning;  ///< Set where the encoding had to be assumed.
};

/// Accepts UTF-8, UTF-16, UTF-32 and Windows-1252, with any line ends. Throws FileError otherwise.
/// An encoding that the file has `declared` is used where the bytes are not Unicode.
DecodedText decodeText(std::string bytes, const std::string& declared = {});

/// Whether to wait for bytes that are not there yet, as a pipe's may not be.
enum class Waiting { Allowed, Never };

/// Reads a file of up to 256 MB. Throws FileError.
std::string readFileBytes(const std::filesystem::path& file, Waiting waiting = Waiting::Allowed);

/// Reads and decodes a file of up to 256 MB. Throws FileError.
DecodedText readTextFile(const std::filesystem::path& file);

}  // namespace sojourn
