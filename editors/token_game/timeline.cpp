#include <QAbstractScrollArea>
#include <QBoxLayout>
#include <QCheckBox>
#include <QKeyEvent>
#include <QPainter>
#include <QScrollBar>
#include <QToolButton>
#include <algorithm>
#include <cmath>
#include <map>

#include "editors/canvas/canvas_colors.h"
#include "editors/theme/theme.h"
#include "editors/theme/widgets.h"
#include "editors/token_game/game_seat.h"
#include "editors/token_game/panes.h"
#include "editors/token_game/timeline_lanes.h"

namespace sojourn::editors {
namespace {

// The least of 1, 2 and 5 times a power of ten that is no less.
double roundStep(double least) {
  const double power = std::pow(10, std::floor(std::log10(least)));
  if (least <= 2 * power) {
    return least <= power ? power : 2 * power;
  }
  return least <= 5 * power ? 5 * power : 10 * power;
}

class TimelineView : public QAbstractScrollArea {
  Q_DECLARE_TR_FUNCTIONS(TimelineView)

 public:
  explicit TimelineView(GameSeat& seat) : seat_(seat), game_(seat.game()) {
    setAccessibleName(tr("Timeline"));
    setFocusPolicy(Qt::StrongFocus);
    setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    evenly_->setToolTip(tr("Space the events evenly, whatever their times"));
    auto* row = new QHBoxLayout(corner_);
    row->setContentsMargins(4, 0, 0, 0);
    row->setSpacing(0);
    row->addWidget(evenly_);
    row->addWidget(iconButton("canvas/zoom-out", tr("Show More Events"), [this] { zoom(2); }));
    row->addWidget(iconButton("canvas/zoom-in", tr("Show Fewer Events"), [this] { zoom(0.5); }));
    corner_->adjustSize();
    connect(evenly_, &QCheckBox::toggled, viewport(), qOverload<>(&QWidget::update));
  }

  void refresh() {
    if (const std::pair shown(game_.sessionNumber(), seat_.instance());
        std::exchange(shown_, shown) != shown) {
      lanes_ = lanesOf(seat_);
      nameWidth_ = 0;
      for (const Lane& lane : lanes_) {
        nameWidth_ = std::max(nameWidth_, fontMetrics().horizontalAdvance(lane.name));
      }
    }
    const std::size_t position = game_.position();
    const std::size_t count = game_.history().size();
    first_ = std::clamp(first_, position - std::min(position, span_), position);
    first_ = std::min(first_, count - std::min(count, span_));
    last_ = std::min(count, first_ + span_);
    gatherLevels();
    fitScrollBar();
    viewport()->update();
  }

 protected:
  void resizeEvent(QResizeEvent* /*event*/) override { fitScrollBar(); }

  void paintEvent(QPaintEvent* /*event*/) override {
    const CanvasColors colors = CanvasColors::of(palette());
    QPainter painter(viewport());
    painter.fillRect(viewport()->rect(), colors.background);
    if (shown_.first != game_.sessionNumber() || game_.session() == nullptr ||
        last_ > game_.history().size()) {
      return;
    }
    int top = axisHeight();
    for (std::size_t i = verticalScrollBar()->value(); i < lanes_.size() && top < height(); ++i) {
      paintLane(painter, colors, lanes_[i], {0, top, viewport()->width(), laneHeight()});
      top += laneHeight();
    }
    const double cursor = xOf(game_.position());
    painter.fillRect(QRectF(QPointF(xOf(game_.position() + 1), axisHeight()),
                            QPointF(viewport()->width(), height())),
                     translucent(colors.background, 0.55F));
    paintAxis(painter, colors);
    painter.fillRect(QRectF(cursor - 1, axisHeight() - 6, 2, height()), colors.accent);
  }

  void mousePressEvent(QMouseEvent* event) override {
    scrubbing_ = event->button() == Qt::LeftButton && event->position().x() >= left() - 8;
    mouseMoveEvent(event);
  }

  // Beyond either end, it goes on to the events that are out of view.
  void mouseMoveEvent(QMouseEvent* event) override {
    if (!scrubbing_ || (event->buttons() & Qt::LeftButton) == 0 || game_.session() == nullptr) {
      return;
    }
    constexpr double reach = 3;
    const double x = event->position().x();
    const std::size_t stride = 1 + span_ / 50;
    std::size_t position = first_;
    while (position < last_ && xOf(position + 1) <= x + reach) {
      ++position;
    }
    if (x < left() - 8) {
      position -= std::min(position, stride);
    } else if (x > viewport()->width()) {
      position += stride;
    }
    if (position != game_.position()) {
      game_.seek(position);
    }
  }

  void keyPressEvent(QKeyEvent* event) override {
    const std::size_t position = game_.position();
    const std::map<int, std::size_t> moves = {{Qt::Key_Left, position - (position > 0 ? 1 : 0)},
                                              {Qt::Key_Right, position + 1},
                                              {Qt::Key_Home, 0},
                                              {Qt::Key_End, game_.history().size()}};
    if (moves.contains(event->key())) {
      game_.seek(moves.at(event->key()));
    } else {
      QAbstractScrollArea::keyPressEvent(event);
    }
  }

  void wheelEvent(QWheelEvent* event) override {
    if (event->modifiers().testFlag(Qt::ControlModifier)) {
      zoom(event->angleDelta().y() > 0 ? 0.8 : 1.25);
    } else {
      QAbstractScrollArea::wheelEvent(event);
    }
  }

 private:
  int laneHeight() const { return fontMetrics().height() + 2; }
  int axisHeight() const { return corner_->height(); }
  int valueWidth() const { return fontMetrics().horizontalAdvance('0') * 7; }
  int left() const {
    return std::max(corner_->width(), std::min(nameWidth_ + valueWidth() + 16, width() * 2 / 5)) +
           10;
  }

  void fitScrollBar() {
    const int inView = std::max(1, (viewport()->height() - axisHeight()) / laneHeight());
    verticalScrollBar()->setRange(0, std::max(0, static_cast<int>(lanes_.size()) - inView));
    verticalScrollBar()->setPageStep(inView);
  }

  void zoom(double factor) {
    constexpr double fewest = 8;
    constexpr double most = 20'000;
    span_ = static_cast<std::size_t>(std::clamp(static_cast<double>(span_) * factor, fewest, most));
    first_ = game_.position() - std::min(game_.position(), span_ / 2);
    refresh();
  }

  void gatherLevels() {
    if (lanes_.empty()) {
      return;
    }
    const std::vector<Slot> state = game_.session()->stepper().stateAt(first_);
    std::multimap<std::size_t, Lane*> bySlot;
    std::multimap<std::size_t, Lane*> byAction;
    for (Lane& lane : lanes_) {
      lane.levels.clear();
      if (lane.type != nullptr) {
        lane.levels.push_back({first_, state[lane.slot]});
        bySlot.emplace(lane.slot, &lane);
      }
      for (const std::size_t action : lane.actions) {
        byAction.emplace(action, &lane);
      }
    }
    const auto add = [](const auto& index, std::size_t key, const Lane::Level& level) {
      for (auto [each, end] = index.equal_range(key); each != end; ++each) {
        each->second->levels.push_back(level);
      }
    };
    for (std::size_t position = first_ + 1; position <= last_; ++position) {
      const Stepper::Event& event = game_.history()[position - 1];
      add(byAction, event.action, {position});
      for (const Stepper::SlotChange& change : event.changes) {
        add(bySlot, change.slot, {position, change.after});
      }
    }
  }

  double timeAt(std::size_t position) const { return game_.session()->stepper().timeAt(position); }
  bool isByTime() const { return !evenly_->isChecked() && timeAt(last_) > timeAt(first_); }

  // The last marking gets a margin, as nobody knows yet how long it lasts.
  double xOf(std::size_t position) const {
    constexpr double margin = 28;
    const double room = viewport()->width() - left() - margin;
    if (position > last_) {
      return viewport()->width();
    }
    const double share =
        isByTime() ? (timeAt(position) - timeAt(first_)) / (timeAt(last_) - timeAt(first_))
                   : (static_cast<double>(position) - static_cast<double>(first_)) /
                         static_cast<double>(std::max<std::size_t>(last_ - first_, 8));
    return left() + room * share;
  }

  void paintAxis(QPainter& painter, const CanvasColors& colors) const {
    painter.setFont(scaledFont(font(), 0.9));
    painter.setPen(blend(colors.background, colors.text, 0.2F));
    painter.drawLine(0, axisHeight() - 1, width(), axisHeight() - 1);
    constexpr double pixelsPerTick = 90;
    const bool byTime = isByTime();
    const double start = byTime
                             ? timeAt(first_)
                             : static_cast<double>(game_.session()->stepper().forgotten() + first_);
    const double length = byTime ? timeAt(last_) - start : static_cast<double>(last_ - first_);
    const double pixels = xOf(last_) - left();
    const double step = std::max(roundStep(length * pixelsPerTick / std::max(pixels, 1.0)),
                                 byTime ? start * 1e-9 : 1.0);
    const double firstTick = std::ceil(start / step);
    painter.setPen(colors.muted);
    for (int i = 0; i < 100 && (firstTick + i) * step <= start + length; ++i) {
      const double tick = (firstTick + i) * step;
      const double x = left() + (length > 0 ? (tick - start) / length * pixels : 0);
      const QString text = (byTime ? "" : "#") + QString::number(tick, 'g', 10);
      const int wide = painter.fontMetrics().horizontalAdvance(text) + 2;
      painter.drawLine(QPointF(x, axisHeight() - 5), QPointF(x, axisHeight() - 1));
      painter.drawText(QRectF(std::min<double>(std::max(x - wide / 2.0, left() - 8.0),
                                               viewport()->width() - wide),
                              0, wide, axisHeight() - 4),
                       Qt::AlignCenter, text);
    }
  }

  void paintLane(QPainter& painter, const CanvasColors& colors, const Lane& lane,
                 const QRect& row) const {
    const bool heading = lane.type == nullptr && lane.actions.empty();
    painter.setFont(heading ? boldFont(font()) : font());
    if (heading) {
      painter.fillRect(row, blend(colors.background, colors.text, 0.06F));
    }
    painter.setPen(blend(colors.background, colors.text, 0.1F));
    painter.drawLine(row.bottomLeft(), row.bottomRight());
    const QRect label(6, row.top(), (heading ? row.width() : left()) - 16, row.height());
    const QString value = lane.type == nullptr
                              ? QString()
                              : fontMetrics().elidedText(
                                    lane.valueText(game_.session()->stepper().state()[lane.slot]),
                                    Qt::ElideRight, label.width() / 2);
    painter.setPen(heading ? colors.muted : colors.text);
    painter.drawText(label, Qt::AlignVCenter | Qt::AlignRight, value);
    painter.drawText(label, Qt::AlignVCenter,
                     painter.fontMetrics().elidedText(
                         lane.name, Qt::ElideMiddle,
                         label.width() - fontMetrics().horizontalAdvance(value) - 4));
    if (lane.type != nullptr) {
      paintLevels(painter, colors, lane, row);
      return;
    }
    for (const Lane::Level& completion : lane.levels) {
      painter.fillRect(QRectF(xOf(completion.position) - 1.5, row.top() + 3, 3, row.height() - 6),
                       colors.lit);
    }
  }

  void paintLevels(QPainter& painter, const CanvasColors& colors, const Lane& lane,
                   const QRect& row) const {
    double lowest = 0;
    double highest = 0;
    for (const Lane::Level& level : lane.levels) {
      lowest = std::min(lowest, lane.numberOf(level.value));
      highest = std::max(highest, lane.numberOf(level.value));
    }
    const bool named = !lane.type->enumerators.empty();
    const QColor hue = colors.paint(named ? Tone::Orange : Tone::Blue).outline;
    painter.setFont(scaledFont(font(), 0.85));
    for (std::size_t i = 0; i < lane.levels.size(); ++i) {
      const Slot value = lane.levels[i].value;
      const double from = xOf(lane.levels[i].position);
      const double to = xOf(i + 1 < lane.levels.size() ? lane.levels[i + 1].position : last_ + 1);
      const double ratio = (lane.numberOf(value) - lowest) / (highest - lowest);
      const double share = std::isfinite(ratio) ? ratio : 0;
      const double tall = (named ? 1 : share) * (row.height() - 4);
      const QRectF bar(from, row.bottom() - tall, std::max(1.0, to - from - (named ? 1 : 0)), tall);
      painter.fillRect(bar, blend(colors.background, hue,
                                  named ? 0.14F + 0.3F * static_cast<float>(share) : 0.28F));
      const bool telling = named || lowest < 0 || (highest != 1 && share > 0);
      const QString text = telling && to - from > 10 ? lane.valueText(value) : QString();
      double written = text.isEmpty() ? 0 : painter.fontMetrics().horizontalAdvance(text) + 5;
      if (written < to - from) {
        painter.setPen(colors.text);
        painter.drawText(QRectF(from + 3, row.top(), to - from, row.height()), Qt::AlignVCenter,
                         text);
      } else {
        written = 0;
      }
      if (!named && tall > 0) {
        painter.fillRect(QRectF(from + written, bar.top(), bar.width() - written, 1), hue);
      }
    }
  }

  GameSeat& seat_;
  TokenGame& game_;
  QWidget* corner_ = new QWidget(viewport());
  QCheckBox* evenly_ = checkBox(tr("By event"));
  std::pair<int, std::optional<std::uint32_t>> shown_{-1, std::nullopt};
  std::vector<Lane> lanes_;
  int nameWidth_ = 0;
  std::size_t span_ =
      48;  // How many events are in view: those from the first position to the last.
  std::size_t first_ = 0;
  std::size_t last_ = 0;
  bool scrubbing_ = false;
};

class TimelinePane : public GamePane {
 public:
  explicit TimelinePane(GameSeat& seat) : GamePane(seat), view_(new TimelineView(seat)) {
    verticalLayout(this, {view_});
  }

 protected:
  void refresh() override { view_->refresh(); }

 private:
  TimelineView* view_;
};

}  // namespace

QWidget* timeline(GameSeat& seat) { return new TimelinePane(seat); }

}  // namespace sojourn::editors
