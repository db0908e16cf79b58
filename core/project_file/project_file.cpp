#include "core/project_file/project_file.h"

#include <utility>

#include "core/files/atomic_file.h"
#include "core/files/text_file.h"
#include "core/project/formalism.h"
#include "core/project/toml/comments.h"
#include "core/project/toml/writer.h"
#include "core/project_file/parts.h"

namespace sojourn {
namespace {

// Calls `visit(path, comments)` for the project and each of its items that keeps comments.
template <typename AnyProject, typename Visit>
void visitItems(AnyProject& project, Visit visit) {
  visit(KeyPath(), project.comments);
  forEachProjectList(project, [&](const std::string& key, auto& items) {
    for (auto& item : items) {
      visit(KeyPath{key, item.name}, item.comments);
    }
  });
  for (auto& model : project.models) {
    for (const ItemList& list : model.body.formalism().lists) {
      forEachItem(model.body, list, [&](const std::string& name, Comments* comments) {
        if (comments != nullptr) {
          visit(KeyPath{"models", model.name, std::string(list.key), name}, *comments);
        }
      });
    }
  }
}

// The file has comments by whole path, and a project keeps them with their items.
void giveCommentsToItems(const Comments& comments, Project& project) {
  std::map<KeyPath, Comments*> owners;
  visitItems(project, [&](const KeyPath& path, Comments& own) { owners[path] = &own; });
  for (const auto& [path, comment] : comments) {
    auto split = path.end();
    while (!owners.contains({path.begin(), split})) {
      --split;
    }
    owners[{path.begin(), split}]->emplace(KeyPath(split, path.end()), comment);
  }
}

Comments gatherComments(const Project& project) {
  Comments all;
  visitItems(project, [&](const KeyPath& item, const Comments& own) {
    for (const auto& [relative, comment] : own) {
      KeyPath path = item;
      appendAll(path, relative);
      toml_text::merge(all[path], comment);
    }
  });
  return all;
}

// `format` is written first, and the lines that open the file must go on opening it.
Comments withOpeningOnFormat(const toml_text::Document& document) {
  Comments comments = document.comments;
  const std::string& firstKey = document.root.children.front().key;
  if (const auto opening = comments.find({firstKey});
      opening != comments.end() && firstKey != "format" && !opening->second.above.empty()) {
    std::vector<std::string>& above = comments[{"format"}].above;
    above.insert(above.begin(), opening->second.above.begin(), opening->second.above.end());
    opening->second.above.clear();
    if (opening->second.beside.empty()) {
      comments.erase(opening);
    }
  }
  return comments;
}

ProjectFile parseDecoded(DecodedText decoded, const std::vector<std::string>& optionKeys = {}) {
  const auto document =
      std::make_shared<const toml_text::Document>(toml_text::parse(std::move(decoded.text)));
  Diagnostics problems;
  ProjectFile file{file_format::readProject({*document, problems}, optionKeys),
                   SourceMap(document)};
  if (!problems.empty()) {
    std::ranges::stable_sort(problems, {}, [](const Diagnostic& problem) {
      return problem.filePosition.value_or(TextPosition()).line;
    });
    throw ModelError(std::move(problems));
  }
  if (!document->comments.empty()) {
    const Comments settled =
        settleComments(withOpeningOnFormat(*document), file_format::writeProject(file.project));
    giveCommentsToItems(settled, file.project);
  }
  if (!decoded.warning.empty()) {
    file.warnings.push_back({Severity::Warning, std::move(decoded.warning)});
  }
  return file;
}

template <typename Work>
auto withModelErrors(Work work) {
  try {
    return work();
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
}

}  // namespace

ProjectFile parseProject(std::string_view text, const std::vector<std::string>& optionKeys) {
  return withModelErrors([&] { return parseDecoded(decodeText(std::string(text)), optionKeys); });
}

std::string formatProject(const Project& project) {
  return toml_text::format(file_format::writeProject(project), gatherComments(project));
}

std::string formatAcceptance(const AcceptedSlip& entry) {
  return entry.slip + " = " +
         toml_text::formatInline(file_format::writeAccepted({entry}).children.at(0));
}

ProjectFile loadProject(const std::filesystem::path& file,
                        const std::vector<std::string>& optionKeys) {
  return withModelErrors([&] { return parseDecoded(readTextFile(file), optionKeys); });
}

void saveProject(const Project& project, const std::filesystem::path& file) {
  const std::string text = formatProject(project);
  try {
    // Two items of one name, for example, would replace a good file with one that does not open.
    parseDecoded({text});
  } catch (const ModelError& error) {
    throw ModelError(std::string("not saved, as the file would not open again: ") + error.what(),
                     {});
  }
  withModelErrors([&] { writeFileAtomically(file, text); });
}

}  // namespace sojourn
