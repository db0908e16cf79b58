#pragma once

#include <map>
#include <memory>
#include <optional>
#include <set>
#include <string>

#include "core/language/compiler.h"
#include "core/model/model.h"

namespace sojourn {

/// How the models above treat one variable of a model. Its code is compiled to suit.
struct Treatment {
  bool scattered = false;
  std::optional<RoutineId> getter;
  std::optional<RoutineId> setter;
  std::string readOnlyBecause;
  bool shared = false;
  bool countsTokens = false;                           ///< It is shared with a plain place.
  auto operator<=>(const Treatment&) const = default;  // NOLINT(*-use-nullptr): misread
};

/// How the models above use a model.
struct Usage {
  std::map<std::string, Treatment, std::less<>> variables;
  std::set<std::string> absorbed;                  ///< The actions that they synchronise.
  auto operator<=>(const Usage&) const = default;  // NOLINT(*-use-nullptr): misread
};

/// The parts of an action that say when it completes. Empty text means absent.
struct Timing {
  bool timed = true;
  std::string_view delay;
  std::string_view rank;
  std::string_view weight;
  std::string_view policy;
  std::string_view effort;
  std::string_view activation;
  std::string_view reactivation;
  std::string_view interrupt;
};

template <typename Definition>
Timing timingOf(const Definition& action, bool timed) {
  return {timed,         action.delay,      action.rank,         action.weight,   action.policy,
          action.effort, action.activation, action.reactivation, action.interrupt};
}

/// A component, and the names by which code outside it sees its variables.
struct LoweredComponent {
  Component component;
  std::shared_ptr<const Scope> scope;
};

/// What every formalism uses to make its component. Errors go to the compiler's diagnostics.
class ComponentBuilder {
 public:
  ComponentBuilder(Compiler& compiler, const std::string& model, const Usage& usage);

  Compiler& compiler() { return compiler_; }
  Component& component() { return component_; }
  Scope& scope() { return *scope_; }
  const Context& context() const { return context_; }

  Treatment treatmentOf(std::string_view variable) const;
  bool isAbsorbed(const std::string& action) const { return usage_.absorbed.contains(action); }

  /// A null type marks a variable whose error has been reported. Gives the variable, which lasts
  /// until the next is added, or null after an error.
  const Variable* addVariable(const std::string& name, const TypePtr& type,
                              std::vector<Slot> initial, const KeyPath& path);

  Node compile(std::string_view code, KeyPath path, Role role);

  /// Nothing for empty code.
  std::optional<RoutineId> routine(std::string_view code, KeyPath path, Role role);

  /// An action without cases yet.
  Action action(std::string name, const KeyPath& path, Node enabled, const Timing& timing);

  /// Reports probabilities that can be seen not to add up without running anything.
  void checkCases(const std::vector<Case>& cases, const KeyPath& path);

  /// Reports a name that code could not refer to.
  void checkName(const std::string& name, const KeyPath& path);

  LoweredComponent finish();

 private:
  void setDelay(Action& action, Node enabled, Node delay);

  Compiler& compiler_;
  const Usage& usage_;
  Component component_;
  std::shared_ptr<Scope> scope_ = std::make_shared<Scope>();
  Context context_;
};

bool isBlank(std::string_view code);

}  // namespace sojourn
