#include "solvers/markov/transient/forecast.h"

#include <algorithm>
#include <cmath>

#include <Eigen/QR>

#include "solvers/markov/estimate.h"

namespace sojourn::markov::transient {
namespace {

constexpr std::size_t mostKnown = 6;
constexpr std::size_t mostFitted = 4000;

}  // namespace

// Least squares on a sample of the states, each relative to its own size.
std::vector<double> Forecast::combinationFor(const std::vector<double>& start, double step,
                                             double noise) const {
  const std::size_t stride = 1 + start.size() / mostFitted;
  const auto rows = static_cast<Eigen::Index>((start.size() + stride - 1) / stride);
  const auto terms = static_cast<Eigen::Index>(known_.size());
  Eigen::MatrixXd starts = Eigen::MatrixXd::Zero(rows + terms, terms);
  Eigen::VectorXd wanted = Eigen::VectorXd::Zero(rows + terms);
  for (Eigen::Index row = 0; row < rows; ++row) {
    const std::size_t state = row * stride;
    double size = std::max(start[state], flushedBelow);
    for (Eigen::Index term = 0; term < terms; ++term) {
      starts(row, term) = known_[term].startAt(state, step);
      size = std::max(size, std::abs(starts(row, term)));
    }
    starts.row(row) /= size;
    wanted(row) = start[state] / size;
  }
  // Large coefficients would magnify the noise.
  starts.bottomRows(terms).diagonal().setConstant(noise * std::sqrt(static_cast<double>(rows)));
  const Eigen::VectorXd found = starts.householderQr().solve(wanted);
  return {found.begin(), found.end()};
}

std::vector<double> Forecast::endOf(const std::vector<double>& start, double step,
                                    double noise) const {
  if (known_.empty()) {
    return start;
  }
  const std::vector<double> shares = combinationFor(start, step, noise);
  std::vector<double> end(start.size());
  for (std::size_t term = 0; term < shares.size(); ++term) {
    for (std::size_t state = 0; state < end.size(); ++state) {
      end[state] += shares[term] * known_[term].end[state];
    }
  }
  for (std::size_t state = 0; state < end.size(); ++state) {
    end[state] = end[state] > 0 && end[state] < 2 ? end[state] : start[state];
  }
  return end;
}

void Forecast::learn(const std::vector<double>& start, double step,
                     const std::vector<double>& end) {
  Known latest;
  if (known_.size() == mostKnown) {
    latest = std::move(known_.front());
    known_.pop_front();
  }
  latest.end = end;
  latest.slope.resize(end.size());
  std::ranges::transform(end, start, latest.slope.begin(),
                         [&](double after, double before) { return (after - before) / step; });
  known_.push_back(std::move(latest));
}

}  // namespace sojourn::markov::transient
