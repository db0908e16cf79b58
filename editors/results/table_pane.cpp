#include "editors/results/table_pane.h"

#include <QBoxLayout>
#include <QCheckBox>
#include <QLabel>
#include <utility>

#include "editors/inspector/combo_box.h"
#include "editors/inspector/form.h"
#include "editors/results/run_changes.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"

namespace sojourn::editors {
namespace {

TableSource sourceOf(const TextTable& table, const Run& run) {
  // A global may be called like a heading, and keeps its name.
  const auto textOf = [globals = run.experiments.empty()
                                     ? std::vector<GlobalValue>()
                                     : run.experiments.front().globals](const std::string& cell) {
    return findNamed(globals, cell) != nullptr ? QString::fromStdString(cell) : libraryText(cell);
  };
  const QStringList header =
      textsOf(table.header, [&](const std::string& heading) { return textOf(heading); });
  return {header, table.rows.size(), [textOf, rows = table.rows](std::size_t row, int column) {
            return column < std::ssize(rows[row]) ? textOf(rows[row][column]) : QString();
          }};
}

}  // namespace

TablePane::TablePane(const Run& run, const std::function<void(const Result&)>& chosen)
    : run_(run),
      choice_(new ComboBox(tr("Table to show"))),
      onlyPlotted_(checkBox(tr("Only what is plotted"))),
      table_(new DataTable(tr("Table of results"))),
      notes_(hintLabel()),
      changes_(plainLabel()) {
  QWidget* controls = sideBySide({choice_, onlyPlotted_});
  controls->layout()->setContentsMargins(8, 8, 8, 6);
  controls->layout()->setSpacing(10);
  notes_->setContentsMargins(8, 6, 8, 6);
  changes_->setContentsMargins(8, 6, 8, 6);
  changes_->setAccessibleName(tr("What differs"));
  changes_->setTextInteractionFlags(Qt::TextSelectableByMouse);
  verticalLayout(this, {controls, table_, notes_, changes_}, table_);
  connect(choice_, &QComboBox::activated, this, [this] { fill(); });
  connect(onlyPlotted_, &QCheckBox::clicked, this, [this](bool on) {
    follows_ = on;
    refresh(*chart_);
  });
  connect(table_, &DataTable::rowChosen, this, [this, chosen](std::size_t row) {
    if (choice_->currentIndex() == 0 && results_.resultAt(row) != nullptr) {
      chosen(*results_.resultAt(row));
    }
  });
}

void TablePane::refresh(const Chart& chart) {
  constexpr qsizetype changesShown = 5;
  constexpr qsizetype changesInToolTip = 60;
  chart_ = &chart;
  onlyPlotted_->setEnabled(!chart.results.empty());
  onlyPlotted_->setChecked(!chart.results.empty() &&
                           follows_.value_or(run_.isSweep() || chart.complemented));
  results_ = resultTableOf(run_, onlyPlotted_->isChecked() ? &chart : nullptr, baselines_);
  const Overlays compared = run_.active() ? Overlays() : baselines_;
  setTextOrHide(*changes_, describeChanges(run_, compared, changesShown));
  changes_->setToolTip(
      plainToolTip(describeChanges(run_, compared, changesInToolTip).replace("; ", "\n")));
  others_ = analysisTables(run_.analysis);
  std::ranges::move(solverTables(run_.experiments), std::back_inserter(others_));
  if (run_.experiments.size() == 1 && !run_.experiments[0].rounds.empty()) {
    others_.push_back(roundTable(run_.experiments[0]));
  }
  const QString title = choice_->currentText();
  choice_->clear();
  choice_->addItem(tr("Results"));
  for (const TextTable& table : others_) {
    choice_->addItem(libraryTitle(table.title));
  }
  const bool turned = std::exchange(chartTable_, chart.table) != chart.table;
  choice_->setCurrentIndex(std::max(0, choice_->findText(turned ? chart.table : title)));
  choice_->setVisible(!others_.empty());
  fill();
}

int TablePane::wantedWidth() const { return table_->widthFor(results_.leadingColumns); }

void TablePane::fill() {
  QStringList notes;
  onlyPlotted_->setVisible(choice_->currentIndex() == 0);
  if (choice_->currentIndex() == 0) {
    table_->setSource(results_.source);
  } else {
    const TextTable& table = others_[choice_->currentIndex() - 1];
    table_->setSource(sourceOf(table, run_));
    std::ranges::transform(table.notes, std::back_inserter(notes), libraryText);
  }
  notes_->setText(notes.join('\n'));
  notes_->setVisible(!notes.isEmpty());
}

}  // namespace sojourn::editors
