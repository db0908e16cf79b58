#pragma once

#include <filesystem>
#include <string>
#include <vector>

#include <pugixml.hpp>

#include "core/files/text_file.h"
#include "core/language/diagnostic.h"

namespace sojourn {

/// A well-formed XML document in any common encoding, as UTF-8, that knows where its nodes stand.
/// Entities other than XML's own are neither fetched nor expanded. Size and nesting are limited,
/// so a reader may recurse.
class XmlFile {
 public:
  static constexpr int deepestNesting = 200;

  /// The file being imported: its diagnostics carry a `filePosition`. Throws ModelError.
  explicit XmlFile(const std::filesystem::path& file);

  /// One of several files, as in an archive: its messages start with "name:line:column: ".
  /// Throws ModelError.
  XmlFile(std::string bytes, std::string name);

  pugi::xml_node root() const { return document_.document_element(); }
  const std::string& name() const { return name_; }

  /// About the file itself: an encoding that was assumed, entities left as they stand.
  const Diagnostics& warnings() const { return warnings_; }

  /// Adds to those, for a reader that has decoded the bytes itself.
  void warnOfEncoding(const DecodedText& decoded);

  TextPosition positionOf(pugi::xml_node node) const;

  /// "name:line:column".
  std::string placeOf(pugi::xml_node node) const;

  /// A message placed at the node. `item` is what became of the node in the project, if anything.
  Diagnostic diagnose(Severity severity, pugi::xml_node node, std::string message,
                      KeyPath item = {}) const;

  /// Throws ModelError, placed at the node.
  [[noreturn]] void fail(pugi::xml_node node, std::string message) const;

 private:
  void load(std::string bytes);
  void decode(std::string bytes);
  void checkStructure();
  TextPosition positionAt(std::size_t offset) const;
  Diagnostic placed(Severity severity, std::optional<TextPosition> at, std::string message) const;

  std::string name_;
  bool oneOfSeveral_ = false;
  std::string text_;
  std::vector<TextPosition> milestones_;  ///< At even distances in `text_`.
  pugi::xml_document document_;
  Diagnostics warnings_;
};

/// An element's name without its namespace prefix.
std::string_view localName(pugi::xml_node node);

bool isText(pugi::xml_node node);

/// All the text and CDATA directly inside an element, without the white space around it.
std::string trimmedText(pugi::xml_node node);

/// The local name of a file's first element, found without parsing all of it. Empty if the file
/// cannot be read or is not XML.
std::string rootElementOf(const std::filesystem::path& file);

}  // namespace sojourn
