#include "core/exchange/pnml/tools.h"

#include <algorithm>

#include "core/exchange/pnml/labels.h"

namespace sojourn::pnml {

Tool toolOf(pugi::xml_node net, const Structure& structure) {
  const auto any = [](const std::vector<Element>& elements, const auto& test) {
    return std::ranges::any_of(elements, test, &Element::node);
  };
  if (!toolData(net, "Sojourn").empty()) {
    return Tool::Sojourn;
  }
  if (isTimedArcNet(net)) {
    return Tool::Tapaal;
  }
  // Since version 0.2 ProM annotates the net as well, and PM4Py does not.
  if (!toolData(net, promTool).empty() || any(structure.transitions, [](pugi::xml_node node) {
        return std::string_view(toolData(node, promTool).attribute("version").value()) == "0.1";
      })) {
    return Tool::Prom;
  }
  if (any(structure.transitions,
          [](pugi::xml_node node) { return !toolData(node, promTool).empty(); })) {
    return Tool::Pm4py;
  }
  const pugi::xml_node token = childCalled(net, "token");
  if (!token.attribute("enabled").empty() ||
      any(structure.arcs, [](pugi::xml_node arc) { return !childCalled(arc, "tagged").empty(); })) {
    return Tool::Pipe4;
  }
  const auto hasPipesInscription = [](pugi::xml_node arc) {
    const std::string text = firstLabel(arc, {"inscription"});
    return text.starts_with("Default,") || text.find("#(") != std::string::npos;
  };
  return !token.empty() || any(structure.arcs, hasPipesInscription) ? Tool::Pipe5 : Tool::Other;
}

}  // namespace sojourn::pnml
