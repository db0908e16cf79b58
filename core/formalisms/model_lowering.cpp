#include "core/formalisms/model_lowering.h"

#include <fmt/format.h>

#include "core/formalisms/composition/lower_join.h"
#include "core/formalisms/composition/lower_rep.h"
#include "core/formalisms/pepa/lower_pepa.h"
#include "core/formalisms/san/lower_san.h"
#include "core/language/parse_number.h"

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
                globalSources(project, globals, diagnostics), diagnostics) {}

std::uint32_t ModelLowering::lower(const ModelDefinition& definition, const Usage& usage) {
  for (std::uint32_t known = 0; known < usages_.size(); ++known) {
    if (model_.components[known].name == definition.name && usages_[known] == usage) {
      return known;
    }
  }
  ComponentBuilder builder(compiler_, definition.name, usage);
  builder.checkName(definition.name, builder.component().path);
  open_.push_back(definition.name);
  if (const auto* net = std::get_if<san::Net>(&definition.body)) {
    san::lowerNet(*net, builder);
  } else if (const auto* rep = std::get_if<composition::Rep>(&definition.body)) {
    composition::lowerRep(*rep, *this, builder);
  } else if (const auto* join = std::get_if<composition::Join>(&definition.body)) {
    composition::lowerJoin(*join, *this, builder);
  } else {
    pepa::lowerPepa(std::get<PepaModel>(definition.body), builder);
  }
  open_.pop_back();
  usages_.push_back(usage);
  LoweredComponent lowered = builder.finish();
  model_.components.push_back(std::move(lowered.component));
  scopes_.push_back(std::move(lowered.scope));
  return static_cast<std::uint32_t>(scopes_.size() - 1);
}

std::uint32_t ModelLowering::lowerPart(const std::string& name, const Usage& usage,
                                       const KeyPath& path) {
  constexpr std::size_t deepest = 200;
  const ModelDefinition* definition = findNamed(project_.models, name);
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

bool ModelLowering::isBroken() const {
  return std::ranges::any_of(scopes_, [](const auto& scope) { return scope->broken; });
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

}  // namespace sojourn
