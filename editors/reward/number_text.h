#pragma once

#include <string>
#include <string_view>
#include <vector>

#include "core/project/study.h"

// Lists of numbers as they are typed into one field. Any number may be an expression.
namespace sojourn::editors {

/// "1, 2.5, 10 to 50 step 10". A range without a step goes in steps of 1.
NumberList parseNumberList(std::string_view text);
std::string formatNumberList(const NumberList& list);

/// The same, and "1 to 64 factor 2", "0 to 1 points 11" and "1e-6 to 1 points 7 log".
StudyValues parseStudyValues(std::string_view text);
std::string formatStudyValues(const StudyValues& values);

/// "0 to 10, 10 to 20".
std::vector<NumberPair> parseNumberPairs(std::string_view text);
std::string formatNumberPairs(const std::vector<NumberPair>& pairs);

}  // namespace sojourn::editors
