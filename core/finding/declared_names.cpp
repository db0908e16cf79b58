#include "core/finding/declared_names.h"

#include <algorithm>
#include <map>
#include <optional>

#include "core/language/code_tokens.h"
#include "core/language/outline.h"
#include "core/lowering/model_lowering.h"
#include "core/renaming/code_names.h"
#include "core/renaming/rename.h"

namespace sojourn {
namespace {

bool isInOwnLanguage(const Project& project, const std::string& model, const Code& code) {
  const ModelDefinition* home = findNamed(project.models, model);
  return home != nullptr && home->body.formalism().language.source(home->body) == &code;
}

bool declaresMember(const CodeTokens& tokens, std::size_t i) {
  const std::size_t open = tokens.opener(i);
  return tokens.is(open, "{") && (tokens.is(open - 1, "struct") || tokens.is(open - 2, "struct")) &&
         tokens.declares(i);
}

// The word of the type in the declaration of the name at `i`, as `Job` in `Job a, b;`.
std::string_view declaredType(const CodeTokens& tokens, std::size_t i) {
  std::size_t at = i;
  while (tokens.is(at - 1, ",")) {
    do {
      --at;
    } while (at > 1 && (tokens.opener(at) != tokens.opener(i) || !tokens.declares(at)));
  }
  return tokens[at - 1].text;
}

// Which struct a name stands for, or holds. An array counts as its elements, and "" is no struct.
class StructTypes {
 public:
  explicit StructTypes(const Project& project)
      : project_(project), outline_(outlineOf(project.declarations)) {
    for (const OutlineStruct& type : outline_.structs) {
      byName_[type.name] = type.name;
    }
    const CodeTokens tokens(project.declarations);
    for (std::size_t i = 1; i < tokens.end(); ++i) {
      if (tokens.matches(i, {"typedef", "struct"}) && tokens.is(i + 3, "{")) {
        byName_[std::string(tokens[i + 2].text)] = ofName(tokens[tokens.closer(i + 3) + 1].text);
      } else if (tokens.opener(i) == 0 && tokens.declares(i)) {
        byName_.emplace(tokens[i].text, ofName(declaredType(tokens, i)));
      }
    }
  }

  // Of a type, a constant or a function's result.
  std::string ofName(std::string_view name) const {
    const auto found = byName_.find(name);
    return found == byName_.end() ? "" : found->second;
  }

  std::string ofMember(const std::string& type, std::string_view member) const {
    const OutlineStruct* owner = findNamed(outline_.structs, type);
    const OutlineField* field = owner == nullptr ? nullptr : findNamed(owner->fields, member);
    return field == nullptr ? "" : ofTypeText(field->type);
  }

  std::string ofVariable(const std::string& model, const std::string& name) {
    const Body& body = findNamed(project_.models, model)->body;
    if (!body.formalism().forEachInner) {
      const std::vector<OfferedName> names = body.formalism().names(body);
      const auto offered = std::ranges::find(names, name, &OfferedName::text);
      return offered == names.end() ? "" : ofTypeText(offered->type);
    }
    // What a composition shares has the type of its members, which lowering finds.
    try {
      if (!lowering_) {
        lowering_.emplace(project_, std::vector<NamedCode>(), problems_);
      }
      const auto& variables = lowering_->scopeOf(lowering_->lowerPart(model, {}, {})).variables;
      TypePtr type = variables.contains(name) ? variables.at(name).type : nullptr;
      while (type && type->element) {
        type = type->element;
      }
      return type ? ofName(type->name) : "";
    } catch (const ModelError&) {
      return "";
    } catch (const AlreadyReported&) {
      return "";
    }
  }

  std::size_t countWith(std::string_view member) const {
    return static_cast<std::size_t>(std::ranges::count_if(
        outline_.structs, [&](const auto& type) { return findNamed(type.fields, member); }));
  }

 private:
  std::string ofTypeText(const Code& type) const {
    for (const Token& token : tokenize(type)) {
      if (std::string found = ofName(token.text); !found.empty()) {
        return found;
      }
    }
    return "";
  }

  const Project& project_;
  DeclarationOutline outline_;
  std::map<std::string, std::string, std::less<>> byName_;
  Diagnostics problems_;
  std::optional<ModelLowering> lowering_;
};

// The struct types of the operands in one piece of code.
struct TypedCode {
  StructTypes& types;
  const CodeTokens& tokens;
  const std::vector<NameUse>& uses;

  const NameUse* useAt(std::size_t i) const {
    const auto use = std::ranges::find(uses, tokens[i].range, &NameUse::range);
    return use == uses.end() ? nullptr : &*use;
  }

  std::size_t openerOf(std::size_t closer) const {
    std::size_t open = closer - 1;
    while (open > 0 && (nestingChange(tokens[open]) <= 0 || tokens.closer(open) != closer)) {
      --open;
    }
    return open;
  }

  // Of the operand that ends with the token `last`.
  std::string typeOf(std::size_t last, int depth = 0) const {
    constexpr int deepest = 200;
    if (last == 0 || last >= tokens.end() || depth > deepest) {
      return "";
    }
    if (!tokens.isAmong(last, {"]", ")"})) {
      return tokens.isName(last) ? typeOfName(last, depth) : "";
    }
    const std::size_t open = openerOf(last);
    if (open == 0 || tokens.is(last, "]")) {
      return typeOf(open - 1, depth + 1);
    }
    if (!tokens.isName(open - 1) || tokens.isAmong(open - 1, {"old", "MARK"})) {
      return typeOf(last - 1, depth + 1);
    }
    // Mark() and Index(i) stay within their place.
    return tokens.isFreeName(open - 1) ? types.ofName(tokens[open - 1].text)
                                       : typeOf(open - 3, depth + 1);
  }

  std::string typeOfName(std::size_t i, int depth) const {
    const NameUse* use = useAt(i);
    if (use != nullptr && use->kind == NameUse::Kind::Variable) {
      return types.ofVariable(use->model, use->name);
    }
    if (!tokens.isFreeName(i)) {
      return types.ofMember(typeOf(i - 2, depth + 1), tokens[i].text);
    }
    for (std::size_t at = i; at > 0; --at) {
      if (tokens.is(at, tokens[i].text) && tokens.declares(at) && tokens.scopeEnd(at) >= i) {
        return types.ofName(declaredType(tokens, at));
      }
    }
    return types.ofName(tokens[i].text);
  }
};

}  // namespace

void renameDeclared(Project& project, const std::string& from, const std::string& to) {
  rewriteCode(project, [&](const std::string& model, Code& code) {
    if (code.find(from) == Code::npos) {
      return;
    }
    const std::vector<NameUse> uses = nameUses(project, model, code);
    const bool own = isInOwnLanguage(project, model, code);
    const CodeTokens tokens(
        own ? findNamed(project.models, model)->body.formalism().language.lex(code)
            : tokenize(code));
    CodeRewriter text(code);
    for (std::size_t i = 1; i < tokens.end(); ++i) {
      if (!tokens.is(i, from)) {
        continue;
      }
      const auto use = std::ranges::find(uses, tokens[i].range, &NameUse::range);
      const bool isOther =
          own ? !tokens.is(i + 1, "(") : !tokens.isFreeName(i) || declaresMember(tokens, i);
      if (use != uses.end() ? use->kind == NameUse::Kind::Global : !isOther) {
        text.replace(tokens[i].range, to);
      }
    }
    code = text.finish();
  });
}

void renameMember(Project& project, const std::string& type, const std::string& from,
                  const std::string& to) {
  const Project before = project;
  StructTypes types(before);
  const bool isOnly = types.countWith(from) == 1;
  // A piece that a Rep shares is shown under a name that follows the member's.
  const auto formerName = [&](NameUse use) {
    if (const std::size_t at = use.name.rfind("_" + to);
        use.kind == NameUse::Kind::Variable && at != std::string::npos &&
        types.ofVariable(use.model, use.name).empty()) {
      use.name.replace(at + 1, to.size(), from);
    }
    return use;
  };
  rewriteCode(project, [&](const std::string& model, Code& code) {
    if (code.find(from) == Code::npos || isInOwnLanguage(project, model, code)) {
      return;
    }
    std::vector<NameUse> uses = nameUses(project, model, code);
    std::ranges::transform(uses, uses.begin(), formerName);
    const CodeTokens tokens(code);
    const TypedCode typed{types, tokens, uses};
    const DeclarationOutline outline = outlineOf(&code == &project.declarations ? code : "");
    const OutlineStruct* owner = findNamed(outline.structs, type);
    CodeRewriter text(code);
    for (std::size_t i = 1; i < tokens.end(); ++i) {
      if (!tokens.is(i, from) || tokens.is(i + 1, "(") || typed.useAt(i) != nullptr) {
        continue;
      }
      const bool isDeclaration =
          owner != nullptr && tokens.declares(i) &&
          tokens[tokens.closer(tokens.opener(i))].range.begin == owner->closingBrace;
      if (isDeclaration || (!tokens.isFreeName(i) && (isOnly || typed.typeOf(i - 2) == type))) {
        text.replace(tokens[i].range, to);
      }
    }
    code = text.finish();
  });
}

}  // namespace sojourn
