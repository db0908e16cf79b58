#include "editors/token_game/game_editor.h"

#include <QToolBar>
#include <QToolButton>

#include "editors/canvas/canvas_view.h"
#include "editors/token_game/token_game.h"
#include "editors/token_game/token_game_panel.h"

namespace sojourn::editors {

GameEditor::GameEditor(Document& document, const std::string& model,
                       std::unique_ptr<Notation> notation)
    : CanvasEditor(document, model, std::move(notation)),
      game_(new TokenGame(
          document, [this] { return modelName(); }, this)) {
  const auto toggle = [this] {
    view().setTool({});
    canvas().select({});
    game_->started() ? game_->stop() : game_->start();
  };
  QAction* action = addCommand(Menu::Run, {"token-game", tr("&Token Game"), {Qt::Key_F7}, toggle});
  action->setCheckable(true);
  action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
  addAction(action);
  toolBar().addAction(action);
  static_cast<QToolButton*>(toolBar().widgetForAction(action))
      ->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  addSidePanel(new TokenGamePanel(*game_, this));
  connect(game_, &TokenGame::changed, action,
          [this, action] { action->setChecked(game_->started()); });
  connect(game_, &TokenGame::failed, this, &CanvasEditor::runFailed);
}

}  // namespace sojourn::editors

#include "moc_game_editor.cpp"
