#pragma once

#include <deque>
#include <memory>
#include <optional>
#include <string>
#include <vector>

#include "solvers/debugger/probe.h"
#include "solvers/simulation/stepper.h"

namespace sojourn::debugger {

/// A reward at one position of a game.
struct RewardReading {
  std::string name;
  bool hasRate = false;
  bool awaitsFirstTime = false;
  std::optional<double> rate;       ///< Absent in a vanishing marking, which no reward sees.
  std::optional<double> earned;     ///< From rate and impulses, since RewardLedger::since().
  std::optional<double> firstTime;  ///< Once it has come. Infinite if `while` has ruled it out.
  Diagnostics errors;               ///< Why it cannot be compiled, or has failed by now.
};

/// What each reward of the subject's model has earned along a game. One that fails stops no other.
class RewardLedger {
 public:
  explicit RewardLedger(const Subject& subject);

  /// Takes in the events that it has not seen. Gives the errors of rewards that fail in them.
  Diagnostics follow(const Stepper& stepper);
  /// For when the events after so many, counted from time 0, are about to be replaced.
  void forgetAfter(std::uint64_t events);

  /// At the stepper's position, after `follow`.
  std::vector<RewardReading> readings(const Stepper& stepper) const;
  /// The marking in which a reward's code failed with this error, by the events before it.
  std::optional<std::uint64_t> markingOf(const Diagnostic& error) const;
  /// 0, unless the stepper had forgotten its beginning before this was made.
  double since() const { return since_; }

 private:
  struct Entry {
    double rate = 0;
    double earned = 0;
  };

  struct Account {
    std::deque<Entry> entries;             // One for each position.
    std::optional<std::uint64_t> decided;  // After how many events its first time was.
    double firstTime = 0;
    std::optional<std::uint64_t> failed;
    bool impulseFailed = false;
    Diagnostics errors;
  };

  void open(const Stepper::Event& event, double elapsed);
  void observe(double time, bool vanishing);
  template <typename Work>
  void attempt(std::size_t reward, const Work& work);

  std::vector<RewardReading> broken_;
  std::unique_ptr<Probe> probe_;
  std::vector<Account> accounts_;
  std::uint64_t first_ = 0;  // The number of events before the first entries,
  std::uint64_t end_ = 0;    // and before those that would come next.
  double since_ = 0;
  Diagnostics newErrors_;
};

}  // namespace sojourn::debugger
