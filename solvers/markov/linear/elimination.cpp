#include "solvers/markov/linear/elimination.h"

#include <cfenv>
#include <cfloat>
#include <numeric>
#include <type_traits>

#include "solvers/markov/linear/front.h"
#include "solvers/markov/linear/wide_number.h"

namespace sojourn::markov {
namespace {

/// The multifrontal method: steps that bear on the same later steps are taken together in one
/// dense front, which hands the rates that it adds to its parent's front.
template <typename Number>
class Elimination {
 public:
  Elimination(const SparseMatrix& rates, const SparseMatrix& incoming, const EliminationPlan& plan,
              const LinearTask& task)
      : rates_(rates),
        incoming_(incoming),
        plan_(plan),
        task_(task),
        steps_(stepsOf(plan.states)),
        slots_(rates.size()) {
    columns_.reserve(static_cast<std::size_t>(plan.cost.entries) + rates.size());
  }

  /// Nothing on Stop, or if `Number` lacks the range.
  std::optional<std::vector<double>> solve() {
    std::feclearexcept(outOfRange);
    for (StateId first = 0, last = 0; first < rates_.size(); first = last) {
      last = endOfFront(first);
      assemble(first, last);
      if (!eliminate(first, last)) {
        return std::nullopt;
      }
      keep(last - first);
    }
    return distribution(substituteBack());
  }

 private:
  static constexpr int outOfRange = FE_UNDERFLOW | FE_OVERFLOW;
  static constexpr std::size_t panel = 32;  // So many rows stay in the cache.

  struct Remainder {
    std::vector<StateId> members;
    std::vector<Number> rates;
  };

  struct Shape {
    std::uint32_t pivots = 0;
    std::uint32_t size = 0;
  };

  StateId endOfFront(StateId first) const {
    StateId last = first + 1;
    while (plan_.parents[last - 1] == last &&
           plan_.neighbours[last - 1] == plan_.neighbours[last] + 1) {
      ++last;
    }
    return last;
  }

  /// Calls `visit(from, to, rate)` for the transitions that no earlier step has taken.
  template <typename Visit>
  void forEachTransition(StateId first, StateId last, const Visit& visit) const {
    for (StateId step = first; step < last; ++step) {
      rates_.forEachInRow(plan_.states[step], [&](StateId to, double rate) {
        if (steps_[to] > step) {
          visit(step, steps_[to], rate);
        }
      });
      incoming_.forEachInRow(plan_.states[step], [&](StateId from, double rate) {
        if (steps_[from] > step) {
          visit(steps_[from], step, rate);
        }
      });
    }
  }

  void findMembers(StateId first, StateId last, std::size_t firstChild) {
    members_.clear();
    const auto include = [&](StateId step) {
      if (slots_[step] >= members_.size() || members_[slots_[step]] != step) {
        slots_[step] = members_.size();
        members_.push_back(step);
      }
    };
    include(first);
    forEachTransition(first, last,
                      [&](StateId from, StateId to, double) { include(std::max(from, to)); });
    for (std::size_t child = firstChild; child < pending_.size(); ++child) {
      std::ranges::for_each(pending_[child].members, include);
    }
    std::ranges::sort(members_);
    for (StateId slot = 0; slot < members_.size(); ++slot) {
      slots_[members_[slot]] = slot;
    }
  }

  void assemble(StateId first, StateId last) {
    std::size_t firstChild = pending_.size();
    while (firstChild > 0 && pending_[firstChild - 1].members.front() < last) {
      --firstChild;
    }
    findMembers(first, last, firstChild);
    front_.reset(members_.size());
    forEachTransition(first, last, [&](StateId from, StateId to, double rate) {
      front_.row(slots_[from])[slots_[to]] += Number(rate);
    });
    for (; pending_.size() > firstChild; pending_.pop_back()) {
      const Remainder& child = pending_.back();
      const Number* rate = child.rates.data();
      for (const StateId from : child.members) {
        Number* row = front_.row(slots_[from]);
        for (const StateId to : child.members) {
          row[slots_[to]] += *rate++;
        }
      }
    }
  }

  bool eliminate(StateId first, StateId last) {
    const std::size_t pivots = last - first;
    for (std::size_t pivot = 0; pivot < pivots; pivot += panel) {
      const std::size_t end = std::min(pivot + panel, pivots);
      front_.eliminate(pivot, end);
      work_ += static_cast<double>((end - pivot) * members_.size() * (members_.size() - end));
      if (work_ > nextReport_) {
        nextReport_ = work_ + 1e7;
        task_.report(first + end, std::min(1.0, work_ / plan_.cost.multiplications), std::nullopt);
      }
      if (task_.stop.stop_requested() ||
          (std::is_same_v<Number, double> && std::fetestexcept(outOfRange) != 0)) {
        return false;
      }
    }
    return true;
  }

  void keep(std::uint32_t pivots) {
    const auto size = static_cast<std::uint32_t>(members_.size());
    shapes_.push_back({pivots, size});
    appendAll(allMembers_, members_);
    for (std::size_t pivot = 0; pivot < pivots; ++pivot) {
      for (std::size_t row = pivot; row < size; ++row) {
        columns_.push_back(front_.row(row)[pivot]);
      }
    }
    if (pivots < size) {
      Remainder rest{{members_.begin() + pivots, members_.end()}, {}};
      rest.rates.reserve(rest.members.size() * rest.members.size());
      for (std::size_t row = pivots; row < size; ++row) {
        rest.rates.insert(rest.rates.end(), front_.row(row) + pivots, front_.row(row) + size);
      }
      pending_.push_back(std::move(rest));
    }
  }

  /// Each step's weight, where the last one's is 1.
  std::vector<WideNumber> substituteBack() const {
    std::vector<WideNumber> weights(rates_.size());
    const Number* column = columns_.data() + columns_.size();
    const StateId* members = allMembers_.data() + allMembers_.size();
    for (auto shape = shapes_.rbegin(); shape != shapes_.rend(); ++shape) {
      members -= shape->size;
      for (std::size_t pivot = shape->pivots; pivot-- > 0;) {
        const std::size_t length = shape->size - pivot;
        column -= length;
        WideNumber inflow;
        for (std::size_t below = 1; below < length; ++below) {
          inflow += weights[members[pivot + below]] * WideNumber(column[below]);
        }
        weights[members[pivot]] = length == 1 ? WideNumber(1) : inflow / WideNumber(column[0]);
      }
    }
    return weights;
  }

  std::vector<double> distribution(const std::vector<WideNumber>& weights) const {
    const WideNumber roughTotal = std::accumulate(weights.begin(), weights.end(), WideNumber());
    std::vector<double> values(weights.size());
    long double total = 0;
    for (std::size_t state = 0; state < values.size(); ++state) {
      values[state] = static_cast<double>(weights[steps_[state]] / roughTotal);
      total += values[state];
    }
    for (double& value : values) {
      value /= static_cast<double>(total);
    }
    return values;
  }

  const SparseMatrix& rates_;
  const SparseMatrix& incoming_;
  const EliminationPlan& plan_;
  const LinearTask& task_;
  std::vector<StateId> steps_;
  std::vector<StateId> slots_;  // Where each of `members_` is in the front.
  std::vector<StateId> members_;
  Front<Number> front_;
  std::vector<Remainder> pending_;
  std::vector<Shape> shapes_;
  std::vector<StateId> allMembers_;
  std::vector<Number> columns_;
  double work_ = 0;
  double nextReport_ = 0;
};

}  // namespace

std::optional<Weights> solveByElimination(const SparseMatrix& rates, const EliminationPlan& plan,
                                          Range range, const LinearTask& task) {
  const SparseMatrix incoming = rates.transposed();
  auto values = Elimination<double>(rates, incoming, plan, task).solve();
  if (!values && range == Range::Unlimited) {
    values = Elimination<WideNumber>(rates, incoming, plan, task).solve();
  }
  if (!values) {
    return task.stop.stop_requested() ? std::optional(unknownWeights(rates.size(), stoppedEarly))
                                      : std::nullopt;
  }
  // Without subtraction, rounding errors only add up along steps that build on each other.
  const double error = DBL_EPSILON * (8 + 2 * static_cast<double>(plan.height));
  return Weights{
      {error, DBL_MIN, {eliminationName}, error > task.tolerance ? limitedByRounding : ""},
      std::move(*values)};
}

}  // namespace sojourn::markov
