#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/language/context.h"
#include "core/language/environment.h"

namespace sojourn {

struct GlobalSource {
  std::string name;
  Source type;
  Source value;
};

/// Turns a project's code into one Program. An error does not throw: it is added to the
/// diagnostics, and a harmless stand-in is returned so that the rest can still be checked.
class Compiler {
 public:
  Compiler(const Source& declarations, const std::vector<GlobalSource>& globals,
           Diagnostics& diagnostics);

  Environment& environment() { return environment_; }

  /// Code that needs no locals of the routine it is put in.
  Node compile(const Source& source, Role role, const Context& context);

  /// Likewise for a number that is part of `source`, in its own type. Throws as Checker does.
  Node compileTerm(const syntax::Expression& term, const Source& source, const Context& context,
                   Divisions& divisions);

  /// A routine that gives a value of `type`, which must hold it unchanged.
  Routine compileGetter(const Source& source, const TypePtr& type, const Context& context);

  /// A routine whose statements see its one argument as `value`.
  Routine compileSetter(const Source& source, const TypePtr& type, const Context& context);

  /// Null after an error.
  TypePtr compileType(const Source& source);

  /// A value known before the run. One number fills an array or a struct.
  std::optional<std::vector<Slot>> evaluate(const Source& source, const TypePtr& type);

  /// A routine whose body needs no locals.
  RoutineId addRoutine(Node body);

  void report(Severity severity, std::string message, KeyPath path);

 private:
  void declare(const Source& declarations);
  Symbol defineGlobal(const GlobalSource& global);
  std::vector<Slot> valueOf(const Source& source, const TypePtr& type);
  std::vector<syntax::Statement> parse(const Source& source) const;

  Environment environment_;
};

}  // namespace sojourn
