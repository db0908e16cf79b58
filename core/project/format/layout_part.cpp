#include <cmath>
#include <map>
#include <set>

#include <fmt/format.h>

#include "core/project/name_finder.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::section;
using toml_text::string;

namespace {

Node writeNumber(double value) {
  return toml_text::scalar(fmt::format("{}", std::isnormal(value) ? value : 0));
}

Point readPoint(const Field& field) {
  const auto [x, y] = field.pair("[x, y]");
  return {x.number(), y.number()};
}

Node writePoint(Point point) { return listOf(std::array{point.x, point.y}, writeNumber); }

// An item's entry is a table, or just its position where there is no more to say.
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

// A gate may be listed twice. Its second line is then keyed G', its third G''.
std::string unusedKey(std::string name, std::set<std::string>& used) {
  while (!used.insert(name).second) {
    name += '\'';
  }
  return name;
}

template <typename Line>
void readBends(const Field& field, std::vector<Line>& lines) {
  if (!field) {
    return;
  }
  std::set<std::string> used;
  std::map<std::string, Line*> keyed;
  for (Line& line : lines) {
    keyed[unusedKey(line.name, used)] = &line;
  }
  for (const Field& entry : field.entries()) {
    if (const auto found = keyed.find(entry.key()); found != keyed.end()) {
      found->second->bends = readEach(entry.elements(), readPoint);
    }
  }
}

template <typename Line>
Node writeBends(const std::vector<Line>& lines) {
  Node table;
  std::set<std::string> used;
  for (const Line& line : lines) {
    table.addUnlessEmpty(unusedKey(line.name, used), listOf(line.bends, writePoint));
  }
  return table;
}

void readOutputBends(const Field& field, san::Case& outcome) {
  readBends(field["outputs"], outcome.outputs);
  readBends(field["output_gates"], outcome.outputGates);
}

Node withOutputBends(Node table, const san::Case& outcome) {
  table.addUnlessEmpty("outputs", writeBends(outcome.outputs));
  table.addUnlessEmpty("output_gates", writeBends(outcome.outputGates));
  return table;
}

template <typename Item>
void readItem(const Field& field, Item& item) {
  item.placement = readPlacement(field, {});
}

template <typename Item>
Node writeItem(const Item& item) {
  return writePlacement(item.placement);
}

void readItem(const Field& field, san::Gate& gate) {
  gate.placement = readPlacement(field, {"places", "bends"});
  gate.places =
      readEach(field["places"].elements(), [](const Field& place) { return Link{place.text()}; });
  readBends(field["bends"], gate.places);
}

Node writeItem(const san::Gate& gate) {
  Node table = writePlacement(gate.placement);
  table.addUnlessEmpty("places", listOf(namesOf(gate.places), string));
  table.addUnlessEmpty("bends", writeBends(gate.places));
  return table;
}

void readItem(const Field& field, san::Activity& activity) {
  activity.placement = readPlacement(field, {"inputs", "inhibitors", "input_gates", "outputs",
                                             "output_gates", "cases", "former_delay"});
  readBends(field["inputs"], activity.inputs);
  readBends(field["inhibitors"], activity.inhibitors);
  readBends(field["input_gates"], activity.inputGates);
  readOutputBends(field, activity.cases.front());
  const std::vector<Field> cases = field["cases"].elements();
  for (std::size_t i = 0; i < std::min(cases.size(), activity.cases.size()); ++i) {
    cases[i].allow({"outputs", "output_gates"});
    readOutputBends(cases[i], activity.cases[i]);
  }
  if (!activity.timed) {
    activity.delay = field["former_delay"].code();
  }
}

Node writeItem(const san::Activity& activity) {
  Node table = writePlacement(activity.placement);
  table.addUnlessEmpty("inputs", writeBends(activity.inputs));
  table.addUnlessEmpty("inhibitors", writeBends(activity.inhibitors));
  table.addUnlessEmpty("input_gates", writeBends(activity.inputGates));
  if (!activity.timed) {
    table.addUnlessEmpty("former_delay", string(activity.delay));
  }
  if (!activity.listsCases()) {
    return withOutputBends(std::move(table), activity.cases.front());
  }
  Node cases =
      listOf(activity.cases, [](const san::Case& outcome) { return withOutputBends({}, outcome); });
  while (!cases.children.empty() && cases.children.back().children.empty()) {
    cases.children.pop_back();
  }
  table.addUnlessEmpty("cases", std::move(cases));
  return table;
}

template <typename Item>
void readItems(const Field& field, std::vector<Item>& items) {
  NameFinder finder;
  for (const Field& entry : field.entries()) {
    if (Item* item = finder.find(items, entry.key())) {
      readItem(entry, *item);
    }
  }
}

template <typename Item>
Node writeItems(const std::vector<Item>& items) {
  Node table = section();
  for (const Item& item : items) {
    const Node entry = writeItem(item);
    const Node* position = entry.children.size() == 1 ? entry.find("at") : nullptr;
    table.addUnlessEmpty(item.name, position != nullptr ? *position : entry);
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
  table.add("text", string(note.text));
  return table;
}

// Calls `visit(key, items)` for each kind of drawn item. Gives the notes, or null with no diagram.
template <typename Model, typename Visit>
auto* visitDiagram(Model& model, Visit visit) {
  if (auto* net = std::get_if<san::Net>(&model.body)) {
    visit("places", net->places);
    visit("input_gates", net->inputGates);
    visit("output_gates", net->outputGates);
    visit("activities", net->activities);
    return &net->notes;
  }
  auto* join = std::get_if<composition::Join>(&model.body);
  if (join != nullptr) {
    visit("parts", join->parts);
    visit("shared", join->shared);
    visit("synchronized", join->synchronized);
  }
  return join == nullptr ? nullptr : &join->notes;
}

}  // namespace

void readLayout(const Field& layout, Project& project) {
  NameFinder finder;
  for (const Field& diagram : layout.entries()) {
    std::vector<std::string> keys{"notes"};
    const auto read = [&](const char* key, auto& items) {
      keys.emplace_back(key);
      readItems(diagram[key], items);
    };
    ModelDefinition* model = finder.find(project.models, diagram.key());
    if (auto* notes = model == nullptr ? nullptr : visitDiagram(*model, read)) {
      *notes = readEach(diagram["notes"].elements(), readNote);
      diagram.allow(keys);
    } else if (diagram["notes"]) {
      diagram.fail("these notes would be lost, as no model of this name has a diagram" +
                   didYouMean(diagram.key(), namesOf(project.models)));
    }
  }
}

Node writeLayout(const Project& project) {
  Node layout = section();
  for (const ModelDefinition& model : project.models) {
    Node diagram = section();
    const auto write = [&](const char* key, const auto& items) {
      diagram.addUnlessEmpty(key, writeItems(items));
    };
    if (const auto* notes = visitDiagram(model, write)) {
      diagram.addUnlessEmpty("notes", listOf(*notes, writeNote));
    }
    layout.addUnlessEmpty(model.name, std::move(diagram));
  }
  return layout;
}

}  // namespace sojourn::file_format
