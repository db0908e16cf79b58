#pragma once

#include <algorithm>
#include <map>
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

/// The item of that name in a vector, or null.
template <typename Items>
auto* findNamed(Items& items, std::string_view name) {
  const auto found =
      std::find_if(items.begin(), items.end(), [&](const auto& item) { return item.name == name; });
  return found == items.end() ? nullptr : &*found;
}

template <typename Items>
std::vector<std::string> namesOf(const Items& items) {
  std::vector<std::string> names;
  names.reserve(items.size());
  for (const auto& item : items) {
    names.push_back(item.name);
  }
  return names;
}

}  // namespace sojourn
