#pragma once

#include <QElapsedTimer>
#include <QObject>
#include <QTimer>
#include <functional>
#include <map>
#include <memory>
#include <optional>

#include "editors/background/background.h"
#include "editors/document/document.h"
#include "solvers/debugger/debug_session.h"

namespace sojourn {
struct Witness;
namespace debugger {
struct FaultPath;
}
}  // namespace sojourn

namespace sojourn::editors {

/// The one game of a document, which the tabs of its model and of all the models in that show. It
/// works on a lowered copy and never writes to the document; when the model's meaning is edited, it
/// starts again. Breakpoints and watches outlast a game.
class TokenGame : public QObject {
  Q_OBJECT

 public:
  static TokenGame& of(Document& document);

  Document& document() const { return document_; }

  /// From the initial marking, with new random numbers.
  void start(const std::string& model);
  /// Likewise, with the same model and the same values of the globals.
  void startAgain();
  void stop();
  bool started() const { return started_; }
  const std::string& model() const { return model_; }
  /// The game ends when the last viewer that `shows` it is destroyed.
  void addViewer(QObject* viewer, std::function<bool()> shows);

  /// Starts again, and follows a path through the state space of the model as it now is.
  void replayPath(const std::string& model, const Witness& path);
  /// Looks in the background for a way to a solver's error, and goes to just before it. `model` may
  /// be empty.
  void debugError(const Diagnostic& error, const std::string& model,
                  const std::vector<NamedCode>& globals, std::uint64_t seed);
  /// Goes to just before an error of this very game. False if it has none such.
  bool returnTo(const Diagnostic& error);

  void fire(std::size_t action, std::optional<std::size_t> chosenCase = {});
  /// The next event that was made before, or else what the clock and chance pick.
  void step();
  void seek(std::size_t position);

  /// Playing is slow enough to follow, and running is as fast as can be. Both stop at breakpoints.
  void play();
  /// Gives what is wrong with the goal, if anything.
  QString run(const debugger::Goal& goal);
  void pause();
  bool playing() const { return playTimer_.isActive(); }
  bool running() const { return runTimer_.isActive() || searching_; }
  void setEventsPerSecond(double rate);

  /// Null, and the next three empty, while the model has errors.
  debugger::DebugSession* session() const { return session_.get(); }
  const std::vector<Stepper::VariableState>& marking() const { return marking_; }
  const std::vector<Stepper::ActionState>& actions() const { return actions_; }
  const std::vector<Stepper::Event>& history() const;
  std::size_t position() const { return session_ ? session_->stepper().position() : 0; }
  /// The one that led to the marking; null at position 0.
  const Stepper::Event* latestEvent() const;
  double time() const { return session_ ? session_->stepper().time() : 0; }
  bool canStep() const;
  /// Changes whenever the indexes of instances and actions may.
  int sessionNumber() const { return sessionNumber_; }

  /// Whether the model is the game's, or in it.
  bool includes(const std::string& model) const;
  const std::vector<std::uint32_t>& instancesOf(const std::string& model) const;
  /// The one that the model's tab shows.
  std::optional<std::uint32_t> shownInstance(const std::string& model) const;
  void chooseInstance(std::uint32_t instance);
  /// Also brings up its model's tab.
  void openInstance(std::uint32_t instance);
  /// Also goes to an item or to code in it.
  void reveal(std::uint32_t instance, const Diagnostic& place);
  /// "farm[2]", or the model's name for the top one.
  QString nameOf(std::uint32_t instance) const;
  QString nameOfAction(std::size_t action) const;

  const std::vector<debugger::Breakpoint>& breakpoints() const { return breakpoints_; }
  void setBreakpoints(std::vector<debugger::Breakpoint> breakpoints);
  bool breaksAt(const std::string& model, const std::string& activity) const;
  void toggleBreakpoint(const std::string& model, const std::string& activity);
  const std::vector<debugger::Expression>& watches() const { return watches_; }
  void setWatches(std::vector<debugger::Expression> watches);

  /// What the player should know, as plain text: an error, why a run stopped, or the latest event.
  QString notice() const;
  /// The errors that the notice is about, if it is.
  const Diagnostics& errors() const { return errors_; }

 signals:
  void changed();
  /// Follows `changed` where one event has led to the marking.
  void advanced();
  void failed(const sojourn::Diagnostics& diagnostics);
  void breakpointsChanged();
  void openRequested(const std::string& model);
  void revealRequested(const sojourn::Diagnostic& place);

 private:
  explicit TokenGame(Document& document);

  void follow(const Change& change);
  void clear();
  void begin(debugger::Origin origin);
  void publish(bool oneEvent = false);
  void playEvent();
  void runSlice();

  // In game_breakpoints.cpp.
  void followRenaming(const std::vector<Rename>& renames);

  // In game_notices.cpp.
  void report(const std::optional<debugger::Halt>& halt);
  void reportErrors(const QString& lead, const Diagnostics& errors);
  void reportFaultyEvent();

  // In game_errors.cpp.
  void takePath(const debugger::FaultPath& path);
  void arriveAtError();
  std::uint32_t instanceAtFault() const;

  Document& document_;
  std::string model_;
  std::vector<NamedCode> globals_;
  bool started_ = false;
  std::uint64_t seed_ = 0;
  std::unique_ptr<debugger::DebugSession> session_;
  int sessionNumber_ = 0;
  std::vector<Stepper::VariableState> marking_;
  std::vector<Stepper::ActionState> actions_;
  std::map<std::string, std::vector<std::uint32_t>> instances_;
  std::map<std::string, std::uint32_t> shown_;
  std::vector<debugger::Breakpoint> breakpoints_;
  std::vector<debugger::Expression> watches_;
  std::map<QObject*, std::function<bool()>> viewers_;
  debugger::Goal goal_;
  Diagnostics sought_;  ///< The solver's error that the run in hand leads to.
  QString notice_;
  Diagnostics errors_;
  Diagnostics reported_;
  QTimer playTimer_;
  QTimer runTimer_;
  QTimer rewardTimer_;
  QElapsedTimer sinceShown_;
  qint64 msToShow_ = 0;
  bool searching_ = false;
  Background search_;
};

/// "farm[2].fail", or the bare name in the top model.
QString qualifiedName(const std::string& instance, const std::string& name);

/// Five digits, or two decimals of a long time; with a decimal point in every language.
QString gameNumber(double value);

}  // namespace sojourn::editors
