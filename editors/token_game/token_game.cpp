#include "editors/token_game/token_game.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "solvers/debugger/lookup.h"
#include "solvers/statespace/witness.h"

namespace sojourn::editors {

TokenGame& TokenGame::of(Document& document) {
  auto* game = document.findChild<TokenGame*>({}, Qt::FindDirectChildrenOnly);
  return game != nullptr ? *game : *new TokenGame(document);
}

TokenGame::TokenGame(Document& document) : QObject(&document), document_(document) {
  constexpr int typingPauseMs = 400;
  setEventsPerSecond(2);
  rewardTimer_.setSingleShot(true);
  rewardTimer_.setInterval(typingPauseMs);
  connect(&playTimer_, &QTimer::timeout, this, &TokenGame::playEvent);
  connect(&runTimer_, &QTimer::timeout, this, &TokenGame::runSlice);
  connect(&rewardTimer_, &QTimer::timeout, this, [this] {
    if (session_) {
      session_->takeRewardsOf(document_.project());
      publish();
    }
  });
  connect(&document_, &Document::changed, this, &TokenGame::follow);
}

void TokenGame::addViewer(QObject* viewer, std::function<bool()> shows) {
  viewers_[viewer] = std::move(shows);
  connect(viewer, &QObject::destroyed, this, [this, viewer] {
    viewers_.erase(viewer);
    // Later, as the other viewers may be about to go too.
    QTimer::singleShot(0, this, [this] {
      if (started_ && std::ranges::none_of(viewers_, [](auto& each) { return each.second(); })) {
        stop();
      }
    });
  });
}

void TokenGame::follow(const Change& change) {
  const auto touches = [&](const std::string& list) {
    return std::ranges::any_of(change.items, [&](const ItemPath& item) {
      const bool foreign = session_ && list == "models" && item.size() > 1 && !includes(item[1]);
      return item.empty() ? list.empty() : item[0] == list && !foreign;
    });
  };
  if (change.reset) {
    watches_.clear();
    setBreakpoints({});
  } else if (!change.renames.empty()) {
    followRenaming(change.renames);
  }
  if (!started_ || change.layoutOnly) {
    return;
  }
  if (change.reset || findNamed(document_.project().models, model_) == nullptr) {
    stop();
  } else if (touches("") || touches("models") || touches("globals")) {
    if (touches("globals")) {
      globals_.clear();
    }
    begin({++seed_});
    reported_ = errors_;  // Problems finds these by itself.
    if (session_) {
      notice_ = tr("The model was edited, so the game has started again.");
    }
    publish();
  } else if (touches("rewards")) {
    rewardTimer_.start();
  }
}

void TokenGame::clear() {
  playTimer_.stop();
  runTimer_.stop();
  search_.abandon();
  searching_ = false;
  session_.reset();
  ++sessionNumber_;
  marking_.clear();
  actions_.clear();
  sought_.clear();
  reported_.clear();
  report({});
}

void TokenGame::begin(debugger::Origin origin) {
  started_ = true;
  clear();
  const Diagnostics problems = failuresOf([&] {
    session_ = std::make_unique<debugger::DebugSession>(
        debugger::Subject{document_.project(), model_, globals_}, std::move(origin));
  });
  if (!session_) {
    reportErrors(tr("The game cannot start:"), problems);
    return;
  }
  instances_.clear();
  const Instance& whole = session_->stepper().instance();
  for (std::uint32_t i = 0; i < whole.components.size(); ++i) {
    instances_[whole.componentOf(i).name].push_back(i);
  }
}

void TokenGame::publish(bool oneEvent) {
  QElapsedTimer work;
  work.start();
  if (session_) {
    Diagnostics faults;
    marking_ = session_->stepper().marking(&faults);
    actions_ = session_->stepper().actions(&faults);
    if (session_->faultyEvent() != nullptr && !running()) {
      reportFaultyEvent();
    } else if (!faults.empty() && errors_.empty() && !running()) {
      reportErrors(tr("The model's code fails in this marking:"), {faults.front()});
    }
  }
  emit changed();
  if (!errors_.empty() && std::exchange(reported_, errors_) != errors_) {
    emit failed(errors_);
  } else if (oneEvent) {
    emit advanced();
  }
  msToShow_ = work.elapsed();
  sinceShown_.start();
}

void TokenGame::start(const std::string& model) {
  model_ = model;
  globals_.clear();
  instances_.clear();
  startAgain();
}

void TokenGame::startAgain() {
  begin({++seed_});
  publish();
}

void TokenGame::stop() {
  started_ = false;
  clear();
  instances_.clear();
  emit changed();
}

void TokenGame::replayPath(const std::string& model, const Witness& path) {
  model_ = model;
  globals_.clear();
  begin({.seed = ++seed_, .start = path.start});
  for (std::size_t i = 0; session_ && errors_.empty() && i < path.steps.size(); ++i) {
    if (auto halt = session_->fire(path.steps[i].action, path.steps[i].chosenCase);
        halt && halt->reason == debugger::Halt::Reason::Fault) {
      report(halt);
    }
  }
  publish();
  emit openRequested(model_);
}

void TokenGame::fire(std::size_t action, std::optional<std::size_t> chosenCase) {
  if (!running() && action < actions_.size() && actions_[action].canFire) {
    playTimer_.stop();
    const std::optional<debugger::Halt> halt = session_->fire(action, chosenCase);
    report(halt);
    publish(!halt);
  }
}

void TokenGame::step() {
  if (session_ && !running()) {
    playTimer_.stop();
    const std::optional<debugger::Halt> halt = session_->step();
    report(halt);
    publish(!halt);
  }
}

void TokenGame::seek(std::size_t position) {
  if (session_) {
    playTimer_.stop();
    runTimer_.stop();
    sought_.clear();
    session_->seek(position);
    report({});
    publish();
  }
}

void TokenGame::play() {
  if (session_ && !running()) {
    goal_ = {};
    if (const std::string problem = session_->aim(goal_, breakpoints_); !problem.empty()) {
      notice_ = QString::fromStdString(problem);
      publish();
      return;
    }
    playTimer_.start();
    playEvent();
  }
}

void TokenGame::playEvent() {
  const std::uint64_t before = session_->events();
  const std::optional<debugger::Halt> halt = session_->advance();
  if (halt) {
    playTimer_.stop();
  }
  report(halt);
  publish(session_->events() > before);
}

QString TokenGame::run(const debugger::Goal& goal) {
  if (!session_ || running()) {
    return {};
  }
  playTimer_.stop();
  goal_ = goal;
  if (const std::string problem = session_->aim(goal_, breakpoints_); !problem.empty()) {
    publish();
    // Lists name a replica as in `field[0]`, which code cannot.
    const bool namesReplica = goal.point && goal.point->condition.find("].") != std::string::npos;
    return QString::fromStdString(problem) +
           (namesReplica
                ? ". " + tr("For one replica, open its net by a double click and run until there.")
                : QString());
  }
  report({});
  notice_ = session_->goalHeldAtFirst()
                ? tr("Running… The condition held already, so it must first become false.")
                : tr("Running…");
  runTimer_.start();
  runSlice();
  if (running()) {
    publish();
  }
  return {};
}

// The window gets its turn after each slice, and is redrawn for a fifth of the time at most.
void TokenGame::runSlice() {
  constexpr int sliceMs = 15;
  constexpr qint64 leastMsUnshown = 200;
  QElapsedTimer slice;
  slice.start();
  std::optional<debugger::Halt> halt;
  while (!halt && slice.elapsed() < sliceMs) {
    halt = session_->advance();
  }
  if (halt) {
    runTimer_.stop();
  }
  if (halt && !sought_.empty()) {
    arriveAtError();
  } else if (halt) {
    report(halt);
    publish();
  } else if (sinceShown_.elapsed() > std::max(leastMsUnshown, 4 * msToShow_)) {
    publish();
  }
}

void TokenGame::pause() {
  if (searching_) {
    startAgain();
    return;
  }
  playTimer_.stop();
  runTimer_.stop();
  sought_.clear();
  report({});
  publish();
}

void TokenGame::setEventsPerSecond(double rate) { playTimer_.setInterval(qRound(1000 / rate)); }

const std::vector<Stepper::Event>& TokenGame::history() const {
  static const std::vector<Stepper::Event> none;
  return session_ ? session_->stepper().history() : none;
}

const Stepper::Event* TokenGame::latestEvent() const {
  return position() == 0 ? nullptr : &history()[position() - 1];
}

bool TokenGame::canStep() const {
  return position() < history().size() ||
         std::ranges::any_of(actions_, &Stepper::ActionState::canFire);
}

bool TokenGame::includes(const std::string& model) const {
  return started_ && !model.empty() && (model == model_ || instances_.contains(model));
}

const std::vector<std::uint32_t>& TokenGame::instancesOf(const std::string& model) const {
  static const std::vector<std::uint32_t> none;
  return session_ && instances_.contains(model) ? instances_.at(model) : none;
}

std::optional<std::uint32_t> TokenGame::shownInstance(const std::string& model) const {
  const std::vector<std::uint32_t>& all = instancesOf(model);
  if (shown_.contains(model) && std::ranges::binary_search(all, shown_.at(model))) {
    return shown_.at(model);
  }
  return all.empty() ? std::nullopt : std::optional(all.front());
}

void TokenGame::chooseInstance(std::uint32_t instance) {
  shown_[session_->stepper().instance().componentOf(instance).name] = instance;
  emit changed();
}

void TokenGame::openInstance(std::uint32_t instance) {
  chooseInstance(instance);
  emit openRequested(session_->stepper().instance().componentOf(instance).name);
}

void TokenGame::reveal(std::uint32_t instance, const Diagnostic& place) {
  chooseInstance(instance);
  emit revealRequested(place);
}

QString TokenGame::nameOf(std::uint32_t instance) const {
  return QString::fromStdString(
      instance == 0 ? model_ : instanceName(session_->stepper().instance(), instance));
}

QString TokenGame::nameOfAction(std::size_t action) const {
  return QString::fromStdString(actionName(session_->stepper().instance(), action));
}

QString qualifiedName(const std::string& instance, const std::string& name) {
  return QString::fromStdString(debugger::qualified(instance, name));
}

QString gameNumber(double value) {
  const double size = std::abs(value);
  return QString::number(value, 'g',
                         size >= 1e3 && size < 1e9 ? 3 + static_cast<int>(std::log10(size)) : 5);
}

}  // namespace sojourn::editors

#include "moc_token_game.cpp"
