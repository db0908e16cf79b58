#include "solvers/markov/transient/occupancy.h"

#include <algorithm>
#include <bit>
#include <numeric>
#include <unordered_map>

namespace sojourn::markov::transient {
namespace {

using ClassAndValue = std::pair<std::uint32_t, double>;

struct ClassAndValueHash {
  std::size_t operator()(const ClassAndValue& key) const {
    return std::bit_cast<std::uint64_t>(key.second) + key.first * 0x9e3779b97f4a7c15;
  }
};

void split(Classes& classes, const std::vector<double>& column) {
  std::unordered_map<ClassAndValue, std::uint32_t, ClassAndValueHash> known;
  classes.members.clear();
  for (StateId state = 0; state < column.size(); ++state) {
    const auto [entry, isNew] =
        known.try_emplace({classes.ofState[state], column[state]}, classes.size());
    if (isNew) {
      classes.members.push_back(state);
    }
    classes.ofState[state] = entry->second;
  }
}

// Neighbours often share a class, and a sum in a register does not wait for memory.
void addUp(const double* masses, const std::uint32_t* classes, std::size_t count, double* sums) {
  for (std::size_t state = 0; state < count;) {
    const std::uint32_t current = classes[state];
    double sum = masses[state++];
    for (; state < count && classes[state] == current; ++state) {
      sum += masses[state];
    }
    sums[current] += sum;
  }
}

}  // namespace

Classes Classes::byValues(std::size_t states,
                          const std::vector<const std::vector<double>*>& columns) {
  Classes classes{std::vector<std::uint32_t>(states), {0}};
  for (const std::vector<double>* column : columns) {
    if (!column->empty()) {
      split(classes, *column);
    }
  }
  return classes;
}

Classes Classes::oneEach(std::size_t states) {
  std::vector<std::uint32_t> numbers(states);
  std::iota(numbers.begin(), numbers.end(), 0);
  return {numbers, numbers};
}

std::vector<double> Classes::valuesOf(const std::vector<double>& column) const {
  std::vector<double> values(size());
  if (!column.empty()) {
    std::ranges::transform(members, values.begin(), [&](StateId state) { return column[state]; });
  }
  return values;
}

void Classes::gather(std::span<const double> byState, std::vector<double>& byClass,
                     Workers& workers) const {
  constexpr std::size_t statesPerTask = 32768;
  byClass.assign(size(), 0);
  if (byState.size() <= statesPerTask || size() > statesPerTask / 8) {
    addUp(byState.data(), ofState.data(), byState.size(), byClass.data());
    return;
  }
  std::vector<std::vector<double>> parts((byState.size() + statesPerTask - 1) / statesPerTask);
  workers.forEach(parts.size(), [&](std::size_t task, unsigned) {
    const std::size_t begin = task * statesPerTask;
    parts[task].resize(size());
    addUp(&byState[begin], &ofState[begin], std::min(statesPerTask, byState.size() - begin),
          parts[task].data());
  });
  for (const std::vector<double>& part : parts) {
    std::ranges::transform(byClass, part, byClass.begin(), std::plus());
  }
}

Occupancy Occupancy::within(std::vector<double> mass, double relativeError, double stray) {
  std::vector<double> errors = mass;
  for (double& error : errors) {
    error *= relativeError;
  }
  return {std::move(mass), std::move(errors), stray};
}

Estimate Occupancy::weigh(const std::vector<double>& values) const {
  long double sum = 0;
  double error = 0;
  double largest = 0;
  for (std::size_t index = 0; index < mass.size(); ++index) {
    sum += mass[index] * values[index];
    error += errors[index] * std::abs(values[index]);
    largest = std::max(largest, std::abs(values[index]));
  }
  return {static_cast<double>(sum), error + stray * largest};
}

double Watch::offer(const Occupancy& occupancy) {
  const double reached = take(occupancy);
  error = std::min(error, reached);
  return reached;
}

double horizonOf(const Watches& watches) {
  double horizon = 0;
  for (const Watch* watch : watches) {
    horizon = std::max(horizon, watch->to);
  }
  return horizon;
}

std::vector<double> startOf(const Chain& chain) {
  std::vector<double> start(chain.size());
  for (const Start& entry : chain.starts) {
    start[entry.state] = entry.probability;
  }
  return start;
}

}  // namespace sojourn::markov::transient
