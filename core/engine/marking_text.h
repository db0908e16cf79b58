#pragma once

#include <span>
#include <string>

#include "core/model/instance.h"

namespace sojourn {

class Engine;
class FoldedState;

/// A variable's current value, such as "3" or "{1, 2}".
std::string valueText(Engine& engine, const Variable& variable, Host host);

/// "A = 1, B = 0", for a message: the variables of one component instance and those inside it.
/// Where they are many, those that hold 0 are left out, and the list is cut short.
std::string describeMarking(const Instance& instance, std::span<const Slot> state,
                            std::uint32_t focus = 0);

/// Likewise for a lumped state: "Crew = 1; 3 × farm[*] (Up = 1); 1 × farm[*] (Up = 0)". If `brief`,
/// the variables that hold 0 are always left out.
std::string describeState(FoldedState& state, bool brief = false);

}  // namespace sojourn
