#include "core/lowering/model_lowering.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/parse_number.h"
#include "core/lowering/reward_measures.h"
#include "core/model/sizes.h"
#include "core/project/formalism.h"

namespace sojourn {
namespace {

std::vector<GlobalSource> globalSources(const Project& project,
                                        const std::vector<NamedCode>& replacements,
                                        Diagnostics& diagnostics) {
  std::vector<GlobalSource> sources;
  for (const Global& global : project.globals) {
    const KeyPath path = {"globals", global.name};
    sources.push_back({global.name, {global.type, path / "type"}, {global.value, path}});
  }
  for (const NamedCode& replacement : replacements) {
    if (GlobalSource* source = findNamed(sources, replacement.name)) {
      // The text is not the file's, so it gets a path of its own.
      source->value = {replacement.code, source->value.path / "the value set for this run"};
    } else {
      diagnostics.push_back(
          {Severity::Error, fmt::format("there is no global '{}' to set{}", replacement.name,
                                        didYouMean(replacement.name, namesOf(project.globals)))});
    }
  }
  return sources;
}

GlobalValue valueOf(const std::string& name, Slot value, Scalar type) {
  if (type == Scalar::Bool) {
    return {name, value.integer != 0};
  }
  if (!isReal(type)) {
    return {name, value.integer};
  }
  // A float is reported by its own shortest digits: 0.1, not 0.10000000149.
  return {name, parseNumber<double>(formatScalar(value, type)).value_or(value.real())};
}

}  // namespace

ModelLowering::ModelLowering(const Project& project, const std::vector<NamedCode>& globals,
                             Diagnostics& diagnostics)
    : project_(project),
      compiler_({project.declarations, {"declarations"}},
                globalSources(project, globals, diagnostics), diagnostics),
      declared_(compiler_.environment().extent()) {}

std::uint32_t ModelLowering::lower(const ModelDefinition& definition, const Usage& usage) {
  std::map<Usage, std::uint32_t>& known = components_[definition.name];
  if (const auto found = known.find(usage); found != known.end()) {
    return found->second;
  }
  // What stands in for a model that passes a limit.
  LoweredComponent lowered{
      {.name = definition.name, .path = {"models", definition.name}},
      std::make_shared<const Scope>(Scope{.model = definition.name, .broken = true})};
  double size = 1;
  open_.push_back(definition.name);
  compiler_.environment().attempt([&] {
    LoweredComponent built = build(definition, usage);
    size = instanceSize(model_, built.component, sizes_);
    lowered = std::move(built);
  });
  open_.pop_back();
  const auto index = static_cast<std::uint32_t>(scopes_.size());
  known.emplace(usage, index);
  broken_ = broken_ || lowered.scope->broken;
  sizes_.push_back(size);
  model_.components.push_back(std::move(lowered.component));
  scopes_.push_back(std::move(lowered.scope));
  return index;
}

LoweredComponent ModelLowering::build(const ModelDefinition& definition, const Usage& usage) {
  constexpr std::size_t operationsPerComponent = 400;
  constexpr std::size_t operationsPerName = 8;
  ComponentBuilder builder(compiler_, definition.name, usage);
  builder.checkName(definition.name, builder.component().path);
  const Formalism& formalism = definition.body.formalism();
  if (!formalism.lower) {
    throw ModelError("the model is of no kind", builder.component().path);
  }
  formalism.lower(definition.body, *this, builder);
  for (const Child& child : builder.component().children) {
    builder.component().properties.inherit(model_.components[child.component].properties);
  }
  // Joins that compute their parts' variables can double the components at each level.
  const Scope& scope = builder.scope();
  const std::size_t names = scope.variables.size() + scope.parts.size() + scope.hints.size();
  compiler_.environment().countOperations(operationsPerComponent + operationsPerName * names,
                                          builder.component().path);
  return builder.finish();
}

std::uint32_t ModelLowering::lowerPart(const std::string& name, const Usage& usage,
                                       const KeyPath& path) {
  constexpr std::size_t deepest = 200;
  const ModelDefinition* definition = finder_.find(project_.models, name);
  if (definition == nullptr) {
    throw ModelError(name.empty() ? "say which model this is"
                                  : fmt::format("there is no model '{}'{}", name,
                                                didYouMean(name, namesOf(project_.models))),
                     path);
  }
  if (const auto outer = std::ranges::find(open_, name); outer != open_.end()) {
    throw ModelError(fmt::format("the model '{0}' contains itself: {1} > {0}", name,
                                 fmt::join(outer, open_.end(), " > ")),
                     path);
  }
  if (open_.size() == deepest) {
    throw ModelError(fmt::format("models can be nested at most {} deep", deepest), path);
  }
  const std::uint32_t component = lower(*definition, usage);
  if (scopeOf(component).broken) {
    throw AlreadyReported{};
  }
  return component;
}

std::vector<std::uint32_t> ModelLowering::componentsOf(const std::string& name) const {
  std::vector<std::uint32_t> indexes;
  if (const auto known = components_.find(name); known != components_.end()) {
    for (const auto& variant : known->second) {
      indexes.push_back(variant.second);
    }
  }
  std::ranges::sort(indexes);
  return indexes;
}

void ModelLowering::addReward(Reward reward) {
  results_ += resultCount(reward);
  if (results_ > mostResults) {
    compiler_.environment().giveUp(
        fmt::format("with this reward the model has {:.0f} results, one for each statistic at each "
                    "time, and the limit is {}",
                    results_, mostResults),
        reward.path);
  }
  model_.rewards.push_back(std::move(reward));
}

RoutineId ModelLowering::reserveAccessor(const KeyPath& path) {
  const RoutineId routine = compiler_.addRoutine(integerNode(0));
  accessors_[routine] = path;
  return routine;
}

// Whatever is left after taking away, again and again, the accessors that call none of the others
// is a cycle or leads to one.
void ModelLowering::checkAccessors() {
  std::map<RoutineId, KeyPath> left = accessors_;
  const std::vector<Routine>& routines = compiler_.environment().program().routines;
  const auto calledBy = [&](RoutineId caller) {
    std::optional<RoutineId> called;
    anyNode(routines[caller].body, [&](const Node& node) {
      called = node.op == Op::Call && left.contains(node.index) ? std::optional(node.index)
                                                                : std::nullopt;
      return called.has_value();
    });
    return called;
  };
  for (std::size_t before = 0; before != left.size();) {
    before = left.size();
    std::erase_if(left, [&](const auto& accessor) { return !calledBy(accessor.first); });
  }
  if (left.empty()) {
    return;
  }
  std::vector<RoutineId> way = {left.begin()->first};
  while (std::ranges::count(way, way.back()) == 1) {
    way.push_back(calledBy(way.back()).value());
  }
  std::vector<std::string> names;
  for (auto step = std::ranges::find(way, way.back()); step != way.end(); ++step) {
    names.push_back("'" + left[*step].back() + "'");
  }
  compiler_.report(Severity::Error,
                   fmt::format("computed variables form a cycle: {}", fmt::join(names, " needs ")),
                   left[way.back()]);
}

std::shared_ptr<const Model> ModelLowering::finish() {
  checkAccessors();
  Environment& environment = compiler_.environment();
  for (const Global& global : project_.globals) {
    const Symbol& symbol = environment.symbols().at(global.name);
    if (symbol.kind == Symbol::Kind::Variable) {
      model_.globals.push_back(valueOf(global.name,
                                       environment.program().constants[symbol.location.index],
                                       symbol.type->scalar));
    }
  }
  model_.program = std::move(environment.program());
  return std::make_shared<const Model>(std::move(model_));
}

void ModelLowering::startOver() {
  checkAccessors();
  compiler_.environment().shrinkTo(declared_);
  model_ = {};
  scopes_.clear();
  sizes_.clear();
  components_.clear();
  accessors_.clear();
  results_ = 0;
  broken_ = false;
}

}  // namespace sojourn
