#include "solvers/debugger/fault_search.h"

#include <algorithm>
#include <cmath>
#include <list>
#include <utility>

#include "core/engine/actions.h"
#include "core/engine/starts.h"
#include "core/lowering/lower.h"
#include "core/model/not_solvable.h"
#include "solvers/simulation/trajectory/trajectory.h"

namespace sojourn::debugger {
namespace {

bool isSameFault(const Diagnostics& found, const Diagnostic& wanted) {
  return std::ranges::any_of(found, [&](const Diagnostic& each) {
    return each.path == wanted.path && each.range == wanted.range;
  });
}

// Markings of the whole model, one for each lumped state, so that a path names real replicas.
class BreadthFirstSearch {
 public:
  explicit BreadthFirstSearch(const Instance& whole)
      : explorer_(whole, false), folded_(whole, true) {}

  /// Gives the next error among so many more states.
  std::optional<FaultPath> goOn(std::uint64_t states, const std::stop_token& stop) {
    constexpr std::size_t mostBytes = std::size_t{1} << 30;
    try {
      if (!std::exchange(begun_, true)) {
        for (const InitialState& start : initialStates(explorer_.folded(), stop)) {
          add(start.slots, {static_cast<std::uint32_t>(visits_.size())});
        }
        starts_ = visits_.size();
      }
      for (; states > 0 && next_ < visits_.size() && !stop.stop_requested() &&
             markings_.bytes() + seen_.bytes() < mostBytes;
           --states) {
        expand(next_++, stop);
      }
    } catch (const NotSolvable&) {
      next_ = UINT32_MAX;  // It is no Markov chain, so only a simulation knows what can happen.
    } catch (const ModelError& error) {
      return pathTo(error.diagnostics());
    }
    return {};
  }

 private:
  struct Visit {
    std::uint32_t from = 0;  // Itself, for a start.
    std::uint32_t action = 0;
    std::uint32_t chosenCase = 0;
  };

  void add(const std::vector<Slot>& marking, const Visit& visit) {
    if (!folded_.lumps() || seen_.intern(foldMarking(folded_, marking)) == visits_.size()) {
      if (markings_.intern(marking) == visits_.size()) {
        visits_.push_back(visit);
      }
    }
  }

  void enter(std::uint32_t state) {
    explorer_.engine().commit();
    marking_.assign(markings_[state].begin(), markings_[state].end());
    std::ranges::copy(marking_, explorer_.state().begin());
  }

  void expand(std::uint32_t state, const std::stop_token& stop) {
    enter(state);
    if (!explorer_.findImmediateMoves(moves_)) {
      explorer_.refreshSums();
      for (const Reward& reward : explorer_.instance().model->rewards) {
        for (const auto& code : {reward.rate, reward.firstTime, reward.whileHolds}) {
          if (code && code == reward.rate) {
            rewardValue(explorer_.engine(), *code, reward);
          } else if (code) {
            explorer_.engine().run(*code);
          }
        }
      }
      explorer_.findTimedMoves(moves_);
    }
    for (std::size_t move = 0; move < moves_.size() && !stop.stop_requested(); ++move) {
      add(moves_.successor(move, marking_), {state, moves_[move].action, moves_[move].chosenCase});
    }
  }

  // The case whose effect or impulse fails in the state, if that is where the error lies.
  std::optional<Witness::Step> faultyStep(std::uint32_t state, const Diagnostic& error) {
    Engine& engine = explorer_.engine();
    const Instance& whole = explorer_.instance();
    std::vector<double> probabilities;
    for (const bool instantaneous : {true, false}) {
      for (std::size_t i = 0; i < whole.actions.size(); ++i) {
        const Action& action = *whole.actions[i].action;
        const Host host = whole.actions[i].host;
        std::optional<std::size_t> chosen;
        try {
          if (action.isInstantaneous() != instantaneous || !engine.holds(action.enabled, host)) {
            continue;
          }
          caseProbabilities(engine, action.cases, action.path, host, probabilities);
          for (chosen = 0; *chosen < probabilities.size(); ++*chosen) {
            if (probabilities[*chosen] > 0) {
              complete(whole.actions[i], *chosen);
            }
          }
        } catch (const ModelError& thrown) {
          if (chosen && thrown.diagnostics().front() == error) {
            return Witness::Step{i, *chosen};
          }
          enter(state);
        }
      }
    }
    return {};
  }

  void complete(const ActionInstance& completing, std::size_t chosenCase) {
    Engine& engine = explorer_.engine();
    for (const Impulse& impulse : completing.action->impulses) {
      if (impulse.onlyCase.value_or(chosenCase) == chosenCase) {
        rewardValue(engine, impulse.value, explorer_.instance().model->rewards[impulse.reward],
                    completing.host);
      }
    }
    engine.run(completing.action->cases[chosenCase].effect, completing.host);
    engine.rollBack();
  }

  FaultPath pathTo(const Diagnostics& errors) {
    FaultPath path{.errors = errors};
    if (next_ == 0) {
      next_ = UINT32_MAX;
      return path;
    }
    std::uint32_t state = next_ - 1;
    enter(state);
    if (const auto last = faultyStep(state, errors.front())) {
      path.steps.push_back(*last);
    }
    for (; visits_[state].from != state; state = visits_[state].from) {
      path.steps.push_back({visits_[state].action, visits_[state].chosenCase});
    }
    std::ranges::reverse(path.steps);
    if (starts_ > 1) {
      path.origin.start.assign(markings_[state].begin(), markings_[state].end());
    }
    return path;
  }

  Explorer explorer_;
  FoldedState folded_;
  SequenceTable seen_;
  SequenceTable markings_;
  std::vector<Visit> visits_;
  std::vector<Slot> marking_;
  Moves moves_;
  std::size_t starts_ = 0;
  std::uint32_t next_ = 0;
  bool begun_ = false;
};

// One model that may have the error, with only the reward that may have it.
class FaultSuspect {
 public:
  FaultSuspect(const Model& model, const Diagnostic& wanted, std::uint64_t seed)
      : whole_(instantiate(withRewardsFollowed(model))),
        wanted_(wanted),
        seed_(seed),
        states_(whole_),
        plan_(whole_, model.rewards.empty() ? Purpose::Trace : Purpose::Transient) {}

  /// Gives the error that is wanted. Any other goes to `other`, if that is empty.
  std::optional<FaultPath> search(std::uint64_t events, std::optional<FaultPath>& other,
                                  const std::stop_token& stop) {
    constexpr std::uint64_t eventsPerState = 8;
    const auto isWanted = [&](std::optional<FaultPath>& path) {
      if (!path) {
        return false;
      }
      path->model = whole_.model->top().name;
      path->origin.seed = seed_;
      other = other ? other : path;
      return isSameFault(path->errors, wanted_);
    };
    if (auto path = states_.goOn(events / eventsPerState / (1 + whole_.actions.size() / 16), stop);
        isWanted(path)) {
      return path;
    }
    // Neither the length of the solver's runs is known, nor their number.
    for (std::uint64_t length = 16; length <= events; length *= 16) {
      if (auto path = simulate(events / length, length, stop); isWanted(path)) {
        return path;
      }
    }
    return {};
  }

 private:
  // A simulation follows a reward from event to event if it is asked for an interval.
  static std::shared_ptr<const Model> withRewardsFollowed(Model model) {
    for (Reward& reward : model.rewards) {
      reward.intervals = {{0, 1}};
    }
    return std::make_shared<const Model>(std::move(model));
  }

  std::optional<FaultPath> simulate(std::uint64_t runs, std::uint64_t length,
                                    const std::stop_token& stop) {
    std::optional<Trajectory> trajectory;
    std::uint64_t run = 0;
    try {
      trajectory.emplace(plan_);
      for (; run < runs && !stop.stop_requested(); ++run) {
        trajectory->restart(RandomStream(seed_, run));
        while (trajectory->events() < length && !stop.stop_requested() &&
               trajectory->advance(Moment::at(HUGE_VAL),
                                   std::min(length, trajectory->events() + eventsBetweenLooks))) {
        }
      }
    } catch (const ModelError& error) {
      // An effect fails before its event is counted, and a rate or a reward after.
      return FaultPath{.origin = {.stream = run},
                       .events = (trajectory ? trajectory->events() : 0) + 1,
                       .errors = error.diagnostics()};
    }
    return {};
  }

  Instance whole_;
  const Diagnostic& wanted_;
  std::uint64_t seed_;
  BreadthFirstSearch states_;
  Plan plan_;
};

Models suspectedModels(const Subject& subject, const Diagnostic& wanted) {
  const std::string_view list = wanted.path.size() > 1 ? std::string_view(wanted.path[0]) : "";
  Diagnostics warnings;
  if (list == "rewards") {
    return lowerProject(subject.project, {subject.globals, {wanted.path[1]}}, warnings);
  }
  // A function of the declarations may be called by a reward alone.
  if (!subject.model.empty()) {
    return {list == "models" ? lowerModel(subject.project, subject.model, subject.globals)
                             : lowerWithRewards(subject.project, subject.model, subject.globals)};
  }
  Models models;
  for (const auto& model : lowerProject(subject.project, {subject.globals}, warnings)) {
    if (list != "models") {
      models.push_back(model);
    } else if (findNamed(model->components, wanted.path[1]) != nullptr) {
      models.push_back(lowerModel(subject.project, model->top().name, subject.globals));
    }
  }
  return models;
}

}  // namespace

std::optional<FaultPath> findFault(const Subject& subject, const Diagnostic& wanted,
                                   std::uint64_t seed, const std::stop_token& stop) {
  constexpr std::uint64_t firstEvents = 1 << 12;
  constexpr std::uint64_t eventsBeforeSettling = 1 << 18;
  constexpr std::uint64_t mostEvents = 1 << 28;
  std::list<FaultSuspect> suspects;
  for (const auto& model : suspectedModels(subject, wanted)) {
    DebugSession::requirePlayable(*model);
    suspects.emplace_back(*model, wanted, seed);
  }
  std::optional<FaultPath> other;
  for (std::uint64_t events = firstEvents; events <= mostEvents; events *= 4) {
    for (FaultSuspect& suspect : suspects) {
      if (auto path = suspect.search(events, other, stop)) {
        return path;
      }
    }
    if (stop.stop_requested() || (other && events >= eventsBeforeSettling)) {
      break;
    }
  }
  return stop.stop_requested() ? std::nullopt : other;
}

}  // namespace sojourn::debugger
