#include "core/finding/symbols.h"

#include <algorithm>

#include "core/finding/declared_names.h"
#include "core/language/builtins.h"
#include "core/language/code_tokens.h"
#include "core/language/outline.h"
#include "core/random/distribution_kind.h"
#include "core/renaming/free_names.h"
#include "core/renaming/rename.h"

namespace sojourn {
namespace {

using Origin = ProjectSymbol::Origin;

void addOwnSymbols(const ModelDefinition& model, const std::string& word,
                   std::vector<ProjectSymbol>& symbols) {
  const Code* source = model.body.formalism().language.source(model.body);
  for (const OwnName& own : ownNamesOf(model.body)) {
    if (own.identifier == word || textAt(*source, own.range) == word) {
      addUnique(symbols, {Origin::Own, own.identifier,
                          KeyPath{"models", model.name} / ownLanguageKey, model.name, own.kind});
    }
  }
}

std::vector<ProjectSymbol> symbolsCalled(const Project& project, const std::string& word) {
  std::vector<ProjectSymbol> symbols;
  forEachProjectList(project, [&](const std::string& key, const auto& items) {
    if (findNamed(items, word) != nullptr) {
      symbols.push_back(ProjectSymbol::ofItem({key, word}));
    }
  });
  for (const ModelDefinition& model : project.models) {
    for (const ItemList& list : model.body.formalism().lists) {
      if (list.contains(model.body, word)) {
        symbols.push_back(
            ProjectSymbol::ofItem({"models", model.name, std::string(list.key), word}));
      }
    }
    addOwnSymbols(model, word, symbols);
  }
  if (std::ranges::count(declaredNames(project.declarations), word) > 0) {
    symbols.push_back({Origin::Declared, word, {"declarations"}});
  }
  for (const OutlineStruct& type : outlineOf(project.declarations).structs) {
    if (findNamed(type.fields, word) != nullptr) {
      symbols.push_back({Origin::Member, word, {"declarations"}, type.name});
    }
  }
  return symbols;
}

// Adds the places in `before` at which `after` has the marker.
void addMarked(const ProjectText& before, const std::string& after, const std::string& marker,
               const ProjectSymbol& symbol, const Project& project,
               std::vector<Occurrence>& found) {
  std::vector<OwnName> spelled;
  if (symbol.origin == Origin::Own && before.path.back() == ownLanguageKey) {
    spelled = ownNamesOf(findNamed(project.models, before.path[1])->body);
  }
  std::uint32_t end = 0;
  for (std::size_t done = 0, at = after.find(marker); at != std::string::npos;
       done = at + marker.size(), at = after.find(marker, done)) {
    const auto begin = static_cast<std::uint32_t>(end + at - done);
    const auto own =
        std::ranges::find(spelled, begin, [](const OwnName& name) { return name.range.begin; });
    end = own != spelled.end() ? own->range.end
                               : static_cast<std::uint32_t>(begin + symbol.name.size());
    if (end <= before.text.size()) {
      found.push_back({before, {begin, end}});
    }
  }
}

bool isBuiltIn(const std::string& name) {
  return std::ranges::count(builtinFunctionNames(), name) > 0 ||
         findDistribution(name) != nullptr ||
         std::ranges::count(builtinConstants(), name, &BuiltinConstant::name) > 0;
}

// In a text that uses the symbol, and other than as a member.
bool isWrittenBeside(const Project& project, const ProjectSymbol& symbol, const std::string& name) {
  return std::ranges::any_of(usesOf(project, symbol), [&](const Occurrence& use) {
    return use.in.path.back() != ownLanguageKey && freeNamesIn(use.in.text).contains(name);
  });
}

bool clashesInOwnText(const Project& project, const ProjectSymbol& symbol,
                      const std::string& name) {
  const bool isAction = symbol.kind == NameKind::Action;
  for (const ModelDefinition& model : project.models) {
    for (const OwnName& own : ownNamesOf(model.body)) {
      const bool meets = model.name == symbol.owner
                             ? isAction == (own.kind == NameKind::Action)
                             : own.kind == NameKind::Counted && symbol.kind == own.kind;
      if (meets && own.identifier == name) {
        return true;
      }
    }
  }
  // The language may have words of its own, which the model's text offers too.
  const Body& body = findNamed(project.models, symbol.owner)->body;
  const std::vector<OwnName> owned = ownNamesOf(body);
  const bool reserved =
      std::ranges::count(body.formalism().language.names(body), name, &OfferedName::text) > 0 &&
      std::ranges::count(owned, name, &OwnName::identifier) == 0;
  const bool hidesGlobal = findNamed(project.globals, name) != nullptr ||
                           std::ranges::count(declaredNames(project.declarations), name) > 0;
  const bool isSummed = symbol.kind == NameKind::Counted;
  return reserved || (!isAction && (hidesGlobal || isWrittenBeside(project, symbol, name))) ||
         (isSummed && findNamed(project.models, name) != nullptr);
}

}  // namespace

std::optional<ProjectSymbol> symbolAt(const Project& project, const KeyPath& path,
                                      const std::string& word, std::optional<std::size_t> offset) {
  std::optional<ProjectSymbol> found;
  for (const ProjectSymbol& symbol : symbolsCalled(project, word)) {
    if (symbol.origin == Origin::Item && symbol.path == path && !offset) {
      return symbol;
    }
    for (const Occurrence& use : usesOf(project, symbol)) {
      if (use.in.path.size() < path.size() || !areNested(use.in.path, path)) {
        continue;
      }
      if (!offset || use.in.path != path) {
        found = found ? found : symbol;
      } else if (!use.in.isKey && use.range.begin <= *offset && *offset <= use.range.end) {
        return symbol;
      }
    }
  }
  return found;
}

std::vector<Occurrence> usesOf(const Project& project, const ProjectSymbol& symbol) {
  const std::vector<ProjectText> before = textsIn(project);
  std::string marker = "the0symbol0sought";
  while (std::ranges::any_of(before, [&](const ProjectText& text) {
    return text.text.find(marker) != std::string::npos;
  })) {
    marker += "0again";
  }
  Project marked = project;
  renameSymbol(marked, symbol, marker);
  const std::vector<ProjectText> after = textsIn(marked);
  std::vector<Occurrence> found;
  for (std::size_t i = 0; i < std::min(before.size(), after.size()); ++i) {
    if (before[i].text != after[i].text) {
      addMarked(before[i], after[i].text, marker, symbol, project, found);
    }
  }
  return found;
}

std::optional<Occurrence> definitionOf(const Project& project, const ProjectSymbol& symbol) {
  if (symbol.origin == Origin::Own) {
    const ModelDefinition* model = findNamed(project.models, symbol.owner);
    const Body body = model == nullptr ? Body() : model->body;
    for (const OwnName& own : ownNamesOf(body)) {
      if (own.defines && own.kind == symbol.kind && own.identifier == symbol.name) {
        return Occurrence{{symbol.path, *body.formalism().language.source(body)}, own.range};
      }
    }
    return {};
  }
  // C declares before it uses.
  for (const Occurrence& use : usesOf(project, symbol)) {
    if (use.in.path == symbol.path) {
      return use;
    }
  }
  return {};
}

bool wouldClash(const Project& project, const ProjectSymbol& symbol, const std::string& name) {
  if (symbol.origin == Origin::Member) {
    const DeclarationOutline outline = outlineOf(project.declarations);
    return findNamed(findNamed(outline.structs, symbol.owner)->fields, name) != nullptr;
  }
  if (symbol.origin == Origin::Own) {
    return clashesInOwnText(project, symbol, name);
  }
  return takenNames(project, {"globals"}).contains(name) || isBuiltIn(name) ||
         isWrittenBeside(project, symbol, name) ||
         std::ranges::any_of(symbolsCalled(project, name), [](const ProjectSymbol& other) {
           return other.origin == Origin::Own && other.kind != NameKind::Action;
         });
}

void renameSymbol(Project& project, const ProjectSymbol& symbol, const std::string& name) {
  switch (symbol.origin) {
    case Origin::Item:
      rename(project, symbol.path, name);
      break;
    case Origin::Declared:
      renameDeclared(project, symbol.name, name);
      break;
    case Origin::Member:
      renameMember(project, symbol.owner, symbol.name, name);
      break;
    case Origin::Own:
      renameOwnName(project, symbol.owner, symbol.kind, symbol.name, name);
      break;
  }
}

}  // namespace sojourn
