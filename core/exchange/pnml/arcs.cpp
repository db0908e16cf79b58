#include "core/exchange/pnml/arcs.h"

#include <fmt/core.h>

#include "core/exchange/numbers.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/trimmed.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

// In small letters, without the words "arc" and "edge".
std::string typeOf(pugi::xml_node arc) {
  if (truthOf(firstLabel(arc, {"inhibitor", "isInhibitor"})) == true ||
      labelOf(arc, "inhibitor") == "") {
    return "inhibitor";
  }
  const std::string label = firstLabel(arc, {"type", "arctype", "kind"});
  std::string type = inSmallLetters(label.empty() ? localName(arc) : label);
  std::erase_if(type, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  for (const std::string_view word : {"arc", "edge"}) {
    type.resize(type.size() - (type.ends_with(word) ? word.size() : 0));
  }
  return type;
}

// An ordinary arc is given as an input, whichever way it points.
std::optional<ArcKind> kindOf(const std::string& type) {
  static const std::map<std::string_view, ArcKind> kinds = {{"", ArcKind::Input},
                                                            {"normal", ArcKind::Input},
                                                            {"regular", ArcKind::Input},
                                                            {"standard", ArcKind::Input},
                                                            {"ordinary", ArcKind::Input},
                                                            {"default", ArcKind::Input},
                                                            {"input", ArcKind::Input},
                                                            {"output", ArcKind::Input},
                                                            {"timed", ArcKind::Input},
                                                            {"transport", ArcKind::Input},
                                                            {"inhibitor", ArcKind::Inhibitor},
                                                            {"inhibitory", ArcKind::Inhibitor},
                                                            {"inhibit", ArcKind::Inhibitor},
                                                            {"inhibition", ArcKind::Inhibitor},
                                                            {"inhibiting", ArcKind::Inhibitor},
                                                            {"tapninhibitor", ArcKind::Inhibitor},
                                                            {"test", ArcKind::Test},
                                                            {"read", ArcKind::Test},
                                                            {"biflow", ArcKind::Test},
                                                            {"reset", ArcKind::Reset},
                                                            {"flush", ArcKind::Reset}};
  const auto found = kinds.find(type);
  return found == kinds.end() ? std::nullopt : std::optional(found->second);
}

bool isInterval(const std::string& text) {
  return (text.starts_with('[') || text.starts_with('(')) && text.find(',') != std::string::npos &&
         text.find_first_of("#'") == std::string::npos;
}

class ArcReader {
 public:
  ArcReader(const Structure& structure, const Drawing& drawing, KeyPath model, Values& values,
            Findings& findings, Net& net)
      : structure_(structure),
        drawing_(drawing),
        model_(std::move(model)),
        values_(values),
        findings_(findings),
        net_(net) {}

  void read(const Element& arc) {
    const std::string source = firstLabel(arc.node, {"source"});
    const std::string target = firstLabel(arc.node, {"target"});
    if (const std::string through = trimmed(arc.node.attribute("transition").value());
        !through.empty()) {
      join(arc, source, through);
      join(arc, through, target);
    } else {
      join(arc, source, target);
    }
  }

 private:
  void join(const Element& element, const std::string& source, const std::string& target) {
    const auto from = structure_.find(element.component, source);
    const auto to = structure_.find(element.component, target);
    if (!from || !to || from->isPlace == to->isPlace) {
      const char* reason = "an arc ends at an id that no place or transition has";
      if (from && to) {
        reason = from->isPlace ? "an arc joins two places"
                               : "an arc between transitions, as for a priority, is not supported";
      }
      net_.initialize = findings_.refuse({element.node, model_}, reason,
                                         fmt::format("from {} to {}", source, target));
      return;
    }
    const std::size_t place = from->isPlace ? from->index : to->index;
    const std::size_t index = from->isPlace ? to->index : from->index;
    Transition& transition = net_.transitions[index];
    const Origin origin{element.node, model_ / "activities" / transition.activity.name};
    const std::string type = typeOf(element.node);
    Arc arc{kindOf(type).value_or(ArcKind::Input), net_.places[place].name,
            multiplicityOf(origin, transition),
            drawing_.bendsOf(element, structure_.places[place], structure_.transitions[index])};
    if (!kindOf(type)) {
      arc.multiplicity = findings_.refuse(origin, "this type of arc is not supported", type);
    }
    if (!from->isPlace && arc.kind == ArcKind::Input) {
      arc.kind = ArcKind::Output;
    } else if (!from->isPlace) {
      std::ranges::reverse(arc.bends);
      findings_.warn(origin, fmt::format("an arc of type '{}' that points at its place was read "
                                         "as if it came from there",
                                         type));
    }
    if (arc.kind == ArcKind::Inhibitor && arc.multiplicity == "0") {
      arc.multiplicity = "1";
      findings_.warn(origin, "an inhibitor arc of weight 0 was taken to need an empty place");
    }
    transition.arcs.push_back(std::move(arc));
  }

  Code multiplicityOf(const Origin& origin, Transition& transition) {
    std::string text = firstLabel(origin.node, {"inscription"});
    if (isInterval(text)) {
      std::erase(text, ' ');
      if (!text.starts_with("[0,inf)")) {
        transition.guards.push_back(
            findings_.refuse(origin, "a condition on the age of tokens is not supported", text));
      }
      text.clear();
    }
    const std::string other = firstLabel(origin.node, {"hlinscription", "weight", "multiplicity"});
    if (labelOf(origin.node, "hlinscription") &&
        inSmallLetters(other).find("dot") == std::string::npos) {
      return findings_.refuse(origin, "coloured tokens are not supported", other);
    }
    text = other.empty() ? text : other;
    if (text.empty() && numberIn(firstLabel(origin.node, {"name"})).value_or(1) != 1 &&
        labelOf(origin.node, "arctype")) {
      text = firstLabel(origin.node, {"name"});
      findings_.warn(origin,
                     "an arc's name was taken for its multiplicity, which ProM shows there");
    }
    return text.empty() ? "1" : values_.count(origin, text, "inscription");
  }

  const Structure& structure_;
  const Drawing& drawing_;
  KeyPath model_;
  Values& values_;
  Findings& findings_;
  Net& net_;
};

}  // namespace

void readArcs(const Structure& structure, const Drawing& drawing, const KeyPath& model,
              Values& values, Findings& findings, Net& net) {
  ArcReader reader(structure, drawing, model, values, findings, net);
  for (const Element& arc : structure.arcs) {
    reader.read(arc);
  }
}

}  // namespace sojourn::pnml
