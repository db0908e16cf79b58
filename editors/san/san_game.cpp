#include "editors/san/san_game.h"

#include "core/renaming/removal.h"
#include "editors/canvas/canvas_view.h"
#include "editors/san/san_notation.h"
#include "editors/token_game/token_game.h"

namespace sojourn::editors {
namespace {

Node* nodeFor(Canvas& canvas, const char* kind, const std::string& name) {
  const Hit hit = canvas.scene().find({"models", canvas.model(), kind, name});
  return hit ? &canvas.scene().draft().nodes[hit.index] : nullptr;
}

void showValue(Node& place, const Stepper::VariableState& variable) {
  const QString value = QString::fromStdString(variable.value);
  const bool extended = place.tone != Tone::Blue;
  place.fresh = variable.changed;
  place.content = extended && value.size() > mostInsidePlace ? QString() : value;
  place.caption = place.content.isEmpty() ? abridged(value, 22) : QString();
}

void decorate(const TokenGame& game, Canvas& canvas) {
  for (const Stepper::VariableState& variable : game.marking()) {
    if (Node* place = nodeFor(canvas, "places", variable.name)) {
      showValue(*place, variable);
    }
  }
  for (const Stepper::ActionState& action : game.actions()) {
    if (Node* activity = nodeFor(canvas, "activities", action.name)) {
      activity->lit = action.canFire;
      for (std::size_t i = 0; i < activity->ports.size(); ++i) {
        activity->ports[i].lit = action.canFire && i < action.caseProbabilities.size() &&
                                 action.caseProbabilities[i] > 0;
      }
    }
  }
}

void showLatestEvent(const TokenGame& game, CanvasView& view) {
  const Stepper::Event& event = game.history().back();
  const Canvas& canvas = view.canvas();
  if (const Hit hit = canvas.scene().find(
          {"models", canvas.model(), "activities", game.actions().at(event.action).name})) {
    view.trail().start(canvas.scene(), hit.index, event.chosenCase);
  }
}

void fire(TokenGame& game, const ItemPath& item) {
  const std::vector<Stepper::ActionState>& actions = game.actions();
  if (const auto* action = findNamed(actions, item[3])) {
    game.fire(static_cast<std::size_t>(action - actions.data()),
              item.size() > 4 ? indexIn(item[5], action->caseProbabilities.size()) : std::nullopt);
  }
}

}  // namespace

void playOnNet(TokenGame& game, CanvasView& view) {
  Canvas& canvas = view.canvas();
  QObject::connect(&canvas, &Canvas::redrawn, &game, [&] { decorate(game, canvas); });
  QObject::connect(&view, &CanvasView::litItemPressed, &game,
                   [&](const ItemPath& item) { fire(game, item); });
  QObject::connect(&game, &TokenGame::advanced, &view, [&] { showLatestEvent(game, view); });
  QObject::connect(&game, &TokenGame::changed, &view, [&] {
    if (game.history().empty()) {
      canvas.redraw();
    } else {
      decorate(game, canvas);
    }
    view.setPlayHint(game.started() ? CanvasView::tr("Click a green activity to fire it, or one of "
                                                     "its small circles to choose the case.")
                                    : QString());
  });
}

}  // namespace sojourn::editors
