#include "core/formalisms/san/net.h"

#include "core/formalisms/san/items.h"
#include "core/formalisms/san/lower_san.h"
#include "core/formalisms/san/net_file.h"
#include "core/project/formalism.h"
#include "core/project/patch.h"

namespace sojourn::san {
namespace {

void forEachCodeOf(Net& net, const TextVisitor& visitor) {
  const TextVisitor::Visit& visit = visitor.code;
  const auto visitBoth = [&](Code& first, Code& second) {
    visit(first);
    visit(second);
  };
  const auto visitArcs = [&](std::vector<Arc>& arcs) {
    std::ranges::for_each(arcs, std::cref(visit), &Arc::multiplicity);
  };
  for (Place& place : net.places) {
    visitBoth(place.type, place.initial);
  }
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (Gate& gate : *gates) {
      visitBoth(gate.predicate, gate.function);
    }
  }
  for (Activity& activity : net.activities) {
    file_format::visitTiming(activity, visit);
    visitArcs(activity.inputs);
    visitArcs(activity.inhibitors);
    for (Case& outcome : activity.cases) {
      visit(outcome.probability);
      visitArcs(outcome.outputs);
    }
  }
  for (Group& group : net.groups) {
    visitBoth(group.rank, group.weight);
  }
  visit(net.initialize);
  for (InitialCase& initial : net.initialCases) {
    visitBoth(initial.probability, initial.function);
  }
}

std::vector<OfferedName> offeredBy(const Net& net) {
  std::vector<OfferedName> names = transformed(net.places, [&](const Place& place) {
    return OfferedName{NameKind::Variable, place.name, "place", place.type};
  });
  for (const Activity& activity : net.activities) {
    names.push_back(
        {.kind = NameKind::Action, .text = activity.name, .cases = activity.cases.size()});
  }
  return names;
}

void followPlaces(Net& net, const NewNames& names) {
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (Gate& gate : *gates) {
      replaceNames(names, gate.places);
    }
  }
  for (Activity& activity : net.activities) {
    replaceNames(names, activity.inputs);
    replaceNames(names, activity.inhibitors);
    for (Case& outcome : activity.cases) {
      replaceNames(names, outcome.outputs);
    }
  }
}

void followInNet(Net& net, std::string_view list, const NewNames& names) {
  if (list == "places") {
    followPlaces(net, names);
  } else if (list == "input_gates") {
    for (Activity& activity : net.activities) {
      replaceNames(names, activity.inputGates);
    }
  } else if (list == "output_gates") {
    for (Activity& activity : net.activities) {
      for (Case& outcome : activity.cases) {
        replaceNames(names, outcome.outputGates);
      }
    }
  } else {
    for (Group& group : net.groups) {
      replaceNames(names, group.members);
    }
  }
}

void compareNets(BodyComparison& comparison) {
  comparison.whole(&Net::initialize);
  comparison.whole(&Net::initialCases);
  comparison.whole(&Net::notes);
  comparison.byItem("places", &Net::places);
  comparison.byItem("input_gates", &Net::inputGates);
  comparison.byItem("output_gates", &Net::outputGates);
  comparison.byItem("activities", &Net::activities);
  comparison.byItem("groups", &Net::groups);
}

bool isPlainPlace(const Net& net, const std::string& name, NameFinder& finder) {
  const Place* place = finder.find(net.places, name);
  return place != nullptr && place->type.empty();
}

std::vector<Note>* notesOf(Net& net) { return &net.notes; }

}  // namespace

const Formalism& Net::formalism() {
  static const Formalism entry{
      .kinds = {"san"},
      .read = file_format::readNet,
      .write = file_format::writeNet,
      .lower = lowerNet,
      .lists = {itemList("places", &Net::places, NameKind::Variable, "initial"),
                itemList("input_gates", &Net::inputGates, NameKind::Private),
                itemList("output_gates", &Net::outputGates, NameKind::Private),
                itemList("activities", &Net::activities, NameKind::Action),
                itemList("groups", &Net::groups, NameKind::Action)},
      .forEachCode = forEachCodeOf,
      .names = offeredBy,
      .followRenaming = followInNet,
      .remove = removeFromNets,
      .compare = compareNets,
      .countsTokens = isPlainPlace,
      .layout = {file_format::readNetLayout, file_format::writeNetLayout, notesOf},
  };
  return entry;
}

}  // namespace sojourn::san
