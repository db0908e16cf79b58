#include "core/project/toml/node.h"

#include <algorithm>
#include <cmath>
#include <cstdint>
#include <utility>

#include "core/language/parse_number.h"

namespace sojourn::toml_text {
namespace {

bool skipOneOf(std::string_view& text, std::string_view characters) {
  const bool found = !text.empty() && characters.find(text.front()) != std::string_view::npos;
  text.remove_prefix(found ? 1 : 0);
  return found;
}

bool skipDigits(std::string_view& text) {
  const std::size_t count = std::min(text.find_first_not_of("0123456789"), text.size());
  text.remove_prefix(count);
  return count > 0;
}

}  // namespace

const Node* Node::find(std::string_view name) const { return findBy(children, name, &Node::key); }

void Node::add(std::string_view name, Node child) {
  child.key = name;
  children.push_back(std::move(child));
}

void Node::append(Node element) { add(std::to_string(children.size()), std::move(element)); }

void Node::addUnlessEmpty(std::string_view name, Node child) {
  if (!child.text.empty() || !child.children.empty()) {
    add(name, std::move(child));
  }
}

Node string(std::string text) { return {.kind = Kind::String, .text = std::move(text)}; }

Node list() { return {.kind = Kind::List}; }

Node section() { return {.section = true}; }

Node scalar(std::string text) {
  Node node = string(std::move(text));
  if (node.text == "true" || node.text == "false") {
    node.kind = Kind::Boolean;
  } else if (isPlainNumber(node.text)) {
    node.kind = Kind::Number;
  }
  return node;
}

bool isPlainNumber(std::string_view text) {
  constexpr std::size_t longest = 60;
  std::string_view rest = text;
  skipOneOf(rest, "-");
  if (text.size() > longest || !(skipOneOf(rest, "0") || skipDigits(rest))) {
    return false;
  }
  if (rest.empty()) {
    return parseNumber<std::int64_t>(text).value_or(INT64_MIN) != INT64_MIN;
  }
  if (skipOneOf(rest, ".") && !skipDigits(rest)) {
    return false;
  }
  const auto real = parseNumber<double>(text);
  return (rest.empty() || skipOneOf(rest, "eE")) && real && (*real == 0 || std::isnormal(*real));
}

}  // namespace sojourn::toml_text
