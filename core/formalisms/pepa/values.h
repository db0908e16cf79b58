#pragma once

#include "core/formalisms/pepa/syntax.h"
#include "core/language/compiler.h"

namespace sojourn::pepa {

/// Compiles the expressions of one checked specification. Members throw ModelError.
class Values {
 public:
  /// Evaluates the rate definitions.
  Values(const Specification& specification, Source source, Compiler& compiler);

  Environment& environment() const { return compiler_.environment(); }
  const KeyPath& path() const { return source_.path; }

  /// `parameters` binds the names that begin with '$'. None of these needs a local.
  Node number(const Expression& expression, const Scope& parameters = {});
  Node wholeNumber(const Expression& expression, const Scope& parameters = {});
  Node truth(const Expression& expression, const Scope& parameters);

  /// Stops the run unless it is finite and 0 or more. If it is the same in all markings and
  /// `alwaysNeeded`, that is checked now.
  Node rate(const Expression& expression, const Scope& parameters, bool alwaysNeeded);

  std::int64_t wholeConstant(const Expression& expression);

  SiteId siteAt(SourceRange range);
  /// A number whose evaluation stops the run.
  Node failure(std::string message, SourceRange range);
  [[noreturn]] void fail(std::string message, SourceRange range) const;
  void report(Severity severity, std::string message, SourceRange range) const;

 private:
  void define(const RateDefinition& rate, std::vector<std::string>& open);
  Slot evaluate(Node code) const;

  const Specification& specification_;
  Source source_;
  Compiler& compiler_;
  Scope rates_;
};

/// Generated code passes the value of `a!e` in the first local, which calls see as their argument.
Node passedValue();

/// A call of `body` as a routine in which `passedValue` is that of the caller.
Node callPassingValue(Environment& environment, Node body, SiteId site);

/// A routine that gives `passedValue` its `value`, if there is one, and runs `body`.
Routine routineWithValue(std::optional<Node> value, Node body);

Node isPositive(Node number);
Node orZero(Node condition, Node number);

}  // namespace sojourn::pepa
