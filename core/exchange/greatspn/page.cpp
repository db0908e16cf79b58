#include "core/exchange/greatspn/page.h"

#include <set>

#include <fmt/format.h>

#include "core/language/ascii.h"

namespace sojourn::greatspn {

using namespace petri;

Formula Page::translate(const Term& term, ValueType wanted) const {
  Formula made = petri::translate(term, wanted, [this](const Term& name) -> Formula {
    if (name.kind == Term::Kind::Name && parameters.contains(name.text)) {
      return parameters.at(name.text);
    }
    if (name.kind == Term::Kind::Tokens && places.contains(name.text)) {
      return {{places.at(name.text)}, ValueType::Integer, true};
    }
    throw FormulaError(fmt::format(
        "there is no {} '{}'", name.kind == Term::Kind::Name ? "constant" : "place", name.text));
  });
  if (wanted == ValueType::Integer && made.type == ValueType::Real) {
    throw FormulaError("a whole number is needed");
  }
  return made;
}

Formula Page::read(const std::string& text, ValueType wanted, const Origin& origin,
                   Findings& findings) const {
  try {
    return translate(parseFormula(text), wanted);
  } catch (const FormulaError& error) {
    const bool coloured = !node.child("nodes").child("color-class").empty();
    const std::string reason =
        coloured ? "formulas of a coloured net are not supported" : error.what();
    return {{findings.refuse(origin, reason, text)}, wanted};
  }
}

std::string attributeOf(pugi::xml_node node, const char* name, const char* fallback) {
  const std::string value = trimmed(node.attribute(name).value());
  return value.empty() ? fallback : value;
}

bool simulates(pugi::xml_node measures) {
  const pugi::xml_node tool = measures.child("greatspn");
  return attributeOf(tool, "mode").ends_with("SIMUL") ||
         attributeOf(tool, "sol-time") == "SIMULATED";
}

Verdict judgeLeftover(const Unread& unread) {
  // Tags and partitions serve the composition of nets and their solution by parts.
  static const std::set<std::string_view> appearance = {"alt-name-fn",
                                                        "broken",
                                                        "head-magnet",
                                                        "height",
                                                        "magnets",
                                                        "mult-k",
                                                        "multiplicity-k",
                                                        "partition",
                                                        "rotation",
                                                        "shown-as",
                                                        "superposition-tags",
                                                        "tail-magnet",
                                                        "text-size",
                                                        "width",
                                                        "x",
                                                        "xmlns",
                                                        "y",
                                                        "zoom"};
  const std::string_view name = unread.name();
  if (appearance.contains(name) || name.ends_with("-x") || name.ends_with("-y") ||
      name.starts_with("view-") || name.starts_with("show-")) {
    return Verdict::PassOver;
  }
  const bool isPartOfNet =
      unread.attribute.empty() && (name == "nodes" || name == "edges" || name == "place" ||
                                   name == "transition" || name == "arc" || name == "constant" ||
                                   name == "template" || localName(unread.owner()) == "edges");
  return isPartOfNet || name.ends_with("type") || bearingOf(unread) != Bearing::Unknown
             ? Verdict::Refuse
             : Verdict::Warn;
}

}  // namespace sojourn::greatspn
