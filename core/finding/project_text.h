#pragma once

#include <optional>
#include <string>
#include <string_view>
#include <vector>

#include "core/project/project.h"

// All that a user wrote in a project, by the key paths of its file. Going through the file's form
// serves every formalism, and misses no key.
namespace sojourn {

struct ProjectText {
  KeyPath path;
  std::string text;
  bool isKey = false;  ///< Then the text is the last key of the path.
};

/// Every key and value in the file's order. Of the layout, only the notes.
std::vector<ProjectText> textsIn(const Project& project);

struct Occurrence {
  ProjectText in;
  SourceRange range;
};

/// In names, code, descriptions and notes, whatever the case of ASCII letters.
std::vector<Occurrence> searchProject(const Project& project, std::string_view wanted);

/// The code that a diagnostic's range is in, if the project holds `expected` there.
std::optional<Occurrence> codeAt(const std::vector<ProjectText>& texts, const KeyPath& path,
                                 SourceRange range, std::string_view expected);

/// Changes nothing if the occurrence is not in code.
void replaceInCode(Project& project, const Occurrence& occurrence, std::string_view replacement);

/// Whether either path lies within the other.
bool areNested(const KeyPath& a, const KeyPath& b);

}  // namespace sojourn
