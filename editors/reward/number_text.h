#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/project/reward.h"

// Lists of numbers as they are typed into one field. Any number may be an expression.
namespace sojourn::editors {

/// "1, 2.5, 10 to 50 step 10". A range without a step goes in steps of 1.
NumberList parseNumberList(std::string_view text);
std::string formatNumberList(const NumberList& list);

/// "0 to 10, 10 to 20".
std::vector<NumberPair> parseNumberPairs(std::string_view text);
std::string formatNumberPairs(const std::vector<NumberPair>& pairs);

}  // namespace sojourn::editors
