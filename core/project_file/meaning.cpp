#include "core/project_file/meaning.h"

#include <fmt/format.h>

#include "core/language/lexer.h"
#include "core/project/formalism.h"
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

}  // namespace

std::string hashOfMeaning(Project project) {
  project.title.clear();
  project.description.clear();
  project.accepted.clear();
  clearDescriptions(project.models, project.rewards, project.studies, project.connections,
                    project.solvers);
  Hash hash;
  for (const toml_text::Node& part : file_format::writeProject(project).children) {
    if (part.key != "layout" && part.key != "format") {
      addNode(hash, part);
    }
  }
  return fmt::format("{:016x}", hash.value());
}

}  // namespace sojourn
