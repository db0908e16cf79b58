#pragma once

#include <map>

#include "core/exchange/pnml/export/expressions.h"
#include "core/formalisms/san/net.h"
#include "core/language/scalar.h"

namespace sojourn::pnml {

/// Turns simple gates into arcs: predicates that compare places with constants, and functions that
/// set or step places by constants. Each method throws Inexpressible for any other.
class GateArcs {
 public:
  /// `activity` has one case, and arcs alone. `types` are those of the net's places.
  GateArcs(san::Activity activity, const std::map<std::string, Scalar>& types, Symbols& symbols);

  void addPredicate(const Code& code);

  /// In the order in which they run: input gates, then `takeInputs`, then output gates.
  void addFunction(const Code& code);
  void takeInputs() { inputsTaken_ = true; }

  /// The activity with arcs that do all of it.
  san::Activity finish();

  /// After `finish`: whether its arcs wait for tokens that a gate took without asking for them.
  bool waitsForMore() const { return waitsForMore_; }

 private:
  struct Use {
    double least = 0;             ///< The tokens that it needs,
    std::optional<double> below;  ///< and those that hold it back.
    std::optional<double> set;
    bool setAfterInputs = false;
    double change = 0;  ///< Since it was set, if it was.
  };

  void require(const syntax::Expression& condition, const Code& code);
  void bound(const std::string& place, std::string_view comparison, double value);
  void run(const syntax::Statement& statement, const Code& code);
  double constant(const syntax::Expression& expression, const Code& code);
  double countOf(const std::vector<san::Arc>& arcs, const std::string& place);
  void rewriteArcs(const std::string& place, Use use);

  san::Activity activity_;
  const std::map<std::string, Scalar>& types_;
  Symbols& symbols_;
  std::map<std::string, Use> uses_;
  bool inputsTaken_ = false;
  bool waitsForMore_ = false;
};

}  // namespace sojourn::pnml
