#pragma once

#include <algorithm>
#include <optional>

#include "core/engine/execution_policy.h"
#include "core/random/effort_function.h"
#include "solvers/simulation/trajectory/moment.h"

namespace sojourn {

void transfer(Archive& archive, Distribution& distribution);

/// When a delay that is drawn now ends, if it ever does.
std::optional<Moment> endOfDelay(const Moment& now, double delay, bool isAtom);

/// What an action remembers of its task under the execution policy of Deavours and Sanders (2001):
/// its start, its delay and effort functions, the worker effort and the minimum task effort.
class Work {
 public:
  struct Efforts {
    double worker = 0;
    double minimum = 0;
  };

  /// Takes up the task, and says when it will be done. Functions that were discarded are evaluated.
  std::optional<Moment> start(Engine& engine, const ActionInstance& action, RandomStream& random,
                              const Moment& now);
  /// Adds the effort made since the start. `wasDue` says that it lost a tie at this very moment.
  void stop(const Moment& now, bool wasDue);
  /// Forgets what the policy does not keep.
  void discard(const ExecutionPolicy& policy);
  void clear() { discard({}); }

  /// For a task that has just been taken up.
  void setRemaining(double time) { drawn_ = timeDone() + time; }
  /// Before the latest start.
  double timeDone() const { return std::max(worker_.time, 0.0); }

  /// As they would be if it stopped now.
  Efforts efforts(const Moment& now, bool running) const;
  const Distribution& delay() const { return idle_ ? next_.delay : current_.delay; }

  void transfer(Archive& archive);

 private:
  struct Functions {
    Distribution delay;
    Distribution effort;
  };

  // An effort, kept as the least time in which the current effort function reaches it, so that
  // nothing need be inverted or rounded until the functions change.
  struct Mark {
    double time = -1;             // Negative for an effort of 0.
    std::optional<double> level;  // Where it was made under other functions.
  };

  void evaluateFunctions(Engine& engine, const ActionInstance& action);
  EffortFunction effortOf(const Functions& functions) const;
  double levelOf(const Mark& mark) const;
  Mark markAfter(double time, double slack) const;
  double draw(RandomStream& random) const;

  Functions current_;
  Functions next_;
  Mark worker_;
  Mark minimum_;
  Moment start_;
  double drawn_ = 0;
  double drawnBeyond_ = 0;  // If above 0, `drawn_` is a fair draw given that it exceeds this.
  double slack_ = 0;        // How far rounding may have moved the marks' times.
  bool hasOwnEffort_ = false;
  bool keepsFunctions_ = false;
  bool idle_ = false;  // The delay is exponential(0), which makes no effort and measures none.
};

}  // namespace sojourn
