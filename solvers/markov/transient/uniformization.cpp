#include <algorithm>
#include <list>
#include <utility>
#include <vector>

#include "solvers/markov/transient/methods.h"
#include "solvers/markov/transient/step_weights.h"
#include "solvers/markov/transient/uniformized_walk.h"

namespace sojourn::markov::transient {
namespace {

/// Steady-state detection with a proof. If a step multiplied the probability of every state that
/// has a way out by one factor, to within a relative `drift`, then so will every later step,
/// because the matrix has no negative entry. The error after k more steps is thus at most k times
/// the drift, and a slow leak cannot pass for rest. A factor below 1 covers chains that drain into
/// absorbing states.
struct SettledShape {
  /// Judges the walk's last step. What moved by more than `band`, relatively, counts as stray.
  SettledShape(const RateOperator& matrix, const UniformizedWalk& walk, const Classes& classes,
               double rate, double band)
      : moving(classes.size()), absorbed(classes.size()), inflow(classes.size()) {
    const std::vector<double>& before = walk.before();
    std::size_t end = before.size();
    while (end > 1 && before[end - 1] == 0) {
      --end;
    }
    end = matrix.reachOf(end - 1);
    long double allMoving = 0;
    long double allInflow = 0;
    for (std::size_t state = 0; state < end; ++state) {
      const std::uint32_t group = classes.ofState[state];
      if (matrix.exits[state] > 0) {
        moving[group] += before[state];
        allMoving += before[state];
        continue;
      }
      absorbed[group] += before[state];
      matrix.forEachInto(static_cast<StateId>(state), [&](StateId from, double value) {
        inflow[group] += value * before[from] / rate;
        allInflow += value * before[from] / rate;
      });
    }
    leak = allMoving > 0 ? static_cast<double>(allInflow / allMoving) : 0;
    for (std::size_t state = 0; state < end; ++state) {
      if (matrix.exits[state] == 0) {
        continue;
      }
      const double expected = before[state] - leak * before[state];
      const double change =
          std::abs((state < walk.now().size() ? walk.now()[state] : 0) - expected);
      if (change > band * expected) {
        stray += change;
      } else if (change > 0) {
        drift = std::max(drift, change / expected);
      }
    }
  }

  /// Adds to `mass` what the steps with these sums contribute, the last one's start being the
  /// first.
  void extend(std::vector<double>& mass, const StepWeights::Sums& sums) const {
    mass.resize(moving.size());
    for (std::size_t group = 0; group < mass.size(); ++group) {
      mass[group] +=
          moving[group] * sums.kept + absorbed[group] * sums.all + inflow[group] * sums.drained;
    }
  }

  double leak = 0;   ///< The share that is absorbed at each step.
  double drift = 0;  ///< The relative error of each step.
  double stray = 0;  ///< Its absolute error.
  std::vector<double> moving;
  std::vector<double> absorbed;
  std::vector<double> inflow;
};

/// Counts the steps of adaptive uniformisation (van Moorsel and Sanders 1994), each of which has a
/// rate of its own. This birth process is itself uniformised, at the fastest rate, so that its
/// weights need no subtraction.
class BirthProcess {
 public:
  BirthProcess(double fastest, std::uint64_t lastTick)
      : fastest_(fastest), present_(lastTick + 1) {}

  /// Moves on to the next step, the first at first, and gives the rate at which it ends.
  void advance(double rate) {
    const double staying = (fastest_ - rate) / fastest_;
    double next = leaving_ == 0 ? 1 : 0;
    for (double& probability : present_) {
      const double earlier = std::exchange(probability, next < flushedBelow ? 0 : next);
      next = probability * staying + earlier * leaving_;
    }
    leaving_ = rate / fastest_;
  }

  /// As StepWeights::at and ::beyond for the present step, given those of the fastest rate.
  double weight(StepWeights& ticks) const {
    double sum = 0;
    for (std::uint64_t tick = ticks.first(); tick <= ticks.last(); ++tick) {
      sum += present_[tick] > 0 ? present_[tick] * ticks.at(tick) : 0;
    }
    return sum;
  }

  double beyond(StepWeights& ticks) const {
    double sum = 0;
    for (std::uint64_t tick = 0; tick <= ticks.last(); ++tick) {
      sum += present_[tick] > 0 ? present_[tick] * ticks.beyond(tick) : 0;
    }
    return sum * leaving_;
  }

  double work() const { return static_cast<double>(present_.size()); }

 private:
  double fastest_;
  double leaving_ = 0;
  std::vector<double> present_;  // The probability of being at the present step after each tick.
};

// Every state keeps some probability at each step, so a periodic chain settles too.
constexpr double rateMargin = 1.02;

struct Tally {
  Watch* watch;
  StepWeights weights;
  std::vector<double> mass;
  double nextOffer = 0;  // When the probability of more steps has fallen to this.
  double beyond = 1;
};

class Pass {
 public:
  Pass(const Process& process, const RateOperator& matrix, const Watches& watches, bool adaptive,
       double negligible, Effort& effort)
      : process_(process),
        matrix_(matrix),
        effort_(effort),
        walk_(matrix, process.start, effort.job().workers, negligible),
        horizon_(horizonOf(watches)),
        fastest_(std::max(rateMargin * matrix.fastest, 1e-3 / horizon_)),
        rate_(adaptive ? 1e-3 / horizon_ : fastest_) {
    for (Watch* watch : watches) {
      open_.push_back({watch, StepWeights(*watch, fastest_), {}, std::min(effort.target(), 1e-3)});
    }
    if (adaptive) {
      births_.emplace(fastest_, PoissonWeights::latest(fastest_ * horizon_));
    }
  }

  void run() {
    const double expected = horizon_ + (6 * std::sqrt(fastest_ * horizon_) + 10) / fastest_;
    double elapsed = 0;
    for (std::uint64_t nextLook = 16;; ++steps_) {
      if (births_) {
        adaptRate();
      }
      collect();
      const double weighing =
          births_ ? births_->work() * static_cast<double>(4 + 4 * open_.size()) : 0;
      if (open_.empty() || !effort_.step(walk_.work() + weighing, elapsed / expected)) {
        break;
      }
      walk_.step(rate_);
      elapsed += 1 / rate_;
      if (!births_ && steps_ == nextLook) {
        nextLook += nextLook / 4;
        lookForSteadyState();
      }
    }
    for (Tally& tally : open_) {
      if (tally.beyond < 0.5) {
        offer(tally);
      }
    }
  }

  bool detected() const { return detected_; }
  double dropped() const { return walk_.dropped(); }

 private:
  void adaptRate() {
    for (; rated_ < walk_.now().size(); ++rated_) {
      rate_ = std::max(rate_, rateMargin * matrix_.exits[rated_]);
    }
    births_->advance(rate_);
  }

  void collect() {
    bool gathered = false;
    for (Tally& tally : open_) {
      const double weight = births_ ? births_->weight(tally.weights) : tally.weights.at(steps_);
      tally.beyond = births_ ? births_->beyond(tally.weights) : tally.weights.beyond(steps_);
      if (weight == 0) {
        continue;
      }
      if (!std::exchange(gathered, true)) {
        process_.classes.gather(walk_.now(), byClass_, effort_.job().workers);
      }
      tally.mass.resize(byClass_.size());
      for (std::size_t group = 0; group < byClass_.size(); ++group) {
        tally.mass[group] += weight * byClass_[group];
      }
    }
    open_.remove_if([&](Tally& tally) { return tally.beyond <= tally.nextOffer && offer(tally); });
  }

  double rounding(const Watch& watch) const {
    const double steps = std::max(static_cast<double>(steps_), fastest_ * watch.to);
    return roundoff * (2 * steps + 16 + std::sqrt(static_cast<double>(matrix_.size())));
  }

  // Returns whether further steps are of no use.
  bool offer(Tally& tally) {
    Watch& watch = *tally.watch;
    const double missing = walk_.dropped() + lostToUnderflow;
    tally.mass.resize(process_.classes.size());
    tally.nextOffer = tally.beyond / 30;
    const double error = watch.offer(
        Occupancy::within(tally.mass, rounding(watch), (tally.beyond + missing) * watch.total()));
    return error <= std::max(effort_.target(), 2 * rounding(watch)) || tally.beyond <= missing;
  }

  void lookForSteadyState() {
    const auto left = static_cast<double>(PoissonWeights::latest(fastest_ * horizon_));
    if (fastest_ * horizon_ < 1.5 * static_cast<double>(steps_)) {
      return;
    }
    const double band = std::max(effort_.target() / (4 * left), 8 * roundoff);
    const SettledShape shape(matrix_, walk_, process_.classes, rate_, band);
    if (shape.stray * left <= effort_.target()) {
      open_.remove_if([&](const Tally& tally) { return extrapolate(tally, shape); });
    }
  }

  bool extrapolate(const Tally& tally, const SettledShape& shape) {
    if (effort_.job().stop.stop_requested()) {
      return false;
    }
    Watch& watch = *tally.watch;
    StepWeights weights(watch, fastest_);
    std::vector<double> mass = tally.mass;
    // The shape is that of the step already collected, so the sums move on by one.
    const StepWeights::Sums next = weights.sumsFrom(steps_ + 1, shape.leak);
    shape.extend(
        mass, {next.all, next.kept * (1 - shape.leak), next.all + next.drained * (1 - shape.leak)});
    const auto left = static_cast<double>(weights.last());
    const double stray = lostToUnderflow + (walk_.dropped() + 2 * shape.stray) * left;
    const double error = watch.offer(Occupancy::within(
        std::move(mass), rounding(watch) + std::expm1(shape.drift * left), stray * watch.total()));
    // Where what was dropped is in the way, only a finer pass can help.
    const bool atBest =
        shape.stray <= walk_.dropped() && (walk_.dropped() > 0 || shape.drift <= 8 * roundoff);
    const bool done = atBest || error <= std::max(effort_.target(), 8 * rounding(watch));
    detected_ |= done;
    return done;
  }

  const Process& process_;
  const RateOperator& matrix_;
  Effort& effort_;
  UniformizedWalk walk_;
  double horizon_;
  double fastest_;
  double rate_;
  std::size_t rated_ = 0;
  std::optional<BirthProcess> births_;
  std::list<Tally> open_;
  std::vector<double> byClass_;
  std::uint64_t steps_ = 0;
  bool detected_ = false;
};

}  // namespace

// Most states of a dependability model are far too unlikely to matter. A pass leaves them out and
// counts what it lost; only a result so small that this shows needs a finer one.
bool uniformize(const Process& process, const RateOperator& matrix, const Watches& watches,
                bool adaptive, Effort& effort) {
  Watches open = watches;
  bool detected = false;
  for (const double negligible : {1e-32, 1e-90, flushedBelow}) {
    if (negligible > flushedBelow && matrix.size() < 1000) {
      continue;
    }
    Pass pass(process, matrix, open, adaptive, negligible, effort);
    pass.run();
    detected |= pass.detected();
    std::erase_if(open, [&](const Watch* watch) { return watch->error <= effort.job().precision; });
    if (open.empty() || pass.dropped() == 0 || !effort.reason().empty()) {
      break;
    }
  }
  return detected;
}

}  // namespace sojourn::markov::transient
