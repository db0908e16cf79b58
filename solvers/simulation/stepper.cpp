#include "solvers/simulation/stepper.h"

#include <map>

#include <fmt/format.h>

#include "core/engine/marking_text.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn {

// The game is its seed and its moves: going back, or recovering from an error, plays them again.
struct Stepper::Game {
  struct Move {
    std::optional<std::uint32_t> action;  // Left to the clock and chance if absent.
    std::optional<std::uint32_t> chosenCase;
  };

  Game(std::shared_ptr<const Model> model, std::uint64_t gameSeed, std::vector<Slot> givenStart)
      : instance(instantiate(std::move(model))),
        plan(instance, Purpose::Trace),
        trajectory(plan),
        seed(gameSeed),
        start(std::move(givenStart)) {
    if (!start.empty() && start.size() != instance.initial.size()) {
      throw ModelError("the model has changed since this path was found",
                       instance.model->top().path);
    }
    replay();
  }

  void replay() {
    trajectory.restart(RandomStream(seed), start);
    previous.clear();
    for (std::size_t i = 0; i < moves.size(); ++i) {
      if (i + 1 == moves.size()) {
        previous = values();
      }
      apply(moves[i]);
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
    std::vector<std::string> before = values();
    try {
      if (!apply(move)) {
        return {};
      }
    } catch (const ModelError&) {
      replay();
      throw;
    }
    previous = std::move(before);
    moves.push_back(move);
    history.push_back(
        {trajectory.now().value(), trajectory.latest().action, trajectory.latest().chosenCase});
    return history.back();
  }

  std::vector<std::string> values() {
    std::vector<std::string> texts;
    // An array that all replicas share is written out once.
    std::map<std::pair<const Variable*, std::uint32_t>, std::size_t> written;
    for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
      for (const Variable& variable : instance.componentOf(i).variables) {
        const Host host = instance.hostOf(i);
        std::size_t first = texts.size();
        if (variable.type->isAggregate() && variable.storage == Variable::Storage::Whole) {
          first = written.try_emplace({&variable, instance.slotOf(variable, host, 0)}, first)
                      .first->second;
        }
        texts.push_back(first < texts.size() ? texts[first]
                                             : valueText(trajectory.engine(), variable, host));
      }
    }
    return texts;
  }

  std::vector<bool> whichCanFire() {
    std::vector<bool> can(instance.actions.size());
    std::vector<Contender> contenders = transformed(
        trajectory.immediates(), [&](std::uint32_t action) { return Contender{action}; });
    contend(trajectory.engine(), contenders);
    for (const Contender& contender : contenders) {
      can[contender.action] = contender.probability > 0;
    }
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
  std::uint64_t seed;
  std::vector<Slot> start;
  std::vector<Move> moves;
  std::vector<Event> history;
  std::vector<std::string> previous;  // The values before the latest event.
};

Stepper::Stepper(std::shared_ptr<const Model> model, std::uint64_t seed, std::vector<Slot> start)
    : game_(std::make_unique<Game>(std::move(model), seed, std::move(start))) {}

Stepper::Stepper(Stepper&&) noexcept = default;
Stepper& Stepper::operator=(Stepper&&) noexcept = default;
Stepper::~Stepper() = default;

double Stepper::time() const { return game_->trajectory.now().value(); }

const std::vector<Stepper::Event>& Stepper::history() const { return game_->history; }

std::vector<Stepper::VariableState> Stepper::marking() const {
  const Instance& instance = game_->instance;
  const std::vector<std::string> values = game_->values();
  std::vector<VariableState> states;
  for (std::uint32_t i = 0; i < instance.components.size(); ++i) {
    const std::string owner = instanceName(instance, i);
    for (const Variable& variable : instance.componentOf(i).variables) {
      const std::size_t at = states.size();
      states.push_back({owner, variable.name, values[at],
                        !game_->previous.empty() && game_->previous[at] != values[at]});
    }
  }
  return states;
}

std::vector<Stepper::ActionState> Stepper::actions() const {
  Engine& engine = game_->trajectory.engine();
  const std::vector<bool> canFire = game_->whichCanFire();
  std::vector<ActionState> states;
  for (std::uint32_t i = 0; i < canFire.size(); ++i) {
    const auto& [action, host] = game_->instance.actions[i];
    ActionState state{instanceName(game_->instance, host.instance), action->name,
                      !action->isInstantaneous(), engine.holds(action->enabled, host), canFire[i]};
    if (state.canFire) {
      caseProbabilities(engine, action->cases, action->path, host, state.caseProbabilities);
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

std::optional<Stepper::Event> Stepper::step() { return game_->play({}); }

Stepper::Event Stepper::fire(std::size_t action, std::optional<std::size_t> chosenCase) {
  const auto& [what, host] = game_->instance.actions.at(action);
  Engine& engine = game_->trajectory.engine();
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

void Stepper::stepBack() {
  if (!game_->moves.empty()) {
    game_->moves.pop_back();
    game_->history.pop_back();
    game_->replay();
  }
}

}  // namespace sojourn
