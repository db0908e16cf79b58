#include "solvers/markov/transient/elimination.h"

#include <numeric>
#include <queue>

#include "solvers/markov/linear/elimination_plan.h"
#include "solvers/markov/transient/effort.h"

namespace sojourn::markov::transient {
namespace {

// A row being reduced: dense values, and the columns in use on either side of a border.
class WorkingRow {
 public:
  explicit WorkingRow(std::size_t size) : values_(size), lastUsedBy_(size, UINT32_MAX) {}

  void begin(StateId row, std::size_t border) {
    row_ = row;
    border_ = border;
    later_.clear();
  }

  void add(StateId column, double value) {
    if (lastUsedBy_[column] == row_) {
      values_[column] += value;
      return;
    }
    lastUsedBy_[column] = row_;
    values_[column] = value;
    if (column < border_) {
      earlier_.push(column);
    } else if (column != row_) {
      later_.push_back(column);
    }
  }

  std::optional<StateId> takeEarliest() {
    if (earlier_.empty()) {
      return std::nullopt;
    }
    const StateId column = earlier_.top();
    earlier_.pop();
    return column;
  }

  const std::vector<StateId>& later() const { return later_; }
  double operator[](StateId column) const { return values_[column]; }

 private:
  std::vector<double> values_;
  std::vector<StateId> lastUsedBy_;
  std::priority_queue<StateId, std::vector<StateId>, std::greater<>> earlier_;
  std::vector<StateId> later_;
  StateId row_ = 0;
  std::size_t border_ = 0;
};

}  // namespace

PlainRows PlainRows::of(const SparseMatrix& matrix) {
  PlainRows rows;
  for (std::size_t row = 0; row < matrix.size(); ++row) {
    matrix.forEachInRow(row, [&](StateId column, double value) { rows.add(column, value); });
    rows.endRow();
  }
  return rows;
}

SparseMatrix PlainRows::compact() const {
  SparseMatrix::Builder builder;
  for (std::size_t row = 0; row < size(); ++row) {
    forEachInRow(row, [&](StateId column, double value) { builder.add(column, value); });
    builder.endRow();
  }
  return builder.finish();
}

std::optional<Elimination> Elimination::of(const PlainRows& rates, std::vector<StateId> order,
                                           std::size_t count, double leak, Effort& effort) {
  const std::vector<StateId> position = stepsOf(order);
  Elimination factors;
  std::vector<double> leaking(count);
  WorkingRow row(order.size());
  for (StateId index = 0; index < order.size(); ++index) {
    row.begin(index, std::min<std::size_t>(index, count));
    rates.forEachInRow(order[index], [&](StateId to, double rate) { row.add(position[to], rate); });
    double leaked = leak;
    std::size_t work = 1;
    while (const std::optional<StateId> through = row.takeEarliest()) {
      const double rate = row[*through];
      factors.back_.add(*through, rate);
      leaked += rate * leaking[*through];
      factors.onward_.forEachInRow(*through, [&](StateId to, double probability) {
        row.add(to, rate * probability);
        ++work;
      });
    }
    double pivot = 1;
    if (index < count) {
      pivot = std::accumulate(row.later().begin(), row.later().end(), leaked,
                              [&](double sum, StateId to) { return sum + row[to]; });
      leaking[index] = leaked / pivot;
      factors.pivots_.push_back(pivot);
    }
    for (const StateId to : row.later()) {
      factors.onward_.add(to, row[to] / pivot);
    }
    factors.back_.endRow();
    factors.onward_.endRow();
    if (factors.entries() > mostFactorEntries) {
      effort.giveUp("eliminating states would take too much memory");
    }
    if (!effort.spend(static_cast<double>(work))) {
      return std::nullopt;
    }
  }
  factors.order_ = std::move(order);
  return factors;
}

void Elimination::solve(std::vector<double>& vector) const {
  std::vector<double> flows(order_.size());
  for (std::size_t index = 0; index < order_.size(); ++index) {
    const double flow = flows[index] += vector[order_[index]];
    onward_.forEachInRow(index, [&](StateId to, double share) { flows[to] += flow * share; });
  }
  for (std::size_t index = order_.size(); index-- > 0;) {
    const double mass = flows[index] / pivots_[index];
    back_.forEachInRow(index, [&](StateId to, double rate) { flows[to] += mass * rate; });
    vector[order_[index]] = mass;
  }
}

}  // namespace sojourn::markov::transient
