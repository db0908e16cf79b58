#include "core/exchange/jani/built_in_globals.h"

#include "core/language/ascii.h"
#include "core/language/code_tokens.h"
#include "core/model/written_properties.h"
#include "core/project_file/parts.h"

namespace sojourn::jani {
namespace {

using Names = std::set<std::string>;

// Not by tokens, because a quote in PEPA must not hide what follows it.
void addWords(std::string_view text, Names& names) {
  const auto isLetter = [](char c) { return ascii::isLetterOrDigit(c) || c == '_'; };
  for (const auto* at = text.begin(); at != text.end();) {
    const auto* first = std::find_if(at, text.end(), isLetter);
    at = std::find_if_not(first, text.end(), isLetter);
    names.emplace(first, at);
  }
}

// What is worked out before a run: constants, cases, types, and the lengths of arrays.
void addStaticParts(std::string_view code, Names& names) {
  const CodeTokens tokens(code);
  bool isStatic = false;
  int depth = 0;
  int depthOfOpener = 0;
  for (std::size_t i = 1; i < tokens.end(); ++i) {
    const std::string_view text = tokens[i].text;
    const bool declares = tokens[i].kind <= TokenKind::Keyword &&
                          !tokens.isAmong(i, {"return", "else", "do"}) && tokens.isName(i + 1);
    if (!isStatic &&
        tokens.isAmong(i, {"const", "static", "case", "enum", "struct", "typedef", "constexpr"})) {
      isStatic = true;
      depthOfOpener = depth;
    }
    if (declares) {
      // Each `name[` of the statement, or of a list of parameters, may declare an array.
      int brackets = 0;
      bool inValue = false;
      for (std::size_t k = i + 1; k < tokens.end() && !tokens.isAmong(k, {";", "{"}); ++k) {
        brackets += tokens[k].text == "[" ? 1 : tokens[k].text == "]" ? -1 : 0;
        inValue = tokens[k].text == "=" || (inValue && tokens[k].text != ",");
        if (brackets > 0 && !inValue) {
          names.emplace(tokens[k].text);
        }
      }
    }
    depth += text == "{" ? 1 : text == "}" ? -1 : 0;
    isStatic &= depth >= depthOfOpener && (text != ";" || depth > depthOfOpener);
    if (isStatic) {
      names.emplace(text);
    }
  }
}

void addFrom(const toml_text::Node& node, bool isStatic, Names& names) {
  const std::set<std::string_view> staticKeys = {"type", "count", "source", "shared",
                                                 "from", "to",    "step"};
  if (node.key == "description" && node.isScalar()) {
    return;
  }
  // A place may have the name of a key, but naming too many does no harm.
  isStatic |= staticKeys.contains(node.key);
  if (node.key.find('[') != std::string::npos) {
    addWords(node.key, names);
  }
  if (isStatic) {
    addWords(node.text, names);
  } else {
    addStaticParts(node.text, names);
  }
  for (const toml_text::Node& child : node.children) {
    addFrom(child, isStatic, names);
  }
}

}  // namespace

std::set<std::string> builtInGlobals(const Lowered& lowered) {
  const Project& project = lowered.project;
  Names names;
  // Of a model that does not say what it has evaluated, every global that it names counts.
  Names opaque;
  for (const Component& component : lowered.instance.model->components) {
    if (component.children.empty() && component.properties.find<InitialValueCode>() == nullptr) {
      opaque.insert(component.name);
    }
    for (const auto& [variable, code] : initialCodeOf(component)) {
      addWords(lowered.numbers.contains(code) ? "" : code, names);
    }
  }
  for (const toml_text::Node& part : file_format::writeProject(project).children) {
    if (part.key == "declarations" || part.key == "rewards") {
      addFrom(part, false, names);
    } else if (part.key == "models") {
      for (const toml_text::Node& model : part.children) {
        addFrom(model, opaque.contains(model.key), names);
      }
    }
  }
  for (const RewardDefinition& reward : project.rewards) {
    for (const NumberList* list : {&reward.instant, &reward.cdf}) {
      const bool hasRange =
          std::ranges::any_of(*list, [](const auto& each) { return each.index() != 0; });
      for (const auto& entry : *list) {
        addWords(hasRange && entry.index() == 0 ? std::get<Code>(entry) : "", names);
      }
    }
  }
  addSources(project, names);
  return names;
}

void addSources(const Project& project, std::set<std::string>& names) {
  const CodeTokens declared(project.declarations);
  for (std::size_t before = 0; before != names.size();) {
    before = names.size();
    for (const Global& global : project.globals) {
      if (names.contains(global.name)) {
        addWords(global.value, names);
      }
    }
    // A function may read any global that the declarations name.
    for (std::size_t i = 1; i < declared.end(); ++i) {
      if (declared.isName(i) && declared.is(i + 1, "(") &&
          names.contains(std::string(declared[i].text))) {
        addWords(project.declarations, names);
        break;
      }
    }
  }
}

}  // namespace sojourn::jani
