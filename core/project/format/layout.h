#pragma once

#include <string>
#include <vector>

#include "core/project/drawing.h"
#include "core/project/format/tables.h"
#include "core/project/name_finder.h"

// What a model's table under [layout] is read and written with.
namespace sojourn::file_format {

Point readPoint(const Field& field);
Node writePoint(Point point);
Note readNote(const Field& field);
Node writeNote(const Note& note);

/// An item's entry is a table, or just its position where there is no more to say.
Placement readPlacement(const Field& field, std::vector<std::string> otherKeys);
Node writePlacement(const Placement& placement);

/// Gives each item its entry. Entries for items that no longer exist are passed over.
template <typename Item, typename Read>
void readPlaced(const Field& field, std::vector<Item>& items, Read read) {
  NameFinder finder;
  for (const Field& entry : field.entries()) {
    if (Item* item = finder.find(items, entry.key())) {
      read(entry, *item);
    }
  }
}

template <typename Item, typename Write>
Node writePlaced(const std::vector<Item>& items, Write write) {
  Node table = toml_text::section();
  for (const Item& item : items) {
    const Node entry = write(item);
    const Node* position = entry.children.size() == 1 ? entry.find("at") : nullptr;
    table.addUnlessEmpty(item.name, position != nullptr ? *position : entry);
  }
  return table;
}

/// Likewise for items of which only the `placement` is drawn.
template <typename Item>
void readPlaced(const Field& field, std::vector<Item>& items) {
  readPlaced(field, items,
             [](const Field& entry, Item& item) { item.placement = readPlacement(entry, {}); });
}

template <typename Item>
Node writePlaced(const std::vector<Item>& items) {
  return writePlaced(items, [](const Item& item) { return writePlacement(item.placement); });
}

}  // namespace sojourn::file_format
