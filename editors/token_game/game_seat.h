#pragma once

#include <QWidget>
#include <functional>
#include <optional>
#include <span>

#include "editors/token_game/token_game.h"
#include "solvers/debugger/lookup.h"

namespace sojourn::editors {

/// The document's game as one model's tab sees it: through one instance of that model.
class GameSeat : public QObject {
  Q_OBJECT

 public:
  /// What the user has selected. A model's name alone stands for all its activities.
  struct Topic {
    std::string model;
    std::string activity;
    std::string variable;
    bool operator==(const Topic&) const = default;
  };

  /// `model` is asked for the model's current name.
  GameSeat(Document& document, std::function<std::string()> model, QObject* parent);

  TokenGame& game() const { return game_; }
  std::string model() const { return model_(); }
  /// Whether a game is on that includes the model.
  bool active() const { return game_.includes(model()); }
  /// Ends that game, or starts one of the model by itself.
  void toggle();

  /// Absent, and all that follows empty, unless it is active and the game free of errors.
  std::optional<std::uint32_t> instance() const { return game_.shownInstance(model()); }
  /// Whether an instance is the seat's, or inside it.
  bool holds(std::uint32_t inner) const;
  /// The name of an item of such an instance, from here on.
  QString nameWithin(std::uint32_t inner, const std::string& name) const;
  /// The instance's own, and with `inner` those of the instances inside it.
  std::span<const Stepper::VariableState> variables(bool inner = false) const;
  std::vector<debugger::OwnAction> actions() const;
  /// The activities of the model and of those in it, as breakpoints would name them.
  std::vector<debugger::Breakpoint> activities() const;
  /// "fail", or "worker.fail" for another model's.
  QString labelOf(const debugger::Breakpoint& point) const;

  const Topic& topic() const { return topic_; }
  void setTopic(const Topic& topic);
  /// The arcs and gates of the instance that keep the activity in question from being enabled.
  const std::vector<ItemPath>& blamed() const { return blamed_; }
  void setBlamed(std::vector<ItemPath> items);

 signals:
  /// Not while it is, and stays, inactive.
  void changed();
  void topicChanged();
  void blamedChanged();
  void watchAdded();

 private:
  TokenGame& game_;
  std::function<std::string()> model_;
  bool wasActive_;
  Topic topic_;
  std::vector<ItemPath> blamed_;
};

/// The activity or the variable that an item is or belongs to, or the model that it is.
GameSeat::Topic topicAt(const Project& project, const ItemPath& item);

/// A part of the debugger. It is refreshed when the game changes, as soon as it is in view.
class GamePane : public QWidget {
 public:
  explicit GamePane(GameSeat& seat);

 protected:
  virtual void refresh() = 0;
  void refreshIfShown();
  void showEvent(QShowEvent* event) override;

  GameSeat& seat_;
  TokenGame& game_;
};

}  // namespace sojourn::editors
