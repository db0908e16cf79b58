#include "editors/token_game/token_game.h"

#include <algorithm>
#include <cmath>
#include <utility>

#include "core/language/lexer.h"
#include "core/renaming/code_names.h"
#include "core/renaming/code_visitor.h"
#include "solvers/debugger/fault_search.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::editors {
namespace {

// Where the debugger waits while it looks for the error.
std::string modelNearError(const Project& project, const KeyPath& path) {
  if (path.size() > 1 && path[0] == "models") {
    return path[1];
  }
  const RewardDefinition* reward =
      path.size() > 1 && path[0] == "rewards" ? findNamed(project.rewards, path[1]) : nullptr;
  const std::vector<std::string> tops = topModels(project);
  if (reward != nullptr) {
    return measuredModel(project, *reward);
  }
  return tops.empty() ? "" : tops.front();
}

// The project has the new name already, so a word is rewritten if it then means the renamed item.
void rewriteName(const Project& project, const std::string& model, const Rename& rename,
                 std::string& code) {
  const auto isRenamed = [&](const NameUse& use) {
    if (rename.to.size() == 4) {
      return use.kind != NameUse::Kind::Global && use.model == rename.to[1];
    }
    return use.kind == NameUse::Kind::Model
               ? rename.to[0] == "models"
               : use.kind == NameUse::Kind::Global && rename.to[0] == "globals";
  };
  const std::string written = code;
  const std::vector<Token> tokens = tokenize(written);
  for (auto token = tokens.rbegin(); token != tokens.rend(); ++token) {
    if (token->text != rename.from.back()) {
      continue;
    }
    std::string tried = code;
    tried.replace(token->range.begin, token->text.size(), rename.to.back());
    for (const NameUse& use : nameUses(project, model, tried)) {
      code = use.range.begin == token->range.begin && isRenamed(use) ? tried : code;
    }
  }
}

}  // namespace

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

void TokenGame::followRenaming(const std::vector<Rename>& renames) {
  const auto renamed = [&](const std::string& model) {
    return followRenames({"models", model}, renames)[1];
  };
  const auto followIn = [&](std::string& model, std::string& code) {
    model = renamed(model);
    for (const Rename& rename : renames) {
      rewriteName(document_.project(), model, rename, code);
    }
  };
  for (debugger::Breakpoint& point : breakpoints_) {
    for (const Rename& rename : renames) {
      if (rename.from.size() == 4 && rename.from[1] == point.model &&
          rename.from[3] == point.activity) {
        point.activity = rename.to[3];
        break;
      }
    }
    followIn(point.model, point.condition);
  }
  for (debugger::Expression& watch : watches_) {
    followIn(watch.model, watch.code);
  }
  model_ = renamed(model_);
  for (auto& [model, instances] : std::exchange(instances_, {})) {
    instances_[renamed(model)] = std::move(instances);
  }
  emit breakpointsChanged();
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

void TokenGame::debugError(const Diagnostic& error, const std::string& model,
                           const std::vector<NamedCode>& globals, std::uint64_t seed) {
  clear();
  instances_.clear();
  started_ = searching_ = true;
  model_ = model.empty() ? modelNearError(document_.project(), error.path) : model;
  globals_ = globals;
  notice_ = tr("Looking for a way to the error…");
  const auto found = std::make_shared<std::optional<debugger::FaultPath>>();
  search_.start(
      [found, error, seed, subject = debugger::Subject{document_.project(), model, globals}](
          const std::stop_token& stopped, const Background::Post&) {
        *found = debugger::findFault(subject, error, seed, stopped);
      },
      [this, found, error](const Diagnostics& failures) {
        if (*found) {
          takePath(**found);
          return;
        }
        begin({++seed_});
        if (session_) {
          reportErrors(tr("No way to this error was found, so this is the start of the model:"),
                       failures.empty() ? Diagnostics{error} : failures);
        }
        reported_ = errors_;
        publish();
      });
  emit openRequested(model_);
  publish();
}

void TokenGame::takePath(const debugger::FaultPath& path) {
  model_ = path.model;
  begin(path.origin);
  if (!session_) {
    emit openRequested(model_);
    publish();
    return;
  }
  sought_ = path.errors;
  for (std::size_t i = 0; i < path.steps.size() && session_->faultyEvent() == nullptr; ++i) {
    session_->fire(path.steps[i].action, path.steps[i].chosenCase);
  }
  goal_ = {.events = path.events};
  session_->aim(goal_, {});
  notice_ = tr("Going to the error…");
  runTimer_.start();
  publish();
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
    return QString::fromStdString(problem);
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

void TokenGame::setBreakpoints(std::vector<debugger::Breakpoint> breakpoints) {
  breakpoints_ = std::move(breakpoints);
  if (session_ && (playing() || runTimer_.isActive())) {
    session_->aim(goal_, breakpoints_);
  }
  emit breakpointsChanged();
}

bool TokenGame::breaksAt(const std::string& model, const std::string& activity) const {
  return std::ranges::any_of(breakpoints_, [&](const debugger::Breakpoint& point) {
    return point.model == model && point.activity == activity;
  });
}

void TokenGame::toggleBreakpoint(const std::string& model, const std::string& activity) {
  std::vector<debugger::Breakpoint> points = breakpoints_;
  if (std::erase_if(points, [&](const debugger::Breakpoint& point) {
        return point.model == model && point.activity == activity;
      }) == 0) {
    points.push_back({model, activity});
  }
  setBreakpoints(std::move(points));
}

void TokenGame::setWatches(std::vector<debugger::Expression> watches) {
  watches_ = std::move(watches);
  emit changed();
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
