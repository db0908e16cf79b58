#include "core/lowering/constant_distribution.h"

#include "core/language/fault.h"
#include "core/language/interpreter.h"
#include "core/lowering/model_lowering.h"

namespace sojourn {

std::optional<Distribution> constantDistribution(const Project& project, const Code& delay) {
  // It runs at each keystroke.
  constexpr std::int64_t fuel = 1'000'000;
  Diagnostics diagnostics;
  const std::vector<NamedCode> asWritten;
  ModelLowering lowering(project, asWritten, diagnostics);
  Compiler& compiler = lowering.compiler();
  RoutineId routine = 0;
  const bool compiled = compiler.environment().attempt([&] {
    routine = compiler.addRoutine(compiler.compile({delay, {}}, Role::Distribution, {}));
  });
  const Program& program = compiler.environment().program();
  if (!compiled || program.routines[routine].body.op == Op::Fail) {
    return {};
  }
  std::vector<double> parameters(program.mostParameters);
  Machine machine{.constants = program.constants.data(), .parameters = parameters.data()};
  DistributionKind kind{};
  try {
    kind = static_cast<DistributionKind>(
        Interpreter(program, machine, fuel).run(program.routines[routine]).integer);
  } catch (const Fault&) {
    return {};
  }
  parameters.resize(machine.parameterCount);
  if (const auto problem = parameterProblem(kind, parameters)) {
    throw ModelError(*problem, {});
  }
  return Distribution(kind, parameters);
}

}  // namespace sojourn
