#pragma once

#include <memory>
#include <span>
#include <vector>

#include "solvers/common/workers.h"
#include "solvers/statespace/chain.h"
#include "solvers/statespace/state_table.h"

namespace sojourn {

/// All that can be found out about a state without adding another.
struct alignas(64) Expansion {
  struct RewardValue {
    double rate = 0;
    Arrival arrival = Arrival::Waiting;
  };

  std::vector<RewardValue> rewards;
  Moves moves;
  StateTable::Probes probes;
  bool deadlock = false;
};

/// Runs the model's code for a batch of states on all threads. New states are then numbered by one
/// thread, in order, so the chain does not depend on how many there are.
class Expander {
 public:
  /// Without `successors`, moves have no updates and nothing is looked up.
  Expander(Explorer& explorer, bool lump, unsigned threads, bool successors = true);

  /// Expands `first` and perhaps the states after it. If `stopAtArrival`, one in which every first
  /// time is decided gets no moves.
  std::span<const Expansion> expandFrom(StateId first, const StateTable& states,
                                        bool stopAtArrival);

  std::vector<bool> completedActions() const;

 private:
  void expand(unsigned worker, StateId state, const StateTable& states, bool stopAtArrival,
              Expansion& expansion);
  Explorer& explorerOf(unsigned worker);

  Explorer& explorer_;
  bool lump_;
  bool successors_;
  Workers workers_;
  std::vector<std::unique_ptr<Explorer>> helpers_;
  std::vector<Expansion> batch_ = std::vector<Expansion>(1);
};

}  // namespace sojourn
