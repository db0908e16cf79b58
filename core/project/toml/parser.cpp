#include "core/project/toml/parser.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include <toml++/toml.h>

#include "core/language/ascii.h"
#include "core/project/toml/comments.h"

namespace sojourn::toml_text {
namespace {

class TreeBuilder {
 public:
  explicit TreeBuilder(std::string_view text) : text_(text) {
    for (std::size_t i = 0; i < text.size(); ++i) {
      if (continuesCharacter(text[i])) {
        continuations_.push_back(i - continuations_.size());
      } else if (text[i] == '\n') {
        lineStarts_.push_back(i + 1 - continuations_.size());
      }
    }
  }

  Node build(const toml::node& value) const {
    Node node;
    node.valueAt = offsetOf(value.source());
    node.keyAt = node.valueAt;
    if (const auto* table = value.as_table()) {
      node.section = !table->is_inline();
      for (const auto& [key, child] : *table) {
        node.add(key.str(), build(child));
        node.children.back().keyAt = offsetOf(key.source());
      }
      std::ranges::sort(node.children, {}, &Node::keyAt);
    } else if (const auto* array = value.as_array()) {
      node.kind = Kind::List;
      for (const toml::node& element : *array) {
        node.append(build(element));
      }
    } else {
      fillScalar(node, value);
    }
    return node;
  }

 private:
  std::size_t offsetOf(const toml::source_region& region) const {
    const std::size_t line = std::clamp<std::size_t>(region.begin.line, 1, lineStarts_.size());
    const std::size_t character = lineStarts_[line - 1] + std::max(region.begin.column, 1U) - 1;
    const auto extra = std::ranges::upper_bound(continuations_, character) - continuations_.begin();
    return std::min(character + extra, text_.size());
  }

  void fillScalar(Node& node, const toml::node& value) const {
    if (const auto* text = value.as_string()) {
      node.kind = Kind::String;
      node.text = text->get();
    } else if (const auto* flag = value.as_boolean()) {
      node.kind = Kind::Boolean;
      node.text = flag->get() ? "true" : "false";
    } else if (value.is_number()) {
      node.kind = Kind::Number;
      node.text = spellingInC(value, node.valueAt);
    } else {
      node.kind = Kind::Date;
    }
  }

  std::string spellingInC(const toml::node& number, std::size_t at) const {
    std::string written(text_.substr(at, text_.find_first_of(" \t\n,]}#", at) - at));
    if (const auto* whole = number.as_integer()) {
      return isPlainNumber(written) ? written : std::to_string(whole->get());
    }
    const double real = number.as_floating_point()->get();
    if (std::isnan(real)) {
      return "NAN";
    }
    if (std::isinf(real)) {
      return real > 0 ? "INFINITY" : "-INFINITY";
    }
    std::erase(written, '_');
    return written.substr(written.starts_with('+') ? 1 : 0);
  }

  // toml++ counts characters where the tree counts bytes.
  std::string_view text_;
  std::vector<std::size_t> lineStarts_{0};  ///< In characters.
  std::vector<std::size_t> continuations_;  ///< For each trailing byte, the characters begun.
};

}  // namespace

Document parse(std::string text) {
  Document document{.text = std::move(text)};
  const CommentsByOffset found = scanComments(document.text);
  try {
    document.root = TreeBuilder(document.text).build(toml::parse(document.text));
  } catch (const toml::parse_error& error) {
    const toml::source_position at = error.source().begin;
    std::string message(error.description());
    if (message.starts_with("Error")) {
      message.replace(0, std::string_view("Error").size(), "invalid TOML");
    }
    throw ModelError(Diagnostics{
        {.message = std::move(message),
         .filePosition = TextPosition{static_cast<int>(at.line), static_cast<int>(at.column)}}});
  }
  document.comments = attachComments(found, document.root, document.text);
  return document;
}

}  // namespace sojourn::toml_text
