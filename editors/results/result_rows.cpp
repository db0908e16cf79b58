#include "editors/results/result_rows.h"

#include <algorithm>
#include <cmath>
#include <set>
#include <tuple>

#include "editors/background/background.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "solvers/output/table.h"
#include "solvers/results/names.h"
#include "solvers/runs/comparison.h"

namespace sojourn::editors {
namespace {

class ResultRows {
  Q_DECLARE_TR_FUNCTIONS(ResultRows)

 public:
  ResultRows(const Run& run, const Chart* chart, const Overlays& baselines)
      : run_(run), complemented_(chart != nullptr && chart->complemented) {
    const std::set<const Result*> plotted =
        chart == nullptr ? std::set<const Result*>()
                         : std::set(chart->results.begin(), chart->results.end());
    for (const auto& [number, other] : baselines) {
      if (other->file != run.file) {
        compared_.push_back({runName(*other, number), other, Baseline(*other)});
      }
    }
    std::set<std::optional<double>> confidences;
    bool labelled = false;
    bool noted = false;
    for (const Experiment& experiment : run.experiments) {
      const auto first = std::ssize(rows_);
      for (const Result& result : experiment.results) {
        if (chart == nullptr || plotted.contains(&result)) {
          rows_.push_back({&experiment, &result});
          noted = noted || (!run.active() && (!result.converged || !result.note.empty()));
        }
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

  int leadingColumns() const {
    return static_cast<int>(std::ranges::find(columns_, Column::Interval) - columns_.begin() +
                            std::ssize(compared_)) +
           1;
  }

  static TableSource sourceOf(const std::shared_ptr<const ResultRows>& self) {
    return {
        self->header_,
        self->rows_.size(),
        [self](std::size_t row, int column) { return self->textOf(self->rows_[row], column); },
        [self](std::size_t row, int column) { return self->keyOf(self->rows_[row], column); },
        [self](std::size_t row, int column) { return self->iconOf(self->rows_[row], column); },
        [self](std::size_t row, int column) { return self->remarkOf(self->rows_[row], column); }};
  }

 private:
  enum class Column {
    Number,
    Label,
    Global,
    Reward,
    When,
    Statistic,
    Value,
    Interval,
    Difference,
    Unit,
    Note
  };

  struct Row {
    const Experiment* experiment;
    const Result* result;
  };

  struct Compared {
    QString name;
    std::shared_ptr<const Run> run;
    Baseline baseline;
  };

  void add(Column column, const QString& heading, const std::string& global = {}) {
    columns_.push_back(column);
    globals_.push_back(global);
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
    std::set<std::string> units;
    for (const Row& row : rows_) {
      if (row.result != nullptr) {
        units.insert(run_.units.of(*row.result));
      }
    }
    const QString value = (complemented_ ? "1 − " : "") + (onlyMeans ? tr("Mean") : tr("Value"));
    add(Column::Value,
        withUnit(value, QString::fromStdString(units.size() == 1 ? *units.begin() : "")));
    const std::optional<double> level = confidences.empty() ? std::nullopt : *confidences.rbegin();
    const QString interval = level ? tr("%1 % interval").arg(*level * 100) : tr("Error");
    add(Column::Interval, confidences.size() > 1 ? tr("%1 or error").arg(interval) : interval);
    for (const Compared& other : compared_) {
      add(Column::Difference, tr("Difference from %1").arg(other.name));
    }
    if (units.size() > 1) {
      add(Column::Unit, tr("Unit"));
    }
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
        add(Column::Global, QString::fromStdString(labelWithUnit(name, run_.units.ofGlobal(name))),
            name);
      }
    }
  }

  const GlobalValue* globalOf(const Row& row, int column) const {
    return findNamed(row.experiment->globals, globals_[column]);
  }

  Result shown(Result result) const {
    if (complemented_) {
      std::tie(result.value, result.low, result.high) =
          std::tuple(1 - result.value, 1 - result.high, 1 - result.low);
    }
    return result;
  }

  /// One more than the precision asked for, counted after the nines of a probability near 1. An
  /// exact method often knows many more, which would only be in the way.
  int digitsFor(double value) const {
    const double precision =
        std::clamp(run_.header.request.options.precision.value_or(1), 1e-12, 1e-6);
    const double nines = value > 0.9 && value < 1 ? std::floor(-std::log10(1 - value)) : 0;
    return std::min(12, static_cast<int>(std::round(-std::log10(precision)) + 1 + nines));
  }

  std::optional<Result> differenceIn(const Row& row, int column) const {
    Compared& other =
        compared_[column - (std::ranges::find(columns_, Column::Difference) - columns_.begin())];
    const Result* former = row.result == nullptr
                               ? nullptr
                               : other.baseline.counterpart(run_, *row.experiment, *row.result);
    return former == nullptr ? std::nullopt
                             : std::optional(differenceOf(shown(*row.result), shown(*former)));
  }

  QString differenceText(const Row& row, int column) const {
    constexpr int digits = 4;
    const std::optional<Result> difference = differenceIn(row, column);
    if (!difference) {
      return "–";
    }
    const QString value = QString::fromStdString(roundToError(*difference, digits).value);
    return ((value.toDouble() > 0 ? "+" : "") + value + ' ' +
            intervalText(*difference, true, digits))
        .trimmed();
  }

  QString remarkOf(const Row& row, int column) const {
    if (columns_[column] != Column::Difference) {
      return columns_[column] == Column::Value ? noteOf(row) : QString();
    }
    const std::optional<Result> difference = differenceIn(row, column);
    if (!difference) {
      return tr("The other run has no such result");
    }
    if (!difference->converged && !run_.active()) {
      return tr("Not converged");
    }
    return isWithinError(*difference) ? tr("The errors alone could explain this difference")
                                      : QString();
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
      case Column::Difference:
        return differenceText(row, column);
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
    return real != nullptr ? QString::number(*real, 'g', 6)
                           : QString::fromStdString(formatValue(*global));
  }

  QString resultCell(const Row& row, Column column) const {
    const Result result = shown(*row.result);
    switch (column) {
      case Column::Reward:
        return QString::fromStdString(result.reward);
      case Column::When:
        return libraryText(describeMeasure(result));
      case Column::Statistic:
        return statisticText(result);
      case Column::Unit:
        return QString::fromStdString(run_.units.of(result));
      case Column::Value:
        return QString::fromStdString(roundToError(result, digitsFor(result.value)).value);
      default:
        return intervalText(result, !row.experiment->confidence, digitsFor(result.value));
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
        return shown(result).value;
      case Column::Difference:
        return differenceIn(row, column).value_or(withoutValue(result)).value;
      case Column::Interval:
        return result.high - result.low;
      default:
        return {};
    }
  }

  QString iconOf(const Row& row, int column) const {
    if (const auto difference =
            columns_[column] == Column::Difference ? differenceIn(row, column) : std::nullopt) {
      return !difference->converged && !run_.active()
                 ? "warning"
                 : (isWithinError(*difference) ? "information" : "");
    }
    if (columns_[column] != Column::Value || noteOf(row).isEmpty()) {
      return {};
    }
    return row.result == nullptr ? "error" : (row.result->converged ? "information" : "warning");
  }

  const Run& run_;
  bool complemented_;
  mutable std::vector<Compared>
      compared_;  ///< Each indexes its run when a cell is first looked at.
  std::vector<Row> rows_;
  std::vector<Column> columns_;
  std::vector<std::string> globals_;  ///< Of each column that shows one.
  QStringList header_;
};

}  // namespace

ResultTable resultTableOf(const Run& run, const Chart* chart, const Overlays& baselines) {
  const auto rows = std::make_shared<const ResultRows>(run, chart, baselines);
  return {ResultRows::sourceOf(rows), rows->leadingColumns(),
          [rows](std::size_t row) { return rows->resultAt(row); }};
}

}  // namespace sojourn::editors
