#include "editors/san/san_game.h"

#include "core/formalisms/san/items.h"
#include "core/renaming/removal.h"
#include "editors/canvas/canvas_view.h"
#include "editors/san/san_notation.h"
#include "editors/token_game/game_seat.h"

namespace sojourn::editors {
namespace {

Node* playedNode(Canvas& canvas, const char* kind, const std::string& name) {
  const Hit hit = canvas.scene().find({"models", canvas.model(), kind, name});
  return hit ? &canvas.scene().draft().nodes[hit.index] : nullptr;
}

void showValue(Node& place, const Stepper::VariableState& variable) {
  const QString value = QString::fromStdString(variable.value);
  const bool extended = place.tone != Tone::Blue;
  place.fresh = variable.changed;
  place.content = extended && value.size() > mostInsidePlace ? QString() : value;
  place.caption = place.content.isEmpty() ? elided(value, 22) : QString();
}

std::size_t ownCase(const debugger::OwnAction& own, std::size_t chosenCase) {
  return chosenCase / own.caseStride % own.caseCount;
}

// The likeliest case of the action in which the activity takes its case `wanted`.
std::optional<std::size_t> caseTaking(const TokenGame& game, const debugger::OwnAction& own,
                                      std::size_t wanted) {
  const std::vector<double>& probabilities = game.actions()[own.action].caseProbabilities;
  std::optional<std::size_t> best;
  for (std::size_t i = 0; i < probabilities.size(); ++i) {
    if (ownCase(own, i) == wanted && probabilities[i] > (best ? probabilities[*best] : 0)) {
      best = i;
    }
  }
  return best;
}

void showGame(const GameSeat& seat, Canvas& canvas) {
  for (const Stepper::VariableState& variable : seat.variables()) {
    if (Node* place = playedNode(canvas, "places", variable.name)) {
      showValue(*place, variable);
    }
  }
  forEachItem(canvas.scene().draft(), [](DiagramItem& item) { item.lit = false; });
  for (const debugger::OwnAction& own : seat.actions()) {
    Node* activity = playedNode(canvas, "activities", own.name);
    if (activity == nullptr || !seat.game().actions()[own.action].canFire) {
      continue;
    }
    activity->lit = true;
    for (std::size_t i = 0; i < activity->ports.size(); ++i) {
      activity->ports[i].lit |= caseTaking(seat.game(), own, i).has_value();
    }
  }
}

void showLatestEvent(const GameSeat& seat, CanvasView& view) {
  const Stepper::Event* event = seat.game().latestEvent();
  const Canvas& canvas = view.canvas();
  for (const debugger::OwnAction& own : seat.actions()) {
    const Hit hit = canvas.scene().find({"models", canvas.model(), "activities", own.name});
    if (hit && event != nullptr && own.action == event->action) {
      view.trail().start(canvas.scene(), hit.index, ownCase(own, event->chosenCase));
    }
  }
}

void fireItem(GameSeat& seat, const ItemPath& item) {
  TokenGame& game = seat.game();
  for (const debugger::OwnAction& own : seat.actions()) {
    if (own.name == item[3] && game.actions()[own.action].canFire) {
      const auto wanted = item.size() > 4 ? indexIn(item[5], own.caseCount) : std::nullopt;
      game.fire(own.action, wanted ? caseTaking(game, own, *wanted) : std::nullopt);
      return;
    }
  }
}

}  // namespace

void playOnNet(GameSeat& seat, CanvasView& view) {
  Canvas& canvas = view.canvas();
  QObject::connect(&canvas, &Canvas::redrawn, &seat, [&] { showGame(seat, canvas); });
  QObject::connect(&view, &CanvasView::litItemPressed, &seat,
                   [&](const ItemPath& item) { fireItem(seat, item); });
  QObject::connect(&seat.game(), &TokenGame::advanced, &view, [&] { showLatestEvent(seat, view); });
  const auto show = [&] {
    if (seat.instance() && !seat.game().history().empty()) {
      showGame(seat, canvas);
    } else {
      canvas.redraw();
    }
    view.setPlayHint(seat.active()
                         ? CanvasView::tr("Click a green activity or case to fire it, and "
                                          "any other to see why it cannot.")
                         : QString());
  };
  QObject::connect(&seat, &GameSeat::changed, &view, show);
  if (seat.active()) {
    show();
  }
}

}  // namespace sojourn::editors
