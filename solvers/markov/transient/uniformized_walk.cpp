#include "solvers/markov/transient/uniformized_walk.h"

#include <algorithm>

#include "solvers/workers.h"

namespace sojourn::markov::transient {
namespace {

constexpr std::size_t rowsPerTask = 4096;

template <typename View>
void multiplyRows(const View incoming, const double* exits, double rate, const double* from,
                  double* to, std::size_t begin, std::size_t end) {
  const double scale = 1 / rate;
  std::size_t entry = incoming.starts[begin];
  for (std::size_t state = begin; state < end; ++state) {
    double flow = (rate - exits[state]) * from[state];
    for (const std::size_t stop = incoming.starts[state + 1]; entry < stop; ++entry) {
      flow += incoming.value(entry) * from[incoming.columns[entry]];
    }
    flow *= scale;
    to[state] = flow < flushedBelow ? 0 : flow;
  }
}

}  // namespace

UniformizedMatrix::UniformizedMatrix(const SparseMatrix& rates)
    : incoming(rates.transposed()), exits(rates.rowSums()), reach(rates.size()) {
  StateId farthest = 0;
  for (StateId state = 0; state < size(); ++state) {
    farthest = std::max(farthest, state);
    rates.forEachInRow(state, [&](StateId to, double) { farthest = std::max(farthest, to); });
    reach[state] = farthest + 1;
    fastest = std::max(fastest, exits[state]);
  }
}

UniformizedWalk::UniformizedWalk(const UniformizedMatrix& matrix, std::span<const double> start,
                                 Workers& workers, double negligible)
    : matrix_(matrix),
      workers_(workers),
      negligible_(negligible),
      now_(start.begin(), start.end()),
      before_(matrix.size()),
      active_(matrix.size()) {
  now_.resize(matrix.size());
  while (active_ > 1 && now_[active_ - 1] == 0) {
    --active_;
  }
}

void UniformizedWalk::step(double rate) {
  std::size_t rows = matrix_.reach[active_ - 1];
  const auto multiply = [&](std::size_t begin, std::size_t end) {
    matrix_.incoming.withView([&](const auto view) {
      multiplyRows(view, matrix_.exits.data(), rate, now_.data(), before_.data(), begin, end);
    });
  };
  if (rows < 2 * rowsPerTask) {
    multiply(0, rows);
  } else {
    workers_.forEach((rows + rowsPerTask - 1) / rowsPerTask, [&](std::size_t task, unsigned) {
      multiply(task * rowsPerTask, std::min(rows, (task + 1) * rowsPerTask));
    });
  }
  now_.swap(before_);
  std::fill(now_.data() + rows, now_.data() + std::max(rows, activeBefore_), 0.0);
  for (; rows > 1 && now_[rows - 1] < negligible_; --rows) {
    dropped_ += std::exchange(now_[rows - 1], 0.0);
  }
  activeBefore_ = std::exchange(active_, rows);
}

double UniformizedWalk::work() const {
  const std::size_t rows = matrix_.reach[active_ - 1];
  const auto entries =
      matrix_.incoming.withView([&](const auto view) { return view.starts[rows]; });
  return static_cast<double>(entries + 2 * rows + 20);
}

}  // namespace sojourn::markov::transient
