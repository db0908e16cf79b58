#include <set>
#include <string>

#include "core/exchange/common/text.h"
#include "core/exchange/pnml/import_steps.h"
#include "core/exchange/pnml/labels.h"

namespace sojourn::pnml {
namespace {

using Words = std::set<std::string_view>;
using petri::Verdict;

bool saysNothingOfBehaviour(std::string_view name, pugi::xml_node owner) {
  static const Words drawing = {"angle",
                                "arcpath",
                                "displayname",
                                "graphics",
                                "markingoffsetx",
                                "markingoffsety",
                                "nameoffsetx",
                                "nameoffsety",
                                "orientation",
                                "positionx",
                                "positiony",
                                "x",
                                "y"};
  static const Words naming = {"comment", "description", "documentation",  "id",
                               "label",   "name",        "schemalocation", "tool",
                               "version", "xmlns",       "invisible",      "trainingdata"};
  // Colours and the ages of tokens are refused where they are used.
  static const Words unused = {"custom_distribution", "declaration", "firingmode", "k-bound",
                               "initialmarkingage",   "transportid"};
  return drawing.contains(name) || naming.contains(name) || unused.contains(name) ||
         (isCalled(owner, "net") && (name == "token" || name == "tokenclass"));
}

// Tools write these on every node, whether or not they apply.
bool hasUsualValue(std::string_view name, const std::string& value) {
  const auto number = numberIn(value);
  if (name == "priority") {
    return number == 0.0 || number == 1.0;
  }
  if (name == "weight" || name == "servers") {
    return number == 1.0;
  }
  if (name == "delay") {
    return number == 0.0;
  }
  static const Words switches = {"infiniteserver", "player", "tagged", "urgent"};
  return switches.contains(name) && truthOf(value) == false;
}

Verdict judgeToolData(pugi::xml_node data) {
  static const Words withoutBehaviour = {"greatspn-tags", "nupn", "org.pnml.tool", "prom", "woped"};
  if (withoutBehaviour.contains(lowerCase(data.attribute("tool").value()))) {
    return Verdict::PassOver;
  }
  return Verdict::LookInside;
}

bool isArc(pugi::xml_node node) { return lowerCase(localName(node)).ends_with("arc"); }

bool isLabel(pugi::xml_node node) {
  static const Words holders = {"constant",     "definition",
                                "feature",      "module",
                                "net",          "page",
                                "place",        "pnml",
                                "shared-place", "shared-transition",
                                "toolspecific", "referenceplace",
                                "transition",   "referencetransition"};
  return !isArc(node) && !holders.contains(lowerCase(localName(node)));
}

}  // namespace

Verdict judgeLeftover(const Unread& unread, bool untimed) {
  const std::string name = lowerCase(unread.name());
  const std::string value = unread.value();
  const pugi::xml_node owner = unread.owner();
  if (name == "toolspecific") {
    return judgeToolData(unread.node);
  }
  if (saysNothingOfBehaviour(name, owner) || hasUsualValue(name, value)) {
    return Verdict::PassOver;
  }
  if (isLabel(owner)) {
    return Verdict::Refuse;
  }
  // They ask for an analysis, or name data that only a guard could read.
  static const Words beside = {"finalmarkings", "stategroup", "variables"};
  if (beside.contains(name) || lowerCase(value) == "false") {
    return Verdict::Warn;
  }
  const bool onArc = isArc(isCalled(owner, "toolspecific") ? owner.parent() : owner);
  const bool isSecondType =
      (name == "type" || name == "kind") && !unread.attribute.empty()
          ? std::string_view(unread.attribute.name()).find(':') == std::string::npos
          : name == "type" || name == "kind";
  const bool isBareNumber = name.empty() && numberIn(value);
  const Bearing bearing = bearingOf(unread);
  const bool isGrave = isSecondType || isBareNumber || bearing == Bearing::Structure ||
                       (bearing == Bearing::Timing && (onArc || !untimed)) ||
                       (onArc && (namesSpecialArc(name) || namesSpecialArc(value)));
  return isGrave ? Verdict::Refuse : Verdict::Warn;
}

}  // namespace sojourn::pnml
