#include "editors/code/code_text.h"

#include <algorithm>

namespace sojourn::editors {
namespace {

constexpr std::string_view space = " \t\r\n";

SourceRange trimmedRange(std::string_view code, SourceRange range) {
  while (range.begin < range.end && space.find(code[range.begin]) != std::string_view::npos) {
    ++range.begin;
  }
  while (range.begin < range.end && space.find(code[range.end - 1]) != std::string_view::npos) {
    --range.end;
  }
  return range;
}

}  // namespace

std::vector<SourceRange> splitAt(std::string_view code, std::string_view separator) {
  std::vector<SourceRange> parts;
  std::uint32_t begin = 0;
  int depth = 0;
  for (const Token& token : tokenize(code)) {
    depth += nestingChange(token);
    if (token.kind == TokenKind::End || (depth == 0 && token.text == separator)) {
      parts.push_back(trimmedRange(code, {begin, token.range.begin}));
      begin = token.range.end;
    }
  }
  return parts;
}

std::optional<CallText> splitCall(std::string_view code) {
  const std::vector<Token> tokens = tokenize(code);
  if (tokens.size() < 4 || tokens[0].kind != TokenKind::Name || tokens[1].text != "(") {
    return {};
  }
  std::size_t close = 1;
  for (int depth = 1; depth > 0 && close + 1 < tokens.size();) {
    depth += nestingChange(tokens[++close]);
  }
  if (close + 2 != tokens.size() || tokens[close].text != ")") {
    return {};
  }
  const SourceRange inside{tokens[1].range.end, tokens[close].range.begin};
  CallText call{std::string(tokens[0].text), splitAt(textAt(code, inside), ",")};
  for (SourceRange& argument : call.arguments) {
    argument = {argument.begin + inside.begin, argument.end + inside.begin};
  }
  return call;
}

TypeText splitType(std::string_view type) {
  const std::size_t bracket = std::min(type.find('['), type.size());
  return {trimmed(type.substr(0, bracket)), trimmed(type.substr(bracket))};
}

std::string sizesOf(std::string_view dimensions) {
  std::string sizes;
  int depth = 0;
  for (const char c : dimensions) {
    if (c == '[' && depth++ == 0) {
      sizes += sizes.empty() ? "" : ", ";
    } else if (c != ']' || --depth > 0) {
      sizes += c;
    }
  }
  return sizes;
}

std::string dimensionsOf(std::string_view sizes) {
  std::string dimensions;
  for (const SourceRange size : splitAt(sizes, ",")) {
    if (size.begin != size.end) {
      dimensions += "[" + textAt(sizes, size) + "]";
    }
  }
  return dimensions;
}

}  // namespace sojourn::editors
