#pragma once

#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/exchange/common/xml_file.h"
#include "core/project/common.h"

namespace sojourn::mobius {

/// An element of the container in which Möbius stores its Java objects. A superclass is a nested
/// element, so a field is looked for at any depth. What is missing or malformed throws ModelError,
/// with the file, line and column.
class Stored {
 public:
  /// Undoes the cutting of long strings, which leaves the files short of being XML.
  static Stored parse(std::string bytes, const std::string& fileName);

  /// A field's name, or a class's without its package.
  std::string_view id() const;
  std::string_view fullId() const { return node_.attribute("id").value(); }
  bool isClass() const { return std::string_view(node_.name()) == "class"; }
  pugi::xml_node node() const { return node_; }

  /// The first field or class of that name inside this one.
  std::optional<Stored> find(std::string_view id) const;
  Stored at(std::string_view id) const;

  std::vector<Stored> children() const;
  std::vector<Stored> children(std::string_view id) const;

  /// Empty for a null.
  std::string text() const;
  std::vector<std::string> texts() const;  ///< Of a vector.
  std::int64_t integer() const;
  double real() const;
  bool flag() const;
  Point point() const;

  /// For fields that older files lack.
  std::string textOr(std::string_view id, const std::string& otherwise = {}) const;
  bool isSet(std::string_view id) const;

  /// "Atomic/queue/queue.san:12:3".
  std::string place() const { return file_->placeOf(node_); }
  const Diagnostics& fileWarnings() const { return file_->warnings(); }
  [[noreturn]] void fail(std::string message) const { file_->fail(node_, std::move(message)); }

 private:
  Stored(std::shared_ptr<const XmlFile> file, pugi::xml_node node)
      : file_(std::move(file)), node_(node) {}

  std::shared_ptr<const XmlFile> file_;
  pugi::xml_node node_;
};

}  // namespace sojourn::mobius
