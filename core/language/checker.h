#pragma once

#include <optional>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/context.h"
#include "core/language/environment.h"
#include "core/language/routine_builder.h"

namespace sojourn {

struct DistributionSignature;

/// Checks the syntax tree of one routine and turns it into code. Members throw ModelError at the
/// first error. Formalisms use it through Compiler.
class Checker {
 public:
  /// A checked expression: a computed number in `node`, or something that has a location, or a
  /// part of a join.
  struct Operand {
    TypePtr type;
    Node node;
    std::optional<Location> location;
    const Scope* part = nullptr;  ///< Its frame starts at `location->index`.
    SourceRange range;
    Divisions divisions;
  };

  /// What the routine gives, and what it may do.
  struct Contract {
    TypePtr result = scalarType(Scalar::Void);
    bool exact = false;  ///< An integer result must hold the value unchanged.
    bool zeroByDefault = false;
    bool mayChangePlaces = false;
  };

  Checker(Environment& environment, const Source& source, const Context& context,
          Contract contract);

  RoutineBuilder& builder() { return builder_; }

  // checker_statements.cpp
  Node body(const std::vector<syntax::Statement>& statements);

  // checker_declarations.cpp
  void declareForProject(const syntax::Statement& declaration);
  Symbol signatureOf(const syntax::Statement& function);
  Routine function(const syntax::Statement& definition, const Symbol& signature);
  void declareParameter(const std::string& name, const TypePtr& type, SourceRange range = {});
  TypePtr typeOf(const syntax::Declarator& declarator);

  // checker_initializers.cpp
  std::vector<Slot> constantValue(const syntax::Expression& initializer, const TypePtr& type);

  // checker_expressions.cpp
  Operand expression(const syntax::Expression& syntax);
  Node number(Operand operand);

  /// The number that an expression gives, in its own type. Adds to `divisions`.
  Node term(const syntax::Expression& syntax, Divisions& divisions);

 private:
  using Expression = syntax::Expression;
  using Statement = syntax::Statement;
  using Steps = std::vector<Node>;

  static constexpr std::string_view constantReason = "it is a constant";

  // checker.cpp
  [[noreturn]] void fail(std::string message, SourceRange range) const;
  void warn(std::string message, SourceRange range);
  std::string quote(SourceRange range) const;
  SiteId siteAt(SourceRange range);
  Node failure(std::string message, SourceRange range, Scalar type);
  const Symbol* findLocal(std::string_view name) const;
  const Symbol* findShared(std::string_view name, SourceRange range);
  Operand name(const Expression& syntax);
  std::optional<Operand> inScope(const Scope& scope, std::string_view name, const Location& frame,
                                 SourceRange range) const;
  Operand symbolValue(const Symbol& symbol, const Expression& syntax) const;
  [[noreturn]] void failUnknown(const Expression& syntax);
  Location temporary(const Type& type, SourceRange range);

  // checker_literals.cpp
  Operand numberLiteral(const Expression& syntax);
  Operand characterLiteral(const Expression& syntax) const;

  // checker_expressions.cpp
  Operand dispatch(const Expression& syntax);
  Node convert(Operand operand, const Type& to, bool exact = false);
  Node condition(const Expression& syntax, const Expression* beside = nullptr);
  Operand unary(const Expression& syntax);
  Operand binary(const Expression& syntax);
  Operand logical(const Expression& syntax);
  Operand arithmetic(std::string_view symbol, Operand left, Operand right, SourceRange range);
  Operand conditional(const Expression& syntax);
  Operand cast(const std::string& typeName, const Expression& operand, SourceRange range);
  Operand sizeOf(const Expression& operand);

  // checker_slips.cpp
  void warnOfSlip(const char* slip, std::string message, SourceRange range);
  void warnOfOperators(const Expression& binary);
  void noteDivision(const Node& quotient, SourceRange range, Divisions& divisions);
  void warnOfDivision(SourceRange range);
  static bool roundsOnPurpose(const Expression& division);
  void warnOfLostFraction(const Operand& value, const Type& to,
                          std::optional<SourceRange> variable = {});
  bool isWhole(const Node& value);
  void warnOfConstantCondition(const Operand& operand, const Expression& other);

  // checker_assignments.cpp
  Operand index(Operand array, const Expression& position);
  Operand member(const Expression& syntax);
  Operand target(const Expression& syntax, SourceRange whole);
  Operand assign(const Expression& left, const Expression& right, SourceRange whole);
  Operand update(const Expression& syntax, bool givesOldValue);
  Node effectOf(const Expression& syntax);
  static Operand after(Steps steps, TypePtr type, Location location);

  // checker_calls.cpp
  Operand call(const Expression& syntax);
  Operand methodCall(const Expression& syntax);
  Operand functionCall(const Symbol& function, const Expression& syntax);
  std::optional<Operand> builtinCall(const Expression& syntax);
  std::optional<Operand> mathCall(const Expression& syntax);
  Node realArgument(const Expression& syntax, bool meantWhole);
  Operand extremum(const Expression& syntax);
  Operand distribution(const DistributionSignature& signature, const Expression& syntax);
  void appendTable(const Expression& table, Node& distribution);
  void checkFixedParameters(const Node& distribution, SourceRange range);
  void expectArguments(const Expression& call, std::size_t count) const;

  // population.cpp
  std::optional<Operand> populationCall(const Expression& syntax);

  // checker_initializers.cpp
  void initialize(const Location& location, const TypePtr& type, const Expression& initializer,
                  Steps& steps);
  void initializeFrom(const Location& location, const TypePtr& type, Operand value, Steps& steps);
  void initializeMembers(const Location& location, const Type& type, const Expression& list,
                         std::size_t& next, Steps& steps);
  void initializeMember(const Location& location, const TypePtr& type, const Expression& list,
                        std::size_t& next, Steps& steps);
  std::uint32_t impliedLength(const TypePtr& element, const syntax::Declarator& declarator);
  std::int64_t constantInteger(const Expression& syntax);

  // checker_declarations.cpp
  TypePtr namedType(const std::string& name, SourceRange range);
  void declare(const std::string& name, SourceRange range, Symbol symbol);
  void declareType(const Statement& declaration);
  void declareStruct(const Statement& declaration);
  void declareEnum(const Statement& declaration);
  Node declareVariables(const Statement& declaration);

  // checker_statements.cpp
  Node functionBody(const std::vector<Statement>& statements, SourceRange whole);
  Node statement(const Statement& syntax);
  Node block(std::span<const Statement> statements);
  Node branch(const Statement& syntax);
  Node loop(const Statement& syntax);
  Node switchStatement(const Statement& syntax);
  Node returnStatement(const Statement& syntax);
  Node caseChooser(const Statement& syntax, Steps& steps);

  Environment& environment_;
  const Source& source_;
  const Context& context_;
  Contract contract_;
  RoutineBuilder builder_;
  std::vector<Symbols> blocks_;     // Innermost last. With none, names belong to the project.
  const Checker* outer_ = nullptr;  // Set while checking a constant inside other code.
  std::uint32_t argumentSlots_ = 0;
  int loops_ = 0;
  int switches_ = 0;
  bool insideOld_ = false;
  bool returnsSomewhere_ = false;
};

/// A computed scalar of the given type.
Checker::Operand computed(Node node, Scalar type, Divisions divisions = {});

}  // namespace sojourn
