#pragma once

#include <cstdint>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "core/language/scalar.h"

namespace sojourn {

struct Model;

/// Runs a model one event at a time on the simulator's own machinery, for the token game and for
/// traces. Members throw ModelError when the model's code fails, and then change nothing.
class Stepper {
 public:
  struct VariableState {
    std::string instance;  ///< Such as "farm[2]"; empty in the top model.
    std::string name;
    std::string value;     ///< "3" or "{1, 2}".
    bool changed = false;  ///< By the latest event.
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

  struct Event {
    double time = 0;
    std::size_t action = 0;  ///< An index into actions().
    std::size_t chosenCase = 0;
  };

  /// Starts in the initial marking, which may be vanishing.
  /// A `start`, such as a deadlock's, says which one where chance would otherwise decide.
  Stepper(std::shared_ptr<const Model> model, std::uint64_t seed, std::vector<Slot> start = {});
  Stepper(Stepper&&) noexcept;
  Stepper& operator=(Stepper&&) noexcept;
  ~Stepper();

  double time() const;
  std::vector<VariableState> marking() const;
  std::vector<ActionState> actions() const;
  const std::vector<Event>& history() const;

  /// Lets the clock and chance decide. Gives nothing where no event can follow.
  std::optional<Event> step();

  /// Completes an action that can fire, now. Its case is drawn unless one is given.
  Event fire(std::size_t action, std::optional<std::size_t> chosenCase = {});

  /// Takes back the latest event, if there is one.
  void stepBack();

 private:
  struct Game;
  std::unique_ptr<Game> game_;
};

}  // namespace sojourn
