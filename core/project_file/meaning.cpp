#include "core/project_file/meaning.h"

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/project/formalism.h"
#include "core/project/toml/writer.h"
#include "core/project_file/parts.h"

namespace sojourn {
namespace {

// FNV-1a over a sequence of texts.
class Hash {
 public:
  void add(std::string_view text) {
    for (const char c : text) {
      mix(static_cast<unsigned char>(c));
    }
    mix(0x100);
  }

  std::uint64_t value() const { return value_; }

 private:
  void mix(std::uint64_t symbol) { value_ = (value_ ^ symbol) * 0x100000001B3; }

  std::uint64_t value_ = 0xCBF29CE484222325;
};

void addNode(Hash& hash, const toml_text::Node& node) {
  hash.add(node.key);
  if (node.key == ownLanguageKey) {
    hash.add(node.text);  // Its comments need not be those of C.
  } else {
    for (const Token& token : tokenize(node.text)) {
      if (token.kind != TokenKind::Comment) {
        hash.add(token.text);
      }
    }
  }
  hash.add(std::to_string(node.children.size()));
  for (const toml_text::Node& child : node.children) {
    addNode(hash, child);
  }
}

template <typename... Lists>
void clearDescriptions(Lists&... lists) {
  (std::ranges::for_each(lists, [](auto& item) { item.description.clear(); }), ...);
}

template <typename... Lists>
void clearUnits(Lists&... lists) {
  (std::ranges::for_each(lists, [](auto& item) { item.unit.clear(); }), ...);
}

std::vector<toml_text::Node> meaningfulParts(Project project) {
  project.title.clear();
  project.description.clear();
  project.timeUnit.clear();
  project.plots.clear();
  project.accepted.clear();
  clearDescriptions(project.globals, project.models, project.rewards, project.studies,
                    project.connections, project.solvers);
  clearUnits(project.globals, project.rewards);
  std::vector<toml_text::Node> parts = file_format::writeProject(project).children;
  std::erase_if(parts,
                [](const auto& part) { return part.key == "layout" || part.key == "format"; });
  return parts;
}

std::string digitsOf(const Hash& hash) { return fmt::format("{:016x}", hash.value()); }

void addOutline(std::vector<OutlineEntry>& outline, const toml_text::Node& node,
                const KeyPath& path) {
  constexpr std::size_t longestText = 80;
  constexpr std::size_t mostEntriesOfItem = 1000;
  Hash hash;
  addNode(hash, node);
  const std::size_t own = outline.size();
  outline.push_back({path, digitsOf(hash)});
  // The keys of a section, or of one of its items, such as an activity.
  if (node.kind == toml_text::Kind::Table && (node.section || path.size() < 2)) {
    for (const toml_text::Node& child : node.children) {
      addOutline(outline, child, path / child.key);
    }
    if (path.size() > 1 && outline.size() - own > mostEntriesOfItem) {
      outline.resize(own + 1);
    }
  } else if (std::string text = node.isScalar() ? node.text : toml_text::formatInline(node);
             text.size() <= longestText && text.find('\n') == std::string::npos) {
    outline.back().text = std::move(text);
  }
}

}  // namespace

std::string hashOfMeaning(Project project) {
  Hash hash;
  for (const toml_text::Node& part : meaningfulParts(std::move(project))) {
    addNode(hash, part);
  }
  return digitsOf(hash);
}

std::vector<OutlineEntry> outlineOfMeaning(Project project) {
  std::vector<OutlineEntry> outline;
  for (const toml_text::Node& part : meaningfulParts(std::move(project))) {
    addOutline(outline, part, {part.key});
  }
  return outline;
}

}  // namespace sojourn
