#pragma once

#include <memory>
#include <vector>

#include "solvers/statespace/chain_builder.h"

namespace sojourn {

/// A chain without its rates and rewards: its states, and where each of their timed moves leads.
/// With it a model that differs only in those needs no effect run and no state looked up.
class ReachabilityGraph {
 public:
  /// Goes through the rows in order.
  class Reader {
   public:
    explicit Reader(const ReachabilityGraph& reachability)
        : reachability_(reachability),
          word_(reachability.words_.data()),
          pathSet_(reachability.pathSets_.data()) {}

    /// Adds the next row's moves. False if they are not those noted, as when a rate has become 0.
    [[nodiscard]] bool addRow(const Moves& moves, ChainBuilder& chain);

   private:
    const ReachabilityGraph& reachability_;
    const std::uint32_t* word_;
    const double* pathSet_;
  };

  explicit ReachabilityGraph(const Explorer& explorer);

  /// Whether its words can name every move of such a row.
  bool canHold(const Moves& moves) const;

  void beginRow(const Moves& moves) { words_.append(static_cast<std::uint32_t>(moves.size())); }
  void add(const Moves::Move& move, StateId target);

  /// A move into vanishing markings, to be followed by that many calls of `addWay`.
  void addVanishing(const Moves::Move& move, std::size_t ways);
  void addWay(StateId target, const double* pathSet);

  std::size_t bytes() const;

  std::shared_ptr<StateTable> states;
  FoldedState::Tables tables;
  Chain beginning;  ///< Only its starts, and what is earned on the way to them.
  std::vector<bool> completes;
  Diagnostics warnings;

 private:
  static constexpr std::uint32_t vanishing = std::uint32_t{1} << 31;

  std::uint64_t originOf(const Moves::Move& move) const {
    return (move.visit * actions_ + move.action) * mostCases_ + move.chosenCase;
  }

  std::uint64_t actions_;
  std::uint64_t mostCases_ = 1;
  std::size_t pathSetLength_;
  GrowingArray<std::uint32_t> words_;
  GrowingArray<double> pathSets_;
};

}  // namespace sojourn
