#pragma once

#include <functional>
#include <map>
#include <string>
#include <vector>

#include "core/language/name_uses.h"
#include "core/language/scope.h"

namespace sojourn {

/// Thrown to give up on code that depends on something whose error was already reported.
struct AlreadyReported {};

/// What a name declared in code, or a global, stands for.
struct Symbol {
  enum class Kind { Variable, Enumerator, Type, Function, Pending, Defining, Broken };

  Kind kind = Kind::Broken;
  TypePtr type;  ///< A function's result.
  Location location;
  std::int64_t number = 0;  ///< An enumerator's value, or a function's routine.
  std::vector<TypePtr> parameters;
  std::function<Symbol()> define;  ///< Run when a pending name is first needed.
};

using Symbols = std::map<std::string, Symbol, std::less<>>;

/// The program being built, and the names that all of its code can use. It bounds the time and the
/// memory that a project can take: past a limit it reports that and *gives up*, after which
/// attempts fail at once and whatever would add to the program throws AlreadyReported.
class Environment {
 public:
  /// How much has been built, and how much of each limit that has taken.
  struct Extent {
    std::size_t routines = 0;
    std::size_t constants = 0;
    std::size_t sites = 0;
    std::size_t origins = 0;
    std::size_t operations = 0;
    std::size_t numbers = 0;
    std::int64_t steps = 0;
  };

  explicit Environment(Diagnostics& diagnostics);

  Program& program() { return program_; }
  Diagnostics& diagnostics() { return diagnostics_; }
  Symbols& symbols() { return symbols_; }
  NameUses& uses() { return uses_; }

  /// Null if there is no such name. A pending one is defined first.
  const Symbol* find(std::string_view name);
  bool isTypeName(std::string_view name) const;

  /// After a syntax error in the declarations, an unknown name may well be one of theirs.
  void markIncomplete() { incomplete_ = true; }
  bool incomplete() const { return incomplete_; }

  SiteId addSite(const KeyPath& path, std::optional<SourceRange> range, std::string subject);
  RoutineId addRoutine(Routine routine);
  Location addConstant(const std::vector<Slot>& value, std::string readOnlyBecause);

  /// Runs code that does not look at the marking. Throws ModelError or AlreadyReported.
  Slot run(const Routine& routine, Slot* arguments = nullptr);

  /// The value of a static node, unless evaluating it fails.
  std::optional<Slot> staticValue(const Node& node);

  /// Runs `work`, and records the error if it fails. Says whether it succeeded.
  bool attempt(const std::function<void()>& work);

  /// Counts what takes about the memory of so many nodes of code. addRoutine() counts its own.
  void countOperations(std::size_t count, const KeyPath& path);

  /// Counts the numbers of a variable or a constant table, before they are stored.
  void countNumbers(std::size_t count, const KeyPath& path, std::optional<SourceRange> range = {});

  /// Reports the error, unless there is an earlier reason, and throws AlreadyReported.
  [[noreturn]] void giveUp(std::string message, KeyPath path,
                           std::optional<SourceRange> range = {});

  Extent extent() const;

  /// Forgets what was added since. No symbol may refer to that.
  void shrinkTo(const Extent& earlier);

 private:
  bool hasGivenUp();

  Diagnostics& diagnostics_;
  Program program_;
  Symbols symbols_;
  NameUses uses_;
  int definitionsUnderWay_ = 0;
  bool incomplete_ = false;
  std::size_t operations_ = 0;
  std::size_t numbers_ = 0;
  std::int64_t steps_ = 0;
  std::size_t diagnosticsSeen_ = 0;
  std::size_t errorsSeen_ = 0;
  bool givenUp_ = false;
};

}  // namespace sojourn
