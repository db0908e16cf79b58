#include "solvers/simulation/unseen/missed_outcomes.h"

#include <fmt/format.h>

#include "core/language/phrases.h"

namespace sojourn {

MissedOutcomes::MissedOutcomes(const Outcomes& outcomes, const OutcomeLog& log, bool afterWarmUp)
    : when_(afterWarmUp ? " after the warm-up" : "") {
  constexpr std::size_t mostNamed = 4;
  const std::vector<std::uint32_t> missed = log.missed();
  names_ =
      firstFew(missed, mostNamed, [&](auto outcome) { return outcomes.all.at(outcome).name(); });
  if (!missed.empty()) {
    firstPath_ = outcomes.all[missed[0]].path();
  }
}

Need MissedOutcomes::withhold(Result& result) const {
  if (names_.empty()) {
    return Need::Nothing;
  }
  if (result.converged) {
    result.converged = false;
    result.note = fmt::format("{} never happened in the run{}", names_, when_);
  }
  return Need::Patience;
}

Diagnostics MissedOutcomes::warnings(std::uint64_t count, std::string_view unit) const {
  if (names_.empty()) {
    return {};
  }
  return {{Severity::Warning,
           fmt::format("{} could have happened, but never did in {} {}{}, so the results leave out "
                       "whatever would follow. Simulate for longer, or solve numerically",
                       names_, withThousands(count), unit, when_),
           firstPath_}};
}

}  // namespace sojourn
