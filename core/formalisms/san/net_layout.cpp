#include <algorithm>
#include <map>
#include <set>

#include "core/formalisms/san/net_file.h"
#include "core/project/format/layout.h"

namespace sojourn::file_format {

using toml_text::string;

namespace {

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

void readGateLayout(const Field& field, san::Gate& gate) {
  gate.placement = readPlacement(field, {"places", "bends"});
  gate.places =
      readEach(field["places"].elements(), [](const Field& place) { return Link{place.text()}; });
  readBends(field["bends"], gate.places);
}

Node writeGateLayout(const san::Gate& gate) {
  Node table = writePlacement(gate.placement);
  table.addUnlessEmpty("places", listOf(namesOf(gate.places), string));
  table.addUnlessEmpty("bends", writeBends(gate.places));
  return table;
}

void readActivityLayout(const Field& field, san::Activity& activity) {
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

Node writeActivityLayout(const san::Activity& activity) {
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

}  // namespace

void readNetLayout(san::Net& net, const Field& diagram) {
  readPlaced(diagram["places"], net.places);
  readPlaced(diagram["input_gates"], net.inputGates, readGateLayout);
  readPlaced(diagram["output_gates"], net.outputGates, readGateLayout);
  readPlaced(diagram["activities"], net.activities, readActivityLayout);
  net.notes = readEach(diagram["notes"].elements(), readNote);
  diagram.allow({"notes", "places", "input_gates", "output_gates", "activities"});
}

void writeNetLayout(const san::Net& net, Node& diagram) {
  diagram.addUnlessEmpty("places", writePlaced(net.places));
  diagram.addUnlessEmpty("input_gates", writePlaced(net.inputGates, writeGateLayout));
  diagram.addUnlessEmpty("output_gates", writePlaced(net.outputGates, writeGateLayout));
  diagram.addUnlessEmpty("activities", writePlaced(net.activities, writeActivityLayout));
  diagram.addUnlessEmpty("notes", listOf(net.notes, writeNote));
}

}  // namespace sojourn::file_format
