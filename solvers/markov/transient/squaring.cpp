#include <algorithm>

#include <Eigen/Core>

#include "solvers/markov/transient/methods.h"
#include "solvers/markov/transient/poisson.h"
#include "solvers/markov/transient/uniformized_walk.h"

namespace sojourn::markov::transient {
namespace {

using Matrix = Eigen::Matrix<double, Eigen::Dynamic, Eigen::Dynamic, Eigen::RowMajor>;
using Vector = std::vector<double>;

/// A step that is a power of two and holds at most one uniformised jump on average. Any time is
/// then exactly a remainder and some of the step's doublings.
struct BinarySteps {
  BinarySteps(double fastest, double horizon)
      : step(std::ldexp(1.0, std::ilogb(std::min(horizon, 0.99 / fastest)))),
        levels(std::ilogb(horizon) - std::ilogb(step) + 1) {}

  double remainder(double time) const { return std::fmod(time, step); }
  bool holds(double time, int level) const {
    return std::fmod(time, std::ldexp(step, level + 1)) >= std::ldexp(step, level);
  }

  double step;
  int levels;
};

// The distribution after a time of at most one step, or its integral until then.
Vector shortly(const RateOperator& matrix, const Vector& start, double step, double time,
               bool integral) {
  const PoissonWeights jumps(time / step);
  Workers alone(1);
  UniformizedWalk walk(matrix, start, alone);
  Vector sum(matrix.size());
  for (std::uint64_t count = 0; count <= jumps.last(); ++count) {
    const double weight = integral ? jumps.above(count) * step : jumps.at(count);
    for (std::size_t state = 0; state < walk.now().size(); ++state) {
      sum[state] += weight * walk.now()[state];
    }
    walk.step(1 / step);
  }
  return sum;
}

Vector times(const Vector& row, const Matrix& matrix) {
  Vector product(row.size());
  const auto size = static_cast<Eigen::Index>(row.size());
  for (Eigen::Index from = 0; from < size; ++from) {
    Eigen::RowVectorXd::Map(product.data(), size) += row[from] * matrix.row(from);
  }
  return product;
}

Vector plus(Vector first, const Vector& second) {
  std::ranges::transform(first, second, first.begin(), std::plus());
  return first;
}

// Has `fill(first, count)` write the rows, and makes each sum to 1.
void fillStochastic(Matrix& matrix, const Job& job,
                    const std::function<void(Eigen::Index, Eigen::Index)>& fill) {
  constexpr Eigen::Index rowsPerTask = 64;
  job.workers.forEach((matrix.rows() + rowsPerTask - 1) / rowsPerTask,
                      [&](std::size_t task, unsigned) {
                        if (job.stop.stop_requested()) {
                          return;
                        }
                        const Eigen::Index first = static_cast<Eigen::Index>(task) * rowsPerTask;
                        const Eigen::Index count = std::min(rowsPerTask, matrix.rows() - first);
                        fill(first, count);
                        for (Eigen::Index row = first; row < first + count; ++row) {
                          const double sum = matrix.row(row).sum();
                          for (double& entry : matrix.row(row)) {
                            entry = entry < flushedBelow ? 0 : entry / sum;
                          }
                        }
                      });
}

// Powers and integrals of one matrix commute, so they can be applied as the squares come.
struct Track {
  void apply(const BinarySteps& steps, int level, const Matrix& power) {
    if (steps.holds(watch->from, level)) {
      result = times(result, power);
      overLevel = watch->cumulative ? times(overLevel, power) : Vector();
    }
    if (watch->cumulative) {
      if (steps.holds(watch->total(), level)) {
        result = plus(times(result, power), overLevel);
      }
      overLevel = plus(times(overLevel, power), overLevel);
    }
  }

  Watch* watch;
  Vector result;
  Vector overLevel;  // The integral over the present level's step.
};

Track trackOf(Watch* watch, const Vector& start, const RateOperator& matrix,
              const BinarySteps& steps) {
  const Vector moved = shortly(matrix, start, steps.step, steps.remainder(watch->from), false);
  if (!watch->cumulative) {
    return {watch, moved};
  }
  return {watch, shortly(matrix, moved, steps.step, steps.remainder(watch->total()), true),
          shortly(matrix, moved, steps.step, steps.step, true)};
}

// Each square disturbs the rates a little, which a probability of exp(-x) feels x times as much.
void deliver(const Track& track, const Process& process, const BinarySteps& steps, const Job& job) {
  const double total = track.watch->total();
  const double rounding =
      roundoff * (steps.levels + 8) * (2 + std::sqrt(static_cast<double>(track.result.size())));
  Occupancy occupancy;
  Vector errors = track.result;
  for (double& error : errors) {
    error *= error > 0 ? rounding * (1 + std::abs(std::log(error / total))) : 0;
  }
  process.classes.gather(track.result, occupancy.mass, job.workers);
  process.classes.gather(errors, occupancy.errors, job.workers);
  occupancy.stray = std::max(lostToUnderflow, std::ldexp(flushedBelow, steps.levels + 12)) * total;
  track.watch->offer(occupancy);
}

}  // namespace

void square(const Process& process, const RateOperator& matrix, const Watches& watches,
            Effort& effort) {
  const Job& job = effort.job();
  const BinarySteps steps(matrix.fastest, horizonOf(watches));
  const auto size = static_cast<Eigen::Index>(matrix.size());
  std::vector<Track> tracks;
  for (Watch* watch : watches) {
    if (!effort.spend(0)) {
      return;
    }
    tracks.push_back(trackOf(watch, process.start, matrix, steps));
  }
  Matrix power(size, size);
  Matrix next(size, size);
  const auto firstPower = [&](Eigen::Index first, Eigen::Index count) {
    for (Eigen::Index row = first; row < first + count; ++row) {
      Vector unit(size);
      unit[row] = 1;
      std::ranges::copy(shortly(matrix, unit, steps.step, steps.step, false), &next(row, 0));
    }
  };
  const auto nextPower = [&](Eigen::Index first, Eigen::Index count) {
    next.middleRows(first, count).noalias() = power.middleRows(first, count) * power;
  };
  for (int level = 0; level < steps.levels; ++level) {
    if (!effort.step(std::pow(size, 3) / 5, static_cast<double>(level) / steps.levels)) {
      return;
    }
    if (level == 0) {
      fillStochastic(next, job, firstPower);
    } else {
      fillStochastic(next, job, nextPower);
    }
    power.swap(next);
    for (Track& track : tracks) {
      if (!effort.spend(0)) {
        return;
      }
      track.apply(steps, level, power);
    }
  }
  for (const Track& track : tracks) {
    deliver(track, process, steps, job);
  }
}

}  // namespace sojourn::markov::transient
