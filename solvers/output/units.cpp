#include "solvers/output/units.h"

#include "solvers/results/result_key.h"

namespace sojourn {
namespace {

std::string asFactor(const std::string& unit) {
  return unit.find_first_of("/ ^*") != std::string::npos || unit.find("·") != std::string::npos
             ? "(" + unit + ")"
             : unit;
}

}  // namespace

Units::Units(const Project& project) : time_(project.timeUnit) {
  for (const Global& global : project.globals) {
    globals_[global.name] = global.unit;
    descriptions_[global.name] = global.description;
  }
  for (const RewardDefinition& reward : project.rewards) {
    rewards_[reward.name] = reward.unit;
    if (reward.rate.empty() && reward.rateByModel.empty() && reward.impulses.empty()) {
      earningNothing_.insert(reward.name);
    }
  }
}

std::string Units::ofGlobal(const std::string& name) const { return valueOr(globals_, name); }

bool Units::isAboutTime(const Result& result) const {
  return result.measure == Measure::FirstTime && earningNothing_.contains(result.reward);
}

std::string Units::ofVariable(const Result& result) const {
  std::string unit = valueOr(rewards_, result.reward);
  if (isAboutTime(result)) {
    return unit.empty() ? time_ : unit;
  }
  if (result.measure != Measure::Interval && result.measure != Measure::FirstTime) {
    return unit;
  }
  // A total without a unit may be a time or a count.
  if (unit.empty() || time_.empty()) {
    return {};
  }
  if (unit.ends_with("/" + time_)) {
    const std::string amount = unit.substr(0, unit.size() - time_.size() - 1);
    return amount == "1" ? "" : amount;
  }
  return asFactor(unit) + "·" + time_;
}

std::string Units::of(const Result& result) const {
  const std::string unit = isMoment(result.statistic) ? ofVariable(result) : "";
  return result.statistic == Statistic::Variance && !unit.empty() ? asFactor(unit) + "²" : unit;
}

std::string Units::axisLabel(const std::string& global) const {
  constexpr std::size_t longestDescription = 40;
  const std::string description = valueOr(descriptions_, global);
  const bool fits = !description.empty() && description.size() <= longestDescription;
  return labelWithUnit(fits ? description + ", " + global : global, ofGlobal(global));
}

std::string labelWithUnit(const std::string& label, const std::string& unit) {
  return unit.empty() ? label : label + " (" + unit + ")";
}

std::string valueWithUnit(const std::string& value, const std::string& unit) {
  return unit.empty() ? value : value + (unit.starts_with("1/") ? unit.substr(1) : " " + unit);
}

}  // namespace sojourn
