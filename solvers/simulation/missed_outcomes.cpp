#include "solvers/simulation/missed_outcomes.h"

#include <fmt/core.h>

#include "solvers/results/table.h"

namespace sojourn {

MissedOutcomes::MissedOutcomes(const Outcomes& outcomes, const Sightings& sightings) {
  constexpr std::size_t mostNamed = 4;
  const std::vector<std::uint32_t> missed = sightings.missed();
  for (std::size_t i = 0; i < std::min(missed.size(), mostNamed); ++i) {
    names_ += (i > 0 ? ", " : "") + outcomes.all.at(missed[i]).name();
  }
  if (missed.size() > mostNamed) {
    names_ += fmt::format(" and {} more", missed.size() - mostNamed);
  }
  if (!missed.empty()) {
    firstPath_ = outcomes.all[missed[0]].path();
  }
}

Need MissedOutcomes::judge(Result& result) const {
  if (names_.empty()) {
    return Need::Nothing;
  }
  if (result.converged) {
    result.converged = false;
    result.note = names_ + " never happened in the run";
  }
  return Need::Patience;
}

Diagnostics MissedOutcomes::warnings(std::uint64_t count, std::string_view unit) const {
  if (names_.empty()) {
    return {};
  }
  return {{Severity::Warning,
           fmt::format("{} could have happened, but never did in {} {}, so the results leave out "
                       "whatever would follow. Simulate for longer, or solve numerically",
                       names_, withThousands(count), unit),
           firstPath_}};
}

}  // namespace sojourn
