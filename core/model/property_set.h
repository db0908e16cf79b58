#pragma once

#include <algorithm>
#include <any>
#include <utility>
#include <vector>

namespace sojourn {

template <typename Property>
concept HoldsOfComposition = Property::holdsOfComposition;

/// Typed facts that a formalism states of its component, at most one of each type: the model
/// properties of Deavours et al. (2002), III-A.4 and V-B. A solver asks the top component for those
/// it understands, and ignores the rest.
///
/// Sharing or synchronising can make a fact false, so composition drops it, unless its type has
/// `static constexpr bool holdsOfComposition = true`. The first part that has it then passes it on.
class PropertySet {
 public:
  /// Replaces any of the same type.
  template <typename Property>
  void set(Property property) {
    std::erase_if(entries_, [](const Entry& old) { return old.value.type() == typeid(Property); });
    entries_.push_back({std::move(property), HoldsOfComposition<Property>});
  }

  /// Null if it is not stated.
  template <typename Property>
  const Property* find() const {
    for (const Entry& entry : entries_) {
      if (const auto* property = std::any_cast<Property>(&entry.value)) {
        return property;
      }
    }
    return nullptr;
  }

  /// Adds those of a part that hold of what it is part of.
  void inherit(const PropertySet& part) {
    for (const Entry& entry : part.entries_) {
      const auto isAlike = [&](const Entry& own) { return own.value.type() == entry.value.type(); };
      if (entry.isInherited && std::ranges::none_of(entries_, isAlike)) {
        entries_.push_back(entry);
      }
    }
  }

 private:
  struct Entry {
    std::any value;
    bool isInherited = false;
  };

  std::vector<Entry> entries_;
};

/// A marking in which nothing can happen deserves a warning.
struct ExpectsProgress {
  static constexpr bool holdsOfComposition = true;
};

}  // namespace sojourn
