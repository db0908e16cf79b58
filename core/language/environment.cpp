#include "core/language/environment.h"

#include <utility>

#include "core/language/fault.h"
#include "core/language/interpreter.h"

namespace sojourn {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// A fuzzer writes endless loops all the time, and would spend its time in them.
constexpr std::int64_t fuelForConstants = 200'000;
#else
constexpr std::int64_t fuelForConstants = fuelBudget;
#endif

}  // namespace

Environment::Environment(Diagnostics& diagnostics) : diagnostics_(diagnostics) {
  // Site 0, which generated code that cannot fail refers to.
  addSite({}, {}, "");
}

const Symbol* Environment::find(std::string_view name) {
  constexpr int longestChain = 50;
  const auto found = symbols_.find(name);
  if (found == symbols_.end()) {
    return nullptr;
  }
  Symbol& symbol = found->second;
  if (symbol.kind == Symbol::Kind::Pending && definitionsUnderWay_ < longestChain) {
    const std::function<Symbol()> define = std::move(symbol.define);
    symbol.kind = Symbol::Kind::Defining;
    ++definitionsUnderWay_;
    if (!attempt([&] { symbol = define(); })) {
      symbol.kind = Symbol::Kind::Broken;
    }
    --definitionsUnderWay_;
  }
  return &symbol;
}

bool Environment::isTypeName(std::string_view name) const {
  const auto found = symbols_.find(name);
  return found != symbols_.end() && found->second.kind == Symbol::Kind::Type;
}

SiteId Environment::addSite(const KeyPath& path, std::optional<SourceRange> range,
                            std::string subject) {
  if (program_.origins.empty() || program_.origins.back() != path) {
    program_.origins.push_back(path);
  }
  program_.sites.push_back(
      {static_cast<std::uint32_t>(program_.origins.size() - 1), range, std::move(subject)});
  return static_cast<SiteId>(program_.sites.size() - 1);
}

RoutineId Environment::addRoutine(Routine routine) {
  program_.routines.push_back(std::move(routine));
  return static_cast<RoutineId>(program_.routines.size() - 1);
}

Location Environment::addConstant(const std::vector<Slot>& value, std::string readOnlyBecause) {
  Location location{.space = Space::Constant,
                    .index = static_cast<std::uint32_t>(program_.constants.size()),
                    .extent = static_cast<std::uint32_t>(value.size()),
                    .readOnlyBecause = std::move(readOnlyBecause)};
  program_.constants.insert(program_.constants.end(), value.begin(), value.end());
  return location;
}

Slot Environment::run(const Routine& routine, Slot* arguments) {
  Machine machine{.constants = program_.constants.data()};
  try {
    return Interpreter(program_, machine, fuelForConstants).run(routine, 0, arguments);
  } catch (const Fault& fault) {
    throw ModelError(Diagnostics{diagnose(fault, program_)});
  }
}

std::optional<Slot> Environment::staticValue(const Node& node) {
  if (node.op == Op::Constant) {
    return node.value;
  }
  try {
    return isStatic(node) ? std::optional(run({.body = node})) : std::nullopt;
  } catch (const ModelError&) {
    return {};
  }
}

bool Environment::attempt(const std::function<void()>& work) {
  try {
    work();
    return true;
  } catch (const ModelError& error) {
    diagnostics_.insert(diagnostics_.end(), error.diagnostics().begin(), error.diagnostics().end());
  } catch (const AlreadyReported&) {
    return false;
  }
  return false;
}

}  // namespace sojourn
