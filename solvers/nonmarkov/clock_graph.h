#pragma once

#include <cmath>
#include <optional>
#include <string>

#include "solvers/nonmarkov/clock_rules.h"
#include "solvers/nonmarkov/flows.h"
#include "solvers/statespace/generator.h"

namespace sojourn::nonmarkov {

/// A clock whose times matter in a situation.
struct AgingClock {
  std::uint32_t clock = 0;  ///< In ClockGraph::clocks.
  std::uint32_t law = 0;
  std::uint32_t completion = 0;  ///< Its row of ClockGraph::completions, if it is running.
  bool running = false;
};

/// What both non-Markovian solvers work on: the discrete part of a generalized semi-Markov process.
/// Its states are *situations*: a tangible marking, and all about the clocks but their times. It
/// holds what any timing could lead to.
struct ClockGraph {
  struct Situation {
    StateId marking = 0;
    std::uint32_t tags = 0;
    std::uint32_t firstAging = 0;
    std::uint32_t endAging = 0;
  };

  /// One of the model's rewards, by situation. A part that the reward lacks is empty.
  struct Values {
    std::vector<double> rates;
    std::vector<Arrival> arrivals;
    std::optional<std::size_t> column;  ///< Of its impulses.
  };

  StateSpace space;                   ///< The markings and the warnings. Its chain is not used.
  std::vector<std::uint32_t> clocks;  ///< Actions of the explorer's instance.
  std::vector<Law> laws;
  SequenceTable tags;  ///< A tag for each clock. A flow's effect is the tags that it ends with.
  std::vector<Situation> situations;
  std::vector<AgingClock> aging;
  Flows starts;  ///< One row.
  Flows moves;   ///< The exponential ones, by situation.
  Flows completions;
  std::vector<Values> rewards;
  StateId busiest = 0;  ///< A situation with the most aging clocks.

  std::size_t size() const { return situations.size(); }
  const Instance& instance() const { return space.explorer->instance(); }

  std::span<const AgingClock> agingIn(StateId situation) const {
    return {aging.data() + situations[situation].firstAging,
            aging.data() + situations[situation].endAging};
  }
  ClockTag tagAfter(const Flows::Flow& flow, std::uint32_t clock) const {
    return ClockTag::of(tags[flow.effect][clock]);
  }

  /// Gives the explorer's engine, holding the situation's marking.
  Engine& engineIn(StateId situation) const;

  /// A message about a clock's activity, with the situation's marking.
  Diagnostic about(std::uint32_t clock, StateId situation, std::string message) const;

  /// "'left' and 'right'": the activities of its aging clocks.
  std::string namesIn(StateId situation) const;

  /// Throws the ModelError for a clock that completes for ever without any time passing.
  [[noreturn]] void failOnTrap(std::uint32_t clock, StateId situation) const;

  /// Whether every delay is fixed and no event has several outcomes.
  bool hasNoChance() const;
};

struct GraphOptions {
  GenerationOptions generation;
  bool regenerative = false;  ///< Refuse several clocks at once, and work that outlasts a break.
  /// Give nothing after about so many slots have been handled.
  double mostWork = HUGE_VAL;
  std::uint64_t mostSituations = 0;  ///< Refuse more, if this is above 0.
};

/// Gives nothing if it is stopped. Throws NotSolvable if the model is outside the class or too
/// large, and otherwise ModelError.
std::optional<ClockGraph> buildClockGraph(const Instance& instance, const GraphOptions& options,
                                          const ProgressSink& progress = {},
                                          const std::stop_token& stop = {});

}  // namespace sojourn::nonmarkov
