#pragma once

#include <map>
#include <tuple>

#include "core/exchange/pnml/export/expressions.h"
#include "core/exchange/pnml/export/flat_names.h"
#include "core/formalisms/san/net.h"
#include "core/lowering/model_lowering.h"

namespace sojourn::pnml {

/// Turns into arcs the gates that have a place/transition form: predicates that compare places with
/// constants, and functions that set or step places by constants.
class GateArcs {
 public:
  /// `instance` is of the project's `model`.
  GateArcs(const Project& project, const std::string& model, const Instance& instance,
           const FlatNames& names, Symbols& symbols);

  struct Gates {
    std::uint32_t part = 0;  ///< Of the instance.
    std::vector<const san::Gate*> inputs;
    std::vector<const san::Gate*> outputs;
  };

  /// Makes the arcs of a flat activity with one case do the gates' work too. Gives whether they now
  /// wait for tokens that a gate took without asking for them. Throws Inexpressible.
  bool addTo(san::Activity& activity, const Gates& gates);

 private:
  struct Use {
    double least = 0;             ///< The tokens that it needs,
    std::optional<double> below;  ///< and those that hold it back.
    std::optional<double> set;
    bool setAfterInputs = false;
    double change = 0;  ///< Since it was set, if it was.
    bool isPlain = false;
  };

  const Routine& lowered(const Code& code, Role role, std::uint32_t part);
  Use& useOf(std::uint32_t slot);
  void addPredicate(const san::Gate& gate, std::uint32_t part);
  void addFunction(const san::Gate& gate, std::uint32_t part, bool afterInputs);
  double countOf(const std::vector<san::Arc>& arcs, const std::string& place);
  bool rewriteArcs(san::Activity& activity, const std::string& place, Use use);

  const Instance& instance_;
  const FlatNames& names_;
  Symbols& symbols_;
  Diagnostics reportedBefore_;
  /// An action's routines mix gates with arcs, whose weights must stay code. So each gate is
  /// lowered once more, by itself.
  ModelLowering lowering_;
  std::map<std::tuple<std::uint32_t, Role, Code>, Routine> routines_;
  std::map<std::string, Use> uses_;
};

}  // namespace sojourn::pnml
