#pragma once

#include <vector>

#include "core/exchange/petri/findings.h"
#include "core/exchange/petri/petri_net.h"
#include "core/exchange/pnml/drawing.h"
#include "core/exchange/pnml/structure.h"
#include "core/exchange/pnml/values.h"

// The steps of an import, each in a file of its own.
namespace sojourn::pnml {

/// Adds a model of that name to the project, and its parameters as globals. `taken` holds the
/// project's globals and all names that no global may have. True if the net has its own timing.
bool readNet(const std::vector<pugi::xml_node>& components, const std::string& model,
             Project& project, UniqueNames& taken, petri::Findings& findings);

/// Adds the arcs to `net`, whose places and transitions are those of `structure`, in its order.
void readArcs(const Structure& structure, Tool tool, const Drawing& drawing, const KeyPath& model,
              Values& values, petri::Findings& findings, petri::Net& net);

/// Whether the text names a kind of arc other than the ordinary one.
bool namesSpecialArc(std::string_view text);

/// What to do about a part of a PNML file that was not read. In an `untimed` net, whose times are
/// stand-ins anyway, a label about timing is no reason to refuse it.
petri::Verdict judgeLeftover(const Unread& unread, bool untimed);

}  // namespace sojourn::pnml
