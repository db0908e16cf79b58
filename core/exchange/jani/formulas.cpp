#include "core/exchange/jani/formulas.h"

#include <algorithm>

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "core/lowering/lower_reward.h"
#include "core/lowering/model_lowering.h"
#include "core/model/written_properties.h"

namespace sojourn::jani {
namespace {

Sort sortOf(Scalar type) {
  return type == Scalar::Bool ? Sort::Bool : isReal(type) ? Sort::Real : Sort::Int;
}

Expr fitted(const Expr& value, Scalar type) {
  return type == Scalar::Bool ? asTruth(value) : isReal(type) ? asNumber(value) : asInteger(value);
}

// Lowering has checked that a real given for an integer is whole.
Expr fittedExactly(const Expr& value, Scalar type) {
  return fitted(sortOf(type) == Sort::Int ? make(Operator::Floor, {asNumber(value)}) : value, type);
}

// An `int` and wider types get no bounds but 0, because a run stops long before it meets them.
ValueType typeOf(Scalar type) {
  ValueType made{sortOf(type)};
  const IntegerRange range = rangeOf(type);
  if (made.sort == Sort::Int && type < Scalar::Count) {
    made.lower = integer(static_cast<double>(range.lowest));
    made.upper = integer(static_cast<double>(range.highest));
  } else if (type == Scalar::Count || isUnsigned(type)) {
    made.lower = integer(0);
  }
  return made;
}

std::set<std::string> constantsIn(const Expr& expression) {
  return namesIn(expression, Operator::Constant);
}

std::vector<Code> numbersIn(const Model& model, const Project& project) {
  std::vector<Code> codes;
  for (const Component& component : model.components) {
    for (const auto& [variable, code] : initialCodeOf(component)) {
      if (code.find('{') == Code::npos) {
        codes.push_back(code);
      }
    }
  }
  for (const RewardDefinition& reward : project.rewards) {
    for (const NumberList* list : {&reward.instant, &reward.cdf}) {
      for (const auto& entry : *list) {
        if (const Code* code = std::get_if<Code>(&entry)) {
          codes.push_back(*code);
        }
      }
    }
    for (const auto* pairs : {&reward.interval, &reward.average, &reward.between}) {
      for (const NumberPair& pair : *pairs) {
        codes.insert(codes.end(), {pair.low, pair.high});
      }
    }
  }
  return codes;
}

}  // namespace

const std::map<std::string, Code>& initialCodeOf(const Component& component) {
  static const InitialValueCode none;
  const auto* written = component.properties.find<InitialValueCode>();
  return (written != nullptr ? *written : none).byVariable;
}

Lowered lowerForExport(const Project& project, const std::string& model,
                       const std::vector<NamedCode>& globals) {
  Lowered made{{.title = project.title,
                .description = project.description,
                .declarations = project.declarations,
                .globals = project.globals}};
  // A global without a value stays open. The stand-in is only for lowering.
  std::vector<NamedCode> setting = globals;
  for (Global& global : made.project.globals) {
    for (const NamedCode& given : globals) {
      global.value = given.name == global.name ? given.code : global.value;
    }
    if (global.value.empty()) {
      setting.push_back({global.name, "1"});
    }
  }
  Project measured = project;
  if (measured.rewards.empty()) {
    measured.rewards = defaultRewards(project, setting);
  }
  const std::shared_ptr<const Model> checked = lowerWithRewards(measured, model, setting);
  for (const Reward& reward : checked->rewards) {
    made.project.rewards.push_back(*findNamed(measured.rewards, reward.name));
  }
  std::ranges::copy_if(
      project.models, std::back_inserter(made.project.models),
      [&](const auto& each) { return findNamed(checked->components, each.name) != nullptr; });

  Diagnostics seenBefore;
  ModelLowering lowering(project, setting, seenBefore);
  lowering.lower(*findNamed(project.models, model));
  for (const RewardDefinition& reward : made.project.rewards) {
    lowerReward(reward, lowering);
  }
  Compiler& compiler = lowering.compiler();
  const auto compiled = [&](const Code& code) {
    return compiler.addRoutine(compiler.compile({code, {}}, Role::Real, {}));
  };
  for (const Global& global : made.project.globals) {
    const Symbol& symbol = *compiler.environment().find(global.name);
    made.globals.push_back(
        {global.name, symbol.type->scalar, symbol.location.index,
         global.value.empty() ? std::nullopt : std::optional(compiled(global.value))});
  }
  for (const Code& code : numbersIn(*checked, made.project)) {
    // An array or a struct may start as a named constant, which is no number.
    const std::size_t before = seenBefore.size();
    const RoutineId routine = compiled(code);
    if (!hasErrors({seenBefore.begin() + static_cast<std::ptrdiff_t>(before), seenBefore.end()})) {
      made.numbers.emplace(code, routine);
    }
  }
  made.instance = instantiate(lowering.finish());
  return made;
}

ModelFormulas::ModelFormulas(const Lowered& lowered, const std::set<std::string>& builtIn,
                             Network& network, UniqueNames& names)
    : lowered_(lowered),
      instance_(lowered.instance),
      network_(network),
      constants_(instance_.model->program.constants.size()),
      executor_(instance_, constants_) {
  constexpr std::size_t mostSlots = 20'000;
  if (instance_.initial.size() > mostSlots) {
    throw ModelError(fmt::format("its marking has {} numbers, and at most {} can be exported",
                                 instance_.initial.size(), mostSlots),
                     instance_.model->top().path);
  }
  names.reserveNamesOf(lowered.globals);
  addConstants(builtIn);
  addVariables(names);
}

template <typename Work>
auto ModelFormulas::blaming(const KeyPath& path, const Work& work) {
  try {
    return work();
  } catch (const Inexpressible& problem) {
    if (std::set<std::string> needed = constantsIn(problem.culprit); !needed.empty()) {
      throw NeedsValues{std::move(needed)};
    }
    throw ModelError(problem.reason, path);
  } catch (const TooLarge& excess) {
    throw ModelError(
        "as a formula, with its loops and calls written out, this code is too large: " +
            excess.limit,
        path);
  }
}

Outcome ModelFormulas::run(RoutineId routine, Host host, const KeyPath& path) {
  return blaming(path, [&] { return executor_.run(routine, host, marking_); });
}

Expr ModelFormulas::numberOf(RoutineId routine, Host host, const KeyPath& path) {
  return asNumber(run(routine, host, path).value);
}

Expr ModelFormulas::numberOf(const Code& code, const KeyPath& path) {
  return numberOf(lowered_.numbers.at(code), {}, path);
}

Expr ModelFormulas::truthOf(RoutineId routine, Host host, const KeyPath& path) {
  return asTruth(run(routine, host, path).value);
}

std::vector<Assignment> ModelFormulas::effectOf(RoutineId routine, Host host, const KeyPath& path) {
  std::vector<Assignment> assignments;
  for (const auto& store : run(routine, host, path).stores) {
    Expr value =
        blaming(path, [&] { return fitted(store.second, instance_.slotTypes[store.first]); });
    if (!same(value, marking_[store.first])) {
      assignments.push_back({marking_[store.first], std::move(value)});
    }
  }
  return assignments;
}

void ModelFormulas::addConstants(const std::set<std::string>& builtIn) {
  const std::vector<Slot>& values = instance_.model->program.constants;
  std::vector<Constant> waiting;
  for (const Lowered::Setting& global : lowered_.globals) {
    if (builtIn.contains(global.name) && !global.value) {
      throw ModelError(
          fmt::format("the model's shape may depend on it, so it needs a value; give it "
                      "one, or export with --set {}=VALUE",
                      global.name),
          {"globals", global.name});
    }
    if (!builtIn.contains(global.name)) {
      constants_[global.slot] = termFor(Operator::Constant, global.name, {sortOf(global.type)});
    }
  }
  for (const Lowered::Setting& global : lowered_.globals) {
    if (!constants_[global.slot]) {
      continue;
    }
    const KeyPath path = {"globals", global.name};
    Expr value = global.value ? run(*global.value, {}, path).value : nullptr;
    if (value) {
      value = constantsIn(value).empty() ? literalOf(values[global.slot], global.type)
                                         : fittedExactly(value, global.type);
      value = blaming(path, [&] { return fitted(value, global.type); });
    }
    waiting.push_back({global.name, {sortOf(global.type)}, value});
  }
  // A constant may only name those before it.
  while (!waiting.empty()) {
    const auto ready = std::ranges::find_if(waiting, [&](const Constant& constant) {
      return std::ranges::none_of(constantsIn(constant.value), [&](const std::string& name) {
        return findNamed(waiting, name) != nullptr;
      });
    });
    if (ready == waiting.end()) {
      throw NeedsValues{{waiting.front().name}};
    }
    network_.constants.push_back(std::move(*ready));
    waiting.erase(ready);
  }
}

Formulas ModelFormulas::initialMarking() {
  Formulas marking(instance_.initial.size());
  for (std::uint32_t i = 0; i < instance_.components.size(); ++i) {
    const Component& component = instance_.componentOf(i);
    if (!component.children.empty()) {
      continue;
    }
    const std::map<std::string, Code>& codes = initialCodeOf(component);
    for (const sojourn::Variable& variable : component.variables) {
      const auto code = codes.find(variable.name);
      const bool isNumber = code != codes.end() && lowered_.numbers.contains(code->second);
      const Expr written = isNumber ? numberOf(code->second, variable.path) : nullptr;
      const bool isComputed = variable.storage == sojourn::Variable::Storage::Computed;
      for (std::uint32_t offset = 0; offset < variable.type->size && !isComputed; ++offset) {
        const std::uint32_t slot = instance_.slotOf(variable, instance_.hostOf(i), offset);
        const Scalar type = instance_.slotTypes[slot];
        const Expr value = constantsIn(written).empty() || instance_.fixed[slot]
                               ? literalOf(instance_.initial[slot], type)
                               : fittedExactly(written, type);
        // Places that are shared agree now, but might not after a constant has changed.
        if (marking[slot] && !same(marking[slot], value)) {
          std::set<std::string> needed = constantsIn(value);
          needed.merge(constantsIn(marking[slot]));
          throw NeedsValues{std::move(needed)};
        }
        marking[slot] = value;
      }
    }
  }
  for (std::uint32_t slot = 0; slot < marking.size(); ++slot) {
    if (!marking[slot]) {
      marking[slot] = literalOf(instance_.initial[slot], instance_.slotTypes[slot]);
    }
  }
  return marking;
}

void ModelFormulas::addVariables(UniqueNames& names) {
  marking_ = initialMarking();
  for (std::uint32_t i = 0; i < instance_.components.size(); ++i) {
    const Component& component = instance_.componentOf(i);
    if (component.initialize) {
      for (const auto& [slot, value] :
           run(*component.initialize, instance_.hostOf(i), component.path / "initialize").stores) {
        marking_[slot] = value;
      }
    }
  }
  for (std::uint32_t slot = 0; slot < marking_.size(); ++slot) {
    if (instance_.fixed[slot]) {
      continue;
    }
    const Scalar type = instance_.slotTypes[slot];
    Variable variable{names.invent(slotName(instance_, slot)), typeOf(type)};
    variable.initial =
        blaming(instance_.model->top().path, [&] { return fitted(marking_[slot], type); });
    marking_[slot] = variable.term = termFor(Operator::Variable, variable.name, variable.type);
    network_.variables.push_back(std::move(variable));
  }
}

}  // namespace sojourn::jani
