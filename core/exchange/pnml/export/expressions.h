#pragma once

#include <map>
#include <optional>
#include <stdexcept>
#include <string>

#include "core/language/syntax.h"
#include "core/project/project.h"

namespace sojourn::pnml {

/// A place/transition net cannot say this. The text is the reason.
class Inexpressible : public std::runtime_error {
 public:
  using std::runtime_error::runtime_error;
};

/// Whether there is more to the code than comments.
bool isSaid(const Code& code);

/// Code that is one expression, or only `if` and `return`, as one expression. Throws Inexpressible.
Code asExpression(const Code& code);

/// The piece of `code` that an expression of it was parsed from.
Code textOf(const syntax::Expression& expression, const Code& code);

/// What a flat net's code can name: its places, and the project's globals and constants.
class Symbols {
 public:
  /// Takes only the declarations and the globals.
  explicit Symbols(const Project& project);

  void addPlace(const std::string& name, const std::string& id) { ids_[name] = id; }
  const std::string& idOf(const std::string& place) const { return ids_.at(place); }

  /// The place that the expression is, in any spelling of one.
  std::optional<std::string> placeIn(const syntax::Expression& expression) const;
  bool readsMarking(const syntax::Expression& expression) const;

  /// Of code that reads no place. Each throws Inexpressible.
  double valueOf(const Code& code);
  bool isInteger(const Code& code);

  /// Likewise for a value that shapes the net, after which the globals can no longer be varied.
  double fix(const Code& code);
  /// Says that all the constants in code, which may read places, have shaped the net.
  void fixConstantsIn(const Code& code);
  bool globalsAreFixed() const { return fixed_; }

 private:
  bool namesGlobal(const Code& code) const;

  Project constants_;
  std::map<std::string, std::string> ids_;
  std::map<Code, double> values_;
  bool fixed_ = false;
};

}  // namespace sojourn::pnml
