#pragma once

#include <array>

// The kinds of modelling slip: valid models that are seldom meant. A project's `[accepted]` table
// uses these names.
namespace sojourn::slip {

inline constexpr const char* integerDivision = "integer_division";
inline constexpr const char* lostFraction = "lost_fraction";
inline constexpr const char* constantCondition = "constant_condition";
inline constexpr const char* unreadGlobal = "unread_global";
inline constexpr const char* unsharedPlace = "unshared_place";
inline constexpr const char* neverEnabled = "never_enabled";

inline constexpr std::array all{integerDivision, lostFraction,  constantCondition,
                                unreadGlobal,    unsharedPlace, neverEnabled};

}  // namespace sojourn::slip
