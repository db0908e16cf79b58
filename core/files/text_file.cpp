#include "core/files/text_file.h"

#include <algorithm>
#include <array>
#include <cerrno>
#include <cstdio>
#include <memory>
#include <string_view>
#include <system_error>
#include <utility>

#include <fcntl.h>
#include <fmt/format.h>
#include <iconv.h>

namespace sojourn {
namespace {

using namespace std::string_view_literals;

struct Conversion {
  std::string text;  ///< As far as the bytes were valid.
  bool complete = false;

  std::ptrdiff_t lastLine() const { return std::ranges::count(text, '\n') + 1; }
};

Conversion toUtf8(std::string& bytes, const char* encoding) {
  iconv_t converter = iconv_open("UTF-8", encoding);
  if (reinterpret_cast<std::intptr_t>(converter) == -1) {
    throw FileError(fmt::format("this system cannot read {}; save the file as UTF-8", encoding));
  }
  std::string text(bytes.size() * 3, '\0');
  char* in = bytes.data();
  char* out = text.data();
  std::size_t inLeft = bytes.size();
  std::size_t outLeft = text.size();
  iconv(converter, &in, &inLeft, &out, &outLeft);
  iconv_close(converter);
  text.resize(text.size() - outLeft);
  return {std::move(text), inLeft == 0};
}

// The encoding that a byte-order mark, or the zero halves of the first characters, give away.
const char* markedEncoding(std::string_view bytes) {
  constexpr auto marks = std::to_array<std::pair<std::string_view, const char*>>({
      {"\xEF\xBB\xBF", "UTF-8"},
      {"\xFF\xFE\0\0"sv, "UTF-32LE"},
      {"\0\0\xFE\xFF"sv, "UTF-32BE"},
      {"\xFF\xFE", "UTF-16LE"},
      {"\xFE\xFF", "UTF-16BE"},
  });
  for (const auto& [mark, encoding] : marks) {
    if (bytes.starts_with(mark)) {
      return encoding;
    }
  }
  if (bytes.size() >= 2 && (bytes[0] == 0) != (bytes[1] == 0)) {
    return bytes[0] == 0 ? "UTF-16BE" : "UTF-16LE";
  }
  return nullptr;
}

std::string withPlainLineEnds(std::string_view text) {
  std::string plain;
  plain.reserve(text.size());
  char previous = 0;
  for (const char c : text) {
    if (c != '\n' || previous != '\r') {
      plain += c == '\r' ? '\n' : c;
    }
    previous = c;
  }
  return plain;
}

// Such pairs of bytes are all but unknown in Windows-1252, so the text is damaged UTF-8.
bool hasUtf8Sequence(std::string_view bytes) {
  const auto startsSequence = [](unsigned char lead, unsigned char next) {
    return lead >= 0xC2 && lead <= 0xF4 && (next & 0xC0) == 0x80;
  };
  return std::ranges::adjacent_find(bytes, startsSequence) != bytes.end();
}

[[noreturn]] void failToRead() {
  throw FileError("cannot read the file: " + std::generic_category().message(errno));
}

}  // namespace

DecodedText decodeText(std::string bytes, const std::string& declared) {
  const char* marked = markedEncoding(bytes);
  const char* encoding = marked != nullptr ? marked : "UTF-8";
  Conversion conversion = toUtf8(bytes, encoding);
  std::string warning;
  if (!conversion.complete && marked == nullptr && !declared.empty()) {
    encoding = declared.c_str();
    conversion = toUtf8(bytes, encoding);
  } else if (!conversion.complete && marked == nullptr && !hasUtf8Sequence(bytes)) {
    warning = fmt::format(
        "line {} is not UTF-8, so the file was read as Windows-1252; if its letters look wrong, "
        "save it as UTF-8",
        conversion.lastLine());
    conversion = toUtf8(bytes, "WINDOWS-1252");
  }
  if (conversion.text.find('\0') != std::string::npos) {
    throw FileError("this is not a text file: it holds zero bytes");
  }
  if (!conversion.complete) {
    throw FileError(fmt::format("line {} is not valid {}; save the file as UTF-8",
                                conversion.lastLine(), encoding));
  }
  constexpr std::string_view mark = "\xEF\xBB\xBF";
  std::string_view text = conversion.text;
  while (text.starts_with(mark)) {
    text.remove_prefix(mark.size());
  }
  return {withPlainLineEnds(text), std::move(warning)};
}

std::string readFileBytes(const std::filesystem::path& file, Waiting waiting) {
  constexpr std::size_t largest = std::size_t{256} << 20;
  const auto close = [](std::FILE* open) { static_cast<void>(std::fclose(open)); };
  const std::unique_ptr<std::FILE, decltype(close)> stream(std::fopen(file.c_str(), "rb"), close);
  // Some of the kernel's files pass for regular ones, and still make a reader wait.
  if (!stream ||
      (waiting == Waiting::Never && fcntl(fileno(stream.get()), F_SETFL, O_NONBLOCK) != 0)) {
    failToRead();
  }
  std::string bytes;
  std::array<char, 16384> block{};
  while (const std::size_t count = std::fread(block.data(), 1, block.size(), stream.get())) {
    bytes.append(block.data(), count);
    if (bytes.size() > largest) {
      throw FileError("the file is larger than 256 MB");
    }
  }
  if (std::ferror(stream.get()) != 0) {
    failToRead();
  }
  return bytes;
}

DecodedText readTextFile(const std::filesystem::path& file) {
  return decodeText(readFileBytes(file));
}

}  // namespace sojourn
