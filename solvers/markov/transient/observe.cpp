#include "solvers/markov/transient/observe.h"

#include <algorithm>
#include <numeric>

#include <fmt/format.h>

#include "solvers/markov/transient/methods.h"
#include "solvers/markov/transient/options.h"
#include "solvers/statespace/rate_operator.h"

namespace sojourn::markov::transient {
namespace {

// Work is counted in matrix entries visited, of which a core does about 1e9 a second.
constexpr double briefWork = 2e9;
constexpr double longestWork = 3e12;
constexpr double implicitPace = 3;  // The time that an entry takes there, against a plain product.

class Observation {
 public:
  Observation(const Job& job, const Process& process, Watches watches, MethodLog& log)
      : job_(job),
        process_(process),
        matrix_(process.rates),
        open_(std::move(watches)),
        log_(log) {}

  std::string run() {
    if (!std::isfinite(jumps())) {
      return "rate × time is too large a number";
    }
    if (option::transientMethod.of(job_.options) == TransientMethod::Auto) {
      choose();
    } else {
      obey(option::transientMethod.of(job_.options));
    }
    return reason_;
  }

 private:
  double jumps() const { return matrix_.fastest * horizonOf(open_); }
  double states() const { return static_cast<double>(matrix_.size()); }
  double productWork() const {
    return static_cast<double>(process_.rates.entries()) + 2 * states();
  }

  double cost(TransientMethod method) const {
    if (method == TransientMethod::Squaring) {
      return matrix_.size() > mostSquaredStates
                 ? HUGE_VAL
                 : states() *
                       (170 * productWork() + std::log2(2 + jumps()) * states() * states() / 5);
    }
    if (method == TransientMethod::Implicit) {
      return implicitPace * 4000 * std::log2(16 + jumps()) * (productWork() + 100);
    }
    return jumps() > mostUniformizedSteps
               ? HUGE_VAL
               : std::min(foreseenWalk_,
                          (jumps() + 6 * std::sqrt(jumps()) + 20) * (productWork() + 50));
  }

  // Its weights cost about as much at each step as there are plain steps in all.
  bool adaptivePays() const {
    const auto near = matrix_.exits.begin() + static_cast<std::ptrdiff_t>(matrix_.size() / 100 + 1);
    return 40 * (jumps() + 300) * static_cast<double>(open_.size() + 1) < productWork() &&
           4 * *std::max_element(matrix_.exits.begin(), near) < matrix_.fastest;
  }

  void choose() {
    using enum TransientMethod;
    std::vector<TransientMethod> methods{Uniformization, Squaring, Implicit};
    const auto byCost = [&](TransientMethod method) { return cost(method); };
    std::ranges::stable_sort(methods, {}, byCost);
    if (methods[0] != Uniformization && cost(methods[0]) > briefWork / 20) {
      // Few states may matter, or they may settle soon, and then it is far cheaper than it looks.
      attempt(Uniformization, cost(methods[0]) / 150);
      std::ranges::stable_sort(methods, {}, byCost);
    }
    double affordable = HUGE_VAL;
    bool completed = false;
    for (const TransientMethod method : methods) {
      if (open_.empty() || job_.stop.stop_requested() || cost(method) >= affordable) {
        continue;
      }
      const double expected = cost(method);
      // The cost of implicit steps is a guess, so they get no longer than the sure way would take.
      const bool hasRival = method == Implicit && expected < cost(Uniformization) &&
                            cost(Uniformization) < longestWork;
      attempt(method == Uniformization && adaptivePays() ? Adaptive : method,
              hasRival ? std::max(briefWork, cost(Uniformization) / implicitPace) : HUGE_VAL);
      // What a method that ran to its end leaves imprecise is seldom worth much more work.
      completed |= reason_.empty();
      affordable = completed ? std::max(briefWork, 10 * expected) : longestWork;
    }
    if (completed && !job_.stop.stop_requested()) {
      reason_.clear();
    }
  }

  void obey(TransientMethod method) {
    using enum TransientMethod;
    if (method == Squaring && matrix_.size() > mostSquaredStates) {
      throw ModelError(
          fmt::format("squaring takes at most {} states, and this needs {}; choose the "
                      "transient method 'auto' or 'implicit'",
                      mostSquaredStates, matrix_.size()),
          {});
    }
    if ((method == Uniformization || method == Adaptive) && jumps() > mostUniformizedSteps) {
      throw ModelError(fmt::format("uniformisation would take {:.1e} steps; choose the transient "
                                   "method 'auto', 'squaring' or 'implicit'",
                                   jumps()),
                       {});
    }
    if (method != Adaptive) {
      attempt(method, HUGE_VAL);
    } else if (jumps() > mostAdaptiveTicks ||
               !attempt(Adaptive, briefWork + 3 * cost(Uniformization))) {
      log_.add("too many steps for adaptive uniformisation");
      attempt(Uniformization, HUGE_VAL);
    }
  }

  // Returns whether the budget was enough.
  bool attempt(TransientMethod method, double budget) {
    Effort effort(job_, budget);
    const std::string name = apply(method, effort);
    reason_ = effort.reason();
    if (method == TransientMethod::Uniformization && effort.overBudget() && effort.fraction() > 0) {
      // Later steps reach more states than the first did.
      foreseenWalk_ = 4 * effort.work() / effort.fraction();
    }
    const auto served =
        std::erase_if(open_, [&](const Watch* watch) { return watch->error <= job_.precision; });
    if (served > 0 || (budget == HUGE_VAL && !named_)) {
      named_ = true;
      log_.add(name);
    }
    return !effort.overBudget();
  }

  std::string apply(TransientMethod method, Effort& effort) {
    if (method == TransientMethod::Squaring) {
      square(process_, matrix_, open_, effort);
      return "scaling and squaring";
    }
    if (method == TransientMethod::Implicit) {
      stepImplicitly(process_, matrix_.fastest, open_, effort);
      return "implicit steps with extrapolation";
    }
    Watches near = open_;
    std::erase_if(near, [&](const Watch* watch) {
      return matrix_.fastest * watch->to > mostUniformizedSteps;
    });
    const bool adaptive = method == TransientMethod::Adaptive;
    if (!near.empty() && uniformize(process_, matrix_, near, adaptive, effort)) {
      return "uniformisation with steady-state detection";
    }
    return adaptive ? "adaptive uniformisation" : "uniformisation";
  }

  const Job& job_;
  const Process& process_;
  StoredRates matrix_;
  Watches open_;
  MethodLog& log_;
  std::string reason_;
  double foreseenWalk_ = HUGE_VAL;
  bool named_ = false;
};

}  // namespace

std::string observe(const Job& job, const Process& process, std::vector<Watch>& watches,
                    MethodLog& log) {
  Watches open;
  for (Watch& watch : watches) {
    if (watch.to > 0 && watch.total() > 0) {
      open.push_back(&watch);
      continue;
    }
    std::vector<double> mass(process.classes.size());
    if (!watch.cumulative) {
      process.classes.gather(process.start, mass, job.workers);
    }
    watch.offer(Occupancy::within(std::move(mass), roundoff, 0));
  }
  return open.empty() ? "" : Observation(job, process, open, log).run();
}

std::optional<Occupancy> distributionAt(const Job& job, double time, MethodLog& log,
                                        std::string& reason) {
  std::optional<Occupancy> best;
  double least = HUGE_VAL;
  // What will be made of it may be tiny, so hardly anything may stray.
  const auto keep = [&](const Occupancy& occupancy) {
    const double error = std::accumulate(occupancy.errors.begin(), occupancy.errors.end(), 0.0) +
                         occupancy.stray * 1e240;
    if (error < least) {
      least = error;
      best = occupancy;
    }
    return error;
  };
  std::vector<Watch> watches{{time, time, false, keep}};
  reason = observe(job, {job.chain.rates, startOf(job.chain), Classes::oneEach(job.chain.size())},
                   watches, log);
  return best;
}

}  // namespace sojourn::markov::transient
