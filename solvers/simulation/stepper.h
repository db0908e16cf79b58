#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <span>
#include <string>
#include <vector>

#include "core/language/diagnostic.h"
#include "core/language/scalar.h"

namespace sojourn {

struct Instance;
struct Model;

/// Runs a model one event at a time on the simulator's own machinery, for the token game and for
/// traces, and goes back and forth among its latest events. Members throw ModelError when the
/// model's code fails, and then stay where they were.
class Stepper {
 public:
  struct VariableState {
    std::string instance;  ///< Such as "farm[2]"; empty in the top model.
    std::string name;
    std::string value;       ///< "3" or "{1, 2}".
    bool changed = false;    ///< By the latest event.
    std::uint32_t host = 0;  ///< The instance's index.
    bool borrowed = false;   ///< It is shared, and a model further out has it too.
  };

  /// What a timed action keeps under the execution policy. A plain exponential keeps nothing.
  struct ClockState {
    std::optional<double> start;  ///< When it was last enabled or interrupted, while it runs.
    std::string delay;            ///< Such as "weibull(2, 3)", while it runs.
    double workerEffort = 0;
    double minimumEffort = 0;
  };

  struct ActionState {
    std::string instance;
    std::string name;
    bool timed = false;
    bool enabled = false;
    bool canFire = false;  ///< Enabled, and no instantaneous action or higher rank goes first.
    std::vector<double> caseProbabilities;  ///< Filled where it can fire.
    std::optional<double> due;              ///< When it will complete, where that is settled.
    std::optional<ClockState> clock;        ///< Where it runs, or has preserved some effort.
    std::string passedOverBy;               ///< Its group, if it is enabled but not chosen.
  };

  struct SlotChange {
    std::uint32_t slot = 0;
    Slot before{};
    Slot after{};
  };

  struct Event {
    double time = 0;
    std::size_t action = 0;  ///< An index into actions().
    std::size_t chosenCase = 0;
    std::vector<SlotChange> changes;  ///< By rising slot.
    bool leavesVanishing = false;     ///< An instantaneous action is enabled after it.
  };

  /// When it has this many events, it forgets the older half.
  static constexpr std::size_t mostKept = 100'000;

  /// Starts in the initial marking, which may be vanishing. Its random numbers are those of the
  /// replication `stream`. A `start`, such as a deadlock's, says which initial marking it is where
  /// chance would otherwise decide.
  Stepper(std::shared_ptr<const Model> model, std::uint64_t seed, std::vector<Slot> start = {},
          std::uint64_t stream = 0);
  Stepper(Stepper&&) noexcept;
  Stepper& operator=(Stepper&&) noexcept;
  ~Stepper();

  const Instance& instance() const;
  double time() const;
  std::span<const Slot> state() const;

  /// With `faults`, these two add to it what they would throw, and give all the rest.
  std::vector<VariableState> marking(Diagnostics* faults = nullptr) const;
  std::vector<ActionState> actions(Diagnostics* faults = nullptr) const;

  /// The events that are kept. A *position* is a marking, named by how many of them precede it.
  const std::vector<Event>& history() const;
  std::size_t position() const;
  /// How many events came before the first that is kept.
  std::uint64_t forgotten() const;
  double timeAt(std::size_t position) const;
  bool isVanishingAt(std::size_t position) const;
  std::vector<Slot> stateAt(std::size_t position) const;

  /// Goes to a position, and keeps the events after it.
  void seek(std::size_t position);

  /// Makes the next event that is kept, or else lets the clock and chance decide. Gives nothing
  /// where no event can follow.
  std::optional<Event> step();

  /// Completes an action that can fire, now, in place of all later events. Its case is drawn unless
  /// one is given.
  Event fire(std::size_t action, std::optional<std::size_t> chosenCase = {});

  /// After one of those two has thrown: the action that was completing, if one had been chosen.
  std::optional<std::size_t> failedAction() const;

 private:
  struct Game;
  std::unique_ptr<Game> game_;
};

}  // namespace sojourn
