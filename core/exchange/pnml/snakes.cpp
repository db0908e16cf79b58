#include "core/exchange/pnml/snakes.h"

#include "core/exchange/common/xml_file.h"

namespace sojourn::pnml {
namespace {

// The only element inside, but for its drawing.
pugi::xml_node contentOf(pugi::xml_node holder) {
  pugi::xml_node only;
  for (const pugi::xml_node child : holder.children()) {
    if (localName(child) != "graphics") {
      if (!only.empty()) {
        return {};
      }
      only = child;
    }
  }
  return only;
}

bool isBlackToken(pugi::xml_node value) {
  const pugi::xml_node token = contentOf(value);
  return localName(value) == "value" && localName(token) == "token" &&
         token.first_child().empty() && token.first_attribute().empty();
}

// Where all tokens are black, a variable can stand for nothing else.
std::optional<int> tokensIn(pugi::xml_node annotation) {
  const std::string_view kind = localName(annotation);
  if (isBlackToken(annotation) || kind == "variable" ||
      (kind == "expression" && trimmedText(annotation) == "dot")) {
    return 1;
  }
  if (kind != "multiarc") {
    return {};
  }
  int sum = 0;
  for (const pugi::xml_node part : annotation.children()) {
    const std::optional<int> tokens = tokensIn(part);
    if (!tokens) {
      return {};
    }
    sum += *tokens;
  }
  return sum;
}

}  // namespace

std::optional<SnakesArc> readSnakesArc(pugi::xml_node arc, ReadMarks& marks) {
  const pugi::xml_node inscription = arc.child("inscription");
  const pugi::xml_node outer = contentOf(inscription);
  const std::string kind(localName(outer));
  const bool wraps = kind == "inhibitor" || kind == "test";
  pugi::xml_node annotation = wraps ? contentOf(outer) : outer;
  if (kind == "inhibitor" && trimmedText(outer.child("condition").child("expression")) == "True") {
    annotation = contentOf(outer.child("annotation"));
  } else if (localName(annotation) == "annotation") {
    annotation = contentOf(annotation);
  }
  const std::optional<int> tokens = kind == "flush" ? 1 : tokensIn(annotation);
  if (!tokens) {
    return {};
  }
  marks.markWhole(inscription);
  return SnakesArc{wraps || kind == "flush" ? kind : "", *tokens};
}

std::optional<std::string> readSnakesMarking(pugi::xml_node place, ReadMarks& marks) {
  const pugi::xml_node multiset = contentOf(place.child("initialMarking"));
  const pugi::xml_node item = contentOf(multiset);
  const bool isEmpty = multiset.first_child().empty();
  if (std::string_view(place.child("type").attribute("domain").value()) != "universal" ||
      localName(multiset) != "multiset" || (!isEmpty && !isBlackToken(item.child("value")))) {
    return {};
  }
  marks.markWhole(place.child("type"));
  marks.markWhole(place.child("initialMarking"));
  return isEmpty ? "0" : trimmedText(item.child("multiplicity"));
}

}  // namespace sojourn::pnml
