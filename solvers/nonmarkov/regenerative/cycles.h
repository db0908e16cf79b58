#pragma once

#include "solvers/markov/linear/closed_classes.h"
#include "solvers/nonmarkov/subordinated_chain.h"

namespace sojourn::nonmarkov {

/// A Markov regenerative process (MRGP; German 2000, and for fixed delays Ajmone Marsan and Chiola
/// 1987): a model with one clock at a time, from each regeneration point to the next. A situation
/// in which such a *cycle* can begin is an *entry*; these form the embedded chain.
class Cycles {
 public:
  /// With `arrivals`, the process stays for ever in a situation that is not waiting.
  Cycles(Run& run, std::span<const Arrival> arrivals);

  std::size_t size() const { return graph_.size(); }

  bool isOver(StateId situation) const {
    return !arrivals_.empty() && arrivals_[situation] != Arrival::Waiting;
  }
  /// False where the delay that runs is 0.
  bool takesTime(StateId situation) const;

  /// By situation: the exponential moves within a cycle, those that end it, and the clock's.
  const Flows& inner() const { return inner_; }
  const Flows& leaving() const { return leaving_; }
  const Flows& completions() const { return completions_; }

  /// Of the entries, from the graph alone.
  const markov::Classes& classes() const { return classes_; }
  /// The closed class in which a situation occurs, as an entry or not, or else `transient`.
  std::uint32_t classOf(StateId situation) const { return classOf_[situation]; }
  bool isClosedEntry(StateId situation) const { return closedEntries_[situation]; }
  static constexpr std::uint32_t transient = UINT32_MAX;
  /// The situations that can occur before a closed class is entered.
  const std::vector<StateId>& onTheWay() const { return onTheWay_; }

  /// The share of a cycle's probability that may be misplaced from now on.
  void setDepth(double depth);
  double depth() const { return depth_; }
  /// Of what `follow` has given so far.
  double relativeError() const;

  Earning earningOf(std::vector<double> rates, std::optional<std::size_t> column) const {
    return {std::move(rates), column, graph_.moves, completions_};
  }

  /// Follows one cycle from each of these entries. Throws Halted.
  void follow(std::span<const Start> entries, const Earning* earning = nullptr);
  const Stay& stay() const { return stay_; }
  const Tally& next() const { return next_; }  ///< The entries of the cycles after them.

 private:
  const AgingClock* clockIn(StateId situation) const;
  void splitMoves();
  void findClasses();
  JumpCounts& countsOf(std::uint32_t law);
  void stayWithoutClock(const Start& entry, const Earning* earning);

  Run& run_;
  const ClockGraph& graph_;
  std::span<const Arrival> arrivals_;
  Flows inner_;
  Flows leaving_;
  Flows completions_;
  std::vector<double> fastest_;  // For each law, the greatest exit rate while it runs.
  std::optional<SubordinatedChain> chain_;
  markov::Classes classes_;
  std::vector<std::uint32_t> classOf_;
  std::vector<bool> closedEntries_;
  std::vector<StateId> onTheWay_;
  double depth_ = 0;
  std::map<std::uint32_t, JumpCounts> counts_;
  std::map<std::uint32_t, std::vector<Start>> byLaw_;
  Stay stay_;
  Tally next_;
};

}  // namespace sojourn::nonmarkov
