#pragma once

#include <string>
#include <string_view>
#include <vector>

// TOML as an ordered tree that keeps each number's spelling. It knows nothing of projects.
namespace sojourn::toml_text {

enum class Kind { String, Number, Boolean, Date, List, Table };

struct Node {
  Kind kind = Kind::Table;
  std::string key;   ///< In a list that was read, the index from 0.
  std::string text;  ///< A scalar's value.
  std::vector<Node> children;
  bool section = false;     ///< A table with a [header], as opposed to an inline one.
  std::size_t keyAt = 0;    ///< Offsets in the text that was read.
  std::size_t valueAt = 0;  ///< For a section, the offset of its header.

  bool isScalar() const { return kind != Kind::List && kind != Kind::Table; }
  const Node* find(std::string_view name) const;

  /// Appends a child, which is given the key.
  void add(std::string_view name, Node child);
  void append(Node element);

  /// Like add(), but leaves out an empty string, list or table.
  void addUnlessEmpty(std::string_view name, Node child);
};

Node string(std::string text);
Node list();
Node section();

/// A number or a boolean where the text reads back unchanged as one, and otherwise a string.
Node scalar(std::string text);

/// Whether TOML and C both read the text as the same decimal number.
bool isPlainNumber(std::string_view text);

}  // namespace sojourn::toml_text
