#include <algorithm>

#include "solvers/markov/transient/answers.h"
#include "solvers/markov/transient/poisson.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov::transient {
namespace {

using Vector = std::vector<double>;

// From one start: for each last state, its probability and the reward's law given it.
struct Row {
  explicit Row(std::size_t size) : chance(size), mean(size), variance(size) {}

  // From E[1; state], E[Z; state] and E[Z²; state].
  void condition() {
    for (std::size_t state = 0; state < chance.size(); ++state) {
      noise += 32 * roundoff * std::abs(variance[state]);
      const double scale = chance[state] > lostToUnderflow ? 1 / chance[state] : 0;
      mean[state] *= scale;
      variance[state] = std::max(0.0, variance[state] * scale - mean[state] * mean[state]);
    }
  }

  Vector chance;
  Vector mean;
  Vector variance;
  double noise = 0;  // The error that rounding in the shortest steps has left in the variance.
  double gross = 0;  // What has been earned and lost, on which the means' rounding depends.
};

// Uniformises the equations of the first two moments, measured from the start's own pace.
Row firstRow(StateId first, const StoredRates& matrix, const Accumulation& accumulation,
             double centre, double step) {
  const std::size_t size = matrix.size();
  Vector pace(size);
  for (StateId state = 0; state < size; ++state) {
    pace[state] = accumulation.reward.rateAt(state);
  }
  for (const ImpulseFlow& flow : accumulation.reward.flows) {
    pace[flow.from] += flow.from == flow.to ? flow.first : 0;
  }
  const PoissonWeights jumps(1);
  Row sum(size);
  Row now(size);
  Row next(size);
  now.chance[first] = 1;
  for (std::uint64_t count = 0; count <= jumps.last(); ++count) {
    for (StateId state = 0; state < size; ++state) {
      for (Vector Row::*part : {&Row::chance, &Row::mean, &Row::variance}) {
        (sum.*part)[state] += jumps.at(count) * (now.*part)[state];
        double moved = (1 - matrix.exits[state] * step) * (now.*part)[state];
        matrix.incoming.forEachInRow(
            state, [&](StateId from, double rate) { moved += rate * step * (now.*part)[from]; });
        (next.*part)[state] = moved;
      }
      const double earned = (pace[state] - pace[first]) * step;
      next.mean[state] += earned * now.chance[state];
      next.variance[state] += 2 * earned * now.mean[state];
    }
    for (const ImpulseFlow& flow : accumulation.reward.flows) {
      const double earned = flow.from == flow.to ? 0 : flow.first * step;
      next.mean[flow.to] += earned * now.chance[flow.from];
      next.variance[flow.to] +=
          2 * earned * now.mean[flow.from] + flow.second * step * now.chance[flow.from];
    }
    std::swap(now, next);
  }
  sum.condition();
  for (StateId state = 0; state < size; ++state) {
    sum.mean[state] += (pace[first] - centre) * step;
    sum.gross += sum.chance[state] * std::abs(sum.mean[state]);
  }
  return sum;
}

Row followedBy(const Row& row, const std::vector<Row>& rows) {
  const std::size_t size = rows.size();
  Row both(size);
  both.noise = row.noise;
  both.gross = row.gross;
  for (std::size_t middle = 0; middle < size; ++middle) {
    const Row& then = rows[middle];
    both.noise += row.chance[middle] * then.noise;
    both.gross += row.chance[middle] * then.gross;
    for (std::size_t last = 0; last < size; ++last) {
      const double chance = row.chance[middle] * then.chance[last];
      both.chance[last] += chance;
      both.mean[last] += chance * (row.mean[middle] + then.mean[last]);
    }
  }
  Vector scale(size);
  double total = 0;
  for (std::size_t last = 0; last < size; ++last) {
    scale[last] = both.chance[last] > flushedBelow ? 1 / both.chance[last] : 0;
    both.mean[last] *= scale[last];
    total += both.chance[last];
  }
  for (std::size_t middle = 0; middle < size; ++middle) {
    const Row& then = rows[middle];
    for (std::size_t last = 0; last < size; ++last) {
      const double off = row.mean[middle] + then.mean[last] - both.mean[last];
      both.variance[last] += row.chance[middle] * then.chance[last] *
                             (row.variance[middle] + then.variance[last] + off * off);
    }
  }
  for (std::size_t last = 0; last < size; ++last) {
    both.variance[last] *= scale[last];
    both.chance[last] = scale[last] > 0 ? both.chance[last] / total : 0;
  }
  return both;
}

Row startRow(const Accumulation& accumulation) {
  Row row(accumulation.start.mass.size());
  row.chance = accumulation.start.mass;
  for (const ImpulseFlow& flow : accumulation.atStart) {
    row.mean[flow.to] += flow.first;
    row.variance[flow.to] += flow.second;
    row.gross += std::abs(flow.first);
  }
  row.condition();
  return row;
}

Estimate pooled(const Row& row, int levels) {
  double mean = 0;
  for (std::size_t state = 0; state < row.chance.size(); ++state) {
    mean += row.chance[state] * row.mean[state];
  }
  double variance = 0;
  for (std::size_t state = 0; state < row.chance.size(); ++state) {
    variance += row.chance[state] * (row.variance[state] + std::pow(row.mean[state] - mean, 2));
  }
  const double rounding =
      roundoff * (levels + 8) * (2 + std::sqrt(static_cast<double>(row.chance.size())));
  const double slip = rounding * row.gross;
  return {variance,
          700 * rounding * variance + row.noise + slip * (2 * std::sqrt(variance) + slip)};
}

}  // namespace

std::optional<Estimate> squaredVariance(const Accumulation& accumulation, double centre,
                                        Effort& effort) {
  const Job& job = effort.job();
  const StoredRates matrix(job.chain.rates);
  const double jumps = matrix.fastest * accumulation.length;
  if (!std::isfinite(jumps)) {
    return std::nullopt;
  }
  const int levels = jumps < 0.5 ? 0 : std::ilogb(jumps) + 2;
  const double step = std::ldexp(accumulation.length, -levels);
  std::vector<Row> rows(matrix.size(), Row(0));
  std::vector<Row> next = rows;
  for (int level = 0; level <= levels; ++level) {
    const auto fill = [&](std::size_t first, unsigned) {
      if (!job.stop.stop_requested()) {
        next[first] =
            level == 0 ? firstRow(static_cast<StateId>(first), matrix, accumulation, centre, step)
                       : followedBy(rows[first], rows);
      }
    };
    Workers alone(1);
    (rows.size() < 32 ? alone : job.workers).forEach(rows.size(), fill);
    rows.swap(next);
    if (!effort.step(3 * std::pow(rows.size(), 3), (level + 1.0) / (levels + 1))) {
      return std::nullopt;
    }
  }
  return pooled(followedBy(startRow(accumulation), rows), levels);
}

}  // namespace sojourn::markov::transient
