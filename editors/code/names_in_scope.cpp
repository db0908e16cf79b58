#include "editors/code/names_in_scope.h"

#include <QCoreApplication>
#include <array>
#include <set>

#include <fmt/format.h>

#include "core/formalisms/composition/shown_name.h"
#include "core/language/builtins.h"
#include "core/language/lexer.h"
#include "core/random/distribution_kind.h"
#include "core/renaming/code_names.h"
#include "editors/code/code_text.h"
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
    for (const std::string& shared : rep->shared) {
      all.push_back({composition::shownName(shared), Scope::tr("shared variable")});
    }
  } else if (const auto* join = std::get_if<composition::Join>(&model.body)) {
    add(all, namesOf(join->shared), Scope::tr("shared variable"));
    add(all, namesOf(join->parts), Scope::tr("part"));
  }
}

void addFields(Completions& all, const Outline& outline) {
  for (const OutlineStruct& type : outline.structs) {
    add(all, namesOf(type.fields), Scope::tr("field of %1").arg(QString::fromStdString(type.name)));
  }
}

/// The model of the sum that is open at the end of `code`, if one is.
const ModelDefinition* summedModel(const Project& project, const std::vector<NameUse>& uses,
                                   std::string_view code) {
  const auto sum = std::find_if(uses.rbegin(), uses.rend(), [](const NameUse& use) {
    return use.kind == NameUse::Kind::Model;
  });
  if (sum == uses.rend()) {
    return nullptr;
  }
  int depth = 1;
  for (const Token& token : tokenize(code.substr(sum->range.end))) {
    depth += depth > 0 ? nestingChange(token) : 0;
  }
  return depth > 0 ? findNamed(project.models, sum->name) : nullptr;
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
                                     CompletionContext context, const std::string& before) {
  const Outline outline = outlineOf(project.declarations);
  const std::string home = modelAt(project, path);
  // The word at the cursor is finished off, to see what it would stand for.
  const std::string probe = before + "_,";
  const std::vector<NameUse> uses = nameUses(project, home, probe);
  const NameUse word =
      !uses.empty() && uses.back().range.end > before.size() ? uses.back() : NameUse();
  Completions all;
  if (word.kind == NameUse::Kind::Model) {
    add(all, namesOf(project.models), Scope::tr("model"));
    return all;
  }
  if (context == CompletionContext::AfterDot && word.kind == NameUse::Kind::Variable) {
    addVariables(all, *findNamed(project.models, word.model));
    return all;
  }
  if (context == CompletionContext::AfterArrow) {
    all = {{"Mark()", Scope::tr("the value")}, {"Index()", Scope::tr("an element"), true}};
  }
  const ModelDefinition* own = findNamed(project.models, home);
  const auto* pepa =
      own != nullptr && path[0] == "models" ? std::get_if<PepaModel>(&own->body) : nullptr;
  if (pepa != nullptr) {
    all = namesInPepa(pepa->source);
    addDeclared(all, project, outline);
  } else if (context == CompletionContext::Name) {
    for (const auto* model : {summedModel(project, uses, probe), own}) {
      if (model != nullptr) {
        addVariables(all, *model);
      }
    }
    if (!home.empty() && path[0] == "rewards") {
      all.push_back({"sum()", Scope::tr("model, expression"), true});
    }
    if (path.size() > 2 && path[0] == "studies" && path[2] == "values") {
      add(all, std::array{"to", "step", "factor", "points", "log"}, Scope::tr("keyword"));
    }
    addDeclared(all, project, outline);
    addBuiltIn(all, !path.empty() && (path.back() == "delay" || path.back() == "effort"));
  } else {
    addFields(all, outline);
  }
  std::set<std::string> seen;
  std::erase_if(all, [&](const Completion& name) { return !seen.insert(name.text).second; });
  return all;
}

}  // namespace sojourn::editors
