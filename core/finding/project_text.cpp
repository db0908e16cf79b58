#include "core/finding/project_text.h"

#include <algorithm>
#include <set>

#include "core/language/ascii.h"
#include "core/language/code_tokens.h"
#include "core/project/formalism.h"
#include "core/project/toml/node.h"
#include "core/project_file/parts.h"
#include "core/renaming/code_visitor.h"

namespace sojourn {
namespace {

void addTexts(const toml_text::Node& node, KeyPath& path, std::vector<ProjectText>& texts) {
  const bool isList = node.kind == toml_text::Kind::List;
  for (std::size_t i = 0; i < node.children.size(); ++i) {
    const toml_text::Node& child = node.children[i];
    if (path.empty() &&
        (child.key == "format" || child.key == "layout" || child.key == "accepted")) {
      continue;
    }
    path.push_back(isList ? std::to_string(i) : child.key);
    if (!isList) {
      texts.push_back({path, child.key, true});
    }
    if (!child.isScalar()) {
      addTexts(child, path, texts);
    } else if (path.size() != 3 || child.key != "kind") {
      texts.push_back({path, child.text});
    }
    path.pop_back();
  }
}

std::string folded(std::string_view text) {
  std::string lower(text);
  std::ranges::transform(lower, lower.begin(), [](char c) { return ascii::toLower(c); });
  return lower;
}

std::set<std::string> allItemNames(const Project& project) {
  std::set<std::string> names;
  forEachProjectList(project, [&](const std::string& /*key*/, const auto& items) {
    for (const auto& item : items) {
      names.insert(item.name);
    }
  });
  for (const ModelDefinition& model : project.models) {
    for (const ItemList& list : model.body.formalism().lists) {
      forEachItem(model.body, list,
                  [&](const std::string& name, Comments*) { names.insert(name); });
    }
    for (const OwnName& own : ownNamesOf(model.body)) {
      names.insert(own.identifier);
    }
  }
  return names;
}

}  // namespace

std::vector<ProjectText> textsIn(const Project& project) {
  std::vector<ProjectText> texts;
  KeyPath path;
  addTexts(file_format::writeProject(project), path, texts);
  for (const ModelDefinition& model : project.models) {
    const auto* notes = model.body.formalism().layout.notes(const_cast<Body&>(model.body));
    for (std::size_t i = 0; notes != nullptr && i < notes->size(); ++i) {
      texts.push_back({{"models", model.name, "notes", std::to_string(i)}, (*notes)[i].text});
    }
  }
  return texts;
}

std::vector<Occurrence> searchProject(const Project& project, std::string_view wanted) {
  const std::string needle = folded(wanted);
  const std::set<std::string> names = allItemNames(project);
  // Paths alternate between the file's own words and names, as in models.NAME.places.NAME.
  const auto isUsers = [&](const ProjectText& key) {
    return key.path.size() % 2 == 0 && names.contains(key.text.substr(0, key.text.find('.')));
  };
  std::vector<Occurrence> found;
  for (const ProjectText& text : needle.empty() ? std::vector<ProjectText>() : textsIn(project)) {
    const std::string haystack = text.isKey && !isUsers(text) ? "" : folded(text.text);
    for (std::size_t at = haystack.find(needle); at != std::string::npos;
         at = haystack.find(needle, at + needle.size())) {
      found.push_back(
          {text, {static_cast<std::uint32_t>(at), static_cast<std::uint32_t>(at + needle.size())}});
    }
  }
  return found;
}

std::optional<Occurrence> codeAt(const std::vector<ProjectText>& texts, const KeyPath& path,
                                 SourceRange range, std::string_view expected) {
  for (const ProjectText& text : texts) {
    // A global with a type has its code under one more key than diagnostics name.
    if (!text.isKey && (text.path == path || text.path == path / "value") &&
        range.end <= text.text.size() && textAt(text.text, range) == expected) {
      return Occurrence{text, range};
    }
  }
  return {};
}

void replaceInCode(Project& project, const Occurrence& occurrence, std::string_view replacement) {
  // Equal pieces of code are numbered in a copy, to see which of them the file has at that path.
  const std::string tag = occurrence.in.text + " #";
  Project numbered = project;
  int count = 0;
  visitCode(numbered, [&](const std::string& /*model*/, Code& code) {
    code = code == occurrence.in.text ? tag + std::to_string(count++) : code;
  });
  std::string wanted;
  for (const ProjectText& text : textsIn(numbered)) {
    if (!text.isKey && areNested(text.path, occurrence.in.path) && text.text.starts_with(tag)) {
      wanted = text.text;
    }
  }
  count = 0;
  visitCode(project, [&](const std::string& /*model*/, Code& code) {
    if (code == occurrence.in.text && tag + std::to_string(count++) == wanted) {
      code.replace(occurrence.range.begin, occurrence.range.end - occurrence.range.begin,
                   replacement);
    }
  });
}

bool areNested(const KeyPath& a, const KeyPath& b) {
  const auto ends = std::ranges::mismatch(a, b);
  return ends.in1 == a.end() || ends.in2 == b.end();
}

}  // namespace sojourn
