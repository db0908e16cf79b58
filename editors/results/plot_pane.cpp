#include "editors/results/plot_pane.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QToolButton>
#include <QVBoxLayout>

#include "editors/inspector/combo_box.h"
#include "editors/inspector/form.h"
#include "editors/results/chart_view.h"
#include "editors/theme/widgets.h"
#include "editors/translation/text_of.h"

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
      plotChoice_(new ComboBox(tr("Plot to show"))),
      logX_(scaleBox(tr("Log x"), Qt::Horizontal)),
      logY_(scaleBox(tr("Log y"), Qt::Vertical)),
      complement_(checkBox("1 − y")),
      selectorGrid_(new QGridLayout) {
  plotChoice_->setMaxVisibleItems(24);
  complement_->setToolTip(tr("Plot the opposite probability, such as the unavailability"));
  QWidget* controls = sideBySide({plotChoice_, logX_, logY_, complement_,
                                  iconButton("fit", tr("Fit the plot"), [this] { view_->fit(); })});
  controls->layout()->setContentsMargins(12, 8, 8, 4);
  controls->layout()->setSpacing(10);
  selectorGrid_->setContentsMargins(12, 0, 8, 0);
  selectorGrid_->setHorizontalSpacing(8);
  selectorGrid_->setVerticalSpacing(4);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  verticalLayout(this, {controls, view_}, view_)->insertLayout(1, selectorGrid_);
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
  QCheckBox* box = checkBox(text);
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
  showSelectors(chart.selectors);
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
  for (const Selector& selector : chart.selectors) {
    same[selector.name] = selector.options[selector.chosen];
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
  chart.subtitle = joinNonEmpty(notes, "; ");
}

void PlotPane::showSelectors(const std::vector<Selector>& selectors) {
  constexpr int perRow = 2;
  if (!std::ranges::equal(selectors, selectors_, {}, &Selector::name, &Selector::name)) {
    clearLayout(*selectorGrid_);
    selectorBoxes_.clear();
    for (const Selector& selector : selectors) {
      const auto place = static_cast<int>(selectorBoxes_.size());
      QComboBox* box = selectorBoxes_.emplace_back(new ComboBox(selector.name));
      QLabel* label = plainLabel(selector.name);
      label->setWordWrap(false);
      selectorGrid_->addWidget(label, place / perRow, 2 * (place % perRow), Qt::AlignRight);
      selectorGrid_->addWidget(box, place / perRow, 2 * (place % perRow) + 1);
      connect(box, &QComboBox::textActivated, this,
              [this, name = selector.name](const QString& text) {
                choices_[name] = text;
                draw();
              });
    }
  }
  selectors_ = selectors;
  for (std::size_t i = 0; i < selectors.size(); ++i) {
    setItems(*selectorBoxes_[i], selectors[i].options);
    selectorBoxes_[i]->setCurrentIndex(selectors[i].chosen);
  }
}

}  // namespace sojourn::editors
