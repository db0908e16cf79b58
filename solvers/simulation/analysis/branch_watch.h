#pragma once

#include <vector>

#include "core/engine/engine.h"
#include "solvers/simulation/analysis/branches.h"

namespace sojourn {

class Archive;

/// Which branches have been taken, and what the others would have done. It may be empty.
struct BranchRecord {
  struct Entry {
    std::uint64_t taken = 0;  ///< In so many of the records that were merged into this one.
    double rise = 0;          ///< The most that taking it would have added to the reward,
    double fall = 0;          ///< or taken away.
    double spread = 0;        ///< How far its subject's values lay apart while it was not taken.

    void merge(const Entry& other);
  };

  void merge(const BranchRecord& other);
  void transfer(Archive& archive);

  std::vector<Entry> branches;
  std::vector<Span> values;  ///< By subject, the least and greatest. Only a watch keeps them.
};

/// Follows the branches of rewards on an engine, and never changes that. Code that fails is passed
/// over: the engine reports it if it matters.
class BranchWatch : Interpreter::Observer {
 public:
  BranchWatch(const Branches& branches, Engine& engine);

  /// What is seen from now on goes into that record, or nowhere.
  void useRecord(std::optional<std::size_t> record);
  /// Ready to be merged.
  std::vector<BranchRecord> records() const;
  void forget();
  /// `forget` must come before reading.
  void transfer(Archive& archive);

  /// A routine of a reward has been run on the current marking.
  void see(RoutineId routine, Host host) {
    if (untaken_ != nullptr) {
      const std::uint32_t subject = branches_.subjectOfRoutine[routine];
      if (subject != Branches::noSubject && untaken_[subject] != 0) {
        examine(subject, host);
      }
    }
  }

  /// Sees a reward's rate and a few of its terms. The engine's sums must be up to date. With
  /// `tryOthers`, it also finds what the untaken branches would do here.
  void survey(std::uint32_t reward, bool tryOthers);

  /// The least and the greatest value of an impulse in the current marking, over its branches.
  Span valuesOfImpulse(RoutineId routine, Host host);

 private:
  struct Choice {
    std::uint32_t fork = 0;
    std::uint32_t outcome = 0;
    bool made = false;
  };

  Slot observe(const Node& node, Slot value) override;
  void countUntaken(std::size_t record);
  bool wasSeenBefore(std::uint32_t subject, Host host);
  void examine(std::uint32_t subject, Host host);
  void tryUntaken(std::uint32_t subject, Host host);
  Span tryBranch(std::uint32_t subject, Host host, std::vector<Choice> choices,
                 const std::vector<Choice>& known);
  std::optional<double> evaluate(std::uint32_t subject, Host host, std::vector<Choice> choices);
  std::optional<double> rewardAfter(std::uint32_t subject, double change);

  const Branches& branches_;
  Engine& engine_;
  std::vector<SumValue> changedSums_;
  Machine machine_;
  Interpreter interpreter_;
  std::vector<BranchRecord> records_;
  std::vector<std::vector<std::uint32_t>> untakenCounts_;  // By record and subject.
  std::size_t record_ = 0;
  std::uint32_t* untaken_ = nullptr;  // The counts of the record in use.
  std::vector<Choice> forced_;
  std::vector<Choice> path_;         // Of the latest evaluation.
  std::vector<std::uint64_t> seen_;  // Hashes of inputs that have nothing new to show.
  std::uint64_t epoch_ = 1;
  int trialsLeft_ = 0;
};

}  // namespace sojourn
