#include "solvers/common/archive.h"

#include <bit>

#include "core/files/file_error.h"
#include "core/project/common.h"

namespace sojourn {

void Archive::require(bool fits) {
  if (!fits) {
    throw FileError("the data is damaged, or belongs to another model or version");
  }
}

std::uint8_t Archive::byte(std::uint8_t value) {
  if (!reading_) {
    written_.push_back(static_cast<char>(value));
    return value;
  }
  require(!unread_.empty());
  value = static_cast<std::uint8_t>(unread_.front());
  unread_.remove_prefix(1);
  return value;
}

// Seven bits a byte, the lowest first. The eighth says that more follow.
std::uint64_t Archive::number(std::uint64_t value) {
  std::uint64_t result = 0;
  for (int shift = 0;; shift += 7, value >>= 7) {
    require(shift < 64);
    const std::uint8_t part = byte((value & 0x7F) | (value > 0x7F ? 0x80 : 0));
    result |= std::uint64_t{part & 0x7FU} << shift;
    if (part <= 0x7F) {
      return result;
    }
  }
}

// Every element takes a byte at least, so a wrong count cannot ask for all memory.
std::size_t Archive::count(std::size_t value) {
  const std::uint64_t result = number(value);
  require(!reading_ || result <= unread_.size());
  return result;
}

void Archive::standard(double& value) {
  const auto bits = std::bit_cast<std::uint64_t>(value);
  std::uint64_t result = 0;
  for (int shift = 0; shift < 64; shift += 8) {
    result |= std::uint64_t{byte(static_cast<std::uint8_t>(bits >> shift))} << shift;
  }
  value = std::bit_cast<double>(result);
}

void Archive::standard(std::string& text) {
  const std::size_t size = count(text.size());
  if (reading_) {
    text = unread_.substr(0, size);
    unread_.remove_prefix(size);
  } else {
    written_ += text;
  }
}

void transfer(Archive& archive, SourceRange& range) { archive(range.begin, range.end); }
void transfer(Archive& archive, TextPosition& position) { archive(position.line, position.column); }
void transfer(Archive& archive, NamedCode& code) { archive(code.name, code.code); }

void transfer(Archive& archive, Diagnostic& diagnostic) {
  archive(diagnostic.severity, diagnostic.message, diagnostic.path, diagnostic.range,
          diagnostic.marking, diagnostic.filePosition, diagnostic.slip, diagnostic.about);
}

std::uint64_t checksumOf(std::string_view bytes) {
  std::uint64_t sum = 0xCBF29CE484222325;
  for (const char c : bytes) {
    sum = (sum ^ static_cast<unsigned char>(c)) * 0x100000001B3;
  }
  return sum;
}

}  // namespace sojourn
