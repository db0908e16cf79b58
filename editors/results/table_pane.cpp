#include "editors/results/table_pane.h"

#include <QBoxLayout>
#include <QLabel>
#include <set>

#include "editors/background/background.h"
#include "editors/inspector/combo_box.h"
#include "editors/inspector/form.h"
#include "editors/results/data_table.h"
#include "editors/results/plots.h"
#include "editors/theme/widgets.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/output/table.h"
#include "solvers/results/names.h"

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

/// A row for each result, and one for each experiment that failed.
class TablePane::ResultRows {
 public:
  explicit ResultRows(const Run& run) : run_(run) {
    std::set<std::optional<double>> confidences;
    bool labelled = false;
    bool noted = false;
    for (const Experiment& experiment : run.experiments) {
      const auto first = std::ssize(rows_);
      for (const Result& result : experiment.results) {
        rows_.push_back({&experiment, &result});
        noted = noted || (!run.active() && (!result.converged || !result.note.empty()));
      }
      // Long-run values first, or curves would bury them.
      std::stable_partition(rows_.begin() + first, rows_.end(),
                            [](const Row& row) { return row.result->time.empty(); });
      if (experiment.errors.empty()) {
        confidences.insert(experiment.confidence);
      } else {
        rows_.push_back({&experiment, nullptr});
        noted = true;
      }
      labelled = labelled || !experiment.label.empty();
    }
    addColumns(labelled, confidences, noted);
  }

  const Result* resultAt(std::size_t row) const { return rows_[row].result; }

  int columnsUpToError() const {
    return static_cast<int>(std::ranges::find(columns_, Column::Interval) - columns_.begin()) + 1;
  }

  static TableSource sourceOf(const std::shared_ptr<const ResultRows>& self) {
    return {self->header_,
            self->rows_.size(),
            [self](std::size_t row, int column) { return self->textOf(self->rows_[row], column); },
            [self](std::size_t row, int column) { return self->keyOf(self->rows_[row], column); },
            [self](std::size_t row, int column) { return self->iconOf(self->rows_[row], column); },
            [self](std::size_t row, int column) {
              return self->columns_[column] == Column::Value ? self->noteOf(self->rows_[row])
                                                             : QString();
            }};
  }

 private:
  enum class Column { Number, Label, Global, Reward, When, Statistic, Value, Interval, Note };

  struct Row {
    const Experiment* experiment;
    const Result* result;
  };

  void add(Column column, const QString& heading) {
    columns_.push_back(column);
    header_.append(heading);
  }

  void addColumns(bool labelled, const std::set<std::optional<double>>& confidences, bool noted) {
    if (run_.isSweep()) {
      add(Column::Number, "#");
      if (labelled) {
        add(Column::Label, tr("Label"));
      }
      addGlobals(false);
    }
    add(Column::Reward, tr("Reward"));
    add(Column::When, tr("When"));
    const auto isMean = [](const Row& row) {
      return row.result == nullptr || row.result->statistic == Statistic::Mean;
    };
    const bool onlyMeans = run_.isSweep() && std::ranges::all_of(rows_, isMean);
    if (!onlyMeans) {
      add(Column::Statistic, tr("Statistic"));
    }
    add(Column::Value, onlyMeans ? tr("Mean") : tr("Value"));
    const std::optional<double> level = confidences.empty() ? std::nullopt : *confidences.rbegin();
    const QString interval = level ? tr("%1 % interval").arg(*level * 100) : tr("Error");
    add(Column::Interval, confidences.size() > 1 ? tr("%1 or error").arg(interval) : interval);
    if (noted) {
      add(Column::Note, tr("Note"));
    }
    if (run_.isSweep()) {
      addGlobals(true);
    }
  }

  // Imported studies list many globals with one value, which would push the results out of view.
  void addGlobals(bool constant) {
    for (const std::string& name : run_.varied) {
      const auto differ = [&](const Experiment& one, const Experiment& next) {
        const GlobalValue* before = findNamed(one.globals, name);
        const GlobalValue* after = findNamed(next.globals, name);
        return before == nullptr || after == nullptr || *before != *after;
      };
      const auto& all = run_.experiments;
      if (constant == (!run_.active() && all.size() > 1 &&
                       std::ranges::adjacent_find(all, differ) == all.end())) {
        add(Column::Global, QString::fromStdString(name));
      }
    }
  }

  const GlobalValue* globalOf(const Row& row, int column) const {
    return findNamed(row.experiment->globals, header_[column].toStdString());
  }

  QString noteOf(const Row& row) const {
    if (row.result == nullptr) {
      return editors::textOf(row.experiment->errors).simplified();
    }
    const QString note = QString::fromStdString(row.result->note);
    if (run_.active() || row.result->converged) {
      return run_.active() ? QString() : note;
    }
    return note.isEmpty() ? tr("Not converged") : tr("Not converged: %1").arg(note);
  }

  QString textOf(const Row& row, int column) const {
    switch (columns_[column]) {
      case Column::Number:
        return QString::number(row.experiment->number);
      case Column::Label:
        return QString::fromStdString(row.experiment->label);
      case Column::Global:
        return globalText(globalOf(row, column));
      case Column::Note:
        return noteOf(row);
      default:
        if (row.result == nullptr) {
          return columns_[column] == Column::Value ? tr("failed") : QString();
        }
        return resultCell(row, columns_[column]);
    }
  }

  static QString globalText(const GlobalValue* global) {
    if (global == nullptr) {
      return {};
    }
    const double* real = std::get_if<double>(&global->value);
    return real != nullptr ? QString::number(*real, 'g', 8)
                           : QString::fromStdString(formatValue(*global));
  }

  static QString resultCell(const Row& row, Column column) {
    const Result& result = *row.result;
    switch (column) {
      case Column::Reward:
        return QString::fromStdString(result.reward);
      case Column::When:
        return libraryText(describeMeasure(result));
      case Column::Statistic:
        return statisticText(result);
      case Column::Value:
        return QString::fromStdString(roundToError(result).value);
      default:
        return intervalText(result, !row.experiment->confidence);
    }
  }

  std::optional<double> keyOf(const Row& row, int column) const {
    if (columns_[column] == Column::Global) {
      const GlobalValue* global = globalOf(row, column);
      return global == nullptr ? NAN : numberOf(*global);
    }
    if (row.result == nullptr) {
      return {};
    }
    const Result& result = *row.result;
    switch (columns_[column]) {
      case Column::When:
        return result.time.empty() ? std::nullopt : std::optional(result.time.back());
      case Column::Statistic:
        return result.at.empty() ? std::nullopt : std::optional(result.at.back());
      case Column::Value:
        return result.value;
      case Column::Interval:
        return result.high - result.low;
      default:
        return {};
    }
  }

  QString iconOf(const Row& row, int column) const {
    if (columns_[column] != Column::Value || noteOf(row).isEmpty()) {
      return {};
    }
    return row.result == nullptr ? "error" : (row.result->converged ? "information" : "warning");
  }

  const Run& run_;
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  QStringList header_;
};

TablePane::TablePane(const Run& run, const std::function<void(const Result&)>& chosen)
    : run_(run),
      choice_(new ComboBox(tr("Table to show"))),
      choiceRow_(sideBySide({choice_})),
      table_(new DataTable(tr("Table of results"))),
      notes_(hintLabel()) {
  choiceRow_->layout()->setContentsMargins(8, 8, 8, 6);
  notes_->setContentsMargins(8, 6, 8, 6);
  verticalLayout(this, {choiceRow_, table_, notes_}, table_);
  connect(choice_, &QComboBox::activated, this, [this] { fill(); });
  connect(table_, &DataTable::rowChosen, this, [this, chosen](std::size_t row) {
    if (choice_->currentIndex() == 0 && rows_->resultAt(row) != nullptr) {
      chosen(*rows_->resultAt(row));
    }
  });
}

void TablePane::refresh() {
  rows_ = std::make_shared<ResultRows>(run_);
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
  showTable(title);
  choiceRow_->setVisible(!others_.empty());
}

int TablePane::wantedWidth() const { return table_->widthFor(rows_->columnsUpToError()); }

void TablePane::showTable(const QString& title) {
  choice_->setCurrentIndex(std::max(0, choice_->findText(title)));
  fill();
}

void TablePane::fill() {
  QStringList notes;
  if (choice_->currentIndex() == 0) {
    table_->setSource(ResultRows::sourceOf(rows_));
  } else {
    const TextTable& table = others_[choice_->currentIndex() - 1];
    table_->setSource(sourceOf(table, run_));
    std::ranges::transform(table.notes, std::back_inserter(notes), libraryText);
  }
  notes_->setText(notes.join('\n'));
  notes_->setVisible(!notes.isEmpty());
}

}  // namespace sojourn::editors
