#pragma once

#include <functional>
#include <initializer_list>
#include <string>
#include <string_view>
#include <unordered_set>

#include <pugixml.hpp>

// A reader marks what it has understood of an XML file. The rest is then found and reported, so
// that nothing takes a default unseen.
namespace sojourn {

/// An element, an attribute or a text that no reader has marked.
struct Unread {
  pugi::xml_node node;  ///< The element or text, or the attribute's owner.
  pugi::xml_attribute attribute;

  /// Without its namespace prefix. That of `<property key="k">` is k.
  std::string_view name() const;
  std::string value() const;
  pugi::xml_node owner() const { return attribute.empty() ? node.parent() : node; }

  /// "the attribute 'rate' of <place>".
  std::string inWords() const;
};

class ReadMarks {
 public:
  /// The element and those of its attributes, but not yet its other attributes or its children.
  void mark(pugi::xml_node node, std::initializer_list<const char*> attributes = {});
  void mark(pugi::xml_attribute attribute) { marked_.insert(attribute.internal_object()); }

  void markTextIn(pugi::xml_node node);

  /// The element with all that it holds.
  void markWhole(pugi::xml_node node) { whole_.insert(node.internal_object()); }

  /// Visits the outermost unmarked parts of an element. `visit` says whether to look inside one.
  void forEachUnread(pugi::xml_node node, const std::function<bool(const Unread&)>& visit) const;

 private:
  std::unordered_set<const void*> marked_;
  std::unordered_set<const void*> whole_;
};

/// What a name that no reader knows may bear on, as far as its words tell.
enum class Bearing { Unknown, Timing, Structure };

Bearing bearingOf(std::string_view name);

/// The gravest of its own name's, and those of all that it holds.
Bearing bearingOf(const Unread& unread);

}  // namespace sojourn
