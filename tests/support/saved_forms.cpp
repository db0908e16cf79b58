#include "tests/support/saved_forms.h"

#include <stdexcept>

#include <iconv.h>

namespace sojourn::test {

std::string SavedForm::bytesOf(const std::string& text) const {
  std::string source = marked ? "\uFEFF" : "";
  for (const char c : text) {
    source += c == '\n' ? lineEnd : std::string(1, c);
  }
  std::string bytes(4 * source.size(), '\0');
  char* in = source.data();
  char* out = bytes.data();
  std::size_t inLeft = source.size();
  std::size_t outLeft = bytes.size();
  iconv_t converter = iconv_open(encoding.c_str(), "UTF-8");
  iconv(converter, &in, &inLeft, &out, &outLeft);
  iconv_close(converter);
  if (inLeft != 0) {
    throw std::invalid_argument("the text cannot be written in " + encoding);
  }
  bytes.resize(bytes.size() - outLeft);
  return bytes;
}

const std::vector<SavedForm>& savedForms() {
  static const std::vector<SavedForm> forms{
      {"UTF-8 with a mark", "UTF-8", "\n", true},
      {"CRLF", "UTF-8", "\r\n"},
      {"CR", "UTF-8", "\r"},
      {"Notepad's Unicode", "UTF-16LE", "\r\n", true},
      {"UTF-16BE", "UTF-16BE", "\n", true},
      {"UTF-16LE without a mark", "UTF-16LE"},
      {"UTF-32", "UTF-32LE", "\n", true},
      {"Windows-1252", "WINDOWS-1252"},
      {"Notepad's ANSI", "WINDOWS-1252", "\r\n"},
  };
  return forms;
}

const std::vector<std::string>& oddFileNames() {
  static const std::vector<std::string> names{"my café – 東京", "cafe\u0301", "caf\xE9",
                                              "\x81 é \xE9"};
  return names;
}

}  // namespace sojourn::test
