#pragma once

#include <bit>
#include <set>
#include <span>
#include <vector>

#include "core/engine/folded_state.h"
#include "core/random/distribution.h"

namespace sojourn::nonmarkov {

/// A delay's distribution, with the parameters that it had when its action started.
struct Law {
  Distribution delay;
  bool ages = false;         ///< False for an exponential whose past does not matter.
  std::uint32_t action = 0;  ///< The first that was seen to have it.
};

/// Which of a clock's two times before some events a time after them is.
enum class Origin : std::uint8_t { Zero, Work, Minimum };

/// All about a clock but its two times: the *work* done, and the *minimum* that the delay is known
/// to exceed. It says where they come from, counted from the latest tangible marking.
struct ClockTag {
  enum Flag : std::uint8_t { Running = 1, Activated = 2, KeepsLaw = 4 };

  std::uint32_t law = 0;
  Origin work = Origin::Zero;
  Origin minimum = Origin::Zero;
  std::uint8_t flags = 0;
  bool restarted = false;

  static ClockTag of(Slot slot) { return std::bit_cast<ClockTag>(slot); }
  Slot packed() const { return std::bit_cast<Slot>(*this); }

  bool has(Flag flag) const { return (flags & flag) != 0; }
  void set(Flag flag, bool on) { flags = on ? flags | flag : flags & ~flag; }

  /// As it is once time has passed, for the next events to start from.
  ClockTag settled() const;
};

/// The timed actions that the marking alone does not describe.
std::set<const Action*> actionsWithClocks(const Instance& instance);

/// The rules of core/engine/execution_policy.h, applied to tags.
class ClockRules {
 public:
  /// `clocks` are actions of the state's instance. New laws are added to `laws`.
  ClockRules(FoldedState& state, std::span<const std::uint32_t> clocks, std::vector<Law>& laws);

  /// Updates every tag after an event, which the engine must not have committed. `completed` is its
  /// action, if it has one. Throws NotSolvable where work would have to be converted.
  void afterEvent(std::optional<std::uint32_t> completed, std::span<Slot> tags);

 private:
  struct Clock {
    std::uint32_t index = 0;
    const ActionInstance& timed;
    bool mayRepeat = false;  // Its policy may keep the minimum without the work, as pri does.
  };

  void refresh(const Clock& clock, ClockTag& tag);

  void start(const Clock& clock, ClockTag& tag);
  std::uint32_t currentLaw(const Clock& clock);
  void checkKeptWork(const Clock& clock, const Law& before, const Law& after);

  FoldedState& state_;
  Engine& engine_;
  std::vector<Clock> clocks_;
  std::vector<Law>& laws_;
  SequenceTable lawNumbers_;
  std::vector<Slot> key_;
};

}  // namespace sojourn::nonmarkov
