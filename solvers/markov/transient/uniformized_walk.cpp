#include "solvers/markov/transient/uniformized_walk.h"

#include <algorithm>
#include <array>

#include "solvers/common/workers.h"

namespace sojourn::markov::transient {
namespace {

constexpr std::size_t rowsPerTask = 4096;

static_assert(rowsPerTask % RateOperator::window == 0);

void multiplyRows(const RateOperator& matrix, double rate, const double* from,
                  double* __restrict to, std::size_t begin, std::size_t end) {
  const double scale = 1 / rate;
  const double* exits = matrix.exits.data();
  std::array<double, RateOperator::window> inflows;
  for (std::size_t first = begin; first < end; first += inflows.size()) {
    matrix.multiply(first, from, inflows.data());
    const auto finish = [&](std::size_t count) {
      for (std::size_t i = 0; i < count; ++i) {
        const double mass = ((rate - exits[first + i]) * from[first + i] + inflows[i]) * scale;
        to[first + i] = mass < flushedBelow ? 0 : mass;
      }
    };
    // A fixed count lets the compiler use vector instructions.
    if (first + inflows.size() <= end) {
      finish(inflows.size());
    } else {
      finish(end - first);
    }
  }
}

}  // namespace

UniformizedWalk::UniformizedWalk(const RateOperator& matrix, std::span<const double> start,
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
  std::size_t rows = matrix_.reachOf(active_ - 1);
  const auto multiply = [&](std::size_t begin, std::size_t end) {
    multiplyRows(matrix_, rate, now_.data(), before_.data(), begin, end);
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
  const std::size_t rows = matrix_.reachOf(active_ - 1);
  return static_cast<double>(matrix_.entriesBefore(rows) + 2 * rows + 20);
}

}  // namespace sojourn::markov::transient
