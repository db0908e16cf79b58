#include "core/project_file/source_map.h"

#include <charconv>

#include "core/project/toml/parser.h"

namespace sojourn {
namespace {

using toml_text::Node;

// How many bytes of the file, and of the string's value, one character or escape takes.
struct Stride {
  std::size_t written = 1;
  std::size_t meant = 1;
};

Stride strideOfEscape(std::string_view escape) {
  const char letter = escape[1];
  if (letter == 'u' || letter == 'U') {
    const std::size_t length = letter == 'u' ? 6 : 10;
    unsigned code = 0;
    std::from_chars(escape.data() + 2, escape.data() + length, code, 16);
    std::size_t bytes = 1;
    for (const unsigned limit : {0x80U, 0x800U, 0x10000U}) {
      bytes += code >= limit ? 1 : 0;
    }
    return {length, bytes};
  }
  if (letter == ' ' || letter == '\t' || letter == '\n') {
    return {escape.find_first_not_of(" \t\n", 1), 0};
  }
  return {2, 1};
}

std::size_t offsetInFile(std::string_view text, const Node& node, std::size_t offsetInValue) {
  const std::size_t wanted = std::min(offsetInValue, node.text.size());
  std::size_t at = node.valueAt;
  if (node.kind != toml_text::Kind::String) {
    return at;
  }
  const char quote = text[at];
  const bool multiLine = text.substr(at, 3) == std::string(3, quote);
  at += multiLine ? 3 : 1;
  at += multiLine && text[at] == '\n' ? 1 : 0;
  for (std::size_t passed = 0;;) {
    const Stride stride =
        quote == '"' && text[at] == '\\' ? strideOfEscape(text.substr(at)) : Stride();
    passed += stride.meant;
    if (passed > wanted) {
      return at;
    }
    at += stride.written;
  }
}

// `P = 1` stands for P.initial, `K = 4` for K.value, and a lone value for a list's first.
bool isImplied(const Node& node, const std::string& key) {
  return node.kind != toml_text::Kind::List &&
         (key == "0" || (node.isScalar() && (key == "initial" || key == "value")));
}

}  // namespace

TextPosition SourceMap::locate(const Diagnostic& diagnostic) const {
  if (diagnostic.filePosition || !document_) {
    return diagnostic.filePosition.value_or(TextPosition());
  }
  const std::string& text = document_->text;
  const Node* node = &document_->root;
  for (const std::string& key : diagnostic.path) {
    if (const Node* child = node->find(key)) {
      node = child;
    } else if (!isImplied(*node, key)) {
      return positionOf(text, node->keyAt);
    }
  }
  if (diagnostic.range && node->isScalar()) {
    return positionOf(text, offsetInFile(text, *node, diagnostic.range->begin));
  }
  return positionOf(text, node->keyAt);
}

}  // namespace sojourn
