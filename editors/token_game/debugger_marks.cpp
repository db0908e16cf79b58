#include "editors/token_game/debugger_marks.h"

#include <QEvent>
#include <QPainter>
#include <algorithm>

#include "core/language/lexer.h"
#include "editors/canvas/canvas_colors.h"
#include "editors/canvas/canvas_view.h"
#include "editors/token_game/game_editor.h"
#include "editors/token_game/game_seat.h"

namespace sojourn::editors {
namespace {

bool namesWord(const std::string& code, const std::string& word) {
  return std::ranges::any_of(tokenize(code),
                             [&](const Token& token) { return token.text == word; });
}

// A condition is shown on the variables that it names, also through sum(model, …) or a part.
bool isShownOn(const debugger::Breakpoint& point, const GameSeat::Topic& item) {
  if (item.activity.empty() && item.variable.empty()) {
    return item.model == point.model;
  }
  if (!point.activity.empty()) {
    return item.model == point.model && item.activity == point.activity;
  }
  return !item.variable.empty() && namesWord(point.condition, item.variable) &&
         (item.model == point.model || namesWord(point.condition, item.model));
}

class DebuggerMarks : public QWidget {
 public:
  explicit DebuggerMarks(GameEditor& editor)
      : QWidget(&editor.view()), editor_(editor), seat_(editor.seat()) {
    setObjectName("debugger-marks");
    setAttribute(Qt::WA_TransparentForMouseEvents);
    lower();
    resize(editor.view().size());
    editor.view().installEventFilter(this);
    connect(&seat_.game(), &TokenGame::breakpointsChanged, this, qOverload<>(&QWidget::update));
    connect(&seat_, &GameSeat::blamedChanged, this, qOverload<>(&QWidget::update));
  }

 protected:
  bool eventFilter(QObject* /*watched*/, QEvent* event) override {
    if (event->type() == QEvent::Resize) {
      resize(parentWidget()->size());
    }
    return false;
  }

  void paintEvent(QPaintEvent* /*event*/) override {
    const TokenGame& game = seat_.game();
    if (game.breakpoints().empty() && !seat_.instance()) {
      return;
    }
    const CanvasView& view = editor_.view();
    const Scene& scene = view.canvas().scene();
    const CanvasColors colors = CanvasColors::of(palette());
    QPainter painter(this);
    painter.setRenderHint(QPainter::Antialiasing);
    for (const ItemPath& item : seat_.instance() ? seat_.blamed() : std::vector<ItemPath>()) {
      paintBlame(painter, scene.enclosing(item), colors.error);
    }
    const std::string faulty = faultyActivity();
    const QRectF area = view.visibleArea();
    for (std::size_t i = 0; i < scene.diagram().nodes.size(); ++i) {
      const QRectF& body = scene.node(i).body;
      if ((faulty.empty() && game.breakpoints().empty()) || !area.intersects(body)) {
        continue;
      }
      const GameSeat::Topic item =
          topicAt(game.document().project(), editor_.ownItem(scene.diagram().nodes[i].id));
      if (!faulty.empty() && item.model == seat_.model() && item.activity == faulty) {
        paintBlame(painter, {Hit::Kind::Node, i}, colors.error);
      }
      for (const debugger::Breakpoint& point : game.breakpoints()) {
        if (isShownOn(point, item)) {
          paintBreakpoint(painter, point, view.toWidget(body.topLeft()), colors);
        }
      }
    }
  }

 private:
  std::string faultyActivity() const {
    const debugger::FaultyEvent* faulty =
        seat_.instance() ? seat_.game().session()->faultyEvent() : nullptr;
    if (faulty != nullptr) {
      for (const debugger::OwnAction& own : seat_.actions()) {
        if (own.action == faulty->action) {
          return own.name;
        }
      }
    }
    return {};
  }

  void paintBlame(QPainter& painter, const Hit& hit, const QColor& color) const {
    const CanvasView& view = editor_.view();
    const Scene& scene = view.canvas().scene();
    painter.save();
    painter.translate(view.toWidget({}) + QPointF(0.5, 0.5));
    painter.scale(view.zoom(), view.zoom());
    painter.setBrush(Qt::NoBrush);
    if (hit.onEdge()) {
      painter.setPen(
          QPen(translucent(color, 0.45F), 7, Qt::SolidLine, Qt::RoundCap, Qt::RoundJoin));
      painter.drawPolyline(scene.edge(hit.index).line);
    } else if (hit) {
      painter.setPen(QPen(color, 2.5));
      painter.drawRoundedRect(scene.node(hit.index).body.adjusted(-6, -6, 6, 6), 7, 7);
    }
    painter.restore();
  }

  // A disc for an activity, and a diamond for a condition; hollow while it is switched off.
  static void paintBreakpoint(QPainter& painter, const debugger::Breakpoint& point, QPointF corner,
                              const CanvasColors& colors) {
    const QPointF centre = corner - QPointF(8, 2);
    painter.setPen(QPen(point.enabled ? colors.background : colors.error, 1.5));
    painter.setBrush(point.enabled ? colors.error : colors.background);
    if (point.activity.empty()) {
      painter.drawPolygon(QPolygonF{centre + QPointF(0, -8), centre + QPointF(8, 0),
                                    centre + QPointF(0, 8), centre + QPointF(-8, 0)});
    } else {
      painter.drawEllipse(centre, 6, 6);
    }
  }

  GameEditor& editor_;
  GameSeat& seat_;
};

}  // namespace

void addDebuggerMarks(GameEditor& editor) { new DebuggerMarks(editor); }

}  // namespace sojourn::editors
