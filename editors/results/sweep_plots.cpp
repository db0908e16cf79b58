#include <algorithm>
#include <array>
#include <map>
#include <numeric>

#include "editors/results/chart.h"
#include "editors/results/chart_extent.h"
#include "editors/results/plots.h"
#include "editors/translation/library_text.h"
#include "editors/translation/text_of.h"
#include "solvers/results/names.h"

namespace sojourn::editors {
namespace {

/// One quantity of a study, with each of its values placed along everything that varies.
struct SweepTable {
  struct Axis {
    enum class Kind { Argument, Time, Global, Experiment };

    QString key;  ///< As in a project file.
    QString name;
    Kind kind = Kind::Global;
    QString unit;
    std::vector<double> places;  ///< One for each row.
    std::size_t levels = 0;      ///< How many different places it has, or will have.
    bool logical = false;
  };

  struct Row {
    const Experiment* experiment = nullptr;
    const Result* result = nullptr;
  };

  std::vector<Row> rows;
  std::vector<Axis> axes;  ///< Never empty. The best for x comes first.
};

using Axis = SweepTable::Axis;
using Row = SweepTable::Row;

template <typename Place>
Axis& addAxis(SweepTable& table, Axis axis, const Place& place) {
  axis.places.reserve(table.rows.size());
  std::ranges::transform(table.rows, std::back_inserter(axis.places), place);
  axis.levels = distinctValues(axis.places).size();
  return table.axes.emplace_back(std::move(axis));
}

/// A time or an argument is one number, or the two ends of an interval.
void addEnds(SweepTable& table, std::vector<double> Result::*numbers,
             const std::array<Axis, 3>& axes) {
  const std::size_t count = (table.rows.front().result->*numbers).size();
  for (std::size_t end = count; end-- > 0;) {
    addAxis(table, axes[count == 1 ? 0 : end + 1],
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
    const QString name = textOf(global->name);
    Axis& axis =
        addAxis(table, {name, name, Axis::Kind::Global, textOf(run.units.ofGlobal(global->name))},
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
  addAxis(table, {"(experiment)", Charts::tr("Experiment"), Axis::Kind::Experiment},
          [](const Row& row) { return static_cast<double>(row.experiment->number); })
      .levels = run.planned;
}

/// Of the results that are the same quantity as `like`. It refers to the run.
SweepTable sweepTableOf(const Run& run, const Result& like) {
  SweepTable table;
  for (const Experiment& experiment : run.experiments) {
    for (const Result& result : experiment.results) {
      if (isSameQuantity(result, like)) {
        table.rows.push_back({&experiment, &result});
      }
    }
  }
  const auto argument = [&](const QString& letter) {
    return Axis{'(' + letter + ')', letter, Axis::Kind::Argument,
                textOf(run.units.ofVariable(like))};
  };
  const auto moment = [&](const QString& key, const QString& name) {
    return Axis{key, name, Axis::Kind::Time, textOf(run.units.ofTime())};
  };
  addEnds(table, &Result::at, {argument("x"), argument("a"), argument("b")});
  addEnds(table, &Result::time,
          {moment("(time)", Charts::tr("Time")), moment("(start)", Charts::tr("Start")),
           moment("(end)", Charts::tr("End"))});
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

bool isSetting(const Axis* axis) {
  return axis != nullptr &&
         (axis->kind == Axis::Kind::Global || axis->kind == Axis::Kind::Experiment);
}

QString titleOf(const Result& like) {
  return like.time.empty() ? valueText(like) + ", " + libraryText(describeMeasure(like))
                           : valueText(like);
}

/// Cuts a chart out of a quantity's table: one axis for x, perhaps one for the curves, and the
/// others held at one value each.
class Slice {
 public:
  Slice(const Run& run, const Result& like, const Choices& choices)
      : run_(run), choices_(choices), table_(sweepTableOf(run, like)), rows_(table_.rows.size()) {
    std::iota(rows_.begin(), rows_.end(), 0);
    chart_.yLabel = valueText(like);
    chooseAxes();
    chart_.xLabel = labelOf(*x_);
    chart_.yUnit = textOf(run.units.of(like));
    const bool isGlobal = x_->kind == Axis::Kind::Global;
    chart_.title = !isGlobal && x_->key == "(time)"
                       ? Charts::tr("%1 against time").arg(valueText(like))
                       : Charts::tr("%1 against %2")
                             .arg(valueText(like), isGlobal ? x_->name : x_->name.toLower());
    std::ranges::stable_sort(rows_, {}, [this](std::size_t row) { return spotOf(row); });
    for (const Axis& axis : table_.axes) {
      if (mayHold(axis) && tellsApart(axis)) {
        hold(axis);
      }
    }
    describeConstants();
    chart_.subtitle = held_.join(", ");
    for (const std::size_t row : rows_) {
      chart_.results.push_back(table_.rows[row].result);
    }
    if (heat_) {
      chart_.title = valueText(like);
      addHeatMap();
    } else {
      addSeries();
    }
  }

  const Chart& chart() const { return chart_; }

 private:
  std::pair<double, double> spotOf(std::size_t row) const {
    return {curves_ == nullptr ? 0 : curves_->places[row], x_->places[row]};
  }

  QString labelOf(const Axis& axis) const {
    return axis.kind == Axis::Kind::Global ? textOf(run_.units.axisLabel(axis.name.toStdString()))
                                           : withUnit(axis.name, axis.unit);
  }

  static QString placeKey(const Axis& axis, double place) {
    return axis.logical ? QString(place == 0 ? "false" : "true") : numberText(place);
  }

  QString placeText(const Axis& axis, double place) const {
    if (axis.kind != Axis::Kind::Experiment) {
      return textOf(valueWithUnit(placeKey(axis, place).toStdString(), axis.unit.toStdString()));
    }
    const Experiment& experiment = *std::ranges::lower_bound(
        run_.experiments, static_cast<std::size_t>(place), {}, &Experiment::number);
    const bool brief = run_.varied.size() <= 3;
    const std::string name =
        experiment.label.empty() && brief ? describeSetting(run_, experiment) : experiment.label;
    return name.empty() ? numberText(place) : numberText(place) + ": " + name.c_str();
  }

  QString settingText(const Axis& axis, double place) const {
    return axis.kind == Axis::Kind::Experiment ? placeText(axis, place)
                                               : axis.name + " = " + placeText(axis, place);
  }

  std::vector<double> placesOf(const Axis& axis) const {
    std::vector<double> places =
        transformed(rows_, [&](std::size_t row) { return axis.places[row]; });
    return distinctValues(std::move(places));
  }

  /// False for a global that is a function of x, which would make a curve of each point.
  bool isFree(const Axis& axis) const {
    if (!run_.grid) {
      return !isSetting(&axis) || !isSetting(x_);
    }
    std::map<double, double> seen;
    return (run_.active() && !run_.levels.empty() && placesOf(axis).size() < axis.levels) ||
           std::ranges::any_of(rows_, [&](std::size_t row) {
             return seen.emplace(x_->places[row], axis.places[row]).first->second !=
                    axis.places[row];
           });
  }

  void chooseAxes() {
    Selector across{choice::against, Charts::tr("Against")};
    for (const Axis& axis : table_.axes) {
      across.keys.append(axis.key);
      across.options.append(axis.name);
    }
    x_ = &table_.axes[chart_.choose(choices_, across)];
    Selector ways{choice::curves, Charts::tr("Show")};
    std::vector<const Axis*> others;
    for (const Axis& axis : table_.axes) {
      if (&axis != x_ && isFree(axis)) {
        ways.keys.append(axis.key);
        ways.options.append(Charts::tr("A curve for each %1").arg(axis.name));
        others.push_back(&axis);
      }
    }
    for (const Axis* axis : others) {
      ways.keys.append(choice::heatMap + axis->key);
      ways.options.append(Charts::tr("Heat map over %1").arg(axis->name));
    }
    ways.keys.append("(none)");
    ways.options.append(Charts::tr("One curve"));
    const auto way = static_cast<std::size_t>(chart_.choose(choices_, ways));
    if (way < 2 * others.size()) {
      curves_ = others[way % others.size()];
      heat_ = way >= others.size();
    }
  }

  /// Off a grid, a global cannot be held while another moves.
  bool mayHold(const Axis& axis) const {
    const bool scattered = !run_.grid && (isSetting(x_) || isSetting(curves_));
    return &axis != x_ && &axis != curves_ && !(scattered && isSetting(&axis));
  }

  bool tellsApart(const Axis& axis) const {
    return std::ranges::adjacent_find(rows_, [&](std::size_t a, std::size_t b) {
             return spotOf(a) == spotOf(b) && axis.places[a] != axis.places[b];
           }) != rows_.end();
  }

  void hold(const Axis& axis) {
    const std::vector<double> places = placesOf(axis);
    QStringList texts;
    QStringList keys;
    for (const double place : places) {
      keys.append(placeKey(axis, place));
      texts.append(placeText(axis, place));
    }
    const auto usual = static_cast<int>(axis.kind == Axis::Kind::Time ? texts.size() - 1 : 0);
    const double place = places[chart_.choose(
        choices_, {axis.key + choice::held, axis.name + " =", keys, texts, usual})];
    std::erase_if(rows_, [&](std::size_t row) { return axis.places[row] != place; });
  }

  /// Says what all the points shown have in common.
  void describeConstants() {
    const auto varies = [this](Axis::Kind kind) {
      return std::ranges::count(table_.axes, kind, &Axis::kind) > 0;
    };
    const Result& result = *table_.rows[rows_.front()].result;
    if (!varies(Axis::Kind::Time)) {
      held_.append(libraryText(describeMeasure(result)));
    }
    if (!result.at.empty() && !varies(Axis::Kind::Argument)) {
      held_.append(statisticText(result));
    }
    for (const Axis& axis : table_.axes) {
      if (&axis != x_ && &axis != curves_ && placesOf(axis).size() == 1) {
        held_.append(settingText(axis, axis.places[rows_.front()]));
      }
    }
  }

  void addSeries() {
    constexpr std::size_t mostCategories = 24;
    const std::vector<double> xs = placesOf(*x_);
    const bool named =
        (x_->kind == Axis::Kind::Experiment && xs.size() <= mostCategories) || x_->logical;
    for (std::size_t i = 0; named && i < xs.size(); ++i) {
      chart_.categories.append(placeText(*x_, xs[i]));
    }
    const bool scattered = x_->kind == Axis::Kind::Experiment ||
                           (!run_.grid && isSetting(x_) && run_.varied.size() > 1);
    for (const std::size_t row : rows_) {
      Series& series = seriesFor(row);
      const double x =
          named ? static_cast<double>(std::ranges::find(xs, x_->places[row]) - xs.begin())
                : x_->places[row];
      if (named || scattered || (!series.points.empty() && series.points.back().x == x)) {
        series.style = named && curves_ == nullptr ? Series::Style::Bars : Series::Style::Dots;
      }
      series.points.push_back(pointOf(x, *table_.rows[row].result, run_));
    }
    if (curves_ != nullptr && chart_.series.size() == 1) {
      chart_.subtitle = (held_ << chart_.series[0].name).join(", ");
    }
  }

  Series& seriesFor(std::size_t row) {
    const std::optional<double> key =
        curves_ == nullptr ? std::nullopt : std::optional(curves_->places[row]);
    if (chart_.series.empty() || chart_.series.back().key != key) {
      chart_.keyLabel = key ? labelOf(*curves_) : QString();
      chart_.series.push_back(
          {.name = key ? settingText(*curves_, *key) : QString(),
           .key = key,
           .id = key ? curves_->key + " = " + placeKey(*curves_, *key) : QString()});
    }
    return chart_.series.back();
  }

  void addHeatMap() {
    constexpr std::size_t mostCells = 4'000'000;
    HeatMap map{withUnit(chart_.yLabel, chart_.yUnit), placesOf(*x_), placesOf(*curves_)};
    if (map.xs.size() * map.ys.size() > mostCells) {
      addSeries();
      return;
    }
    map.values.assign(map.xs.size() * map.ys.size(), NAN);
    Series unconverged{.style = Series::Style::Dots};
    for (const std::size_t row : rows_) {
      const double y = curves_->places[row];
      const ChartPoint point = pointOf(x_->places[row], *table_.rows[row].result, run_);
      const auto column = std::ranges::lower_bound(map.xs, point.x) - map.xs.begin();
      const auto line = std::ranges::lower_bound(map.ys, y) - map.ys.begin();
      map.values[line * std::ssize(map.xs) + column] = point.y.value;
      if (point.unconverged) {
        unconverged.points.push_back({point.x, {y, y, y}, true});
      }
    }
    chart_.yLabel = labelOf(*curves_);
    chart_.yUnit.clear();
    chart_.map = std::move(map);
    chart_.series = {unconverged};
  }

  const Run& run_;
  const Choices& choices_;
  SweepTable table_;
  std::vector<std::size_t> rows_;  ///< Those shown, by curve and x.
  const Axis* x_ = nullptr;
  const Axis* curves_ = nullptr;
  bool heat_ = false;
  QStringList held_;
  Chart chart_;
};

}  // namespace

void addSweepPlots(std::vector<Plot>& plots, const Run& run) {
  std::vector<const Result*> quantities;
  for (const Experiment& experiment : run.experiments) {
    for (const Result& result : experiment.results) {
      if (std::ranges::none_of(
              quantities, [&](const Result* known) { return isSameQuantity(*known, result); })) {
        quantities.push_back(&result);
      }
    }
  }
  for (const Result* like : quantities) {
    plots.push_back(
        {titleOf(*like),
         [&run, like](const Choices& choices) { return Slice(run, *like, choices).chart(); },
         PlotKind::Curves,
         [like](const Result& result) { return isSameQuantity(*like, result); },
         {withoutValue(*like)}});
  }
}

}  // namespace sojourn::editors
