#pragma once

#include <span>
#include <vector>

#include "core/engine/folded_state.h"

namespace sojourn {

struct Update {
  std::uint32_t slot = 0;
  Slot value{};
};

/// All the ways on from one state.
class Moves {
 public:
  struct Move {
    std::uint32_t action = 0;  ///< In the explorer's instance.
    std::uint32_t chosenCase = 0;
    std::uint32_t choice = 0;  ///< The same for the cases of one completion.
    std::uint32_t visit = 0;   ///< Tells the distinct replicas of one state apart.
    double weight = 0;         ///< A rate, or a probability in a vanishing marking. Above 0.
    std::uint32_t firstUpdate = 0;
    std::uint32_t endUpdate = 0;
  };

  std::size_t size() const { return moves_.size(); }
  const Move& operator[](std::size_t move) const { return moves_[move]; }

  /// What turns the state into its canonical successor.
  std::span<const Update> updates(std::size_t move) const {
    return {updates_.data() + moves_[move].firstUpdate, updates_.data() + moves_[move].endUpdate};
  }

  std::vector<Slot> successor(std::size_t move, std::vector<Slot> state) const;

  /// What it earns of each of Explorer::impulseRewards().
  std::span<const double> impulses(std::size_t move) const {
    return {impulses_.data() + move * impulseCount_, impulseCount_};
  }

  /// Whether instantaneous actions compete, and not all of them state a weight.
  bool leftToChance() const { return leftToChance_; }

 private:
  friend class Explorer;

  std::vector<Move> moves_;
  std::vector<Update> updates_;
  std::vector<double> impulses_;
  std::size_t impulseCount_ = 0;
  bool leftToChance_ = false;
};

/// "farm[2].fail", or "serve.2" for a second case.
std::string moveName(const Instance& instance, const Moves::Move& move);

/// The next-state function, which tells a generator the distinct moves of a state. Composition and
/// symmetry stay behind it: a move that several interchangeable replicas could make comes once,
/// with their joint weight. Members throw ModelError.
class Explorer {
 public:
  Explorer(const Instance& whole, bool lump);

  FoldedState& folded() { return folded_; }
  const Instance& instance() const { return folded_.instance(); }

  /// The state that is explored. Write to it to explore another.
  std::span<Slot> state() { return engine_.state(); }

  /// Leaves a timed action of the top region to the caller, who keeps its clock.
  void passOver(std::uint32_t action) { passedOver_[action] = 1; }

  /// The cases of such an action, which must be enabled, after refreshSums.
  void findCompletion(std::uint32_t action, double weight, Moves& moves);

  /// Gives false, and no moves, if the state is tangible (stable).
  bool findImmediateMoves(Moves& moves);

  /// For a tangible state, after refreshSums. Throws NotSolvable where a delay is not exponential.
  void findTimedMoves(Moves& moves);

  /// From now on no effect is run, and moves have no updates.
  void skipSuccessors() { skipsSuccessors_ = true; }

  /// Lets the engine evaluate rewards in the current state.
  void refreshSums();
  Engine& engine() { return engine_; }

  const std::vector<std::uint32_t>& impulseRewards() const { return impulseRewards_; }

  /// Whether an action of the instance has completed in any state explored.
  bool hasCompleted(std::uint32_t action) const { return completed_[action] != 0; }

 private:
  void begin(Moves& moves);
  void checkMixedDelays();
  double rateOfMixed(const ActionInstance& action);
  void addMoves(std::uint32_t action, double weight, Moves& moves);
  void addUpdates(RoutineId effect, Host host, Moves& moves);
  void addImpulses(const ActionInstance& action, std::uint32_t chosenCase, Moves& moves);

  FoldedState folded_;
  Engine& engine_;
  const std::vector<ActionInstance>& actions_;
  std::vector<std::uint8_t> passedOver_ = std::vector<std::uint8_t>(actions_.size());
  std::vector<std::uint32_t> impulseRewards_;
  std::vector<std::uint32_t> impulseColumns_;  // For each reward.
  std::vector<std::uint32_t> completed_;
  std::vector<double> probabilities_;
  std::uint32_t visit_ = 0;
  bool hasMixedDelays_ = false;
  bool skipsSuccessors_ = false;
};

}  // namespace sojourn
