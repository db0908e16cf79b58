#include "editors/pepa/pepa_editor.h"

#include <QAction>
#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QToolBar>

#include "core/formalisms/pepa/lexer.h"
#include "core/formalisms/pepa/pepa_model.h"
#include "core/lowering/lower.h"
#include "editors/code/code_edit.h"
#include "editors/code/highlighter.h"
#include "editors/inspector/fields.h"
#include "editors/inspector/model_rows.h"
#include "editors/pepa/pepa_picture.h"
#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/debugger_frame.h"
#include "editors/token_game/game_seat.h"
#include "editors/workspace/workspace.h"

namespace sojourn::editors {
namespace {

Emphasis emphasisInPepa(const Token& token, const Token& next) {
  if (token.kind != TokenKind::Name) {
    return Emphasis::None;
  }
  if (token.text == "tau" || (pepa::isPassiveName(token.text) && next.text != "=")) {
    return Emphasis::Keyword;
  }
  return token.text[0] < 'a' ? Emphasis::Callee : Emphasis::None;
}

const PepaModel* findPepa(const Project& project, const ItemPath& path) {
  return findBody<PepaModel>(project, path[1]);
}

class PepaEditor : public QWidget {
  Q_DECLARE_TR_FUNCTIONS(PepaEditor)

 public:
  PepaEditor(Workspace& workspace, const ItemPath& item)
      : workspace_(workspace),
        form_(new Form(workspace.document, workspace.problems, item,
                       [this](Form& form) { addText(form); })),
        picture_(new PepaPicture([this](SourceRange range) { text_->reveal(range); })),
        seat_(new GameSeat(
            workspace.document, [this] { return form_->path()[1]; }, this)),
        toolBar_(new QToolBar) {
    arrange();
    addCommands();
    setFocusProxy(text_);
    pause_.setSingleShot(true);
    pause_.setInterval(250);
    connect(&workspace.document, &Document::changed, &pause_, qOverload<>(&QTimer::start));
    connect(&pause_, &QTimer::timeout, this, &PepaEditor::redraw);
    connect(seat_, &GameSeat::changed, this, &PepaEditor::showGame);
    redraw();
  }

  Form& form() { return *form_; }
  QList<QAction*> commands(Menu menu) { return commands_[menu]; }

 private:
  void addText(Form& form) {
    text_ = new NumberedCodeEdit;
    text_->setAccessibleName(tr("PEPA text"));
    text_->setPlaceholderText(
        tr("Define rates and processes, and end with the system equation:\n\n"
           "think = 0.1;\n"
           "Client = (request, think).Waiting;\n"
           "Waiting = (serve, infty).Client;\n"
           "Server = (serve, 0.8).Server;\n"
           "Client[20] <serve> Server[2]"));
    highlightAs(*text_->document(), {pepa::lex, emphasisInPepa});
    bindCode(form, *text_,
             bindingOf(form.item(findPepa).member(&PepaModel::source, "source"), tr("PEPA text")));
    form.fillWith(text_);
    form.setMainField(text_);
  }

  void arrange() {
    auto* halves = new QSplitter(Qt::Vertical);
    halves->addWidget(form_);
    halves->addWidget(picture_);
    halves->setSizes({1000, 1000});
    auto* frame = new DebuggerFrame(*seat_);
    frame->setContent(halves);
    const auto turn = [this, halves] {
      halves->setOrientation(seat_->active() ? Qt::Horizontal : Qt::Vertical);
    };
    connect(seat_, &GameSeat::changed, halves, turn);
    turn();
    verticalLayout(this, {toolBar_, frame}, frame);
    toolBar_->setIconSize({20, 20});
    toolBar_->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
  }

  QAction* addCommand(Menu menu, const QString& iconName, const QString& text,
                      const QKeySequence& keys, const std::function<void()>& run) {
    QAction* action = toolBar_->addAction(icon(iconName), text);
    connect(action, &QAction::triggered, this, run);
    action->setShortcut(keys);
    action->setShortcutContext(Qt::WidgetWithChildrenShortcut);
    addAction(action);
    commands_[menu].append(action);
    return action;
  }

  void addCommands() {
    addCommand(Menu::Edit, "reward", tr("Add &Default Rewards"), {}, [this] { addRewards(); })
        ->setToolTip(tr("Add a reward for each population and throughput, which you can then "
                        "measure at other times"));
    addCommand(Menu::View, "fit", tr("&Fit the Picture"), {}, [this] { picture_->fit(); });
    QAction* play = addCommand(Menu::Run, "canvas/token-game", tr("&Token Game"), Qt::Key_F7,
                               [this] { seat_->toggle(); });
    play->setCheckable(true);
    play->setChecked(seat_->active());
    connect(seat_, &GameSeat::changed, play, [this, play] { play->setChecked(seat_->active()); });
  }

  void addRewards() {
    int added = 0;
    workspace_.document.edit(tr("Add Rewards"), [&](Project& project) {
      for (RewardDefinition& reward : defaultRewards(project)) {
        if (findNamed(project.rewards, reward.name) == nullptr) {
          project.rewards.push_back(std::move(reward));
          ++added;
        }
      }
    });
    emit workspace_.informed(
        added > 0 ? tr("Rewards added: %1").arg(added)
                  : tr("Nothing was added: the rewards exist, or the model has errors."));
  }

  void redraw() {
    if (drawn_ != text_->code()) {
      drawn_ = text_->code();
      picture_->draw(drawn_);
      showGame();
    }
  }

  void showGame() {
    std::vector<std::pair<std::string, std::string>> marking;
    for (const Stepper::VariableState& variable : seat_->variables()) {
      marking.emplace_back(variable.name, variable.value);
    }
    picture_->showMarking(marking);
  }

  Workspace& workspace_;
  CodeEdit* text_ = nullptr;
  Form* form_;
  PepaPicture* picture_;
  GameSeat* seat_;
  QToolBar* toolBar_;
  QTimer pause_;
  std::string drawn_;
  std::map<Menu, QList<QAction*>> commands_;
};

void buildPepaPage(Form& form) {
  addModelRows(form, PepaEditor::tr("PEPA model"));
  form.addHeading(PepaEditor::tr("Syntax"));
  const std::vector<std::pair<QString, QString>> forms = {
      {PepaEditor::tr("Prefix"), "(a, rate).P"},
      {PepaEditor::tr("Passive"), "(a, infty).P"},
      {PepaEditor::tr("Choice"), "P + Q"},
      {PepaEditor::tr("Cooperation"), "P <a, b> Q"},
      {PepaEditor::tr("Parallel"), "P || Q"},
      {PepaEditor::tr("Copies"), "P[20]"},
      {PepaEditor::tr("Hiding"), "P / {a}"},
      {PepaEditor::tr("Parameter"), "P[n] = (a, r).P[n + 1];"},
      {PepaEditor::tr("Guard"), "[n > 0] => P"},
      {PepaEditor::tr("Send"), "(a!n, r).P"},
      {PepaEditor::tr("Receive"), "(a?x, infty).P[x]"}};
  for (const auto& [meaning, example] : forms) {
    QLabel* shown = plainLabel(example);
    shown->setMinimumHeight(form.addRow(meaning, shown)->minimumHeight());
  }
  form.addHint(
      PepaEditor::tr("With no reward defined, Solve gives every population and throughput. "
                     "In a reward, count(P) is the number of components in the process P."));
}

Editor pepaEditor(Workspace& workspace, const ItemPath& item) {
  auto* editor = new PepaEditor(workspace, item);
  return {.widget = editor,
          .selection = [editor] { return std::vector<ItemPath>{editor->form().path()}; },
          .actions = [editor](Menu menu) { return editor->commands(menu); },
          .reveal =
              [editor](const Diagnostic& diagnostic) {
                editor->form().reveal(diagnostic);
                return false;
              }};
}

}  // namespace

ModelEditor pepaEntry() {
  return {
      .formalisms = {&PepaModel::formalism()},
      .iconName = "pepa",
      .create = pepaEditor,
      .pages = {{{}, buildPepaPage}},
      .blanks = {{Workspace::tr("New P&EPA Model"), "process",
                  [](const Project&) { return Body(PepaModel()); }}},
      .sketch =
          [](const Body& body, const DiagramFonts& fonts) {
            return drawPepa(body.get<PepaModel>().source, fonts).diagram;
          },
  };
}

}  // namespace sojourn::editors
