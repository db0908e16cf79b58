#pragma once

#include <map>
#include <optional>
#include <string>
#include <vector>

#include "core/exchange/petri/findings.h"

namespace sojourn::pnml {

struct Element {
  pugi::xml_node node;
  std::size_t page = 0;
  std::size_t component = 0;  ///< Ids are unique within one.
  pugi::xml_node shared;      ///< TAPAAL's declaration of a shared node, whose values count.
};

/// The elements of a net, gathered from all its pages.
struct Structure {
  struct Target {
    bool isPlace = false;
    std::size_t index = 0;
  };

  /// The place or transition that an id stands for, through any references.
  std::optional<Target> find(std::size_t component, const std::string& id) const;

  std::vector<Element> places;
  std::vector<Element> transitions;
  std::vector<Element> arcs;
  std::vector<Element> notes;
  std::map<std::pair<std::size_t, std::string>, Target> targets;
  Code refusal;  ///< For damage that belongs to no one item.
};

/// Several `components` are TAPAAL's, and are joined at the nodes that the file declares shared.
/// WoPeD's subprocesses replace the transitions that stand for them.
Structure gather(const std::vector<pugi::xml_node>& components, const KeyPath& model,
                 petri::Findings& findings);

/// Whether the net is TAPAAL's, whose labels look like PIPE's but mean otherwise.
bool isTimedArcNet(pugi::xml_node net);

/// The tools whose labels look alike but mean different things.
enum class Tool { Other, Sojourn, Pipe4, Pipe5, Tapaal, Prom, Pm4py };

constexpr const char* promTool = "StochasticPetriNet";

/// The tool that wrote the net, as far as its labels tell.
Tool toolOf(pugi::xml_node net, const Structure& structure);

inline bool isPipe(Tool tool) { return tool == Tool::Pipe4 || tool == Tool::Pipe5; }

}  // namespace sojourn::pnml
