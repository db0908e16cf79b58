#include "editors/results/plot_pane.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>

#include "editors/inspector/form.h"
#include "editors/inspector/picker.h"
#include "editors/results/chart_view.h"
#include "editors/results/complement.h"
#include "editors/theme/widgets.h"

namespace sojourn::editors {
namespace {

/// The list is left alone if it is the same, since the user may have it open.
void setItems(QComboBox& box, const QStringList& items) {
  QStringList present;
  for (int i = 0; i < box.count(); ++i) {
    present.append(box.itemText(i));
  }
  if (present != items) {
    box.clear();
    box.addItems(items);
  }
}

}  // namespace

PlotPane::PlotPane(const Run& run, std::function<void(const QString&)> tableWanted)
    : run_(run),
      tableWanted_(std::move(tableWanted)),
      view_(new ChartView),
      plotChoice_(new Picker(tr("Plot to show"))),
      logX_(scaleBox(tr("Log x"), Qt::Horizontal)),
      logY_(scaleBox(tr("Log y"), Qt::Vertical)),
      complement_(new QCheckBox("1 − y")),
      knobGrid_(new QGridLayout) {
  plotChoice_->setMaxVisibleItems(24);
  complement_->setAccessibleName(complement_->text());
  complement_->setToolTip(tr("Plot the opposite probability, such as the unavailability"));
  QWidget* controls = sideBySide({plotChoice_, logX_, logY_, complement_,
                                  iconButton("fit", tr("Fit the plot"), [this] { view_->fit(); })});
  controls->layout()->setContentsMargins(12, 8, 8, 4);
  controls->layout()->setSpacing(10);
  knobGrid_->setContentsMargins(12, 0, 8, 0);
  knobGrid_->setHorizontalSpacing(8);
  knobGrid_->setVerticalSpacing(4);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  auto* layout = new QVBoxLayout(this);
  layout->setContentsMargins({});
  layout->setSpacing(0);
  layout->addWidget(controls);
  layout->addLayout(knobGrid_);
  layout->addWidget(view_, 1);
  connect(plotChoice_, &QComboBox::activated, this, [this] {
    chosenTitle_ = plotChoice_->currentText();
    draw();
  });
  connect(complement_, &QCheckBox::clicked, this, [this](bool on) {
    complementedTitle_ = on ? plotChoice_->currentText() : QString();
    draw();
  });
}

QCheckBox* PlotPane::scaleBox(const QString& text, Qt::Orientation axis) {
  auto* box = new QCheckBox(text);
  box->setAccessibleName(text);
  connect(box, &QCheckBox::clicked, this,
          [this, axis](bool on) { view_->setLogarithmic(axis, on); });
  return box;
}

void PlotPane::refresh() {
  plots_ = plotsOf(run_);
  QStringList titles;
  for (const Plot& plot : plots_) {
    titles.append(plot.title);
  }
  setItems(*plotChoice_, titles);
  plotChoice_->setCurrentIndex(std::max(0, plotChoice_->findText(chosenTitle_)));
  draw();
}

void PlotPane::setOverlays(Overlays overlays) {
  overlays_ = std::move(overlays);
  draw();
}

void PlotPane::showPlotOf(const Result& result) {
  const auto shows = [&](const Plot& plot) { return plot.shows && plot.shows(result); };
  const auto found = std::ranges::find_if(plots_, shows);
  if (found != plots_.end() && !shows(plots_[plotChoice_->currentIndex()])) {
    chosenTitle_ = found->title;
    plotChoice_->setCurrentIndex(static_cast<int>(found - plots_.begin()));
    draw();
  }
}

void PlotPane::draw() {
  Chart chart;
  bool probabilities = false;
  if (!plots_.empty()) {
    const Plot& plot = plots_[plotChoice_->currentIndex()];
    chart = plot.draw(choices_);
    addOverlays(chart, plot.title);
    probabilities = plot.shows && hasComplement(chart);
  }
  complement_->setEnabled(probabilities);
  complement_->setChecked(probabilities && plotChoice_->currentText() == complementedTitle_);
  if (complement_->isChecked()) {
    chart = complementOf(std::move(chart));
  }
  showKnobs(chart.knobs);
  if (chart.table != view_->chart().table) {
    tableWanted_(chart.table);
  }
  view_->setChart(std::move(chart));
  logX_->setChecked(view_->isLogarithmic(Qt::Horizontal));
  logY_->setChecked(view_->isLogarithmic(Qt::Vertical));
  logY_->setEnabled(view_->hasScale(Qt::Vertical));
}

void PlotPane::addOverlays(Chart& chart, const QString& title) const {
  Choices same;
  for (const Knob& knob : chart.knobs) {
    same[knob.name] = knob.options[knob.chosen];
  }
  int count = 0;
  QStringList notes{chart.subtitle};
  for (const auto& [number, run] : overlays_) {
    if (run->file == run_.file) {
      continue;
    }
    const std::vector<Plot> plots = plotsOf(*run);
    const auto fellow = std::ranges::find(plots, title, &Plot::title);
    if (fellow == plots.end() ||
        !overlay(chart, fellow->draw(same), tr("run %1").arg(number), ++count)) {
      notes.append(tr("run %1 cannot be laid over this plot").arg(number));
    }
  }
  if (count > 0 && chart.series.size() > 1 && chart.series[0].name.isEmpty()) {
    chart.series[0].name = tr("this run");
  }
  notes.removeAll(QString());
  chart.subtitle = notes.join("; ");
}

void PlotPane::showKnobs(const std::vector<Knob>& knobs) {
  constexpr int perRow = 2;
  if (!std::ranges::equal(knobs, knobs_, {}, &Knob::name, &Knob::name)) {
    while (const std::unique_ptr<QLayoutItem> item{knobGrid_->takeAt(0)}) {
      item->widget()->hide();
      item->widget()->deleteLater();
    }
    knobBoxes_.clear();
    for (const Knob& knob : knobs) {
      const auto place = static_cast<int>(knobBoxes_.size());
      QComboBox* box = knobBoxes_.emplace_back(new Picker(knob.name));
      QLabel* label = plainLabel(knob.name);
      label->setWordWrap(false);
      knobGrid_->addWidget(label, place / perRow, 2 * (place % perRow), Qt::AlignRight);
      knobGrid_->addWidget(box, place / perRow, 2 * (place % perRow) + 1);
      connect(box, &QComboBox::textActivated, this, [this, name = knob.name](const QString& text) {
        choices_[name] = text;
        draw();
      });
    }
  }
  knobs_ = knobs;
  for (std::size_t i = 0; i < knobs.size(); ++i) {
    setItems(*knobBoxes_[i], knobs[i].options);
    knobBoxes_[i]->setCurrentIndex(knobs[i].chosen);
  }
}

}  // namespace sojourn::editors
