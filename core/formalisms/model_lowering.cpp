#include "core/formalisms/model_lowering.h"

#include <charconv>

#include <fmt/core.h>

#include "core/formalisms/san/lower_san.h"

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
  const std::string digits = formatScalar(value, type);
  double real = value.real();
  std::from_chars(digits.data(), digits.data() + digits.size(), real);
  return {name, real};
}

}  // namespace

ModelLowering::ModelLowering(const Project& project, const std::vector<NamedCode>& globals,
                             Diagnostics& diagnostics)
    : project_(project),
      compiler_({project.declarations, {"declarations"}},
                globalSources(project, globals, diagnostics), diagnostics) {}

std::uint32_t ModelLowering::lower(const ModelDefinition& definition,
                                   const Treatments& treatments) {
  ComponentBuilder builder(compiler_, definition.name, treatments);
  builder.checkName(definition.name, builder.component().path);
  if (const auto* net = std::get_if<san::Net>(&definition.body)) {
    san::declarePlaces(*net, builder);
    san::lowerBehaviour(*net, builder);
  } else {
    compiler_.report(Severity::Error, "this version of Sojourn cannot run this kind of model",
                     builder.component().path);
  }
  LoweredComponent lowered = builder.finish();
  model_.components.push_back(std::move(lowered.component));
  scopes_.push_back(std::move(lowered.scope));
  return static_cast<std::uint32_t>(scopes_.size() - 1);
}

std::shared_ptr<const Model> ModelLowering::finish() {
  Environment& environment = compiler_.environment();
  for (const Global& global : project_.globals) {
    const Symbol* symbol = environment.find(global.name);
    if (symbol != nullptr && symbol->kind == Symbol::Kind::Variable) {
      model_.globals.push_back(valueOf(global.name,
                                       environment.program().constants[symbol->location.index],
                                       symbol->type->scalar));
    }
  }
  model_.program = std::move(environment.program());
  return std::make_shared<const Model>(std::move(model_));
}

}  // namespace sojourn
