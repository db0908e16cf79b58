#pragma once

#include "solvers/nonmarkov/clock_graph.h"

namespace sojourn::nonmarkov {

/// The coarsest grid in time. Each *level* halves its step.
struct Spacing {
  /// A time at which a density is not smooth, or changes too fast for the grid to tell.
  struct Kink {
    enum Kind : std::uint8_t {
      Corner,     ///< An end of the range, or a triangle's mode.
      SteepRise,  ///< That of a wide lognormal from 0.
      FastPhase,  ///< An exponential phase, also at 0.
    };

    Kind kind = Corner;
    std::uint32_t law = 0;
    double time = 0;
    double phaseRate = 0;
    double phaseShare = 0;  ///< Its weight in the density.
  };

  double step = 0;
  /// A multiple of the step, and a divisor of every fixed delay, so that results are smooth in time
  /// between its multiples. Infinite if nothing had to fit.
  double unit = HUGE_VAL;
  double horizon = HUGE_VAL;   ///< No later time matters.
  bool isExact = false;        ///< Clocks only ever start at ticks, and their delays are fixed.
  bool isInStep = false;       ///< Several clocks run at once, and always with one age.
  bool interpolates = false;   ///< Some time that is asked for may lie between ticks.
  std::vector<Kink> unfitted;  ///< Those that may lie between ticks.
  std::vector<double> orders;  ///< The powers of the step in the error, rising.

  double stepAt(int level) const { return std::ldexp(step, -level); }
};

/// The times at which results are wanted.
struct Timetable {
  std::vector<double> onTicks;
  std::vector<double> anywhere;  ///< These may be interpolated.
};

/// A step that fits the fixed delays, is small beside the rates and the densities, and is no larger
/// than `largest`. An empty timetable asks for the long run. Throws Halted if nothing fits.
Spacing chooseSpacing(const ClockGraph& graph, const Timetable& timetable,
                      std::optional<double> largest);

/// The distance between a delay's quartiles.
double spreadOf(const Distribution& delay);

/// Times that differ by less than this share are one time.
constexpr double sameTime = 1e-14;

}  // namespace sojourn::nonmarkov
