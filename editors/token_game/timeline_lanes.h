#pragma once

#include <QString>
#include <vector>

#include "core/language/type.h"

namespace sojourn::editors {

class GameSeat;

/// A row of the timeline: a heading, a number in a variable, or an activity.
struct Lane {
  struct Level {
    std::size_t position = 0;
    Slot value{};
  };

  double numberOf(Slot value) const;
  QString valueText(Slot value) const;

  QString name;
  std::uint32_t slot = 0;
  const Type* type = nullptr;  ///< Of a number.
  std::vector<std::size_t> actions;
  std::vector<Level> levels;  ///< Its changes, or its completions, among the positions in view.
};

/// For the seat's instance and those inside it, as yet without levels. They last as long as the
/// game.
std::vector<Lane> lanesOf(const GameSeat& seat);

}  // namespace sojourn::editors
