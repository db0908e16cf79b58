#include <map>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/petri/formula.h"
#include "core/exchange/pnml/import_steps.h"
#include "core/exchange/pnml/labels.h"
#include "core/exchange/pnml/snakes.h"

namespace sojourn::pnml {
namespace {

using namespace petri;

// In small letters, without the words "arc" and "edge".
std::string plainType(std::string_view written) {
  std::string type = lowerCase(written.substr(written.rfind(':') + 1));
  std::erase_if(type, [](char c) { return c == ' ' || c == '_' || c == '-'; });
  for (const std::string_view word : {"arc", "edge"}) {
    if (type.ends_with(word)) {
      type.erase(type.size() - word.size());
    }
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

// Every place in which tools spell it is read. Where they differ, the result names no kind.
std::string takeType(pugi::xml_node arc, const std::string& inscribed, ReadMarks& marks) {
  std::vector<std::string> said = {inscribed, plainType(localName(arc))};
  for (const std::string kind : {"inhibitor", "reset", "read", "test"}) {
    for (const std::string& flag : {kind, "is" + kind}) {
      if (takeFlag(marks, arc, flag) == true || labelOf(arc, flag) == "") {
        said.push_back(kind);
      }
    }
  }
  for (const char* label : {"type", "arctype", "arc_type", "arc-type", "kind", "arckind"}) {
    said.push_back(plainType(takeLabel(marks, arc, {label})));
  }
  std::string type;
  for (const std::string& each : said) {
    if (kindOf(each) != ArcKind::Input && (!kindOf(each) || kindOf(each) != kindOf(type))) {
      type += (type.empty() ? "" : " and ") + each;
    }
  }
  return type;
}

bool isInterval(const std::string& text) {
  return (text.starts_with('[') || text.starts_with('(')) && text.find(',') != std::string::npos &&
         text.find_first_of("#'") == std::string::npos;
}

class ArcReader {
 public:
  ArcReader(const Structure& structure, Tool tool, const Drawing& drawing, KeyPath model,
            Values& values, Findings& findings, Net& net)
      : structure_(structure),
        tool_(tool),
        drawing_(drawing),
        model_(std::move(model)),
        values_(values),
        findings_(findings),
        net_(net) {}

  void read(const Element& arc) {
    const std::string source = takeLabel(findings_.marks(), arc.node, {"source"});
    const std::string target = takeLabel(findings_.marks(), arc.node, {"target"});
    findings_.marks().mark(arc.node.attribute("transition"));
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
      findings_.marks().markWhole(element.node);
      return;
    }
    const std::size_t place = from->isPlace ? from->index : to->index;
    const std::size_t index = from->isPlace ? to->index : from->index;
    Transition& transition = net_.transitions[index];
    const Origin origin{element.node, model_ / "activities" / transition.activity.name};
    const std::optional<SnakesArc> snakes = readSnakesArc(element.node, findings_.marks());
    const std::string type = takeType(element.node, snakes ? snakes->type : "", findings_.marks());
    Arc arc{kindOf(type).value_or(ArcKind::Input), net_.places[place].name,
            snakes ? std::to_string(snakes->tokens) : multiplicityOf(origin, transition),
            drawing_.bendsOf(element, structure_.places[place], structure_.transitions[index])};
    if (!kindOf(type)) {
      arc.multiplicity = findings_.refuse(origin, "this type of arc is not supported", type);
    }
    if (!from->isPlace && arc.kind == ArcKind::Input) {
      arc.kind = ArcKind::Output;
    } else if (!from->isPlace && snakes && arc.kind == ArcKind::Reset) {
      transition.guards.push_back(
          findings_.refuse(origin, "a flush arc that fills a place is not supported", arc.place));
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
    if (isPipe(tool_)) {
      applyPipesRules(origin, arc, transition);
    }
    transition.arcs.push_back(std::move(arc));
  }

  void applyPipesRules(const Origin& origin, const Arc& arc, Transition& transition) {
    if (arc.kind == ArcKind::Inhibitor && arc.multiplicity != "1") {
      findings_.warn(origin,
                     "an inhibitor arc's weight was read as in PIPE 4; PIPE 5 takes it to be 1");
    }
    if (arc.kind != ArcKind::Input || numberIn(arc.multiplicity) > 0.0) {
      return;
    }
    if (tool_ == Tool::Pipe4) {
      findings_.warn(origin,
                     "as in PIPE 4, an input arc whose weight comes to 0 needs no token; in PIPE 5 "
                     "it needs one");
      return;
    }
    transition.guards.push_back(arc.place + " > 0");
    findings_.warn(origin,
                   "as in PIPE 5, an arc from an empty place never enables, even if its weight "
                   "comes to 0");
    // It asks for the whole weight, and then takes it rounded down.
    if (const Code exact = values_.unrounded(firstLabel(origin.node, {"inscription"}));
        !exact.empty()) {
      transition.guards.push_back(arc.place + " >= " + grouped(exact));
    }
  }

  Code multiplicityOf(const Origin& origin, Transition& transition) {
    ReadMarks& marks = findings_.marks();
    std::string text = takeLabel(marks, origin.node, {"inscription"});
    if (isInterval(text)) {
      std::erase(text, ' ');
      if (!text.starts_with("[0,inf)")) {
        transition.guards.push_back(
            findings_.refuse(origin, "a condition on the age of tokens is not supported", text));
      }
      text.clear();
    }
    const std::string weight = takeLabel(marks, origin.node, {"weight", "multiplicity"});
    const std::string tokens = takeLabel(marks, origin.node, {"hlinscription"});
    const std::string other = tokens.empty() ? weight : tokens;
    if (labelOf(origin.node, "hlinscription") &&
        lowerCase(other).find("dot") == std::string::npos) {
      marks.markWhole(origin.node);
      return findings_.refuse(origin, "coloured tokens are not supported", other);
    }
    // TAPAAL writes an inscription of 1 beside any weight.
    if (numberIn(text).value_or(1) != 1 && numberIn(weight) && numberIn(text) != numberIn(weight)) {
      return findings_.refuse(origin, "the arc has two multiplicities", text + " and " + weight);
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
  Tool tool_;
  const Drawing& drawing_;
  KeyPath model_;
  Values& values_;
  Findings& findings_;
  Net& net_;
};

}  // namespace

bool namesSpecialArc(std::string_view text) {
  return kindOf(plainType(text)).value_or(ArcKind::Input) != ArcKind::Input;
}

void readArcs(const Structure& structure, Tool tool, const Drawing& drawing, const KeyPath& model,
              Values& values, Findings& findings, Net& net) {
  ArcReader reader(structure, tool, drawing, model, values, findings, net);
  for (const Element& arc : structure.arcs) {
    reader.read(arc);
  }
}

}  // namespace sojourn::pnml
