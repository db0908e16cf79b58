#pragma once

#include <optional>
#include <string>
#include <vector>

#include "core/finding/project_text.h"
#include "core/project/formalism.h"

// Everything that has a name. Its uses are what renaming it changes, so the two cannot disagree.
namespace sojourn {

struct ProjectSymbol {
  enum class Origin {
    Item,      ///< `path` is its own.
    Declared,  ///< A type, a constant or a function.
    Member,    ///< Of the struct `owner`.
    Own,       ///< Of the model `owner`'s own language.
  };

  Origin origin = Origin::Item;
  std::string name;  ///< As code spells it.
  KeyPath path;      ///< Of the item, or of the text that defines it.
  std::string owner;
  NameKind kind = NameKind::Private;  ///< Of an own name.

  static ProjectSymbol ofItem(const KeyPath& item) { return {Origin::Item, item.back(), item}; }
  bool operator==(const ProjectSymbol&) const = default;
};

/// What the word stands for where it is written at or within `path`. `offset` tells several
/// occurrences in that text apart. Nothing for a local variable, or a name that nothing defines.
std::optional<ProjectSymbol> symbolAt(const Project& project, const KeyPath& path,
                                      const std::string& word,
                                      std::optional<std::size_t> offset = {});

/// In the file's order, with the definition among them.
std::vector<Occurrence> usesOf(const Project& project, const ProjectSymbol& symbol);

std::optional<Occurrence> definitionOf(const Project& project, const ProjectSymbol& symbol);

/// Whether code could not tell the symbol from another, were it given that name. For an item, see
/// free_names.h.
bool wouldClash(const Project& project, const ProjectSymbol& symbol, const std::string& name);

/// The name is not checked.
void renameSymbol(Project& project, const ProjectSymbol& symbol, const std::string& name);

}  // namespace sojourn
