#include "solvers/nonmarkov/discretized/spacing.h"

#include <algorithm>
#include <numeric>
#include <set>

#include <fmt/format.h>

#include "solvers/nonmarkov/run.h"

namespace sojourn::nonmarkov {
namespace {

// No constant here bears on the limit that the grids converge to. They choose the coarsest grid, on
// which the error must already follow its powers of the step, and they bound its cost. Where one is
// a trade and not derived, tests/benchmarks/random_delays checks that the estimates still hold.

// A fraction with n parts fits any ratio to about 1 / n² by chance. Up to here that is a hundred
// times `sameTime`, so a fit is nearly always meant.
constexpr double mostParts = 1e6;

// A quotient of times that is whole on paper may be off by this much after a few divisions.
constexpr double roundingOfQuotient = 1e-9;

// A mass in the first step that is too small to need a probe: a tenth of the finest default
// precision of a grid.
constexpr double negligibleMass = 1e-6;

// In a sum of exponentials, the weight of the phase with rate r has a factor s / (r - s) for each
// other rate s. That is below 1 only if r is over twice s, and is otherwise left at 1.
constexpr double thinningRatio = 2;

// Each order takes one more grid to remove, and each grid at least doubles the cost. A seventh
// order would need an eighth grid, with 128 times the first one's ticks.
constexpr std::size_t mostOrders = 6;
// A smooth error has the whole orders from 1 on. Fractional ones are listed too, up to as many as
// could be among the first `mostOrders` beside order 1 and 2.
constexpr int wholeOrders = 5;
constexpr std::size_t mostListedOrders = wholeOrders + mostOrders - 2;
// Terms beyond this order fall eightfold with each halving, whether they are removed or not.
constexpr double highestSingularOrder = 3;
// Two singular ends in one step make a term whose order is the sum of their powers. It gets a grid
// only where it is nearer to order 1 than to 2, and so would soon outweigh all that is left.
constexpr double highestJointOrder = 1.5;
// Removing an order p leaves a share |2^p - 2^q| / (2^p - 1) of a term of order q. Within this
// distance that is under 6 % for p ≥ 1, so q is not worth a grid of its own.
constexpr double closestOrders = 0.04;

// An exact grid makes no error, which is worth this many ticks up to the horizon.
constexpr double mostExactTicks = 1e4;
// How many times finer the grid may be made so that a kink falls on a tick. Its states grow with
// that to the power of the clocks that age apart, so both cost about the same: 12, and 4² for two.
constexpr double finerForKinkOnLine = 12;
constexpr double finerForKink = 4;
// The same for the times asked for. Interpolating them is cubic, and needs four ticks within one
// `unit` anyway. The horizon gets as many.
constexpr double interpolationTicks = 4;

// The step is at most so many mean stays in a marking. An exponential move inside a step is placed
// only to within that step, which stops being a small error when there are several.
constexpr double mostStaysPerStep = 2;
// A delay's shape takes two steps to show: in its first atom, or between its quartiles.
constexpr double leastStepsPerDelay = 2;

// The greatest time that goes a whole number of times into both, by continued fractions; or 0.
double commonUnit(double unit, double time) {
  if (time == 0 || std::isinf(unit)) {
    return time == 0 ? unit : time;
  }
  const double ratio = std::max(unit, time) / std::min(unit, time);
  long double rest = ratio;
  for (double parts = 1, before = 0; parts <= mostParts;) {
    if (std::abs(ratio * parts - std::round(ratio * parts)) <= sameTime * ratio * parts) {
      return std::min(unit, time) / parts;
    }
    rest = 1 / (rest - std::floor(rest));
    before = std::exchange(parts, static_cast<double>(std::floor(rest)) * parts + before);
  }
  return 0;
}

// The times at which a density is not smooth.
std::vector<double> kinksOf(const Distribution& delay) {
  if (delay.hasAtoms()) {
    return {};
  }
  std::vector<double> kinks{delay.lowest(), delay.highest()};
  if (delay.kind() == DistributionKind::Triangular) {
    if (const double mode = delay.parameters()[1]; kinks[0] < mode && mode < kinks[1]) {
      kinks.push_back(mode);
    }
  }
  return kinks;
}

// What happens to a density within its first step. One of several phases is a sum of exponentials,
// and where they are in a row each slower one thins the others.
std::vector<Spacing::Kink> kinksAtZero(const Distribution& delay, std::uint32_t law, double step) {
  using enum Spacing::Kink::Kind;

  const std::span<const double> given = delay.parameters();
  std::vector<Spacing::Kink> kinks;
  if (delay.kind() == DistributionKind::Lognormal && delay.cdf(step) > negligibleMass) {
    return {{SteepRise, law}};
  }
  if (delay.kind() == DistributionKind::Hyperexponential) {
    kinks = {{FastPhase, law, 0, given[0], given[2]}, {FastPhase, law, 0, given[1], 1 - given[2]}};
  } else if (delay.kind() == DistributionKind::Hypoexponential) {
    for (const double rate : given) {
      double share = 1;
      for (const double other : given) {
        share *= thinningRatio * other < rate ? other / (rate - other) : 1;
      }
      kinks.push_back({FastPhase, law, 0, rate, share});
    }
  }
  // A phase that lasts a step or more on average is resolved by the grid.
  std::erase_if(kinks, [&](const Spacing::Kink& kink) { return kink.phaseRate * step <= 1; });
  return kinks;
}

// The powers a with which the distribution leaves an end of its range, as t^a, unless whole.
std::vector<double> singularPowersOf(const Distribution& delay) {
  using enum DistributionKind;
  const std::span<const double> given = delay.parameters();
  std::vector<double> powers;
  if (delay.kind() == Weibull || (delay.kind() == ConditionalWeibull && given[2] == 0)) {
    // The first terms of 1 - exp(-t^a).
    powers = {given[0], 2 * given[0], 3 * given[0]};
  } else if (delay.kind() == Gamma) {
    powers = {given[0]};
  } else if (delay.kind() == Beta) {
    powers = {given[0], given[1]};
  }
  std::erase_if(powers, [](double power) { return power == std::round(power); });
  return powers;
}

// By the Euler-Maclaurin formula, an end like t^a adds the orders a + 1, a + 2 and so on.
std::vector<double> ordersOf(const ClockGraph& graph) {
  std::set<double> powers;
  for (const Law& law : graph.laws) {
    for (const double power : singularPowersOf(law.delay)) {
      powers.insert(power);
    }
  }
  std::set<double> singular;
  for (const double power : powers) {
    singular.insert({1 + power, 2 + power});
    if (graph.agingIn(graph.busiest).size() > 1 && power + *powers.begin() < highestJointOrder) {
      singular.insert(power + *powers.begin());
    }
  }
  std::vector<double> orders(wholeOrders);
  std::iota(orders.begin(), orders.end(), 1);
  for (const double order : singular) {
    const auto isClose = [&](double other) { return std::abs(other - order) < closestOrders; };
    if (order < highestSingularOrder && orders.size() < mostListedOrders &&
        std::ranges::none_of(orders, isClose)) {
      orders.push_back(order);
    }
  }
  std::ranges::sort(orders);
  orders.resize(std::min(orders.size(), mostOrders));
  return orders;
}

// Whether an exponential move starts, pauses or resumes a clock.
bool movesTouchClocks(const ClockGraph& graph) {
  for (StateId from = 0; from < graph.size(); ++from) {
    for (const Flows::Flow& flow : graph.moves.row(from)) {
      for (const AgingClock& clock : graph.agingIn(flow.to)) {
        const auto ranBefore = [&](const AgingClock& before) {
          return before.clock == clock.clock && before.running;
        };
        if (graph.tagAfter(flow, clock.clock).restarted ||
            clock.running != std::ranges::any_of(graph.agingIn(from), ranBefore)) {
          return true;
        }
      }
    }
  }
  return false;
}

bool clocksKeepInStep(const ClockGraph& graph) {
  for (const Flows* flows : {&graph.moves, &graph.completions}) {
    for (std::size_t row = 0; row < flows->rows(); ++row) {
      for (const Flows::Flow& flow : flows->row(row)) {
        const std::span<const AgingClock> aging = graph.agingIn(flow.to);
        const auto isApart = [&](const AgingClock& clock) {
          return !clock.running || graph.tagAfter(flow, clock.clock).work !=
                                       graph.tagAfter(flow, aging[0].clock).work;
        };
        if (std::ranges::any_of(aging, isApart)) {
          return false;
        }
      }
    }
  }
  return graph.agingIn(graph.busiest).size() > 1;
}

class Planner {
 public:
  Planner(const ClockGraph& graph, const Timetable& timetable) : graph_(graph) {
    std::set<std::uint32_t> used;
    for (const AgingClock& clock : graph.aging) {
      if (used.insert(clock.law).second) {
        laws_.push_back(clock.law);
        delays_.push_back(&graph.laws[clock.law].delay);
      }
    }
    if (!timetable.anywhere.empty()) {
      spacing_.horizon = std::ranges::max(timetable.anywhere);
    }
    spacing_.orders = ordersOf(graph);
    spacing_.isInStep = clocksKeepInStep(graph);
  }

  Spacing plan(const Timetable& timetable, double largest) {
    for (const Distribution* delay : delays_) {
      fitAtoms(*delay);
    }
    for (const double time : timetable.onTicks) {
      require(time, "the time of a variance");
    }
    spacing_.isExact = std::isfinite(spacing_.horizon) && !movesTouchClocks(graph_) &&
                       std::ranges::all_of(delays_, &Distribution::hasAtoms) &&
                       fitAll(timetable.anywhere, spacing_.horizon * (1 / mostExactTicks));
    double wanted = spacing_.isExact ? largest : std::min(largest, naturalStep());

    const bool isLine = spacing_.isInStep || graph_.agingIn(graph_.busiest).size() < 2;
    const double finest =
        std::min(wanted, spacing_.unit) / (isLine ? finerForKinkOnLine : finerForKink);
    for (const std::uint32_t law : laws_) {
      for (const double kink : kinksOf(graph_.laws[law].delay)) {
        if (kink <= spacing_.horizon && std::isfinite(kink) && !fit(kink, finest)) {
          spacing_.unfitted.push_back({Spacing::Kink::Corner, law, kink});
        }
      }
    }
    spacing_.interpolates =
        !fitAll(timetable.anywhere, std::min(wanted, spacing_.unit) / interpolationTicks);
    if (spacing_.interpolates) {
      wanted = std::min(wanted, spacing_.unit / interpolationTicks);
    }
    // With no time at all to go by, any step will do.
    spacing_.step =
        std::isinf(spacing_.unit)
            ? (std::isinf(wanted) ? 1 : wanted)
            : spacing_.unit / std::max(1.0, std::ceil(spacing_.unit / wanted - roundingOfQuotient));
    for (const std::uint32_t law : laws_) {
      for (const Spacing::Kink& kink : kinksAtZero(graph_.laws[law].delay, law, spacing_.step)) {
        spacing_.unfitted.push_back(kink);
      }
    }
    return spacing_;
  }

 private:
  bool fit(double time, double finest) { return fitAll({time}, finest); }

  bool fitAll(const std::vector<double>& times, double finest) {
    double unit = spacing_.unit;
    for (const double time : times) {
      unit = unit > 0 ? commonUnit(unit, time) : 0;
    }
    const bool fits =
        unit > 0 && unit >= std::min(finest, spacing_.unit) * (1 - roundingOfQuotient);
    spacing_.unit = fits ? unit : spacing_.unit;
    return fits;
  }

  void require(double time, const std::string& what) {
    if (!fit(time, 0)) {
      throw Halted{
          fmt::format("no step in time fits both {}, {}, and the other fixed times, which "
                      "are multiples of {}",
                      what, time, spacing_.unit)};
    }
  }

  void fitAtoms(const Distribution& delay) {
    // Other atoms are evenly spaced, so a unit that fits the first few fits all.
    constexpr int enoughOfALattice = 3;
    const bool isTable = delay.kind() == DistributionKind::Empirical;
    const double last = spacing_.horizon * (1 + sameTime);
    double atom = delay.atomAfter(0);
    for (int seen = 0; std::isfinite(atom) && atom <= last && (isTable || seen < enoughOfALattice);
         ++seen) {
      require(atom, "a fixed delay");
      atom = delay.atomAfter(atom);
    }
  }

  // On a coarser grid the error need not yet follow its powers of the step.
  double naturalStep() const {
    double step = spacing_.horizon > 0 ? spacing_.horizon / interpolationTicks : HUGE_VAL;
    for (StateId situation = 0; situation < graph_.size() && spacing_.horizon > 0; ++situation) {
      step = std::min(step, mostStaysPerStep / graph_.moves.weightOfRow(situation));
    }
    for (const Distribution* delay : delays_) {
      const double scale = delay->hasAtoms() ? delay->atomAfter(0) : spreadOf(*delay);
      step =
          delay->lowest() <= spacing_.horizon ? std::min(step, scale / leastStepsPerDelay) : step;
    }
    return step;
  }

  const ClockGraph& graph_;
  std::vector<std::uint32_t> laws_;  // Those that age, and their delays.
  std::vector<const Distribution*> delays_;
  Spacing spacing_;
};

}  // namespace

Spacing chooseSpacing(const ClockGraph& graph, const Timetable& timetable,
                      std::optional<double> largest) {
  return Planner(graph, timetable).plan(timetable, largest.value_or(HUGE_VAL));
}

double spreadOf(const Distribution& delay) { return delay.quantile(0.75) - delay.quantile(0.25); }

}  // namespace sojourn::nonmarkov
