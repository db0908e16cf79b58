#pragma once

#include <functional>
#include <span>
#include <vector>

#include "solvers/markov/estimate.h"
#include "solvers/markov/transient/effort.h"

// Every transient question but one comes down to where a chain is at some time, or where it spends
// some span of time. The methods find that, and know nothing of rewards.
namespace sojourn::markov::transient {

/// The states, grouped so that the questions cannot tell those of one class apart.
struct Classes {
  /// States share a class if they agree in every column. Empty columns are ignored.
  static Classes byValues(std::size_t states,
                          const std::vector<const std::vector<double>*>& columns);
  static Classes oneEach(std::size_t states);

  std::size_t size() const { return members.size(); }

  /// A column's value in each class. All 0 for an empty column.
  std::vector<double> valuesOf(const std::vector<double>& column) const;

  /// Adds up the leading states' entries by class.
  void gather(std::span<const double> byState, std::vector<double>& byClass,
              Workers& workers) const;

  std::vector<std::uint32_t> ofState;
  std::vector<StateId> members;  ///< One state of each class.
};

/// Each class's probability at an instant, or the time expected in it during a span.
struct Occupancy {
  /// With errors in proportion.
  static Occupancy within(std::vector<double> mass, double relativeError, double stray);

  /// The sum of each class's mass times its value.
  Estimate weigh(const std::vector<double>& values) const;

  std::vector<double> mass;
  std::vector<double> errors;
  double stray = 0;  ///< A further error of this much in all, which may lie in any class.
};

/// A request for an occupancy.
struct Watch {
  /// Hands over an occupancy, and returns the worst relative error of what was made of it.
  double offer(const Occupancy& occupancy);

  /// What the masses add up to, for a start that adds up to 1.
  double total() const { return cumulative ? to - from : 1; }

  double from = 0;  ///< Equal to `to` for an instant.
  double to = 0;
  bool cumulative = false;
  std::function<double(const Occupancy&)> take;
  double error = HUGE_VAL;  ///< The least that `take` has returned.
};

using Watches = std::vector<Watch*>;

double horizonOf(const Watches& watches);

struct Process {
  const SparseMatrix& rates;
  std::vector<double> start;
  Classes classes;
};

std::vector<double> startOf(const Chain& chain);

}  // namespace sojourn::markov::transient
