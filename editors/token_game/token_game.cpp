#include "editors/token_game/token_game.h"

#include <algorithm>

#include "core/lowering/lower.h"
#include "core/model/instance.h"
#include "solvers/statespace/witness.h"

namespace sojourn::editors {
namespace {

// Each event lists every instance, and the window waits for that.
std::shared_ptr<const Model> playable(std::shared_ptr<const Model> model) {
  constexpr int mostInstances = 50'000;
  std::vector<double> instances;
  for (const Component& component : model->components) {
    double count = 1;
    for (const Child& child : component.children) {
      count += child.count * instances[child.component];
    }
    instances.push_back(count);
  }
  if (instances.back() > mostInstances) {
    throw ModelError(
        TokenGame::tr("the token game shows at most %1 instances; lower a count to play")
            .arg(mostInstances)
            .toStdString(),
        model->top().path);
  }
  return model;
}

}  // namespace

TokenGame::TokenGame(Document& document, std::function<std::string()> model, QObject* parent)
    : QObject(parent), document_(document), model_(std::move(model)) {
  setEventsPerSecond(2);
  connect(&timer_, &QTimer::timeout, this, &TokenGame::step);
  connect(&document_, &Document::changed, this, &TokenGame::follow);
}

void TokenGame::follow(const Change& change) {
  const auto bearsOnPlay = [](const ItemPath& item) {
    return item.empty() || item[0] == "models" || item[0] == "globals";
  };
  const bool edited = std::ranges::any_of(change.items, bearsOnPlay);
  if (started_ && !change.layoutOnly && (change.reset || edited)) {
    if (begin().empty()) {
      notice_ = tr("The model was edited, so the game has started again.");
    }
    emit changed();
  }
}

Diagnostics TokenGame::attempt(const std::function<void()>& work) {
  notice_.clear();
  try {
    work();
    // If the new marking's code fails below, nothing may stay lit.
    for (Stepper::ActionState& action : actions_) {
      action.canFire = false;
    }
    marking_ = stepper_->marking();
    actions_ = stepper_->actions();
    return {};
  } catch (const ModelError& error) {
    timer_.stop();
    notice_ = QString::fromUtf8(error.what());
    return error.diagnostics();
  }
}

void TokenGame::clear() {
  timer_.stop();
  stepper_.reset();
  marking_.clear();
  actions_.clear();
  notice_.clear();
}

Diagnostics TokenGame::begin() {
  started_ = true;
  clear();
  return attempt(
      [this] { stepper_.emplace(playable(lowerModel(document_.project(), model_())), ++seed_); });
}

void TokenGame::start() {
  const Diagnostics problems = begin();
  emit changed();
  if (!problems.empty()) {
    emit failed(problems);
  }
}

void TokenGame::stop() {
  started_ = false;
  clear();
  emit changed();
}

bool TokenGame::play(const std::function<void()>& move) {
  if (!stepper_) {
    return false;
  }
  const std::size_t events = history().size();
  const Diagnostics problems = attempt(move);
  if (!canStep()) {
    timer_.stop();
  }
  emit changed();
  if (!problems.empty()) {
    emit failed(problems);
  } else if (history().size() > events) {
    emit advanced();
  }
  return problems.empty();
}

void TokenGame::fire(std::size_t action, std::optional<std::size_t> chosenCase) {
  if (action < actions_.size() && actions_[action].canFire) {
    play([&] { stepper_->fire(action, chosenCase); });
  }
}

void TokenGame::step() {
  play([this] {
    if (!stepper_->step()) {
      timer_.stop();
      notice_ = tr("No activity will ever complete in this marking.");
    }
  });
}

void TokenGame::stepBack() {
  timer_.stop();
  play([this] { stepper_->stepBack(); });
}

bool TokenGame::replay(const std::vector<Move>& moves) {
  start();
  bool complete = true;
  const auto make = [this](const Move& move) {
    const std::vector<Stepper::ActionState> now = stepper_->actions();
    for (std::size_t i = 0; i < now.size(); ++i) {
      const std::vector<double>& cases = now[i].caseProbabilities;
      if (now[i].instance == move.instance && now[i].name == move.action && now[i].canFire &&
          (!move.chosenCase || (*move.chosenCase < cases.size() && cases[*move.chosenCase] > 0))) {
        stepper_->fire(i, move.chosenCase);
        return true;
      }
    }
    notice_ = tr("The replay stopped, because %1 cannot fire that way here.")
                  .arg(qualifiedName(move.instance, move.action));
    return false;
  };
  return play([&] { complete = std::ranges::all_of(moves, make); }) && complete;
}

bool TokenGame::replayPath(const Witness& path) {
  start();
  return play([&] {
    stepper_.emplace(playable(lowerModel(document_.project(), model_())), seed_, path.start);
    for (const Witness::Step& step : path.steps) {
      stepper_->fire(step.action, step.chosenCase);
    }
  });
}

void TokenGame::setPlaying(bool playing) {
  if (playing && canStep()) {
    timer_.start();
    step();
  } else {
    timer_.stop();
    emit changed();
  }
}

void TokenGame::setEventsPerSecond(double rate) { timer_.setInterval(qRound(1000 / rate)); }

const std::vector<Stepper::Event>& TokenGame::history() const {
  static const std::vector<Stepper::Event> none;
  return stepper_ ? stepper_->history() : none;
}

double TokenGame::time() const { return stepper_ ? stepper_->time() : 0; }

bool TokenGame::canStep() const {
  return std::ranges::any_of(actions_,
                             [](const Stepper::ActionState& action) { return action.canFire; });
}

QString TokenGame::notice() const {
  return notice_.isEmpty() && stepper_ && !canStep() ? tr("Nothing can fire in this marking.")
                                                     : notice_;
}

QString qualifiedName(const std::string& instance, const std::string& name) {
  return QString::fromStdString(instance.empty() ? name : instance + "." + name);
}

}  // namespace sojourn::editors

#include "moc_token_game.cpp"
