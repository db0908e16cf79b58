#pragma once

#include <string>

#include "solvers/statespace/survey.h"

namespace sojourn {

/// The generator matrix, diagonal included, with the initial distribution in comments.
std::string formatMatrixMarket(const Chain& chain);

/// A Graphviz digraph. Throws ModelError for a chain too large for anything to draw.
std::string formatGraphviz(StateSpace& space);

/// The text that `sojourn states` prints, and its JSON.
std::string formatSurvey(const Survey& survey);
std::string formatSurveyJson(const Survey& survey);

}  // namespace sojourn
