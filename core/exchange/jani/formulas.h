#pragma once

#include <map>
#include <optional>

#include "core/exchange/common/names.h"
#include "core/exchange/jani/c_arithmetic.h"
#include "core/exchange/jani/network.h"
#include "core/exchange/jani/symbolic_execution.h"
#include "core/project/project.h"

namespace sojourn::jani {

/// One model of a project, lowered together with the code that lowering only evaluates.
struct Lowered {
  struct Setting {
    std::string name;
    Scalar type = Scalar::Double;
    std::uint32_t slot = 0;
    std::optional<RoutineId> value;  ///< Absent for a global without a value.
  };

  Project project;  ///< Only the model, the models in it and its rewards.
  Instance instance;
  std::vector<Setting> globals;
  std::map<Code, RoutineId> numbers;  ///< Initial values, times and limits, by their text.
};

/// By the names of its variables. Empty if the component does not tell.
const std::map<std::string, Code>& initialCodeOf(const Component& component);

/// Throws ModelError if the model has errors.
Lowered lowerForExport(const Project& project, const std::string& model,
                       const std::vector<NamedCode>& globals);

/// Thrown where the export could go on if these globals were numbers and not constants.
struct NeedsValues {
  std::set<std::string> globals;
};

/// A lowered model's code as formulas of its constants and variables, which it adds to a network.
class ModelFormulas {
 public:
  /// The globals in `builtIn` become numbers. Throws ModelError or NeedsValues, as all below do.
  ModelFormulas(const Lowered& lowered, const std::set<std::string>& builtIn, Network& network,
                UniqueNames& names);

  /// `path` is blamed if the code cannot be expressed.
  Outcome run(RoutineId routine, Host host, const KeyPath& path);

  Expr numberOf(RoutineId routine, Host host, const KeyPath& path);
  Expr numberOf(const Code& code, const KeyPath& path);
  Expr truthOf(RoutineId routine, Host host, const KeyPath& path);

  /// Without those that change nothing.
  std::vector<Assignment> effectOf(RoutineId routine, Host host, const KeyPath& path);

  const Omissions& omissions() const { return executor_.omissions(); }

 private:
  template <typename Work>
  auto blaming(const KeyPath& path, const Work& work);

  void addConstants(const std::set<std::string>& builtIn);
  Formulas initialMarking();
  void addVariables(UniqueNames& names);

  const Lowered& lowered_;
  const Instance& instance_;
  Network& network_;
  Formulas constants_;
  Formulas marking_;
  SymbolicExecutor executor_;
};

}  // namespace sojourn::jani
