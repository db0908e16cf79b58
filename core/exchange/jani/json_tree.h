#pragma once

#include <cstdint>
#include <initializer_list>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn::jani {

class Json;

/// A JSON text whose values know where they stand in it.
class JsonTree {
 public:
  enum class Kind : std::uint8_t { Null, Boolean, Integer, Real, Text, List, Object };

  struct Item {
    Kind kind = Kind::Null;
    std::string key;
    std::string text;
    double number = 0;
    std::size_t begin = 0;
    std::size_t end = 0;
    std::size_t parent = 0;
    std::vector<std::size_t> children;
    mutable bool asked = false;  ///< For by its key.
  };

  /// Throws ModelError, with a position, if the text is not JSON or has a key twice.
  explicit JsonTree(std::string text);

  Json root() const;

  /// The first value of each key that begins with "x-", but not those inside another.
  std::vector<Json> extensions() const;

 private:
  friend class Json;

  std::string text_;
  std::vector<Item> items_;
};

/// A value in a tree, or an absent one. Asking for what it is not throws ModelError with its place.
class Json {
 public:
  Json() = default;
  Json(const JsonTree& tree, std::size_t index) : tree_(&tree), index_(index) {}

  explicit operator bool() const { return tree_ != nullptr; }
  bool is(JsonTree::Kind kind) const { return tree_ != nullptr && item().kind == kind; }

  /// Absent if the key is, or if this is.
  Json operator[](std::string_view key) const;
  Json required(std::string_view key) const;

  /// None if this is absent.
  std::vector<Json> elements() const;

  const std::string& text() const;
  double number() const { return item().number; }

  /// False if this is absent.
  bool flag() const;

  /// Its "op", or nothing if it has none or is no object.
  std::string_view operation() const;

  /// Throws if it has another key, but for "comment" and those that begin with "x-".
  void allow(std::initializer_list<std::string_view> keys) const;

  /// Likewise if it has a key that has not been asked for.
  void allowOnlyAsked() const;

  const std::string& key() const { return item().key; }

  /// As it stands in the file.
  std::string_view source() const;

  /// With the line and column, and the path at the end of the message.
  Diagnostic remark(Severity severity, std::string_view message) const;
  [[noreturn]] void fail(std::string_view message) const;

 private:
  const JsonTree::Item& item() const { return tree_->items_[index_]; }
  void expect(JsonTree::Kind kind, std::string_view words) const;
  std::string path() const;
  void refuseOthers(std::initializer_list<std::string_view> keys, bool sparesAsked) const;

  const JsonTree* tree_ = nullptr;
  std::size_t index_ = 0;
};

}  // namespace sojourn::jani
