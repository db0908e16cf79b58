#include "editors/code/names_in_scope.h"

#include <QCoreApplication>
#include <array>
#include <map>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/language/builtins.h"
#include "core/language/lexer.h"
#include "core/language/outline.h"
#include "core/project/formalism.h"
#include "core/random/distribution_kind.h"
#include "core/renaming/code_names.h"
#include "core/renaming/code_visitor.h"
#include "editors/translation/library_text.h"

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
    const ItemList* list = listAt(project, path);
    return list != nullptr && list->kind == NameKind::Variable ? "" : path[1];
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

void addOffered(Completions& all, const std::vector<OfferedName>& names) {
  std::map<std::string, QString> nouns;
  for (const OfferedName& name : names) {
    if (name.kind == NameKind::Action) {
      continue;
    }
    QString& noun = nouns[name.noun];
    noun = noun.isEmpty() ? libraryText(name.noun) : noun;
    all.push_back({name.text, name.type.empty() ? noun : QString::fromStdString(name.type)});
  }
}

void addVariables(Completions& all, const ModelDefinition& model) {
  addOffered(all, model.body.formalism().names(model.body));
}

void addFields(Completions& all, const DeclarationOutline& outline) {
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

void addDeclared(Completions& all, const Project& project, const DeclarationOutline& outline) {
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
  const DeclarationOutline outline = outlineOf(project.declarations);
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
  if (own != nullptr && path[0] == "models" && own->body.formalism().language.names) {
    all.clear();
    addOffered(all, own->body.formalism().language.names(own->body));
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
