#include "core/exchange/pnml/labels.h"

#include <algorithm>
#include <vector>

#include "core/exchange/common/text.h"
#include "core/language/ascii.h"

namespace sojourn::pnml {
namespace {

bool sameWord(std::string_view a, std::string_view b) {
  return std::ranges::equal(a, b, {}, ascii::toLower, ascii::toLower);
}

pugi::xml_node holderIn(pugi::xml_node label) {
  for (const std::string_view holder : {"text", "value", "token"}) {
    if (const pugi::xml_node inner = childCalled(label, holder)) {
      return inner;
    }
  }
  return {};
}

std::string textOf(pugi::xml_node label) {
  if (const pugi::xml_node inner = holderIn(label)) {
    return textOf(inner);
  }
  const pugi::xml_attribute value = label.attribute("value");
  return value.empty() ? trimmedText(label) : trimmed(value.value());
}

// One of the places where a node has a label.
struct Spelling {
  std::string text;
  pugi::xml_node element;
  pugi::xml_attribute attribute;

  void mark(ReadMarks& marks) const {
    marks.mark(attribute);
    // A high-level label's structure repeats its text.
    if (!text.empty()) {
      marks.markWhole(childCalled(element, "structure"));
    }
    for (pugi::xml_node part = element; !part.empty(); part = holderIn(part)) {
      // An empty <token/> is a token, and not the lack of one.
      if (!text.empty() || !isCalled(part, "token")) {
        marks.mark(part, {"key"});
      }
      if (holderIn(part).empty()) {
        marks.mark(part.attribute("value"));
        marks.markTextIn(part);
      }
    }
  }
};

void addSpellings(pugi::xml_node node, std::string_view name, std::vector<Spelling>& found) {
  for (const pugi::xml_node child : node.children()) {
    if (isCalled(child, name) || sameWord(child.attribute("key").value(), name)) {
      found.push_back({textOf(child), child});
    }
  }
  for (const pugi::xml_attribute attribute : node.attributes()) {
    if (sameWord(attribute.name(), name)) {
      found.push_back({trimmed(attribute.value()), {}, attribute});
    }
  }
}

std::vector<Spelling> spellingsOf(pugi::xml_node node, std::string_view name) {
  std::vector<Spelling> found;
  addSpellings(node, name, found);
  for (const pugi::xml_node child : node.children()) {
    if (isCalled(child, "toolspecific")) {
      addSpellings(child, name, found);
    }
  }
  return found;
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
  const std::vector<Spelling> found = spellingsOf(node, name);
  return found.empty() ? std::nullopt : std::optional(found[0].text);
}

std::string firstLabel(pugi::xml_node node, std::initializer_list<std::string_view> names) {
  for (const std::string_view name : names) {
    if (std::string text = labelOf(node, name).value_or(""); !text.empty()) {
      return text;
    }
  }
  return {};
}

std::string takeLabel(ReadMarks& marks, pugi::xml_node node,
                      std::initializer_list<std::string_view> names) {
  std::string text = firstLabel(node, names);
  for (const std::string_view name : names) {
    for (const Spelling& each : spellingsOf(node, name)) {
      if (each.text.empty() || sameWord(each.text, text) ||
          (numberIn(text) && numberIn(text) == numberIn(each.text))) {
        each.mark(marks);
      }
    }
  }
  return text;
}

std::optional<bool> takeFlag(ReadMarks& marks, pugi::xml_node node, std::string_view name) {
  const std::string text = firstLabel(node, {name});
  return text.empty() || truthOf(text) ? truthOf(takeLabel(marks, node, {name})) : std::nullopt;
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
