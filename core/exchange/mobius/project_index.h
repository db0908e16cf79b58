#pragma once

#include "core/exchange/mobius/project_files.h"
#include "core/exchange/mobius/types.h"

namespace sojourn::mobius {

struct ListedComponent {
  Category category = Category::Atomic;
  std::string name;
  std::string formalism;  ///< "SAN Model".
};

/// What a .prj says. The components can be read without it.
struct ProjectIndex {
  std::string title;
  std::string version;  ///< Of Möbius.
  std::string author;
  std::string description;
  std::vector<ListedComponent> components;
  std::vector<std::string> ownCode;  ///< The author's C++ headers and libraries.
  UserTypes types;
  Diagnostics warnings;  ///< About the file itself.
};

/// Of any version. Throws ModelError.
ProjectIndex readIndex(std::string bytes, const std::string& fileName);

}  // namespace sojourn::mobius
