#include "editors/results/sweep_table.h"

#include "editors/results/chart_texts.h"
#include "editors/results/plots.h"

namespace sojourn::editors {
namespace {

using Axis = SweepTable::Axis;
using Row = SweepTable::Row;

template <typename Place>
Axis& addAxis(SweepTable& table, const QString& name, Axis::Kind kind, const Place& place) {
  Axis axis{name, kind};
  axis.places.reserve(table.rows.size());
  std::ranges::transform(table.rows, std::back_inserter(axis.places), place);
  axis.levels = distinctValues(axis.places).size();
  return table.axes.emplace_back(std::move(axis));
}

/// A time or an argument is one number, or the two ends of an interval.
void addEnds(SweepTable& table, std::vector<double> Result::*numbers, Axis::Kind kind,
             const QStringList& names) {
  const std::size_t count = (table.rows.front().result->*numbers).size();
  for (std::size_t end = count; end-- > 0;) {
    addAxis(table, names[count == 1 ? 0 : static_cast<int>(end) + 1], kind,
            [&](const Row& row) { return (row.result->*numbers)[end]; });
  }
}

void addGlobals(SweepTable& table, const Run& run) {
  const auto first = std::ssize(table.axes);
  for (std::size_t i = 0; i < run.varied.size(); ++i) {
    const std::vector<GlobalValue>& globals = table.rows.front().experiment->globals;
    const GlobalValue* global = findNamed(globals, run.varied[i]);
    if (global == nullptr) {
      continue;
    }
    Axis& axis = addAxis(table, QString::fromStdString(global->name), Axis::Kind::Global,
                         [index = global - globals.data()](const Row& row) {
                           return numberOf(row.experiment->globals.at(index));
                         });
    axis.logical = std::holds_alternative<bool>(global->value);
    // What is planned keeps the axes still while experiments arrive.
    axis.levels = std::max(axis.levels, i < run.levels.size() ? run.levels[i] : 0);
  }
  std::stable_sort(table.axes.begin() + first, table.axes.end(),
                   [](const Axis& a, const Axis& b) { return a.levels > b.levels; });
}

void addExperiments(SweepTable& table, const Run& run) {
  addAxis(table, Charts::tr("Experiment"), Axis::Kind::Experiment, [](const Row& row) {
    return static_cast<double>(row.experiment->number);
  }).levels = run.planned;
}

}  // namespace

std::vector<double> distinctValues(std::vector<double> values) {
  std::erase_if(values, [](double value) { return std::isnan(value); });
  values.erase(std::unique(values.begin(), values.end()), values.end());
  std::sort(values.begin(), values.end());
  values.erase(std::unique(values.begin(), values.end()), values.end());
  return values;
}

SweepTable sweepTableOf(const Run& run, const Result& like) {
  SweepTable table;
  for (const Experiment& experiment : run.experiments) {
    for (const Result& result : experiment.results) {
      if (isSameQuantity(result, like)) {
        table.rows.push_back({&experiment, &result});
      }
    }
  }
  addEnds(table, &Result::at, Axis::Kind::Argument, {"x", "a", "b"});
  addEnds(table, &Result::time, Axis::Kind::Time,
          {Charts::tr("Time"), Charts::tr("Start"), Charts::tr("End")});
  const bool byExperiment = !run.grid && run.varied.size() != 1;
  if (byExperiment) {
    addExperiments(table, run);
  }
  addGlobals(table, run);
  std::erase_if(table.axes, [](const Axis& axis) { return axis.levels < 2; });
  if (!byExperiment && (!run.grid || table.axes.empty())) {
    addExperiments(table, run);
  }
  // Two or three moments are better told apart by curves, if a global has more values.
  const auto global = std::ranges::find(table.axes, Axis::Kind::Global, &Axis::kind);
  if (!byExperiment && global != table.axes.end() && table.axes[0].levels < 4 &&
      global->levels > table.axes[0].levels) {
    std::rotate(table.axes.begin(), global, global + 1);
  }
  return table;
}

}  // namespace sojourn::editors
