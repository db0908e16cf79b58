#pragma once

#include <QObject>
#include <QTimer>
#include <functional>
#include <optional>

#include "editors/document/document.h"
#include "solvers/simulation/stepper.h"

namespace sojourn {
struct Witness;
}

namespace sojourn::editors {

/// Plays any model of a document one event at a time. It works on a lowered copy and never writes
/// to the document; when the model's meaning is edited, it starts again.
class TokenGame : public QObject {
  Q_OBJECT

 public:
  struct Move {
    std::string instance;
    std::string action;
    std::optional<std::size_t> chosenCase;
  };

  /// `model` is asked for the model's current name at each start.
  TokenGame(Document& document, std::function<std::string()> model, QObject* parent = nullptr);

  /// Also starts again from the initial marking, with new random numbers.
  void start();
  void stop();
  bool started() const { return started_; }

  void fire(std::size_t action, std::optional<std::size_t> chosenCase = {});
  /// Lets the clock and chance pick the next event.
  void step();
  void stepBack();
  /// Starts again and makes the moves. Stops at one that is not possible, and returns false.
  bool replay(const std::vector<Move>& moves);
  /// Likewise for a path through the state space of the model as it now is.
  bool replayPath(const Witness& path);

  void setPlaying(bool playing);
  bool playing() const { return timer_.isActive(); }
  void setEventsPerSecond(double rate);

  /// All empty while the model has errors.
  const std::vector<Stepper::VariableState>& marking() const { return marking_; }
  const std::vector<Stepper::ActionState>& actions() const { return actions_; }
  const std::vector<Stepper::Event>& history() const;
  double time() const;
  bool canStep() const;

  /// What the player should know, as plain text: an error, a dead end or a new start.
  QString notice() const;

 signals:
  void changed();
  /// Follows `changed` where the history has grown.
  void advanced();
  void failed(const sojourn::Diagnostics& diagnostics);

 private:
  void follow(const Change& change);
  void clear();
  Diagnostics begin();
  Diagnostics attempt(const std::function<void()>& work);
  bool play(const std::function<void()>& move);

  Document& document_;
  std::function<std::string()> model_;
  bool started_ = false;
  std::uint64_t seed_ = 0;
  std::optional<Stepper> stepper_;
  std::vector<Stepper::VariableState> marking_;
  std::vector<Stepper::ActionState> actions_;
  QString notice_;
  QTimer timer_;
};

/// "farm[2].fail", or the bare name in the top model.
QString qualifiedName(const std::string& instance, const std::string& name);

}  // namespace sojourn::editors
