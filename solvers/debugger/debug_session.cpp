#include "solvers/debugger/debug_session.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::debugger {
namespace {

std::shared_ptr<const Model> playableModel(const Subject& subject) {
  auto model = lowerModel(subject.project, subject.model, subject.globals);
  DebugSession::requirePlayable(*model);
  return model;
}

}  // namespace

void DebugSession::requirePlayable(const Model& model) {
  constexpr int mostInstances = 50'000;
  std::vector<double> instances;
  for (const Component& component : model.components) {
    double count = 1;
    for (const Child& child : component.children) {
      count += child.count * instances[child.component];
    }
    instances.push_back(count);
  }
  if (instances.back() > mostInstances) {
    throw ModelError(fmt::format("the token game shows at most {} instances; lower a count to play",
                                 mostInstances),
                     model.top().path);
  }
}

DebugSession::DebugSession(Subject subject, Origin origin)
    : subject_(std::move(subject)),
      stepper_(playableModel(subject_), origin.seed, std::move(origin.start), origin.stream),
      ledger_(std::make_unique<RewardLedger>(subject_)) {
  ledger_->follow(stepper_);
}

const FaultyEvent* DebugSession::faultyEvent() const {
  return faulty_ && faulty_->eventsBefore == events() ? &*faulty_ : nullptr;
}

void DebugSession::takeRewardsOf(const Project& project) {
  subject_.project.rewards = project.rewards;
  ledger_ = std::make_unique<RewardLedger>(subject_);
  ledger_->follow(stepper_);
}

Explainer& DebugSession::explainer() {
  if (!explainer_) {
    explainer_ = std::make_unique<Explainer>(subject_);
  }
  return *explainer_;
}

template <typename Move>
std::optional<Halt> DebugSession::make(const Move& move) {
  try {
    if (!move()) {
      return Halt{Halt::Reason::NothingCanFire};
    }
  } catch (const ModelError& error) {
    faulty_ = {error.diagnostics(), stepper_.failedAction(), events()};
    return Halt{.reason = Halt::Reason::Fault, .errors = error.diagnostics()};
  }
  if (Diagnostics errors = ledger_->follow(stepper_); !errors.empty()) {
    return Halt{.reason = Halt::Reason::RewardFault, .errors = std::move(errors)};
  }
  return {};
}

std::optional<Halt> DebugSession::fire(std::size_t action, std::optional<std::size_t> chosenCase) {
  return make([&] {
    const std::uint64_t before = events();
    stepper_.fire(action, chosenCase);
    ledger_->forgetAfter(before);
    if (faulty_ && faulty_->eventsBefore > before) {
      faulty_.reset();
    }
    return true;
  });
}

std::optional<Halt> DebugSession::step() {
  return make([this] { return stepper_.step().has_value(); });
}

std::string DebugSession::aim(const Goal& goal, const std::vector<Breakpoint>& breakpoints) {
  goal_ = goal;
  goalHeld_ = false;
  traps_.clear();
  if (goal.point) {
    traps_.push_back({*goal.point, true});
  }
  for (const Breakpoint& point : breakpoints) {
    if (point.enabled && !goal.events) {
      traps_.push_back({point});
    }
  }
  std::vector<Expression> written;
  for (Trap& trap : traps_) {
    if (trap.point.activity.empty()) {
      trap.condition = written.size();
      written.push_back({trap.point.model, trap.point.condition});
    }
  }
  conditions_ = written.empty() ? nullptr : std::make_unique<Expressions>(subject_, written, true);
  for (const Trap& trap : traps_) {
    if (trap.condition && !conditions_->problem(*trap.condition).empty()) {
      const std::string& problem = conditions_->problem(*trap.condition);
      return trap.isGoal ? problem
                         : fmt::format("the breakpoint '{}': {}", trap.point.condition, problem);
    }
  }
  if (goal.time && *goal.time < stepper_.time()) {
    const auto& history = stepper_.history();
    seek(static_cast<std::size_t>(
        std::ranges::upper_bound(history, *goal.time, {}, &Stepper::Event::time) -
        history.begin()));
  }
  if (conditions_) {
    conditions_->load(stepper_.state());
  }
  for (Trap& trap : traps_) {
    const std::optional<Halt> halt = spring(trap, nullptr);
    goalHeld_ = goalHeld_ || (halt && halt->reason == Halt::Reason::Goal);
  }
  return {};
}

std::optional<Halt> DebugSession::spring(Trap& trap, const Stepper::Event* event) {
  const auto reason = trap.isGoal ? Halt::Reason::Goal : Halt::Reason::Breakpoint;
  const auto counts = [&](std::uint32_t instance) {
    return !trap.isGoal || goal_.instance.value_or(instance) == instance;
  };
  if (!trap.condition) {
    const std::optional<std::uint32_t> acting =
        event == nullptr
            ? std::nullopt
            : instanceActing(stepper_.instance(), event->action, trap.point.model,
                             trap.point.activity, trap.isGoal ? goal_.instance : std::nullopt);
    return acting ? std::optional(Halt{reason, trap.point, *acting}) : std::nullopt;
  }
  const std::vector<std::uint32_t>& instances = conditions_->instances(*trap.condition);
  trap.held.resize(instances.size());
  std::optional<Halt> halt;
  for (std::size_t i = 0; i < instances.size(); ++i) {
    try {
      const bool holds = counts(instances[i]) && conditions_->holds(*trap.condition, instances[i]);
      if (holds && !trap.held[i] && !halt) {
        halt = Halt{reason, trap.point, instances[i]};
      }
      trap.held[i] = holds;
    } catch (const ModelError& error) {
      trap.held[i] = false;
      if (!halt && !stepper_.isVanishingAt(stepper_.position())) {
        halt = Halt{Halt::Reason::ConditionFault, trap.point, instances[i], error.diagnostics()};
      }
    }
  }
  return halt;
}

std::optional<Halt> DebugSession::advance() {
  if (goal_.events && events() >= *goal_.events) {
    return Halt{};
  }
  std::optional<Halt> halt = step();
  if (halt && halt->reason != Halt::Reason::RewardFault) {
    return halt;
  }
  if (goal_.events) {
    return {};
  }
  if (goal_.time && stepper_.time() > *goal_.time) {
    seek(stepper_.position() - 1);
    return Halt{};
  }
  if (conditions_) {
    conditions_->load(stepper_.state());
  }
  for (Trap& trap : traps_) {
    if (auto sprung = spring(trap, &stepper_.history()[stepper_.position() - 1]); !halt) {
      halt = std::move(sprung);
    }
  }
  return halt;
}

}  // namespace sojourn::debugger
