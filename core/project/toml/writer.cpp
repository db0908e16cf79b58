#include "core/project/toml/writer.h"

#include <algorithm>
#include <utility>

#include <fmt/format.h>

#include "core/project/toml/comments.h"

namespace sojourn::toml_text {
namespace {

constexpr std::size_t longestInline = 80;

bool needsEscape(unsigned char c) { return (c < 0x20 && c != '\n' && c != '\t') || c == 0x7F; }

std::string escaped(std::string_view text, bool keepLineBreaks) {
  std::string result;
  for (const char c : text) {
    if (c == '"' || c == '\\') {
      result += {'\\', c};
    } else if (c == '\n' && !keepLineBreaks) {
      result += "\\n";
    } else if (needsEscape(c)) {
      result += fmt::format("\\u{:04X}", static_cast<int>(c));
    } else {
      result += c;
    }
  }
  return result;
}

std::string formatKey(const std::string& key) {
  constexpr std::string_view bare =
      "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789_-";
  const bool isBare = !key.empty() && key.find_first_not_of(bare) == std::string::npos;
  return isBare ? key : '"' + escaped(key, false) + '"';
}

std::string formatString(const std::string& text) {
  if (text.find('\n') == std::string::npos) {
    return '"' + escaped(text, false) + '"';
  }
  const bool fitsLiteral = text.find("'''") == std::string::npos && !text.ends_with('\'') &&
                           std::ranges::none_of(text, needsEscape);
  return fitsLiteral ? "'''\n" + text + "'''" : "\"\"\"\n" + escaped(text, true) + R"(""")";
}

bool isShort(const Node& node) {
  const std::string text = formatInline(node);
  return text.size() <= longestInline && text.find('\n') == std::string::npos;
}

class Writer {
 public:
  explicit Writer(Comments comments) : comments_(std::move(comments)) {}

  std::string write(const Node& root) {
    writeEntries(root, {}, "");
    if (comments_.contains({})) {
      text_ += '\n';
      writeAbove({}, "");
    }
    return std::move(text_);
  }

 private:
  void writeEntries(const Node& section, const KeyPath& path, const std::string& prefix) {
    for (const Node& child : section.children) {
      if (!child.section) {
        writeKey(child, path / child.key);
      }
    }
    for (const Node& child : section.children) {
      if (child.section) {
        writeSection(child, path / child.key, prefix + formatKey(child.key));
      }
    }
  }

  void writeSection(const Node& section, const KeyPath& path, const std::string& name) {
    if (hasHeader(section)) {
      text_ += '\n';
      writeAbove(path, "");
      endLine(path, "[" + name + "]");
    }
    writeEntries(section, path, name + ".");
  }

  void writeKey(const Node& node, const KeyPath& path) {
    writeAbove(path, "");
    text_ += formatKey(node.key) + " = ";
    if (!spreadsOverLines(node, path)) {
      endLine(path, formatInline(node));
      return;
    }
    text_ += "[\n";
    for (const Node& element : node.children) {
      writeAbove(path / element.key, "  ");
      endLine(path / element.key, "  " + formatInline(element) + ",");
    }
    endLine(path, "]");
  }

  bool spreadsOverLines(const Node& node, const KeyPath& path) const {
    const auto needsLine = [&](const Node& element) {
      return element.kind == Kind::Table || comments_.contains(path / element.key);
    };
    return node.kind == Kind::List &&
           (std::ranges::any_of(node.children, needsLine) || !isShort(node));
  }

  void writeAbove(const KeyPath& path, std::string_view indent) {
    if (const auto found = comments_.find(path); found != comments_.end()) {
      for (const std::string& line : found->second.above) {
        text_ += fmt::format("{}{}\n", indent, line);
      }
    }
  }

  void endLine(const KeyPath& path, const std::string& content) {
    text_ += content;
    const auto found = comments_.find(path);
    if (found != comments_.end() && !found->second.beside.empty()) {
      text_ += "  " + found->second.beside;
    }
    text_ += '\n';
  }

  Comments comments_;
  std::string text_;
};

}  // namespace

std::string formatInline(const Node& node) {
  if (node.isScalar()) {
    return node.kind == Kind::String ? formatString(node.text) : node.text;
  }
  std::string items;
  for (const Node& child : node.children) {
    items += items.empty() ? "" : ", ";
    items += node.kind == Kind::Table ? formatKey(child.key) + " = " : "";
    items += formatInline(child);
  }
  if (node.kind == Kind::List) {
    return "[" + items + "]";
  }
  return items.empty() ? "{}" : "{ " + items + " }";
}

std::string format(const Node& root, const Comments& comments) {
  return Writer(settleComments(comments, root)).write(root);
}

Node inlineIfShort(Node table) {
  table.section = !isShort(table);
  return table;
}

}  // namespace sojourn::toml_text
