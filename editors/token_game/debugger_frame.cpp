#include "editors/token_game/debugger_frame.h"

#include <QBoxLayout>
#include <QLabel>
#include <QSplitter>
#include <QTabBar>
#include <QTabWidget>
#include <QToolButton>

#include "editors/theme/icon.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/panes.h"
#include "editors/token_game/token_game_panel.h"

namespace sojourn::editors {
namespace {

QSplitter* splitBetween(Qt::Orientation way, QWidget* first, QWidget* second,
                        const QList<int>& sizes) {
  auto* halves = new QSplitter(way);
  halves->addWidget(first);
  halves->addWidget(second);
  halves->setChildrenCollapsible(false);
  halves->setSizes(sizes);
  return halves;
}

}  // namespace

DebuggerFrame::DebuggerFrame(GameSeat& seat)
    : seat_(seat),
      bar_(runBar(seat)),
      stage_(new QWidget),
      side_(new TokenGamePanel(seat)),
      lower_(new QWidget),

      symbol_(new QLabel),
      notice_(plainLabel()),
      showCode_(textButton("edit", tr("Show the Code"),
                           [this] {
                             emit seat_.game().revealRequested(
                                 Diagnostic(seat_.game().errors().front()));
                           })),
      tabs_(new QTabWidget),
      why_(whyPane(seat)) {
  verticalLayout(stage_);
  notice_->setObjectName("game-notice");
  notice_->setAccessibleName(tr("State of the game"));
  notice_->setMaximumHeight(fontMetrics().lineSpacing() * 4);
  notice_->setAlignment(Qt::AlignTop);
  notice_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  auto* noticeRow = new QWidget;
  auto* row = new QHBoxLayout(noticeRow);
  row->setContentsMargins(8, 2, 2, 3);
  row->addWidget(symbol_, 0, Qt::AlignTop);
  row->addWidget(notice_, 1);
  row->addWidget(showCode_, 0, Qt::AlignTop);
  tabs_->setDocumentMode(true);
  tabs_->tabBar()->setAccessibleName(tr("Panes of the debugger"));
  tabs_->addTab(why_, tr("Why?"));
  tabs_->addTab(timeline(seat), tr("Timeline"));
  tabs_->addTab(historyPane(seat), tr("History"));
  tabs_->addTab(breakpointPane(seat), tr("Breakpoints"));
  verticalLayout(lower_, {noticeRow, tabs_}, tabs_);

  const int side = fontMetrics().horizontalAdvance('x') * 35;
  QSplitter* rows = splitBetween(Qt::Vertical, stage_, lower_, {5400, 4600});
  QSplitter* columns = splitBetween(Qt::Horizontal, rows, side_, {2 * side, side});
  columns->setStretchFactor(0, 1);
  verticalLayout(this, {bar_, columns}, columns);

  const auto raiseWhy = [this] { tabs_->setCurrentWidget(why_); };
  connect(&seat, &GameSeat::changed, this, &DebuggerFrame::refresh);
  connect(&seat.game(), &TokenGame::failed, this, raiseWhy);
  connect(&seat, &GameSeat::topicChanged, this, [this, raiseWhy] {
    if (!(seat_.topic().activity + seat_.topic().variable).empty()) {
      raiseWhy();
    }
  });
  refresh();
}

void DebuggerFrame::setContent(QWidget* content) { stage_->layout()->addWidget(content); }

void DebuggerFrame::addPane(QWidget* pane, const QString& title) { tabs_->addTab(pane, title); }

void DebuggerFrame::refresh() {
  const TokenGame& game = seat_.game();
  for (QWidget* part : {bar_, side_, lower_}) {
    part->setVisible(seat_.active());
  }
  const bool faulty = !game.errors().empty();
  notice_->setText(game.notice());
  notice_->setToolTip(faulty ? plainToolTip(textOf(game.errors()).left(2000)) : QString());
  symbol_->setPixmap(icon(faulty ? "error" : "information").pixmap(16, 16));
  showCode_->setVisible(faulty && !game.errors().front().path.empty());
}

}  // namespace sojourn::editors
