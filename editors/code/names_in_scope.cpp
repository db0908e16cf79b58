#include "editors/code/names_in_scope.h"

#include <QCoreApplication>
#include <set>

#include <fmt/format.h>

#include "core/language/builtins.h"
#include "core/language/lexer.h"
#include "core/random/distribution_kind.h"
#include "editors/code/outline.h"
#include "editors/document/code_visitor.h"
#include "editors/pepa/pepa_names.h"

namespace sojourn::editors {
namespace {

struct Scope {
  Q_DECLARE_TR_FUNCTIONS(Scope)
};

using Completions = std::vector<Completion>;

template <typename Names>
void add(Completions& all, const Names& names, const QString& detail) {
  for (const auto& name : names) {
    all.push_back({std::string(name), detail});
  }
}

/// The model whose variables the code at `path` sees.
std::string modelAt(const Project& project, const KeyPath& path) {
  if (path.size() >= 3 && path[0] == "models") {
    return path[2] == "places" ? "" : path[1];
  }
  const RewardDefinition* reward =
      path.size() >= 3 && path[0] == "rewards" ? findNamed(project.rewards, path[1]) : nullptr;
  if (reward == nullptr) {
    return {};
  }
  const std::string top = measuredModel(project, *reward);
  if (path.size() == 3) {
    return path[2] == "rate" || path[2] == "first_time" || path[2] == "while" ? top : "";
  }
  return path[2] == "impulses" ? ImpulseTarget::parse(path[3], top).model : path[3];
}

void addVariables(Completions& all, const ModelDefinition& model) {
  if (const auto* net = std::get_if<san::Net>(&model.body)) {
    for (const san::Place& place : net->places) {
      all.push_back({place.name,
                     place.type.empty() ? Scope::tr("place") : QString::fromStdString(place.type)});
    }
  } else if (const auto* pepa = std::get_if<PepaModel>(&model.body)) {
    std::ranges::move(namesFromPepa(pepa->source), std::back_inserter(all));
  } else if (const auto* rep = std::get_if<composition::Rep>(&model.body)) {
    add(all, rep->shared, Scope::tr("shared variable"));
  } else if (const auto* join = std::get_if<composition::Join>(&model.body)) {
    add(all, namesOf(join->shared), Scope::tr("shared variable"));
    add(all, namesOf(join->parts), Scope::tr("part"));
  }
}

void addMembers(Completions& all, const Project& project, const Outline& outline,
                const ModelDefinition* model) {
  for (const OutlineStruct& type : outline.structs) {
    add(all, namesOf(type.fields), Scope::tr("field of %1").arg(QString::fromStdString(type.name)));
  }
  if (const auto* join =
          model == nullptr ? nullptr : std::get_if<composition::Join>(&model->body)) {
    for (const composition::Part& part : join->parts) {
      if (const ModelDefinition* child = findNamed(project.models, part.model)) {
        addVariables(all, *child);
      }
    }
  }
}

void addDeclared(Completions& all, const Project& project, const Outline& outline) {
  for (const Global& global : project.globals) {
    all.push_back({global.name, Scope::tr("global, %1").arg(QString::fromStdString(global.value))});
  }
  add(all, outline.constants, Scope::tr("constant"));
  add(all, outline.types, Scope::tr("type"));
  for (const OutlineFunction& function : outline.functions) {
    all.push_back({function.name + "()", QString::fromStdString(function.parameters).simplified(),
                   !function.parameters.empty()});
  }
}

void addBuiltIn(Completions& all, bool distributions) {
  for (const DistributionSignature& signature : distributionSignatures()) {
    if (distributions) {
      const std::string parameters = fmt::to_string(fmt::join(signature.parameters, ", "));
      all.push_back({std::string(signature.name) + "()", QString::fromStdString(parameters), true});
    }
  }
  for (const std::string& name : builtinFunctionNames()) {
    all.push_back({name + "()", Scope::tr("function"), true});
  }
  for (const BuiltinConstant& constant : builtinConstants()) {
    all.push_back({std::string(constant.name), Scope::tr("constant")});
  }
  add(all, keywords(), Scope::tr("keyword"));
}

}  // namespace

std::vector<Completion> namesInScope(const Project& project, const KeyPath& path,
                                     CompletionContext context) {
  const Outline outline = outlineOf(project.declarations);
  const ModelDefinition* model = findNamed(project.models, modelAt(project, path));
  Completions all;
  if (context == CompletionContext::AfterArrow) {
    all = {{"Mark()", Scope::tr("the value")}, {"Index()", Scope::tr("an element"), true}};
  }
  const auto* pepa =
      model != nullptr && path[0] == "models" ? std::get_if<PepaModel>(&model->body) : nullptr;
  if (pepa != nullptr) {
    all = namesInPepa(pepa->source);
    addDeclared(all, project, outline);
  } else if (context == CompletionContext::Name) {
    if (model != nullptr) {
      addVariables(all, *model);
    }
    addDeclared(all, project, outline);
    addBuiltIn(all, !path.empty() && (path.back() == "delay" || path.back() == "effort"));
  } else {
    addMembers(all, project, outline, model);
  }
  std::set<std::string> seen;
  std::erase_if(all, [&](const Completion& name) { return !seen.insert(name.text).second; });
  return all;
}

}  // namespace sojourn::editors
