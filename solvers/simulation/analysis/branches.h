#pragma once

#include <optional>
#include <span>
#include <string>
#include <vector>

#include "solvers/simulation/analysis/influence.h"

namespace sojourn {

/// The branches of a model's rewards, and a copy of their code in which an Interpreter::Observer
/// can see which are taken, or take another.
struct Branches {
  /// A point in the code with a few outcomes, each of which is a branch.
  struct Fork {
    enum class Kind : std::uint8_t {
      Condition,  ///< False, or true.
      Product,    ///< It has one branch: not being 0.
      Index,      ///< Into a table of numbers.
      Switch,     ///< Its cases, and leaving it if it has no default.
    };

    Kind kind = Kind::Condition;
    std::uint32_t firstBranch = 0;
    std::uint32_t branches = 0;
    /// It only chooses between constants. Otherwise, what it leads to may read the marking, and a
    /// cost such as `Failed - 3` may be negative only in a trial.
    bool signIsKnown = false;
    bool mustBePositive = false;  ///< Of a product in a maximum, which cuts off the rest.
    const Node* code = nullptr;
    std::uint32_t frame = 0;
    std::optional<std::uint32_t> slotRead;  ///< Any one that bears on it.
    std::vector<std::uint32_t> writers;     ///< The roles that can change its outcome.
  };

  /// A reward's rate, a term of a sum in that, or an impulse.
  struct Subject {
    enum class Kind : std::uint8_t { Rate, Term, Impulse };

    Kind kind = Kind::Rate;
    std::uint32_t reward = 0;
    std::uint32_t sum = 0;  ///< Of a term.
    RoutineId original = 0;
    RoutineId copy = 0;
    std::vector<Host> hosts;  ///< The first few.
    std::uint32_t firstFork = 0;
    std::uint32_t endFork = 0;
    /// The loads and sums that decide its value, if they are few and always the same.
    std::optional<std::vector<const Node*>> inputs;
  };

  /// What a site of the copy stands for. Site 1 stands for nothing.
  struct Mark {
    std::uint32_t fork = 0;
    bool isFactor = false;
  };
  static constexpr SiteId firstMark = 2;
  static constexpr std::uint32_t noSubject = UINT32_MAX;

  Branches() = default;
  Branches(const Instance& instance, const Roles& roles, const Influence& influence,
           const std::vector<bool>& watchedRewards);

  std::span<const Subject> subjectsOf(std::uint32_t reward) const;

  /// Such as "'Failed >= 4' was never true".
  static std::string describeUntaken(const Instance& instance, const Fork& fork,
                                     std::uint32_t outcome, bool wasSeldomTaken);

  Program program;
  std::vector<Subject> subjects;  ///< Reward after reward. A rate comes before its terms.
  std::vector<std::uint32_t> subjectOfRoutine;
  std::vector<Fork> forks;
  std::vector<Mark> marks;
  std::uint32_t count = 0;
};

}  // namespace sojourn
