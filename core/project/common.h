#pragma once

#include <algorithm>
#include <map>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn {

/// Text in the model language, exactly as typed. A number in the file is held as its text. Empty
/// means that the key is absent.
using Code = std::string;

struct Comment {
  std::vector<std::string> above;  ///< Whole lines, each from its '#'.
  std::string beside;
  bool operator==(const Comment&) const = default;
};

/// An item's comments, by key path from the item. They move with it when it is renamed or copied.
using Comments = std::map<KeyPath, Comment>;

/// A position in a diagram, in pixels at 100 % zoom, with y growing downwards.
struct Point {
  double x = 0;
  double y = 0;
  bool operator==(const Point&) const = default;
};

/// An entry of a table from names to text.
struct NamedCode {
  std::string name;
  Code code;
  bool operator==(const NamedCode&) const = default;
};

/// Removes the items of these names from a vector.
template <typename Items>
void eraseNamed(Items& items, const std::set<std::string>& names) {
  std::erase_if(items, [&](const auto& item) { return names.contains(item.name); });
}

/// The item of that name in a vector, or null.
template <typename Items>
auto* findNamed(Items& items, std::string_view name) {
  return findIf(items, [&](const auto& item) { return item.name == name; });
}

template <typename Items>
std::vector<std::string> namesOf(const Items& items) {
  return transformed(items, [](const auto& item) { return std::string(item.name); });
}

using NewNames = std::map<std::string, std::string>;  ///< By the old ones.

inline void replaceName(const NewNames& names, std::string& name) {
  if (const auto renamed = names.find(name); renamed != names.end()) {
    name = renamed->second;
  }
}

/// In a vector of names, or of items that have one.
template <typename Items>
void replaceNames(const NewNames& names, Items& items) {
  for (auto& item : items) {
    if constexpr (requires { item.name; }) {
      replaceName(names, item.name);
    } else {
      replaceName(names, item);
    }
  }
}

}  // namespace sojourn
