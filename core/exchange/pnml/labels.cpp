#include "core/exchange/pnml/labels.h"

#include <algorithm>

#include "core/exchange/petri/formula_parser.h"
#include "core/exchange/trimmed.h"
#include "core/language/ascii.h"

namespace sojourn::pnml {
namespace {

bool sameWord(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, ascii::toLower, ascii::toLower);
}

std::string textOf(pugi::xml_node label) {
  for (const std::string_view holder : {"text", "value", "token"}) {
    if (const pugi::xml_node inner = childCalled(label, holder)) {
      return textOf(inner);
    }
  }
  const pugi::xml_attribute value = label.attribute("value");
  return value.empty() ? trimmedText(label) : trimmed(value.value());
}

std::optional<std::string> ownLabel(pugi::xml_node node, std::string_view name) {
  for (const pugi::xml_node child : node.children()) {
    if (isCalled(child, name) || sameWord(child.attribute("key").value(), name)) {
      return textOf(child);
    }
  }
  for (const pugi::xml_attribute attribute : node.attributes()) {
    if (sameWord(attribute.name(), name)) {
      return trimmed(attribute.value());
    }
  }
  return {};
}

}  // namespace

bool isCalled(pugi::xml_node node, std::string_view name) {
  return sameWord(localName(node), name);
}

pugi::xml_node childCalled(pugi::xml_node node, std::string_view name) {
  return node.find_child([&](pugi::xml_node child) { return isCalled(child, name); });
}

pugi::xml_node toolData(pugi::xml_node node, std::string_view tool) {
  return node.find_child([&](pugi::xml_node child) {
    return isCalled(child, "toolspecific") && sameWord(child.attribute("tool").value(), tool);
  });
}

std::optional<std::string> labelOf(pugi::xml_node node, std::string_view name) {
  std::optional<std::string> label = ownLabel(node, name);
  for (const pugi::xml_node child : node.children()) {
    if (!label && isCalled(child, "toolspecific")) {
      label = ownLabel(child, name);
    }
  }
  return label;
}

std::string firstLabel(pugi::xml_node node, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (std::string text = labelOf(node, name).value_or(""); !text.empty()) {
      return text;
    }
  }
  return {};
}

std::string nameOf(pugi::xml_node node) { return firstLabel(node, {"name", "id"}); }

std::optional<bool> truthOf(std::string_view text) {
  if (sameWord(text, "true") || sameWord(text, "yes") || text == "1") {
    return true;
  }
  if (sameWord(text, "false") || sameWord(text, "no") || text == "0") {
    return false;
  }
  return {};
}

}  // namespace sojourn::pnml
