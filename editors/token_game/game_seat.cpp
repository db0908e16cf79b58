#include "editors/token_game/game_seat.h"

#include <algorithm>
#include <set>
#include <utility>

#include "core/project/formalism.h"

namespace sojourn::editors {

GameSeat::GameSeat(Document& document, std::function<std::string()> model, QObject* parent)
    : QObject(parent),
      game_(TokenGame::of(document)),
      model_(std::move(model)),
      wasActive_(active()) {
  game_.addViewer(this, [this] { return active(); });
  connect(&game_, &TokenGame::changed, this, [this] {
    if (std::exchange(wasActive_, active()) || active()) {
      emit changed();
    }
  });
}

void GameSeat::toggle() { active() ? game_.stop() : game_.start(model()); }

bool GameSeat::holds(std::uint32_t inner) const {
  const std::optional<std::uint32_t> own = instance();
  return own && inner >= *own && inner < game_.session()->stepper().instance().components[*own].end;
}

QString GameSeat::nameWithin(std::uint32_t inner, const std::string& name) const {
  return qualifiedName(
      inner == instance() ? "" : instanceName(game_.session()->stepper().instance(), inner), name);
}

std::span<const Stepper::VariableState> GameSeat::variables(bool inner) const {
  const std::optional<std::uint32_t> own = instance();
  if (!own) {
    return {};
  }
  const std::uint32_t end =
      inner ? game_.session()->stepper().instance().components[*own].end : *own + 1;
  return {std::ranges::lower_bound(game_.marking(), *own, {}, &Stepper::VariableState::host),
          std::ranges::lower_bound(game_.marking(), end, {}, &Stepper::VariableState::host)};
}

std::vector<debugger::OwnAction> GameSeat::actions() const {
  const std::optional<std::uint32_t> own = instance();
  return own ? debugger::actionsOf(game_.session()->stepper().instance(), *own)
             : std::vector<debugger::OwnAction>();
}

std::vector<debugger::Breakpoint> GameSeat::activities() const {
  const std::optional<std::uint32_t> own = instance();
  if (!own) {
    return {};
  }
  const Instance& whole = game_.session()->stepper().instance();
  std::vector<debugger::Breakpoint> points;
  std::set<std::uint32_t> components;
  std::set<std::pair<std::string, std::string>> listed;
  for (std::uint32_t i = *own; i < whole.components[*own].end; ++i) {
    if (!components.insert(whole.components[i].component).second) {
      continue;
    }
    const Component& component = whole.componentOf(i);
    for (const auto* list : {&component.actions, &component.absorbed}) {
      for (const Action& action : *list) {
        if (listed.emplace(component.name, debugger::activityOf(action)).second) {
          points.push_back({component.name, debugger::activityOf(action)});
        }
      }
    }
  }
  return points;
}

QString GameSeat::labelOf(const debugger::Breakpoint& point) const {
  return qualifiedName(point.model == model() ? "" : point.model, point.activity);
}

void GameSeat::setTopic(const Topic& topic) {
  if (std::exchange(topic_, topic) != topic) {
    emit topicChanged();
  }
}

void GameSeat::setBlamed(std::vector<ItemPath> items) {
  blamed_ = std::move(items);
  emit blamedChanged();
}

GameSeat::Topic topicAt(const Project& project, const ItemPath& item) {
  const ItemList* list = item.size() > 3 ? listAt(project, item) : nullptr;
  if (list != nullptr && list->kind == NameKind::Action) {
    return {.model = item[1], .activity = item[3]};
  }
  if (list != nullptr && list->kind == NameKind::Variable) {
    return {.model = item[1], .variable = item[3]};
  }
  return {item.size() == 2 ? item[1] : ""};
}

GamePane::GamePane(GameSeat& seat) : seat_(seat), game_(seat.game()) {
  connect(&seat, &GameSeat::changed, this, &GamePane::refreshIfShown);
}

void GamePane::refreshIfShown() {
  if (isVisible()) {
    refresh();
  }
}

void GamePane::showEvent(QShowEvent* /*event*/) { refresh(); }

}  // namespace sojourn::editors

#include "moc_game_seat.cpp"
