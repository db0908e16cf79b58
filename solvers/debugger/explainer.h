#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <vector>

#include "core/engine/read_set.h"
#include "core/model/enabling_conditions.h"
#include "solvers/debugger/predicate_parts.h"
#include "solvers/simulation/stepper.h"

namespace sojourn::debugger {

/// A name or a small expression, and its value in the marking.
struct Reading {
  std::string name;
  std::string value;
  bool operator==(const Reading&) const = default;
};

/// One thing that an action needs, or a part of one, as it stands in a marking.
struct Check {
  enum class Kind {
    Condition,  ///< Of the kind `condition`.
    Operand,    ///< Of an `&&` or an `||`.
    Branch,     ///< A test among a predicate's statements, which may well be false.
    Member,     ///< Of a synchronised action.
    Way,        ///< One of several, any of which would do.
  };
  enum class Truth { Holds, Fails, Unknown };

  Kind kind = Kind::Condition;
  EnablingCondition::Kind condition = EnablingCondition::Kind::Predicate;
  Truth truth = Truth::Unknown;
  std::uint32_t instance = 0;
  std::string subject;
  std::string code;
  KeyPath path;
  std::optional<SourceRange> range;
  std::vector<Reading> readings;       ///< Of an arc: its place, then its multiplicity.
  std::vector<std::string> variables;  ///< Those of the instance that it names.
  std::string error;                   ///< Why its truth is not known.
  std::vector<Check> parts;
};

/// Why an action can fire in a marking, or cannot.
struct Explanation {
  enum class Verdict {
    CanFire,
    NotEnabled,
    NotChosen,           ///< By its group.
    InstantaneousFirst,  ///< Those are its `rivals`.
    Outranked,           ///< Likewise.
    NoWeight,
    NoRate,
    NeverDue,
    Faulty,  ///< Code that would decide it fails.
  };

  /// What a case that can be chosen would do.
  struct Effect {
    std::size_t chosenCase = 0;
    std::vector<std::string> changes;
    Diagnostics errors;
  };

  Verdict verdict = Verdict::CanFire;
  std::vector<std::size_t> rivals;
  double rank = 0;
  double rivalRank = 0;
  std::vector<Check> checks;
  std::vector<Effect> effects;  ///< If it is enabled.
};

/// The innermost check that is to blame, first among its kind; null if none fails.
const Check* firstFailure(const std::vector<Check>& checks);

/// Who else has a variable, and who changes it.
struct VariableReport {
  std::string value;
  bool computed = false;
  std::vector<std::string> sharedWith;  ///< Its other names, in other models: "model.variable".
  bool sharedByReplicas = false;
  bool ownInEachReplica = false;
  std::vector<Reading> namesakes;    ///< Variables of other models with its name, but not shared.
  std::vector<std::string> writers;  ///< The activities that may change it: "model.activity".
  std::optional<std::size_t> lastChange;  ///< In the history, before the position.
};

/// Answers "why is this not enabled?" for a stepper of the subject.
class Explainer {
 public:
  explicit Explainer(const Subject& subject);

  /// `states` are the stepper's actions.
  Explanation explain(const Stepper& stepper, const std::vector<Stepper::ActionState>& states,
                      std::size_t action);

  /// Nothing if the instance has no such variable.
  std::optional<VariableReport> report(const Stepper& stepper, std::uint32_t instance,
                                       const std::string& name);

 private:
  struct Compiled {
    EnablingCondition written;
    Term holds;
    std::optional<Term> multiplicity;
    std::optional<PredicatePart> whole;
  };
  using Ways = std::vector<std::vector<Compiled>>;

  void compileConditions(ModelLowering& lowering);
  std::vector<Check> checksOf(const ActionInstance& action);
  Check check(const Compiled& compiled, std::uint32_t instance);
  void describe(const PredicatePart& part, Check& into);
  void decide(const Term& term, Check& into);
  void judge(const std::vector<Stepper::ActionState>& states, std::size_t action,
             Explanation& into);
  std::vector<Explanation::Effect> effectsOf(const ActionInstance& action);
  std::vector<std::string> writersOf(const std::set<std::uint32_t>& slots, std::uint32_t instance);

  std::map<std::pair<std::uint32_t, std::string>, Ways> ways_;  // By component and action.
  Probe probe_;
  std::vector<std::vector<SlotRange>> writes_;  // Of each action, once asked for.
};

}  // namespace sojourn::debugger
