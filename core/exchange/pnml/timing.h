#pragma once

#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/structure.h"
#include "core/exchange/pnml/values.h"

namespace sojourn::pnml {

/// Reads the timing that PIPE, ProM, PM4Py, TAPAAL, TINA and WoPeD add to a net's transitions.
class TimingReader {
 public:
  TimingReader(pugi::xml_node net, const Structure& structure, Tool tool, Values& values,
               petri::Findings& findings);

  /// False if the file gives the transition no timing. `probability` is that of WoPeD's arcs.
  bool read(const petri::Origin& origin, double probability, petri::Transition& transition);

  /// Whether ProM chooses one timed transition by weight, which then runs alone.
  bool preselects() const { return policy_ == "global preselection"; }

 private:
  std::string take(const petri::Origin& origin, std::initializer_list<std::string_view> names);
  bool readLabels(const petri::Origin& origin, petri::Transition& transition);
  std::string takeKind(const petri::Origin& origin);
  std::string takeRate(const petri::Origin& origin);
  bool isImmediate(const petri::Origin& origin, const std::string& kind);
  void readServers(const petri::Origin& origin, petri::Transition& transition);
  void readPrecedence(const petri::Origin& origin, const std::string& weight,
                      petri::Transition& transition);
  bool readProm(const petri::Origin& origin, petri::Transition& transition);
  Code promDelay(const petri::Origin& origin, const std::string& kind, const std::string& list);
  bool readTapaal(const petri::Origin& origin, petri::Transition& transition);
  bool readInterval(const petri::Origin& origin, petri::Transition& transition);
  bool readWoped(const petri::Origin& origin, double probability, petri::Transition& transition);
  void makeImmediate(const petri::Origin& origin, const std::string& weight,
                     petri::Transition& transition);

  Tool tool_;
  Values& values_;
  petri::Findings& findings_;
  std::string policy_;
  bool stochastic_ = false;  ///< Of a TAPAAL net.
  bool hasServiceTimes_ = false;
};

}  // namespace sojourn::pnml
