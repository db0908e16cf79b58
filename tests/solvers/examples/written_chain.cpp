#include "tests/solvers/examples/written_chain.h"

#include <algorithm>
#include <cmath>

namespace sojourn::test {

double birthDeathMean(int last, const StateFunction& ratio, const StateFunction& value) {
  double weight = 1;
  double total = 0;
  double sum = 0;
  for (int state = 0; state <= last; ++state) {
    total += weight;
    sum += weight * value(state);
    weight *= ratio(state);
  }
  return sum / total;
}

void WrittenChain::add(int from, int to, double rate) {
  if (rate > 0) {
    moves_.push_back({from, to, rate});
    outRates_.resize(std::max<std::size_t>(outRates_.size(), std::max(from, to) + 1));
    outRates_[from] += rate;
  }
}

// Steps come in a Poisson stream that is faster than any state is left.
std::optional<double> WrittenChain::mean(const Result& result, const StateFunction& value) const {
  const bool longRun = result.measure == Measure::SteadyState;
  if (result.statistic != Statistic::Mean || (!longRun && result.measure != Measure::Instant)) {
    return {};
  }
  const double pace = 1.1 * std::ranges::max(outRates_);
  const double expected = longRun ? 0 : pace * result.time.at(0);
  const int steps = longRun ? 3000 : static_cast<int>(2 * expected) + 40;
  std::vector<double> probability(outRates_.size());
  probability[0] = 1;
  double chance = std::exp(-expected);
  double latest = 0;
  double sum = 0;
  for (int step = 1; step <= steps; ++step) {
    const std::vector<double> was = probability;
    latest = 0;
    for (std::size_t state = 0; state < was.size(); ++state) {
      latest += was[state] * value(static_cast<int>(state));
    }
    sum += chance * latest;
    chance *= expected / step;
    for (const Move& move : moves_) {
      probability[move.from] -= was[move.from] * move.rate / pace;
      probability[move.to] += was[move.from] * move.rate / pace;
    }
  }
  return longRun ? latest : sum;
}

}  // namespace sojourn::test
