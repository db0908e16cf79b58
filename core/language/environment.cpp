#include "core/language/environment.h"

#include <utility>

#include <fmt/format.h>

#include "core/language/fault.h"
#include "core/language/interpreter.h"

namespace sojourn {
namespace {

#ifdef FUZZING_BUILD_MODE_UNSAFE_FOR_PRODUCTION
// A fuzzer writes endless loops all the time, and would spend its time in them.
constexpr std::int64_t fuelForConstants = 200'000;
#else
// For all of them together, as they are worked out again after each edit.
constexpr std::int64_t fuelForConstants = 100'000'000;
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
  countOperations(countNodes(routine.body), program_.origins.back());
  program_.routines.push_back(std::move(routine));
  return static_cast<RoutineId>(program_.routines.size() - 1);
}

Location Environment::addConstant(const std::vector<Slot>& value, std::string readOnlyBecause) {
  Location location{.space = Space::Constant,
                    .index = static_cast<std::uint32_t>(program_.constants.size()),
                    .extent = static_cast<std::uint32_t>(value.size()),
                    .readOnlyBecause = std::move(readOnlyBecause)};
  appendAll(program_.constants, value);
  return location;
}

Slot Environment::run(const Routine& routine, Slot* arguments) {
  Machine machine{.constants = program_.constants.data()};
  Interpreter interpreter(program_, machine, fuelForConstants - steps_);
  try {
    const Slot value = interpreter.run(routine, 0, arguments);
    steps_ += static_cast<std::int64_t>(interpreter.fuelUsed());
    return value;
  } catch (const Fault& fault) {
    steps_ += static_cast<std::int64_t>(interpreter.fuelUsed());
    Diagnostic problem = diagnose(fault, program_);
    if (fault.kind == Fault::Kind::EndlessLoop) {
      giveUp(fmt::format("this code seems to run for ever: working out a project's constants may "
                         "take at most {} million steps",
                         fuelForConstants / 1'000'000),
             std::move(problem.path), problem.range);
    }
    throw ModelError(Diagnostics{std::move(problem)});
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
  if (hasGivenUp()) {
    return false;
  }
  try {
    work();
    return true;
  } catch (const ModelError& error) {
    appendAll(diagnostics_, error.diagnostics());
  } catch (const AlreadyReported&) {
    return false;
  }
  return false;
}

void Environment::countOperations(std::size_t count, const KeyPath& path) {
  constexpr std::size_t mostOperations = 20'000'000;
  operations_ += count;
  if (operations_ > mostOperations || hasGivenUp()) {
    giveUp(fmt::format("the model is too large: with its gates, cases and parts written out, it "
                       "has more than {} million operations",
                       mostOperations / 1'000'000),
           path);
  }
}

void Environment::countNumbers(std::size_t count, const KeyPath& path,
                               std::optional<SourceRange> range) {
  constexpr std::size_t mostNumbers = 50'000'000;
  numbers_ += count;
  if (numbers_ > mostNumbers || hasGivenUp()) {
    giveUp(fmt::format("with this, the variables and constant tables hold more than {} numbers",
                       mostNumbers),
           path, range);
  }
}

void Environment::giveUp(std::string message, KeyPath path, std::optional<SourceRange> range) {
  if (!std::exchange(givenUp_, true)) {
    diagnostics_.push_back({Severity::Error, std::move(message), std::move(path), range});
  }
  throw AlreadyReported{};
}

// Each error may search all names for a suggestion, so their number must not grow with the model.
bool Environment::hasGivenUp() {
  constexpr std::size_t mostErrors = 200;
  for (; diagnosticsSeen_ < diagnostics_.size(); ++diagnosticsSeen_) {
    errorsSeen_ += diagnostics_[diagnosticsSeen_].severity == Severity::Error ? 1 : 0;
  }
  if (errorsSeen_ >= mostErrors && !std::exchange(givenUp_, true)) {
    diagnostics_.push_back(
        {Severity::Note, fmt::format("checking stops after {} errors", mostErrors)});
  }
  return givenUp_;
}

Environment::Extent Environment::extent() const {
  return {program_.routines.size(),
          program_.constants.size(),
          program_.sites.size(),
          program_.origins.size(),
          operations_,
          numbers_,
          steps_};
}

void Environment::shrinkTo(const Extent& earlier) {
  program_.routines.resize(earlier.routines);
  program_.constants.resize(earlier.constants);
  program_.sites.resize(earlier.sites);
  program_.origins.resize(earlier.origins);
  operations_ = earlier.operations;
  numbers_ = earlier.numbers;
  steps_ = earlier.steps;
}

}  // namespace sojourn
