#pragma once

#include "core/exchange/petri/findings.h"

namespace sojourn::pnml {

/// What to do about a part of a PNML file that was not read. In an `untimed` net, whose times are
/// stand-ins anyway, a label about timing is no reason to refuse it.
petri::Verdict judgeLeftover(const Unread& unread, bool untimed);

}  // namespace sojourn::pnml
