#include "core/formalisms/san/items.h"
#include "core/formalisms/san/net.h"
#include "core/renaming/removal.h"
#include "editors/canvas/stored_drawing.h"
#include "editors/san/san_notation.h"

namespace sojourn::editors {
namespace {

// One end of a link, looked up in the net.
struct End {
  End(const Project& project, const ItemPath& path) {
    const san::Net* net = path.size() >= 4 ? findBody<san::Net>(project, path[1]) : nullptr;
    if (net == nullptr) {
      return;
    }
    name = path[3];
    isCase = path.size() == 6 && path[4] == "cases";
    if (path.size() != 4 && !isCase) {
      return;
    }
    place = path[2] == "places" ? findNamed(net->places, name) : nullptr;
    inputGate = path[2] == "input_gates" ? findNamed(net->inputGates, name) : nullptr;
    outputGate = path[2] == "output_gates" ? findNamed(net->outputGates, name) : nullptr;
    activity = path[2] == "activities" ? findNamed(net->activities, name) : nullptr;
    if (isCase && activity != nullptr) {
      caseIndex = indexIn(path[5], activity->cases.size()).value_or(0);
    }
  }

  const san::Gate* gate() const { return inputGate != nullptr ? inputGate : outputGate; }
  bool exists() const { return place != nullptr || gate() != nullptr || activity != nullptr; }

  std::string name;
  const san::Place* place = nullptr;
  const san::Gate* inputGate = nullptr;
  const san::Gate* outputGate = nullptr;
  const san::Activity* activity = nullptr;
  bool isCase = false;
  std::size_t caseIndex = 0;
};

class LinkRules {
  Q_DECLARE_TR_FUNCTIONS(SanNotation)

 public:
  LinkRules(const Project& project, const LinkRequest& request)
      : from_(project, request.from),
        to_(project, request.to),
        inhibits_(request.tool == "inhibitor") {}

  QString problem() const {
    if (!from_.exists() || !to_.exists()) {
      return tr("Only places, activities and gates can be connected.");
    }
    if (inhibits_ && (from_.place == nullptr || to_.activity == nullptr)) {
      return tr("An inhibitor arc runs from a place to an activity.");
    }
    if (from_.place != nullptr) {
      return fromPlace();
    }
    return from_.activity != nullptr ? fromActivity() : fromGate();
  }

 private:
  QString fromPlace() const {
    if (to_.place != nullptr) {
      return tr("Two places cannot be connected. Tokens move through an activity between them.");
    }
    if (to_.gate() != nullptr) {
      return lineProblem(to_.gate()->places, from_.name);
    }
    return arcProblem(inhibits_ ? to_.activity->inhibitors : to_.activity->inputs, *from_.place);
  }

  QString fromActivity() const {
    if (to_.activity != nullptr) {
      return tr("Two activities cannot be connected. Put a place between them.");
    }
    if (to_.inputGate != nullptr) {
      return tr("An input gate comes before its activity. Drag from the gate to the activity.");
    }
    if (!from_.isCase && from_.activity->cases.size() > 1) {
      return tr("This activity has several cases. Drag from the small circle of one of them.");
    }
    const san::Case& outcome = from_.activity->cases[from_.caseIndex];
    return to_.place != nullptr ? arcProblem(outcome.outputs, *to_.place)
                                : lineProblem(outcome.outputGates, to_.name);
  }

  QString fromGate() const {
    if (to_.gate() != nullptr) {
      return tr("Two gates cannot be connected. A gate stands between places and an activity.");
    }
    if (to_.place != nullptr) {
      return lineProblem(from_.gate()->places, to_.name);
    }
    return from_.inputGate != nullptr
               ? lineProblem(to_.activity->inputGates, from_.name)
               : tr("An output gate comes after its activity. Drag from the activity to the gate.");
  }

  static QString lineProblem(const std::vector<Link>& lines, const std::string& name) {
    return findNamed(lines, name) != nullptr ? tr("These two are already connected.") : QString();
  }

  static QString arcProblem(const std::vector<san::Arc>& arcs, const san::Place& place) {
    if (!place.type.empty()) {
      return tr("An extended place has no tokens for an arc to move. Connect it through a gate.");
    }
    const san::Arc* arc = findNamed(arcs, place.name);
    Code multiplicity = arc == nullptr ? "0" : arc->multiplicity;
    return stepCount(multiplicity, 1, 1) ? QString() : tr("These two are already connected.");
  }

  End from_;
  End to_;
  bool inhibits_;
};

// Drawing an arc again makes it carry one more token.
void addArc(std::vector<san::Arc>& arcs, const std::string& place, std::vector<Point> bends) {
  if (san::Arc* arc = findNamed(arcs, place)) {
    stepCount(arc->multiplicity, 1, 1);
  } else {
    arcs.push_back({place, "1", std::move(bends)});
  }
}

// An input gate gets no function: left behind by someone who rewrote only the predicate, it would
// take tokens unnoticed.
void addStarterCode(san::Gate& gate, bool input, const san::Place& place) {
  const bool number = holdsNumber(place);
  if (!gate.predicate.empty() || !gate.function.empty() || (!number && place.type != "bool")) {
    return;
  }
  if (input) {
    gate.predicate = place.name + (number ? " > 0" : "");
  } else {
    gate.function = place.name + (number ? " += 1;" : " = true;");
  }
}

ItemPath linkGateAndPlace(san::Net& net, const LinkRequest& request) {
  const bool fromPlace = request.from[2] == "places";
  const ItemPath& gatePath = fromPlace ? request.to : request.from;
  const std::string& place = fromPlace ? request.from[3] : request.to[3];
  const bool input = gatePath[2] == "input_gates";
  san::Gate& gate = *findNamed(input ? net.inputGates : net.outputGates, gatePath[3]);
  gate.places.push_back({place, storedPoints(request.bends)});
  if (fromPlace != input) {
    std::reverse(gate.places.back().bends.begin(), gate.places.back().bends.end());
  }
  addStarterCode(gate, input, *findNamed(net.places, place));
  return gatePath / "places" / place;
}

ItemPath linkInto(san::Activity& activity, const LinkRequest& request) {
  const ItemPath path(request.to.begin(), request.to.begin() + 4);
  const std::string& source = request.from[3];
  if (request.from[2] == "input_gates") {
    activity.inputGates.push_back({source, storedPoints(request.bends)});
    return path / "input_gates" / source;
  }
  const bool inhibits = request.tool == "inhibitor";
  addArc(inhibits ? activity.inhibitors : activity.inputs, source, storedPoints(request.bends));
  return path / (inhibits ? "inhibitors" : "inputs") / source;
}

ItemPath linkOutOf(Project& project, const LinkRequest& request) {
  const ItemPath path = request.from.size() == 4 ? request.from / "cases" / "0" : request.from;
  san::Case& outcome = *san::findCase(project, path);
  const std::string& target = request.to[3];
  if (request.to[2] == "places") {
    addArc(outcome.outputs, target, storedPoints(request.bends));
    return path / "outputs" / target;
  }
  outcome.outputGates.push_back({target, storedPoints(request.bends)});
  return path / "output_gates" / target;
}

}  // namespace

QString SanNotation::nextTool(const Project& project, const ItemPath& from) const {
  const End end(project, from);
  if (end.place != nullptr) {
    return end.place->type.empty() ? "timed" : "input-gate";
  }
  if (end.inputGate != nullptr) {
    return "timed";
  }
  return end.exists() ? "place" : "";
}

QString SanNotation::linkProblem(const Project& project, const LinkRequest& request) const {
  return LinkRules(project, request).problem();
}

ItemPath SanNotation::link(Project& project, const LinkRequest& request) const {
  san::Net& net = *findBody<san::Net>(project, request.from[1]);
  if (request.from[2] == "activities") {
    return linkOutOf(project, request);
  }
  if (request.to[2] == "activities") {
    return linkInto(*findNamed(net.activities, request.to[3]), request);
  }
  return linkGateAndPlace(net, request);
}

}  // namespace sojourn::editors
