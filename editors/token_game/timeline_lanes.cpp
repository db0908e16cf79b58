#include "editors/token_game/timeline_lanes.h"

#include <algorithm>
#include <map>

#include "editors/token_game/game_seat.h"
#include "editors/translation/text_of.h"

namespace sojourn::editors {

double Lane::numberOf(Slot value) const {
  return isReal(type->scalar) ? value.real() : static_cast<double>(value.integer);
}

QString Lane::valueText(Slot value) const {
  return isReal(type->scalar) ? gameNumber(value.real()) : textOf(formatValue(*type, {&value, 1}));
}

std::vector<Lane> lanesOf(const GameSeat& seat) {
  constexpr std::size_t mostLanes = 400;
  constexpr std::uint32_t mostElements = 32;
  std::vector<Lane> lanes;
  const std::optional<std::uint32_t> own = seat.instance();
  if (!own) {
    return lanes;
  }
  const Instance& whole = seat.game().session()->stepper().instance();
  const auto states = seat.variables(true);
  std::size_t next = 0;
  for (std::uint32_t i = *own; i < whole.components[*own].end && lanes.size() < mostLanes; ++i) {
    const std::size_t heading = lanes.size();
    for (const Variable& variable : whole.componentOf(i).variables) {
      const bool listed = !states[next++].borrowed || i == *own;
      for (std::uint32_t offset = 0; listed && variable.storage != Variable::Storage::Computed &&
                                     offset < std::min(variable.type->size, mostElements);
           ++offset) {
        const debugger::NamedSlot named = debugger::slotIn(whole, i, variable, offset);
        lanes.push_back({textOf(named.name), named.slot, named.type});
      }
    }
    std::map<QString, std::size_t> activities;
    for (const debugger::OwnAction& action : debugger::actionsOf(whole, i)) {
      const QString name = textOf(action.name).section(" (", 0, 0);
      if (activities.try_emplace(name, lanes.size()).second) {
        lanes.push_back({name});
      }
      lanes[activities[name]].actions.push_back(action.action);
    }
    if (i != *own && lanes.size() > heading) {
      lanes.insert(lanes.begin() + static_cast<std::ptrdiff_t>(heading), {seat.game().nameOf(i)});
    }
  }
  return lanes;
}

}  // namespace sojourn::editors
