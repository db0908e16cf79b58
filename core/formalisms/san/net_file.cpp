#include "core/formalisms/san/net_file.h"

#include <algorithm>
#include <map>
#include <set>

#include "core/project/format/layout.h"

namespace sojourn::file_format {

using toml_text::scalar;
using toml_text::section;
using toml_text::string;

namespace {

san::Place readPlace(const Field& field) {
  if (!field.isTable()) {
    return {.name = field.key(), .initial = field.code()};
  }
  field.allow({"type", "initial"});
  return {field.key(), field["type"].text(), field["initial"] ? field["initial"].code() : "0"};
}

Node writePlace(const san::Place& place) {
  if (place.type.empty()) {
    return scalar(place.initial);
  }
  Node table;
  table.add("type", string(place.type));
  if (place.initial != "0") {
    table.add("initial", scalar(place.initial));
  }
  return table;
}

san::Gate readInputGate(const Field& field) {
  field.allow({"predicate", "function"});
  return {field.key(), field["predicate"].code(), field["function"].code()};
}

san::Gate readOutputGate(const Field& field) {
  field.allow({"function"});
  return {.name = field.key(), .function = field["function"].code()};
}

Node writeOutputGate(const san::Gate& gate) {
  Node table = section();
  table.addUnlessEmpty("function", string(gate.function));
  return table;
}

Node writeInputGate(const san::Gate& gate) {
  Node table = section();
  table.addUnlessEmpty("predicate", string(gate.predicate));
  table.addUnlessEmpty("function", string(gate.function));
  return table;
}

std::vector<san::Arc> readArcs(const Field& field) {
  return transformed(field.entries(), [](const Field& arc) {
    return san::Arc{arc.key(), arc.code()};
  });
}

Node writeArcs(const std::vector<san::Arc>& arcs) {
  return byName({}, arcs, [](const san::Arc& arc) { return scalar(arc.multiplicity); });
}

std::vector<Link> readLinks(const Field& field) {
  return transformed(field.elements(), [](const Field& item) { return Link{item.text()}; });
}

san::Case readOutputs(const Field& field) {
  return {.outputs = readArcs(field["outputs"]), .outputGates = readLinks(field["output_gates"])};
}

void writeOutputs(Node& table, const san::Case& outcome) {
  table.addUnlessEmpty("outputs", writeArcs(outcome.outputs));
  table.addUnlessEmpty("output_gates", listOf(namesOf(outcome.outputGates), string));
}

san::Case readCase(const Field& field) {
  field.allow({"probability", "outputs", "output_gates"});
  san::Case outcome = readOutputs(field);
  outcome.probability = field["probability"].code();
  return outcome;
}

Node writeCase(const san::Case& outcome) {
  Node table;
  table.addUnlessEmpty("probability", scalar(outcome.probability));
  writeOutputs(table, outcome);
  return table;
}

std::vector<san::Case> readCases(const Field& activity) {
  const Field listed = activity["cases"];
  if (!listed) {
    return {readOutputs(activity)};
  }
  for (const char* key : {"outputs", "output_gates"}) {
    if (activity[key]) {
      activity[key].fail("an activity with cases has no outputs of its own; put them in each case");
    }
  }
  std::vector<san::Case> cases = transformed(listed.elements(), readCase);
  if (cases.empty() && listed.isList()) {
    listed.fail("expected at least one case");
  }
  return cases.empty() ? std::vector<san::Case>(1) : cases;
}

san::Activity readActivity(const Field& field) {
  auto activity = readAction<san::Activity>(
      field, {"inputs", "inhibitors", "input_gates", "outputs", "output_gates", "cases"});
  activity.timed = static_cast<bool>(field["delay"]);
  activity.inputs = readArcs(field["inputs"]);
  activity.inhibitors = readArcs(field["inhibitors"]);
  activity.inputGates = readLinks(field["input_gates"]);
  activity.cases = readCases(field);
  return activity;
}

Node writeActivity(const san::Activity& activity) {
  Node table = section();
  if (activity.timed) {
    table.add("delay", string(activity.delay));
  }
  table.addUnlessEmpty("inputs", writeArcs(activity.inputs));
  table.addUnlessEmpty("inhibitors", writeArcs(activity.inhibitors));
  table.addUnlessEmpty("input_gates", listOf(namesOf(activity.inputGates), string));
  if (activity.listsCases()) {
    table.add("cases", listOf(activity.cases, writeCase));
  } else {
    writeOutputs(table, activity.cases.front());
  }
  writeExecutionKeys(table, activity);
  return table;
}

san::Group readGroup(const Field& field) {
  field.allow({"members", "selection", "rank", "weight"});
  const bool variable = field["selection"].choice({"persistent", "variable"}) == "variable";
  return {field.key(), field["members"].names(),
          variable ? san::Selection::Variable : san::Selection::Persistent, field["rank"].code(),
          field["weight"].code()};
}

Node writeGroup(const san::Group& group) {
  Node table = section();
  table.add("members", listOf(group.members, string));
  if (group.selection == san::Selection::Variable) {
    table.add("selection", string("variable"));
  }
  table.addUnlessEmpty("rank", scalar(group.rank));
  table.addUnlessEmpty("weight", scalar(group.weight));
  return table;
}

san::InitialCase readInitialCase(const Field& field) {
  field.allow({"probability", "function"});
  return {field["probability"].code(), field["function"].code()};
}

Node writeInitialCase(const san::InitialCase& initial) {
  Node table;
  table.addUnlessEmpty("probability", scalar(initial.probability));
  table.addUnlessEmpty("function", string(initial.function));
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
      found->second->bends = transformed(entry.elements(), readPoint);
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
  gate.places = readLinks(field["places"]);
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

Body readNet(const Field& model) {
  model.allow({"kind", "description", "places", "input_gates", "output_gates", "activities",
               "groups", "initialize", "initial_cases"});
  return san::Net{.places = transformed(model["places"].entries(), readPlace),
                  .inputGates = transformed(model["input_gates"].entries(), readInputGate),
                  .outputGates = transformed(model["output_gates"].entries(), readOutputGate),
                  .activities = transformed(model["activities"].entries(), readActivity),
                  .groups = transformed(model["groups"].entries(), readGroup),
                  .initialize = model["initialize"].code(),
                  .initialCases = transformed(model["initial_cases"].elements(), readInitialCase)};
}

void writeNet(const san::Net& net, Node& model) {
  model.add("kind", string("san"));
  model.addUnlessEmpty("initialize", string(net.initialize));
  model.addUnlessEmpty("initial_cases", listOf(net.initialCases, writeInitialCase));
  model.addUnlessEmpty("places", byName(section(), net.places, writePlace));
  model.addUnlessEmpty("input_gates", byName(section(), net.inputGates, writeInputGate));
  model.addUnlessEmpty("output_gates", byName(section(), net.outputGates, writeOutputGate));
  model.addUnlessEmpty("activities", byName(section(), net.activities, writeActivity));
  model.addUnlessEmpty("groups", byName(section(), net.groups, writeGroup));
}

void readNetLayout(san::Net& net, const Field& diagram) {
  readPlaced(diagram["places"], net.places);
  readPlaced(diagram["input_gates"], net.inputGates, readGateLayout);
  readPlaced(diagram["output_gates"], net.outputGates, readGateLayout);
  readPlaced(diagram["activities"], net.activities, readActivityLayout);
  net.notes = transformed(diagram["notes"].elements(), readNote);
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
