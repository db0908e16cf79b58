#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/project/common.h"
#include "core/project/toml/parser.h"

namespace sojourn::file_format {

/// A value in the file being read, which may be absent. Asking for the wrong kind of value records
/// a problem and gives an empty one, so that one reading finds every problem.
class Field {
 public:
  Field(const toml_text::Document& document, Diagnostics& problems);

  explicit operator bool() const { return present_; }
  bool isTable() const { return present_ && node_->kind == toml_text::Kind::Table; }
  bool isList() const { return present_ && node_->kind == toml_text::Kind::List; }
  const std::string& key() const { return path_.back(); }

  Field operator[](std::string_view key) const;
  Field required(std::string_view key) const;

  /// Checks that this is a table with no other keys than these.
  void allow(const std::vector<std::string>& keys) const;

  Code code() const;
  std::string text() const;
  bool flag() const;
  double number() const;
  std::vector<std::string> names() const;

  /// A string that must be one of `choices`. Empty if it is absent or another.
  std::string choice(const std::vector<std::string>& choices) const;

  std::vector<Field> entries() const;
  std::vector<Field> elements() const;

  /// The two elements of a list such as `shape`, or two absent fields.
  std::pair<Field, Field> pair(std::string_view shape) const;

  void fail(std::string message) const;

 private:
  Field child(const toml_text::Node& node) const;
  std::vector<Field> children() const;
  bool expect(bool isRight, std::string_view what) const;

  const toml_text::Document* document_;
  Diagnostics* problems_;
  const toml_text::Node* node_;  ///< Where absent, the nearest enclosing value.
  bool present_ = true;
  KeyPath path_;
};

/// The elements of a list, of which a lone one may stand without the brackets.
inline std::vector<Field> oneOrMore(const Field& field) {
  return field && !field.isList() ? std::vector{field} : field.elements();
}

}  // namespace sojourn::file_format
