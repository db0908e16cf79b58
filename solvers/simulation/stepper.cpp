#include "solvers/simulation/stepper.h"

#include <algorithm>
#include <map>

#include <fmt/format.h>

#include "core/engine/marking_text.h"
#include "solvers/common/archive.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {

namespace {

// Throws what `work` throws, unless there are `faults` to add that to.
template <typename Work>
void tolerating(Diagnostics* faults, const Work& work) {
  try {
    work();
  } catch (const ModelError& error) {
    if (faults == nullptr) {
      throw;
    }
    faults->insert(faults->end(), error.diagnostics().begin(), error.diagnostics().end());
  }
}

}  // namespace

// The game is its moves, and a checkpoint every so often: going back, or recovering from an error,
// plays again the moves since a checkpoint.
struct Stepper::Game {
  struct Move {
    std::optional<std::uint32_t> action;  // Left to the clock and chance if absent.
    std::optional<std::uint32_t> chosenCase;
  };

  Game(std::shared_ptr<const Model> model, const RandomStream& stream, std::vector<Slot> givenStart)
      : instance(instantiate(std::move(model))),
        plan(instance, Purpose::Trace),
        trajectory(plan),
        random(stream),
        start(std::move(givenStart)),
        stride(std::clamp<std::size_t>(instance.initial.size() / 4, 256, mostKept / 4)) {
    if (!start.empty() && start.size() != instance.initial.size()) {
      throw ModelError("the model has changed since this path was found",
                       instance.model->top().path);
    }
    trajectory.restart(random, start);
    checkpoints.push_back(pack(trajectory));
    first.leavesVanishing = !trajectory.immediates().empty();
  }

  void restore(std::size_t wanted) {
    trajectory.restart(random, start);
    position = wanted - wanted % stride;
    if (forgotten + position > 0) {
      unpack(checkpoints[position / stride], trajectory);
    }
    goOnTo(wanted);
  }

  void goOnTo(std::size_t wanted) {
    for (; position < wanted; ++position) {
      apply(moves[position]);
    }
  }

  bool apply(const Move& move) {
    if (!move.action) {
      return trajectory.step(Moment::at(HUGE_VAL));
    }
    trajectory.complete(*move.action, move.chosenCase);
    return true;
  }

  std::optional<Event> play(const Move& move) {
    const std::span<const Slot> slots = trajectory.engine().state();
    before.assign(slots.begin(), slots.end());
    try {
      if (!apply(move)) {
        return {};
      }
    } catch (const ModelError&) {
      const std::uint32_t action = trajectory.latest().action;
      failed = action < instance.actions.size() ? std::optional(action) : std::nullopt;
      restore(position);
      throw;
    }
    record(move);
    return history.back();
  }

  void record(const Move& move) {
    Event event{trajectory.now().value(), trajectory.latest().action,
                trajectory.latest().chosenCase};
    event.leavesVanishing = !trajectory.immediates().empty();
    const std::span<const Slot> slots = trajectory.engine().state();
    for (std::uint32_t slot = 0; slot < slots.size(); ++slot) {
      if (slots[slot] != before[slot]) {
        event.changes.push_back({slot, before[slot], slots[slot]});
      }
    }
    moves.resize(position);
    history.resize(position);
    checkpoints.resize(position / stride + 1);
    moves.push_back(move);
    history.push_back(std::move(event));
    if (++position % stride == 0) {
      checkpoints.push_back(pack(trajectory));
    }
    if (position >= mostKept) {
      forgetOlderHalf();
    }
  }

  void forgetOlderHalf() {
    const std::size_t strides = position / 2 / stride;
    const std::size_t events = strides * stride;
    const auto drop = [](auto& list, std::size_t count) {
      list.erase(list.begin(), list.begin() + static_cast<std::ptrdiff_t>(count));
    };
    first = history[events - 1];
    drop(checkpoints, strides);
    drop(moves, events);
    drop(history, events);
    position -= events;
    forgotten += events;
  }

  const Event& eventBefore(std::size_t at) const { return at == 0 ? first : history.at(at - 1); }

  bool isBorrowed(const Variable& variable, Host host) const {
    if (variable.storage == Variable::Storage::Computed) {
      return false;
    }
    const std::uint32_t pieces =
        variable.storage == Variable::Storage::Scattered ? variable.type->size : 1;
    for (std::uint32_t offset = 0; offset < pieces; ++offset) {
      const std::uint32_t slot = instance.slotOf(variable, host, offset);
      if (slot >= instance.components[host.instance].firstSlot || instance.fixed[slot]) {
        return false;
      }
    }
    return true;
  }

  // The values as text, in the marking before the latest event if `earlier`.
  std::vector<std::string> values(bool earlier, Diagnostics* faults) {
    const std::span<Slot> slots = trajectory.engine().state();
    const std::vector<SlotChange>& changes = eventBefore(position).changes;
    for (const SlotChange& change : changes) {
      slots[change.slot] = earlier ? change.before : change.after;
    }
    std::vector<std::string> texts;
    // An array that all replicas share is written out once.
    std::map<std::pair<const Variable*, std::uint32_t>, std::size_t> written;
    for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
      for (const Variable& variable : instance.componentOf(i).variables) {
        const Host host = instance.hostOf(i);
        std::size_t same = texts.size();
        if (variable.type->isAggregate() && variable.storage == Variable::Storage::Whole) {
          same = written.try_emplace({&variable, instance.slotOf(variable, host, 0)}, same)
                     .first->second;
        }
        std::string text = "?";
        tolerating(faults, [&] {
          text = same < texts.size() ? texts[same] : valueText(trajectory.engine(), variable, host);
        });
        texts.push_back(std::move(text));
      }
    }
    return texts;
  }

  std::vector<bool> whichCanFire(Diagnostics* faults = nullptr) {
    std::vector<bool> can(instance.actions.size());
    std::vector<Contender> contenders;
    for (const std::uint32_t action : trajectory.immediates()) {
      contenders.push_back({action});
    }
    tolerating(faults, [&] {
      contend(trajectory.engine(), contenders);
      for (const Contender& contender : contenders) {
        can[contender.action] = contender.probability > 0;
      }
    });
    for (std::uint32_t i = 0; i < can.size() && contenders.empty(); ++i) {
      const ActionInstance& timed = instance.actions[i];
      const bool races = plan.kinds[plan.watcherOfAction[i]] == Watch::Exponential;
      can[i] = races ? rateOf(trajectory.engine(), timed) > 0 : trajectory.dueOf(i).has_value();
    }
    return can;
  }

  std::optional<ClockState> clockOf(std::uint32_t action) const {
    const std::uint32_t watcher = plan.watcherOfAction[action];
    if (plan.kinds[watcher] != Watch::Clock) {
      return {};
    }
    const std::uint32_t clock = watcher - plan.firstOf(Watch::Clock);
    const Work& work = *trajectory.clocks().workOf(clock);
    const std::optional<Moment> since = trajectory.clocks().startOf(clock);
    const auto [worker, minimum] = work.efforts(trajectory.now(), since.has_value());
    if (!since) {
      return minimum > 0 ? std::optional(ClockState{{}, "", worker, minimum}) : std::nullopt;
    }
    return ClockState{since->value(), describe(work.delay().kind(), work.delay().parameters()),
                      worker, minimum};
  }

  Instance instance;
  Plan plan;
  Trajectory trajectory;
  RandomStream random;
  std::vector<Slot> start;
  std::size_t stride;  // The events from one checkpoint to the next.
  std::vector<std::string> checkpoints;
  std::vector<Move> moves;
  std::vector<Event> history;
  Event first;  // What led to position 0.
  std::size_t position = 0;
  std::uint64_t forgotten = 0;
  std::optional<std::size_t> failed;
  std::vector<Slot> before;
};

Stepper::Stepper(std::shared_ptr<const Model> model, std::uint64_t seed, std::vector<Slot> start,
                 std::uint64_t stream)
    : game_(
          std::make_unique<Game>(std::move(model), RandomStream(seed, stream), std::move(start))) {}

Stepper::Stepper(Stepper&&) noexcept = default;
Stepper& Stepper::operator=(Stepper&&) noexcept = default;
Stepper::~Stepper() = default;

const Instance& Stepper::instance() const { return game_->instance; }

double Stepper::time() const { return game_->trajectory.now().value(); }

std::span<const Slot> Stepper::state() const { return game_->trajectory.engine().state(); }

const std::vector<Stepper::Event>& Stepper::history() const { return game_->history; }

std::size_t Stepper::position() const { return game_->position; }

std::uint64_t Stepper::forgotten() const { return game_->forgotten; }

std::optional<std::size_t> Stepper::failedAction() const { return game_->failed; }

double Stepper::timeAt(std::size_t position) const { return game_->eventBefore(position).time; }

bool Stepper::isVanishingAt(std::size_t position) const {
  return game_->eventBefore(position).leavesVanishing;
}

std::vector<Slot> Stepper::stateAt(std::size_t position) const {
  std::vector<Slot> slots(state().begin(), state().end());
  for (std::size_t at = game_->position; at > position; --at) {
    for (const SlotChange& change : game_->history[at - 1].changes) {
      slots[change.slot] = change.before;
    }
  }
  for (std::size_t at = game_->position; at < position; ++at) {
    for (const SlotChange& change : game_->history.at(at).changes) {
      slots[change.slot] = change.after;
    }
  }
  return slots;
}

std::vector<Stepper::VariableState> Stepper::marking(Diagnostics* faults) const {
  const Instance& whole = game_->instance;
  Diagnostics past;
  const std::vector<std::string> earlier = game_->values(true, &past);
  std::vector<std::string> values = game_->values(false, faults);
  std::vector<VariableState> states;
  for (std::uint32_t i = 0; i < whole.components.size(); ++i) {
    const std::string owner = instanceName(whole, i);
    for (const Variable& variable : whole.componentOf(i).variables) {
      const std::size_t at = states.size();
      const bool changed = earlier[at] != values[at];
      states.push_back({owner, variable.name, std::move(values[at]), changed, i,
                        game_->isBorrowed(variable, whole.hostOf(i))});
    }
  }
  return states;
}

std::vector<Stepper::ActionState> Stepper::actions(Diagnostics* faults) const {
  Engine& engine = game_->trajectory.engine();
  const std::vector<bool> canFire = game_->whichCanFire(faults);
  std::vector<ActionState> states;
  for (std::uint32_t i = 0; i < canFire.size(); ++i) {
    const Action* action = game_->instance.actions[i].action;
    const Host host = game_->instance.actions[i].host;
    ActionState state{instanceName(game_->instance, host.instance), action->name,
                      !action->isInstantaneous(), false, canFire[i]};
    // What the simulator has not had to evaluate need make no sense in this marking.
    Diagnostics unneeded;
    tolerating(&unneeded, [&] { state.enabled = engine.holds(action->enabled, host); });
    if (state.canFire) {
      tolerating(faults, [&] {
        std::vector<double> probabilities;
        caseProbabilities(engine, action->cases, action->path, host, probabilities);
        state.caseProbabilities = std::move(probabilities);
      });
    }
    if (const std::optional<Moment> due = game_->trajectory.dueOf(i)) {
      state.due = due->value();
    }
    state.clock = game_->clockOf(i);
    if (state.enabled && !game_->trajectory.isAllowed(i)) {
      state.passedOverBy =
          game_->instance.componentOf(host.instance).groups[action->group.value()].name;
    }
    states.push_back(std::move(state));
  }
  return states;
}

void Stepper::seek(std::size_t position) {
  const std::size_t wanted = std::min(position, game_->moves.size());
  if (wanted < game_->position || wanted > game_->position + game_->stride) {
    game_->restore(wanted);
  } else {
    game_->goOnTo(wanted);
  }
}

std::optional<Stepper::Event> Stepper::step() {
  if (position() == history().size()) {
    return game_->play({});
  }
  seek(position() + 1);
  return history()[position() - 1];
}

Stepper::Event Stepper::fire(std::size_t action, std::optional<std::size_t> chosenCase) {
  const auto& [what, host] = game_->instance.actions.at(action);
  Engine& engine = game_->trajectory.engine();
  game_->failed = action;
  if (!game_->whichCanFire()[action]) {
    engine.fail("it cannot complete now", what->path, host);
  }
  std::vector<double> probabilities;
  caseProbabilities(engine, what->cases, what->path, host, probabilities);
  if (chosenCase && (*chosenCase >= probabilities.size() || probabilities[*chosenCase] == 0)) {
    engine.fail(fmt::format("case {} cannot be chosen now", *chosenCase + 1), what->path, host);
  }
  return game_->play({static_cast<std::uint32_t>(action), chosenCase}).value();
}

}  // namespace sojourn
