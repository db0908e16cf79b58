#pragma once

#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/values.h"

namespace sojourn::pnml {

/// Reads the timing that PIPE, ProM, TAPAAL, TINA and WoPeD add to a net's transitions.
class TimingReader {
 public:
  TimingReader(pugi::xml_node net, Values& values, petri::Findings& findings);

  /// False if the file gives the transition no timing. `probability` is that of WoPeD's arcs.
  bool read(const petri::Origin& origin, double probability, petri::Transition& transition);

  /// Whether one timed transition is chosen by weight, and then runs alone.
  bool preselects() const { return policy_ == "global preselection"; }

 private:
  bool readLabels(const petri::Origin& origin, petri::Transition& transition);
  bool readProm(const petri::Origin& origin, petri::Transition& transition);
  Code promDelay(const petri::Origin& origin, const std::string& kind);
  bool readTapaal(const petri::Origin& origin, petri::Transition& transition);
  bool readInterval(const petri::Origin& origin, petri::Transition& transition);
  bool readWoped(const petri::Origin& origin, double probability, petri::Transition& transition);
  void makeImmediate(const petri::Origin& origin, const std::string& weight,
                     petri::Transition& transition);

  Values& values_;
  petri::Findings& findings_;
  std::string policy_;
  bool annotatedByProm_ = false;
  bool timedArcs_ = false;
  bool hasServiceTimes_ = false;
};

}  // namespace sojourn::pnml
