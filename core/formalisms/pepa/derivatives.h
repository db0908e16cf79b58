#pragma once

#include <set>

#include "core/formalisms/pepa/syntax.h"

namespace sojourn::pepa {

/// In the expressions below, a parameter `m` of the derivative is the name "$m", so that it is
/// never mistaken for a rate or a global. These two stand beside them.
constexpr std::string_view receivedValue = "$?";
constexpr std::string_view wholeNumberFunction = "$whole";

/// The parameters in sight, with what each stands for.
using Bindings = std::vector<std::pair<std::string, Expression>>;

/// A derivative with a value for each of its parameters.
struct Destination {
  std::size_t derivative = 0;
  std::vector<Expression> arguments;
};

/// A prefix that a derivative offers, perhaps through choices, guards and other definitions.
struct Move {
  const Term* prefix = nullptr;
  std::vector<Expression> guards;
  Expression rate;
  std::optional<Expression> sent;
  Destination destination;
};

/// A local state of a sequential component, less the values of its parameters.
struct Derivative {
  std::string name;  ///< An identifier. A term without a name gets one such as `P_after_a`.
  SourceRange range;
  std::vector<std::string> parameters;
  std::vector<Move> moves;
};

/// The derivatives of a checked specification, found as they are asked for. Members throw
/// ModelError where they would be too large.
class Derivatives {
 public:
  Derivatives(const Specification& specification, std::string_view source, KeyPath path);

  const Derivative& operator[](std::size_t index) const { return all_[index]; }

  /// Where a component is that behaves as the sequential `term`.
  Destination start(const Term& term, const Bindings& bindings);

  /// In increasing order, with `from` itself.
  std::vector<std::size_t> reachableFrom(std::size_t from) const;

  Expression substitute(Expression expression, const Bindings& bindings);

  /// What the body of the process that `call` names can see.
  Bindings bindingsInside(const Term& call, const Bindings& outer);

 private:
  struct Pending {
    std::size_t derivative = 0;
    const Term* body = nullptr;
  };

  Destination enter(const Term& term, const Bindings& bindings, const std::string& suggestedName);
  std::string freeName(const std::string& wanted);
  void collect(const Term& term, const Bindings& bindings, std::vector<Expression>& guards,
               std::size_t into);
  void addMove(const Term& prefix, Bindings bindings, const std::vector<Expression>& guards,
               std::size_t into);
  void spend(std::size_t work, SourceRange range);

  const Specification& specification_;
  std::string_view source_;
  KeyPath path_;
  std::vector<Derivative> all_;
  std::map<std::string, std::size_t> byKey_;
  std::set<std::string> names_;
  std::vector<Pending> pending_;
  std::size_t work_ = 0;
};

}  // namespace sojourn::pepa
