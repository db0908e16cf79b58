#include "solvers/markov/linear/refinement.h"

#include <algorithm>
#include <cfloat>
#include <memory>
#include <numeric>

#include <Eigen/IterativeLinearSolvers>
#include <Eigen/SparseLU>

#include "solvers/markov/linear/closed_classes.h"
#include "solvers/markov/linear/deaf_work.h"

namespace sojourn::markov {
namespace {

using Matrix = Eigen::SparseMatrix<double>;
using Vector = Eigen::VectorXd;
using Lu = Eigen::SparseLU<Matrix, Eigen::NaturalOrdering<int>>;
using Precise = std::vector<long double>;

/// A preconditioner in the form that Eigen expects, for a matrix with ones on its diagonal. Eigen's
/// incomplete LU takes longer to set up than the whole solution does with this.
class SymmetricSweep {
 public:
  void compute(const Eigen::Ref<const Matrix>& matrix) {
    lower_ = matrix.triangularView<Eigen::Lower>();
    upper_ = matrix.triangularView<Eigen::Upper>();
  }

  Vector solve(Vector values) const {
    lower_.triangularView<Eigen::UnitLower>().solveInPlace(values);
    upper_.triangularView<Eigen::UnitUpper>().solveInPlace(values);
    return values;
  }

  static Eigen::ComputationInfo info() { return Eigen::Success; }

 private:
  Matrix lower_;
  Matrix upper_;
};

/// With one state's weight held, the balance equations are an M-matrix system. Each unknown is the
/// relative correction of a weight, and each equation is divided by that state's outflow, so that
/// improbable states are solved as well as probable ones.
class Refinement {
 public:
  Refinement(const SparseMatrix& rates, LinearMethod method, const LinearTask& task)
      : incoming_(rates.transposed()),
        task_(task),
        isDirect_(method == LinearMethod::Lu),
        size_(static_cast<int>(rates.size())),
        leaving_(rates.size()),
        weights_(rates.size(), 1) {
    for (int state = 0; state < size_; ++state) {
      rates.forEachInRow(state, [&](StateId, double rate) { leaving_[state] += rate; });
      terms_ = std::max(terms_, rates.entriesInRow(state) + incoming_.entriesInRow(state));
    }
    // An M-matrix needs no pivoting, which would only cost small weights their digits.
    lu_->setPivotThreshold(0);
    lu_->isSymmetric(true);
    krylov_.setTolerance(1e-10);
  }

  Weights solve() {
    const char* const name = isDirect_ ? "sparse LU" : "BiCGSTAB";
    double error = HUGE_VAL;
    std::string trouble;
    for (int round = 0; trouble.empty(); ++round) {
      const double before = error;
      error = improve();
      task_.report(iterations_, std::nullopt, error);
      if (error <= task_.tolerance) {
        break;
      }
      if (task_.stop.stop_requested()) {
        trouble = stoppedEarly;
      } else if (iterationsLeft() == 0) {
        trouble = outOfIterations;
      } else if (error < 1 && error > before / 2) {
        trouble = limitedByRounding;
      } else if (round == mostRounds) {
        trouble = std::string(name) + " made no headway";
      }
    }
    return {{error, DBL_MIN, {name}, trouble}, distribution()};
  }

 private:
  static constexpr int mostRounds = 30;

  std::uint64_t iterationsLeft() const {
    return task_.maxIterations.value_or(UINT64_MAX) - iterations_;
  }

  long double balanced(const Precise& weights, int state) const {
    long double inflow = 0;
    incoming_.forEachInRow(state,
                           [&](StateId from, double rate) { inflow += weights[from] * rate; });
    return inflow / leaving_[state];
  }

  /// Returns a bound on the relative error afterwards.
  double improve() {
    smooth();
    const auto system = std::make_shared<const Matrix>(scaledSystem());
    if (!(isDirect_ ? factorise(system) : krylov_.compute(*system).info() == Eigen::Success)) {
      return HUGE_VAL;
    }
    const Vector corrections = solveFor(imbalances());
    if (!corrections.allFinite()) {
      return HUGE_VAL;
    }
    const Precise scales = weights_;
    for (int state = 0; state < size_; ++state) {
      weights_[state] *= std::max(std::abs(1.0L + corrections[state]), 1e-16L);
    }
    return corrections.cwiseAbs().maxCoeff() < 0.5 ? bound(scales) : HUGE_VAL;
  }

  bool factorise(const std::shared_ptr<const Matrix>& system) {
    ++iterations_;
    return runUnlessStopped([lu = lu_, system] { lu->compute(*system); }, system->nonZeros(),
                            task_.stop) &&
           lu_->info() == Eigen::Success;
  }

  /// Gauss-Seidel sweeps restore weights that a correction has cancelled to noise.
  void smooth() {
    for (int pass = 0; pass < 2; ++pass) {
      for (int state = 0; state < size_; ++state) {
        weights_[state] = balanced(weights_, state);
      }
      for (int state = size_; state-- > 0;) {
        weights_[state] = balanced(weights_, state);
      }
    }
    const long double largest = std::ranges::max(weights_);
    for (int state = 0; state < size_; ++state) {
      weights_[state] = std::max(weights_[state] / largest, 1e-4000L);
    }
    for (int state = 0; state < size_; ++state) {
      if (weights_[state] * leaving_[state] > 2 * weights_[held_] * leaving_[held_]) {
        held_ = state;
      }
    }
  }

  Matrix scaledSystem() const {
    std::vector<Eigen::Triplet<double>> entries;
    entries.reserve(incoming_.entries() + incoming_.size());
    for (int state = 0; state < size_; ++state) {
      entries.emplace_back(state, state, 1);
      const long double outflow = weights_[state] * leaving_[state];
      incoming_.forEachInRow(state, [&](StateId source, double rate) {
        const auto from = static_cast<int>(source);
        if (state != held_ && from != held_) {
          entries.emplace_back(state, from, static_cast<double>(-weights_[from] * rate / outflow));
        }
      });
    }
    Matrix system(size_, size_);
    system.setFromTriplets(entries.begin(), entries.end());
    return system;
  }

  Vector imbalances() const {
    Vector values(size_);
    for (int state = 0; state < size_; ++state) {
      values[state] = static_cast<double>(balanced(weights_, state) / weights_[state] - 1);
    }
    values[held_] = 0;
    return values;
  }

  Vector solveFor(const Vector& right) {
    if (isDirect_) {
      return lu_->solve(right);
    }
    // In stretches, between which Stop is heard.
    Vector solution = Vector::Zero(size_);
    for (int stretch = 0; stretch < 5 && iterationsLeft() > 0 && !task_.stop.stop_requested();
         ++stretch) {
      const std::uint64_t most = std::min<std::uint64_t>(100, iterationsLeft());
      krylov_.setMaxIterations(static_cast<Eigen::Index>(most));
      solution = krylov_.solveWithGuess(right, Vector(solution));
      iterations_ += std::clamp<std::uint64_t>(krylov_.iterations(), 1, most);
      if (krylov_.info() == Eigen::Success) {
        break;
      }
    }
    return solution;
  }

  /// The inverse of an M-matrix is not negative. So any vector that the matrix maps to at least the
  /// imbalances is at least the errors, however roughly that vector was found.
  double bound(Precise cover) {
    const Vector solution = solveFor(Vector::Ones(size_));
    for (int state = 0; state < size_; ++state) {
      cover[state] *= state == held_ ? 0 : solution[state];
    }
    const long double rounding = LDBL_EPSILON * (terms_ + 2);
    const Vector imbalance = imbalances();
    long double factor = 0;
    long double largest = 0;
    for (int state = 0; state < size_; ++state) {
      if (state == held_) {
        continue;
      }
      const long double surplus = cover[state] * (1 - rounding) - balanced(cover, state);
      if (!(surplus > 0 && cover[state] > 0)) {
        return HUGE_VAL;
      }
      factor =
          std::max(factor, (std::abs(imbalance[state]) + rounding) * weights_[state] / surplus);
      largest = std::max(largest, cover[state] / weights_[state]);
    }
    const auto error = static_cast<double>(factor * largest);
    return error < 0.5 ? 2 * error / (1 - error) + 4 * DBL_EPSILON : HUGE_VAL;
  }

  std::vector<double> distribution() const {
    const long double total = std::accumulate(weights_.begin(), weights_.end(), 0.0L);
    return transformed(
        weights_, [&](const long double weight) { return static_cast<double>(weight / total); });
  }

  SparseMatrix incoming_;
  const LinearTask& task_;
  bool isDirect_;
  int size_;
  Precise leaving_;
  Precise weights_;
  std::size_t terms_ = 0;  // The most that any balance equation has.
  int held_ = 0;
  std::uint64_t iterations_ = 0;
  std::shared_ptr<Lu> lu_ = std::make_shared<Lu>();
  Eigen::BiCGSTAB<Matrix, SymmetricSweep> krylov_;
};

}  // namespace

Weights solveByLu(const SparseMatrix& rates, const std::vector<StateId>& order,
                  const LinearTask& task) {
  std::vector<StateId> steps(order.size());
  Weights weights = Refinement(restricted(rates, order, steps), LinearMethod::Lu, task).solve();
  std::vector<double> values(order.size());
  for (std::size_t state = 0; state < values.size(); ++state) {
    values[state] = weights.values[steps[state]];
  }
  weights.values = std::move(values);
  return weights;
}

Weights solveByKrylov(const SparseMatrix& rates, const LinearTask& task) {
  return Refinement(rates, LinearMethod::Krylov, task).solve();
}

}  // namespace sojourn::markov
