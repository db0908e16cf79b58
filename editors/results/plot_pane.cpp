#include "editors/results/plot_pane.h"

#include <QCheckBox>
#include <QGridLayout>
#include <QLabel>
#include <QMenu>
#include <QToolButton>
#include <QVBoxLayout>
#include <algorithm>

#include "core/language/lexer.h"
#include "core/renaming/free_names.h"
#include "editors/inspector/combo_box.h"
#include "editors/inspector/fields.h"
#include "editors/results/chart_view.h"
#include "editors/theme/icon.h"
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

/// "loss_by_arrival".
std::string suggestedPlotName(const PlotDefinition& plot) {
  const bool byRewards = !plot.rewards.empty() && plot.kind != PlotKind::Bars;
  const std::string name = (byRewards ? plot.rewards.front() : "plot") +
                           (isName(plot.against) ? "_by_" + plot.against : "");
  return isName(name) ? name : "plot";
}

}  // namespace

PlotPane::PlotPane(Document& document, const Run& run, std::function<void()> drawn)
    : document_(document),
      run_(run),
      drawn_(std::move(drawn)),
      view_(new ChartView),
      plotChoice_(new ComboBox(tr("Plot to show"))),
      rewards_(withMenu(textButton("reward", tr("Rewards"), [] {}),
                        [this](QMenu& menu) { offerRewards(menu); })),
      logX_(scaleBox(tr("Log x"), &PlotDefinition::x)),
      logY_(scaleBox(tr("Log y"), &PlotDefinition::y)),
      complement_(checkBox("1 − y")),
      choiceRow_(new QHBoxLayout),
      selectorGrid_(new QGridLayout) {
  plotChoice_->setMaxVisibleItems(24);
  rewards_->setAccessibleName(tr("Rewards in the plot"));
  rewards_->setToolTip(rewards_->accessibleName());
  complement_->setToolTip(tr("Plot the opposite probability, such as the unavailability"));
  choiceRow_->setContentsMargins(12, 8, 8, 2);
  choiceRow_->setSpacing(4);
  choiceRow_->addWidget(plotChoice_, 1);
  auto* switches = new QHBoxLayout;
  switches->setContentsMargins(12, 0, 8, 2);
  switches->setSpacing(10);
  for (QWidget* control : std::initializer_list<QWidget*>{rewards_, logX_, logY_, complement_}) {
    switches->addWidget(control);
  }
  switches->addStretch();
  switches->addWidget(iconButton("fit", tr("Fit the plot"), [this] { view_->fit(); }));
  selectorGrid_->setContentsMargins(12, 0, 8, 0);
  selectorGrid_->setHorizontalSpacing(8);
  selectorGrid_->setVerticalSpacing(4);
  setBackgroundRole(QPalette::Base);
  setAutoFillBackground(true);
  QVBoxLayout* column = verticalLayout(this);
  column->addLayout(choiceRow_);
  column->addLayout(switches);
  column->addLayout(selectorGrid_);
  column->addWidget(view_, 1);
  connect(plotChoice_, &QComboBox::activated, this, [this](int i) { turnTo(entries_[i]); });
  connect(complement_, &QCheckBox::clicked, this, [this](bool on) {
    change(complement_->text(), [on](PlotDefinition& plot) { plot.complement = on; });
  });
  connect(&document, &Document::changed, this, [this](const Change& edit) { follow(edit); });
}

void PlotPane::addButton(QWidget* button) { choiceRow_->addWidget(button); }

QCheckBox* PlotPane::scaleBox(const QString& text, PlotAxis PlotDefinition::*axis) {
  QCheckBox* box = checkBox(text);
  connect(box, &QCheckBox::clicked, this, [this, text, axis](bool on) {
    change(text, [&](PlotDefinition& plot) {
      (plot.*axis).scale = on ? AxisScale::Logarithmic : AxisScale::Linear;
    });
  });
  return box;
}

const PlotPane::Entry* PlotPane::current() const {
  return entries_.empty() ? nullptr : &entries_[plotChoice_->currentIndex()];
}

std::string PlotPane::kept() const { return current() == nullptr ? "" : current()->kept; }

bool PlotPane::canKeep() const { return current() != nullptr && current()->plot->kind; }

PlotDefinition PlotPane::definition() const {
  return kept().empty() ? draft_ : *findNamed(listed_, kept());
}

void PlotPane::keep() {
  if (!canKeep() || !kept().empty()) {
    return;
  }
  const RunRequest& request = run_.header.request;
  PlotDefinition plot = draft_;
  aimAt(plot, plots_, *current()->plot);
  takeChoices(plot, figure_.chart.chosen());
  plot.complement = complement_->isChecked();
  plot.name = uniqueName(document_.project(), {"plots"}, suggestedPlotName(plot));
  plot.solver = request.solver;
  plot.study = request.study;
  plot.connection = request.connection;
  // The solver is gone, or would bring a study that this run went without.
  if (findNamed(document_.project().solvers, plot.solver) == nullptr ||
      !isPlotOfRun(document_.project(), plot, run_)) {
    plot.solver.clear();
  }
  document_.edit(tr("Keep the plot %1").arg(textOf(plot.name)),
                 [&](Project& project) { project.plots.push_back(plot); });
}

void PlotPane::change(const QString& what, const std::function<void(PlotDefinition&)>& edit) {
  PlotDefinition plot = definition();
  edit(plot);
  if (kept().empty()) {
    // The list names a plot by its first reward.
    if (const Plot* first = plot.rewards != draft_.rewards ? findPlot(plots_, plot) : nullptr) {
      chosenTitle_ = draftTitle_ = first->title;
    }
    draft_ = std::move(plot);
    list();
  } else {
    document_.edit(changeText(what),
                   [&](Project& project) { *findNamed(project.plots, plot.name) = plot; });
  }
}

void PlotPane::follow(const Change& change) {
  const std::vector<PlotDefinition>& plots = document_.project().plots;
  if (change.reset || plots == listed_) {
    return;
  }
  chosenKept_ = followRenames({"plots", chosenKept_}, change.renames).back();
  if (change.items.size() == 1 && change.items[0].size() == 2 && change.items[0][0] == "plots") {
    chosenKept_ = change.items[0][1];
  }
  list();
}

void PlotPane::refresh() {
  plots_ = plotsOf(run_);
  list();
}

void PlotPane::list() {
  listed_ = document_.project().plots;
  entries_.clear();
  QStringList titles;
  for (const PlotDefinition& each : listed_) {
    if (const Plot* plot =
            isPlotOfRun(document_.project(), each, run_) ? findPlot(plots_, each) : nullptr) {
      entries_.push_back({plot, each.name});
      titles.append(tr("Kept: %1").arg(textOf(each.name)));
    }
  }
  for (const Plot& plot : plots_) {
    entries_.push_back({&plot, {}});
    titles.append(plot.title);
  }
  setItems(*plotChoice_, titles);
  const auto named =
      chosenKept_.empty() ? entries_.end() : std::ranges::find(entries_, chosenKept_, &Entry::kept);
  plotChoice_->setCurrentIndex(named != entries_.end()
                                   ? static_cast<int>(named - entries_.begin())
                                   : std::max(0, plotChoice_->findText(chosenTitle_)));
  draw();
}

void PlotPane::turnTo(const Entry& entry) {
  chosenKept_ = entry.kept;
  chosenTitle_ = entry.plot->title;
  list();
}

void PlotPane::showKept(const std::string& name) {
  chosenKept_ = name;
  list();
}

void PlotPane::setOverlays(Overlays overlays) {
  overlays_ = std::move(overlays);
  draw();
}

void PlotPane::showPlotOf(const Result& result) {
  const auto shows = [&](const Entry& entry) {
    return entry.kept.empty() && entry.plot->shows && entry.plot->shows(result);
  };
  const auto found = std::ranges::find_if(entries_, shows);
  if (found != entries_.end() && std::ranges::count(figure_.chart.results, &result) == 0 &&
      !shows(*current())) {
    turnTo(*found);
  }
}

void PlotPane::draw() {
  figure_ = {};
  const Entry* entry = current();
  if (entry != nullptr && entry->kept.empty()) {
    if (std::exchange(draftTitle_, entry->plot->title) != entry->plot->title) {
      const Choices choices = choicesIn(draft_);
      draft_ = {};
      takeChoices(draft_, choices);
    }
    PlotDefinition aimed = draft_;
    aimAt(aimed, plots_, *entry->plot);
    figure_ = figureOf(run_, plots_, *entry->plot, aimed, Strictness::Lenient, overlays_);
  } else if (entry != nullptr) {
    figure_ = figureOf(run_, plots_, *entry->plot, definition(), Strictness::Strict, overlays_);
  }
  rewards_->setEnabled(entry != nullptr && !figure_.chart.map &&
                       rewardsFor(plots_, *entry->plot).size() + figure_.lacking.size() > 1);
  complement_->setEnabled(figure_.hasComplement);
  complement_->setChecked(figure_.hasComplement && definition().complement);
  showSelectors();
  view_->setChart(figure_.chart);
  logX_->setChecked(view_->isLogarithmic(Qt::Horizontal));
  logY_->setChecked(view_->isLogarithmic(Qt::Vertical));
  logY_->setEnabled(view_->hasScale(Qt::Vertical));
  drawn_();
}

void PlotPane::offerRewards(QMenu& menu) {
  if (current() == nullptr) {
    return;
  }
  PlotDefinition shown = definition();
  std::vector<std::string> offered = rewardsFor(plots_, *current()->plot);
  // One that the run lacks is listed too, so that it can be taken off.
  std::ranges::for_each(shown.rewards, [&](const std::string& name) { addUnique(offered, name); });
  if (shown.rewards.empty()) {
    aimAt(shown, plots_, *current()->plot);
  }
  const auto offer = [&](const QString& text, const std::vector<std::string>& rewards) {
    QAction* action = menu.addAction(text, this, [this, rewards] {
      change(rewards_->text(), [&](PlotDefinition& plot) {
        plot.rewards = rewards;
        if (current() != nullptr) {
          aimAt(plot, plots_, *current()->plot);
        }
      });
    });
    action->setEnabled(!rewards.empty() && rewards != shown.rewards);
    return action;
  };
  for (const std::string& name : offered) {
    std::vector<std::string> rewards = shown.rewards;
    const bool plotted = std::erase(rewards, name) > 0;
    if (!plotted) {
      rewards.push_back(name);
    }
    QAction* action = offer(withoutMnemonic(textOf(name)), rewards);
    action->setCheckable(true);
    action->setChecked(plotted);
  }
  menu.addSeparator();
  offer(tr("All of These"), offered);
}

void PlotPane::showSelectors() {
  constexpr int perRow = 2;
  std::vector<Selector> selectors = figure_.chart.selectors;
  std::erase_if(selectors, [&](const Selector& selector) {
    return selector.options.size() < 2 && !figure_.unmet.contains(selector.key);
  });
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
      connect(box, &QComboBox::activated, this,
              [this, place](int option) { select(selectors_[place], option); });
    }
  }
  selectors_ = selectors;
  for (std::size_t i = 0; i < selectors.size(); ++i) {
    setItems(*selectorBoxes_[i], selectors[i].options);
    selectorBoxes_[i]->setCurrentIndex(
        figure_.unmet.contains(selectors[i].key) ? -1 : selectors[i].chosen);
  }
}

void PlotPane::select(const Selector& selector, int option) {
  change(selector.name, [&](PlotDefinition& plot) {
    Choices choices = choicesIn(plot);
    choices[selector.key] = selector.keys.value(option);
    // One choice may rule out another, which a kept plot must not go on asking for.
    takeChoices(plot, kept().empty() ? choices : current()->plot->draw(choices).chosen());
  });
}

}  // namespace sojourn::editors
