#include "core/project/format/layout.h"

#include <cmath>

#include <fmt/format.h>

namespace sojourn::file_format {
namespace {

Node writeNumber(double value) {
  return toml_text::scalar(fmt::format("{}", std::isnormal(value) ? value : 0));
}

}  // namespace

Point readPoint(const Field& field) {
  const auto [x, y] = field.pair("[x, y]");
  return {x.number(), y.number()};
}

Node writePoint(Point point) { return listOf(std::array{point.x, point.y}, writeNumber); }

Placement readPlacement(const Field& field, std::vector<std::string> otherKeys) {
  if (!field.isTable()) {
    return {.position = readPoint(field)};
  }
  otherKeys.insert(otherKeys.begin(), {"at", "label", "rotation"});
  field.allow(otherKeys);
  Placement placement;
  if (field["at"]) {
    placement.position = readPoint(field["at"]);
  }
  if (field["label"]) {
    placement.labelOffset = readPoint(field["label"]);
  }
  const double rotation = field["rotation"].number();
  if (rotation < 0 || rotation > 270 || std::fmod(rotation, 90) != 0) {
    field["rotation"].fail("expected 0, 90, 180 or 270");
  } else {
    placement.rotation = static_cast<int>(rotation);
  }
  return placement;
}

Node writePlacement(const Placement& placement) {
  Node table;
  if (placement.position) {
    table.add("at", writePoint(*placement.position));
  }
  if (placement.labelOffset) {
    table.add("label", writePoint(*placement.labelOffset));
  }
  if (placement.rotation != 0) {
    table.add("rotation", writeNumber(placement.rotation));
  }
  return table;
}

Note readNote(const Field& field) {
  field.allow({"at", "width", "text"});
  return {field["text"].text(), readPoint(field["at"]),
          field["width"] ? field["width"].number() : Note().width};
}

Node writeNote(const Note& note) {
  Node table;
  table.add("at", writePoint(note.position));
  table.add("width", writeNumber(note.width));
  table.add("text", toml_text::string(note.text));
  return table;
}

}  // namespace sojourn::file_format
