#include "editors/diagram_results/results_bar.h"

#include <QBoxLayout>
#include <QComboBox>
#include <QLabel>
#include <QLineEdit>
#include <QSlider>
#include <QToolButton>
#include <algorithm>
#include <cmath>
#include <map>

#include "core/lowering/lower.h"
#include "core/model/model.h"
#include "core/project/formalism.h"
#include "editors/canvas/canvas_view.h"
#include "editors/diagram_results/item_readout.h"
#include "editors/results/run_status.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"
#include "solvers/solve.h"

namespace sojourn::editors {
namespace {

constexpr std::uint64_t mostEvents = 30'000'000;

// The last time of the first reward that has any, as it is written.
QString usualHorizon(const Project& project) {
  for (const RewardDefinition& reward : project.rewards) {
    if (!reward.instant.empty()) {
      const auto* range = std::get_if<NumberRange>(&reward.instant.back());
      return textOf(range != nullptr ? range->to : std::get<Code>(reward.instant.back()));
    }
    for (const auto* spans : {&reward.interval, &reward.average}) {
      if (!spans->empty()) {
        return textOf(spans->back().high);
      }
    }
  }
  return "100";
}

}  // namespace

ResultsBar::ResultsBar(CanvasView& view)
    : view_(view),
      when_(new QComboBox),
      timeControls_(new QWidget),
      until_(new QLineEdit),
      slider_(new QSlider(Qt::Horizontal)),
      time_(plainLabel()),
      status_(hintLabel()),
      stop_(textButton("stop", tr("Stop"), [this] { background_.stop(); })) {
  when_->addItems({tr("Steady state"), tr("Over time, until")});
  when_->setAccessibleName(tr("Time of the results"));
  until_->setAccessibleName(tr("Last time"));
  until_->setFixedWidth(fontMetrics().horizontalAdvance("000000000"));
  slider_->setAccessibleName(tr("Time shown"));
  slider_->setRange(0, itemSteps);
  slider_->setValue(itemSteps);
  slider_->setPageStep(itemSteps / 10);
  time_->setWordWrap(false);
  time_->setMinimumWidth(fontMetrics().horizontalAdvance("t = 00000000"));
  status_->setAccessibleName(tr("State of the results"));
  stop_->setAccessibleName(tr("Stop solving the diagram"));

  auto* times = new QHBoxLayout(timeControls_);
  times->setContentsMargins({});
  times->addWidget(until_);
  times->addWidget(slider_, 1);
  times->addWidget(time_);
  auto* row = new QHBoxLayout;
  row->addWidget(when_);
  row->addWidget(timeControls_, 1);
  row->addWidget(status_, 1);
  row->addWidget(stop_);
  auto* rows = new QVBoxLayout(this);
  rows->setContentsMargins(8, 4, 8, 4);
  rows->setSpacing(2);
  rows->addLayout(row);
  timeControls_->hide();
  hide();

  pause_.setSingleShot(true);
  pause_.setInterval(400);
  connect(&pause_, &QTimer::timeout, this, &ResultsBar::solve);
  const auto restart = [this] {
    timeControls_->setVisible(isOverTime());
    forget();
    solve();
  };
  connect(when_, &QComboBox::currentIndexChanged, this, [this, restart, row, rows] {
    // The slider needs the row.
    if (isOverTime()) {
      rows->addWidget(status_);
    } else {
      row->insertWidget(2, status_, 1);
    }
    restart();
  });
  connect(until_, &QLineEdit::editingFinished, this, [this, restart] {
    if (until_->isModified()) {
      until_->setModified(false);
      restart();
    }
  });
  connect(slider_, &QSlider::valueChanged, this, &ResultsBar::annotate);
  connect(slider_, &QSlider::sliderReleased, this, &ResultsBar::relabel);
  connect(&view_.canvas(), &Canvas::redrawn, this, [this] {
    if (!items_.empty()) {
      annotate();
      relabel();
    }
  });
  connect(&view_.canvas().document(), &Document::changed, this, [this](const Change& change) {
    const auto concernsModel = [](const ItemPath& item) {
      return item.empty() || item[0] == "models" || item[0] == "globals";
    };
    if (!isHidden() && !change.layoutOnly &&
        (change.reset || std::ranges::any_of(change.items, concernsModel))) {
      forget();
      pause_.start();
    }
  });
}

void ResultsBar::setOn(bool on) {
  if (until_->text().isEmpty()) {
    until_->setText(usualHorizon(view_.canvas().document().project()));
  }
  forget();
  view_.setSelectHint(on ? tr("Places: mean tokens · chance of being marked. Activities: "
                              "completions per unit of time.")
                         : QString());
  setVisible(on);
}

void ResultsBar::showEvent(QShowEvent* /*event*/) { solve(); }

bool ResultsBar::isOverTime() const { return when_->currentIndex() == 1; }

void ResultsBar::forget() {
  background_.abandon();
  isOutdated_ = true;
  status_->setText(tr("Solving…"));
  take({}, {});
}

// Nothing is solved for a tab that is out of sight.
void ResultsBar::solve() {
  if (!isVisible() || !std::exchange(isOutdated_, false)) {
    return;
  }
  const Canvas& canvas = view_.canvas();
  horizon_.reset();
  if (isOverTime()) {
    const Diagnostics problems = failuresOf([&] {
      horizon_ = evaluateConstant(canvas.document().project(), until_->text().toStdString());
    });
    if (!problems.empty() || !(*horizon_ > 0 && std::isfinite(*horizon_))) {
      horizon_.reset();
      stop_->hide();
      status_->setText(tr("Give a time above 0, as a number or an expression of globals."));
      return;
    }
  }
  stop_->show();
  const auto work = [this, written = canvas.document().project(), model = canvas.model(),
                     horizon = horizon_](const std::stop_token& stop,
                                         const Background::Post& post) {
    const std::vector<ItemReward> items = itemRewards(written, model, horizon);
    Project project = written;
    project.rewards.clear();
    for (const ItemReward& item : items) {
      project.rewards.push_back(item.reward);
    }
    const auto publish = [&](const Experiment& experiment) {
      post([this, items, experiment] { take(items, experiment); });
    };
    const auto showPartial = [&](const Progress& progress) {
      // A value near 0 may never reach its relative precision, and nobody asked for it by name.
      if (progress.phase == Phase::Simulating && progress.done > mostEvents) {
        post([this] { background_.stop(); });
      }
      if (progress.partial != nullptr) {
        publish(*progress.partial);
      }
    };
    if (!items.empty()) {
      Diagnostics warnings;
      publish(sojourn::solve(lowerProject(project, {}, warnings), {}, showPartial, stop));
    }
  };
  background_.start(work, [this](const Diagnostics& failures) { end(failures); });
}

void ResultsBar::take(std::vector<ItemReward> items, Experiment experiment) {
  const bool changesRoom = items.empty() != items_.empty();
  items_ = std::move(items);
  experiment_ = std::move(experiment);
  annotate();
  if (changesRoom) {
    relabel();
  }
}

void ResultsBar::end(const Diagnostics& failures) {
  stop_->hide();
  if (!failures.empty()) {
    take({}, {});
    status_->setText(tr("No results: %1").arg(textOf(Diagnostics{failures.front()})));
    return;
  }
  relabel();
  const Canvas& canvas = view_.canvas();
  const std::string top = topAbove(canvas.document().project(), canvas.model());
  const bool converged = std::ranges::all_of(experiment_.results, &Result::converged);
  QStringList parts;
  if (items_.empty()) {
    parts << tr("There is no place or activity to measure.");
  } else {
    parts << tr("Solved by %1").arg(describeSolving(experiment_)) + '.';
  }
  if (!items_.empty() && top != canvas.model()) {
    parts << tr("Means over this model's instances in %1.").arg(textOf(top));
  }
  if (!converged) {
    parts << tr("A ? marks what has not converged; point at it to see why.");
  }
  status_->setText(parts.join(' '));
}

void ResultsBar::annotate() {
  const int step = slider_->value();
  time_->setText(horizon_ ? QString("t = %1").arg(*horizon_ / itemSteps * step) : QString());
  std::map<std::string, std::vector<const Result*>> byReward;
  for (const Result& result : experiment_.results) {
    if (result.statistic == Statistic::Mean) {
      byReward[result.reward].push_back(&result);
    }
  }
  std::map<std::string, ItemResults> byItem;
  for (const ItemReward& item : items_) {
    const std::vector<const Result*>& series = byReward[item.reward.name];
    const bool isFlow = item.measure == ItemMeasure::Throughput;
    // A throughput is that of the step which ends here, or at time 0 of the one that begins.
    const int index = horizon_ ? std::max(isFlow ? step - 1 : step, 0) : 0;
    ItemResults& results = byItem[item.item];
    (isFlow                                     ? results.throughput
     : item.measure == ItemMeasure::MeanMarking ? results.mean
                                                : results.marked) =
        index < std::ssize(series) ? series[index] : nullptr;
  }
  const Project& project = view_.canvas().document().project();
  for (Node& node : view_.canvas().scene().draft().nodes) {
    const ItemList* list = node.id.size() == 4 ? listAt(project, node.id) : nullptr;
    if (list != nullptr && list->kind != NameKind::Private) {
      showResults(node, byItem[node.id[3]]);
    }
  }
  view_.update();
}

void ResultsBar::relabel() {
  view_.canvas().scene().placeLabels();
  view_.update();
}

}  // namespace sojourn::editors
