#include "core/formalisms/pepa/variables.h"

#include <algorithm>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/formalisms/pepa/lexer.h"
#include "core/language/routine_builder.h"

namespace sojourn::pepa {
namespace {

class Declarer {
 public:
  Declarer(const Derivatives& derivatives, Values& values, ComponentBuilder& builder)
      : derivatives_(derivatives), values_(values), builder_(builder) {}

  std::vector<Storage> run(const Subsystem& system) {
    list(system);
    for (Storage& storage : all_) {
      if (storage.part->isCounted()) {
        declareCounts(storage);
      } else {
        declareComponent(storage);
      }
      addPopulations(storage);
    }
    std::size_t next = 0;
    arrange(system, next);
    refuseAmbiguous();
    return std::move(all_);
  }

 private:
  // Two subsystems with one signature behave alike once their slots are exchanged.
  struct Arrangement {
    std::string signature;
    std::vector<VariableSlot> slots;
  };

  // Each parameter of the part, with the first derivative that has it.
  std::map<std::string, std::size_t> parametersOf(const Subsystem& part) const {
    std::map<std::string, std::size_t> found;
    for (const std::size_t index : part.derivatives) {
      for (const std::string& parameter : derivatives_[index].parameters) {
        found.try_emplace(parameter, index);
      }
    }
    return found;
  }

  void list(const Subsystem& system) {
    for (const Subsystem& part : system.parts) {
      list(part);
    }
    if (system.kind == Subsystem::Kind::Sequential) {
      all_.push_back({&system});
      ++partsWith_[system.derivatives];
      for (const auto& [parameter, derivative] : parametersOf(system)) {
        owners_[identifierOf(parameter)].push_back(derivative);
      }
    }
  }

  Binding add(Storage& storage, const std::string& name, const TypePtr& type,
              std::int64_t initial) {
    storage.slots.push_back({static_cast<std::uint32_t>(builder_.component().variables.size())});
    builder_.addVariable(name, type, {{initial}}, builder_.component().path / "source");
    return builder_.scope().variables.at(name);
  }

  bool isTaken(const std::string& name) const {
    return !isName(name) || values_.environment().symbols().contains(name) ||
           builder_.scope().refused.contains(name);
  }

  // Code that could name such a variable could tell interchangeable components apart.
  Binding addPrivate(Storage& storage, const std::string& wanted, const TypePtr& type,
                     std::int64_t initial, const std::string& advice) {
    std::string name = wanted;
    while (isTaken(name) || owners_.contains(name)) {
      name = fmt::format("{}_{}", wanted, ++repeats_[wanted] + 1);
    }
    Binding binding = add(storage, name, type, initial);
    builder_.scope().variables.erase(name);
    builder_.scope().refused[name] =
        fmt::format("'{}' is not a variable that code can use; {}", name, advice);
    return binding;
  }

  Location addState(Storage& storage, std::size_t derivative, const TypePtr& type,
                    std::int64_t initial) {
    const std::string& name = derivatives_[derivative].name;
    return addPrivate(
               storage, name, type, initial,
               fmt::format("count({0}) is the number of components in the process '{0}'", name))
        .location;
  }

  void nameAfterFirstVariable(Storage& storage) {
    if (partsWith_[storage.part->derivatives] > 1) {
      storage.name = builder_.component().variables[storage.slots[0].variable].name;
    }
  }

  void declareCounts(Storage& storage) {
    std::int64_t total = 0;
    for (const std::size_t index : storage.part->derivatives) {
      const std::int64_t count = valueOr(storage.part->starts, index);
      total += count;
      if (total > INT32_MAX) {
        values_.fail(fmt::format("there would be more than {} copies of this process", INT32_MAX),
                     derivatives_[index].range);
      }
      storage.state.push_back(addState(storage, index, scalarType(Scalar::Count), count));
    }
    nameAfterFirstVariable(storage);
  }

  void declareComponent(Storage& storage) {
    const Subsystem& part = *storage.part;
    const std::size_t start = part.starts.begin()->first;
    Type process{.scalar = Scalar::Int, .name = "process"};
    for (const std::size_t index : part.derivatives) {
      process.enumerators.emplace_back(derivatives_[index].name, process.enumerators.size());
    }
    storage.state.push_back(addState(storage, start,
                                     std::make_shared<const Type>(std::move(process)),
                                     static_cast<std::int64_t>(storage.positionOf(start))));
    nameAfterFirstVariable(storage);
    const std::vector<std::string>& given = derivatives_[start].parameters;
    for (const auto& [parameter, derivative] : parametersOf(part)) {
      const auto position =
          static_cast<std::size_t>(std::ranges::find(given, parameter) - given.begin());
      storage.parameters[parameter] =
          declareParameter(storage, identifierOf(parameter), derivatives_[derivative],
                           position < given.size() ? part.arguments[position] : 0);
    }
  }

  Storage::Parameter declareParameter(Storage& storage, const std::string& name,
                                      const Derivative& of, std::int64_t initial) {
    if (owners_.at(name).size() > 1) {
      const std::string owner = builder_.component().variables[storage.slots[0].variable].name;
      return {addPrivate(storage, owner + "_" + name, scalarType(Scalar::Int), initial,
                         fmt::format("write sum({}, {})", of.name, name))};
    }
    if (isTaken(name)) {
      values_.fail(fmt::format("the parameter '{}' has the name of a global, a constant or a "
                               "keyword of C; rename one",
                               name),
                   of.range);
    }
    const Treatment treatment = builder_.treatmentOf(name);
    if (treatment.countsTokens && initial < 0) {
      values_.fail(
          fmt::format("'{}' is shared with a place, so it cannot start at {}", name, initial),
          of.range);
    }
    return {add(storage, name, scalarType(treatment.countsTokens ? Scalar::Count : Scalar::Int),
                initial),
            treatment.shared};
  }

  void addPopulations(const Storage& storage) {
    for (const std::size_t index : storage.part->derivatives) {
      const auto scope = std::make_shared<Scope>();
      for (const std::string& parameter : derivatives_[index].parameters) {
        scope->variables[identifierOf(parameter)] = storage.parameters.at(parameter).binding;
      }
      builder_.scope().populations[derivatives_[index].name].push_back(
          {storage.countIn(index), scope});
    }
  }

  void refuseAmbiguous() {
    for (const auto& [name, owners] : owners_) {
      if (owners.size() > 1) {
        builder_.scope().refused[name] = fmt::format(
            "{0} components have a parameter '{1}'; sum({2}, {1}) adds it up over those that are "
            "in the process '{2}'",
            owners.size(), name, derivatives_[owners[0]].name);
      }
    }
  }

  Arrangement arrange(const Subsystem& system, std::size_t& next) {
    if (system.kind == Subsystem::Kind::Sequential) {
      return {fmt::format("{} {}", system.isCounted(), fmt::join(system.derivatives, " ")),
              all_[next++].slots};
    }
    std::map<std::string, Interchangeable> alike;
    for (const Subsystem& part : system.parts) {
      const Arrangement inner = arrange(part, next);
      Interchangeable& blocks = alike[inner.signature];
      blocks.blockLength = static_cast<std::uint32_t>(inner.slots.size());
      appendAll(blocks.slots, inner.slots);
    }
    Arrangement whole{
        fmt::format("{} <{}>", static_cast<int>(system.kind), fmt::join(system.actions, ","))};
    for (const auto& [signature, blocks] : alike) {
      whole.signature += fmt::format("({}: {})", blocks.slots.size(), signature);
      appendAll(whole.slots, blocks.slots);
      if (blocks.slots.size() > blocks.blockLength) {
        builder_.component().interchangeable.push_back(blocks);
      }
    }
    return whole;
  }

  const Derivatives& derivatives_;
  Values& values_;
  ComponentBuilder& builder_;
  std::vector<Storage> all_;
  std::map<std::string, std::vector<std::size_t>>
      owners_;  // A derivative of each part that has the parameter.
  std::map<std::vector<std::size_t>, int> partsWith_;
  std::map<std::string, int> repeats_;
};

}  // namespace

std::size_t Storage::positionOf(std::size_t derivative) const {
  return static_cast<std::size_t>(std::ranges::lower_bound(part->derivatives, derivative) -
                                  part->derivatives.begin());
}

Node Storage::isIn(std::size_t derivative) const {
  if (part->isCounted()) {
    return isPositive(countIn(derivative));
  }
  return comparison(Op::Equal, Scalar::Int, RoutineBuilder::load(state[0], Scalar::Int),
                    integerNode(static_cast<std::int64_t>(positionOf(derivative))));
}

Node Storage::countIn(std::size_t derivative) const {
  return part->isCounted() ? RoutineBuilder::load(state[positionOf(derivative)], Scalar::Count)
                           : isIn(derivative);
}

std::vector<Storage> declareVariables(const Subsystem& system, const Derivatives& derivatives,
                                      Values& values, ComponentBuilder& builder) {
  return Declarer(derivatives, values, builder).run(system);
}

}  // namespace sojourn::pepa
