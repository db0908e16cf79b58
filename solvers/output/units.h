#pragma once

#include <map>
#include <set>
#include <string>

#include "core/project/project.h"
#include "solvers/results/experiment.h"

namespace sojourn {

/// What a project says of its units, and of what its globals are. They only label numbers: nothing
/// is ever converted.
class Units {
 public:
  Units() = default;
  explicit Units(const Project& project);

  const std::string& ofTime() const { return time_; }
  std::string ofGlobal(const std::string& name) const;

  /// Whether it is about a first time itself, and not about what is earned until then.
  bool isAboutTime(const Result& result) const;

  /// Of the random variable that a result is about, such as the x of P(X <= x).
  std::string ofVariable(const Result& result) const;

  /// Of the result itself. Empty for a probability.
  std::string of(const Result& result) const;

  /// "Repair rate, mu (1/h)". A description that is too long for an axis is left out.
  std::string axisLabel(const std::string& global) const;

  bool operator==(const Units&) const = default;

 private:
  std::string time_;
  std::map<std::string, std::string> globals_;
  std::map<std::string, std::string> descriptions_;
  std::map<std::string, std::string> rewards_;
  std::set<std::string> earningNothing_;
};

/// "mu (1/h)", or "mu" without a unit.
std::string labelWithUnit(const std::string& label, const std::string& unit);

/// "24 h" or "0.5/h".
std::string valueWithUnit(const std::string& value, const std::string& unit);

}  // namespace sojourn
