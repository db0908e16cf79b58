#include "solvers/nonmarkov/tally.h"

#include <cmath>
#include <utility>

#include "solvers/markov/estimate.h"

namespace sojourn::nonmarkov {
namespace {

using markov::flushedBelow;

void addTo(Earning::Totals& totals, const Tally& tally, const std::vector<Earning::Totals>& gains) {
  for (const StateId state : tally.mass.states()) {
    totals.first += tally.mass[state] * gains[state].first;
    totals.second += tally.mass[state] * gains[state].second;
    totals.size += tally.mass[state] * gains[state].size;
  }
  for (const StateId state : tally.earned.states()) {
    // A heavy tail can make the first factor infinite.
    totals.second += gains[state].first == 0 ? 0 : 2 * tally.earned[state] * gains[state].first;
  }
}

std::size_t pushAmounts(const Flows& flows, const Amounts& from, double scale, Amounts& to) {
  std::size_t visited = 0;
  for (const StateId state : from.states()) {
    if (const double amount = from[state] * scale; std::abs(amount) > flushedBelow) {
      const std::span<const Flows::Flow> row = flows.row(state);
      for (const Flows::Flow& flow : row) {
        to.add(flow.to, amount * flow.weight);
      }
      visited += row.size() + 1;
    }
  }
  return visited;
}

}  // namespace

void Amounts::add(const Amounts& other, double factor) {
  if (factor == 0) {
    return;
  }
  for (const StateId state : other.states()) {
    add(state, other[state] * factor);
  }
}

double Amounts::take(StateId state) { return std::exchange(values_[state], 0); }

double Amounts::total() const {
  return sumOver(states(), [&](StateId state) { return values_[state]; });
}

void Amounts::clear() {
  for (const StateId state : states()) {
    values_[state] = 0;
    touched_[state] = 0;
  }
  count_ = 0;
}

void Tally::add(const Tally& other, double factor) {
  mass.add(other.mass, factor);
  earned.add(other.earned, factor);
}

void Tally::clear() {
  mass.clear();
  earned.clear();
}

void Stay::clear() {
  time.clear();
  atEnd.clear();
}

Earning::Earning(std::vector<double> rates, std::optional<std::size_t> column, const Flows& moves,
                 const Flows& ends)
    : rates_(std::move(rates)), column_(column) {
  for (std::size_t state = 0; state < rates_.size(); ++state) {
    const Totals moving = ofRow(moves, state);
    staying_.push_back(
        {moving.first + rates_[state], moving.second, moving.size + std::abs(rates_[state])});
    ending_.push_back(ofRow(ends, state));
  }
}

Earning::Totals Earning::ofRow(const Flows& flows, std::size_t row) const {
  Totals totals;
  if (!column_) {
    return totals;
  }
  for (const Flows::Flow& flow : flows.row(row)) {
    totals.first += flows.first(flow, *column_);
    totals.second += flows.second(flow, *column_);
    totals.size += std::abs(flows.first(flow, *column_));
  }
  return totals;
}

Earning::Totals Earning::during(const Stay& stay) const {
  Totals totals;
  addTo(totals, stay.time, staying_);
  addTo(totals, stay.atEnd, ending_);
  return totals;
}

std::size_t push(const Flows& flows, const Tally& from, double scale, const Earning* earning,
                 Tally& to) {
  const std::size_t visited = pushAmounts(flows, from.mass, scale, to.mass);
  if (earning == nullptr) {
    return visited;
  }
  if (const std::optional<std::size_t> column = earning->column()) {
    for (const StateId state : from.mass.states()) {
      for (const Flows::Flow& flow : flows.row(state)) {
        to.earned.add(flow.to, from.mass[state] * scale * flows.first(flow, *column));
      }
    }
  }
  return 2 * visited + pushAmounts(flows, from.earned, scale, to.earned);
}

void addStarts(const Flows& starts, const Earning* earning, Tally& to) {
  const std::optional<std::size_t> column = earning != nullptr ? earning->column() : std::nullopt;
  for (const Flows::Flow& flow : starts.row(0)) {
    to.mass.add(flow.to, flow.weight);
    if (column) {
      to.earned.add(flow.to, starts.first(flow, *column));
    }
  }
}

}  // namespace sojourn::nonmarkov
