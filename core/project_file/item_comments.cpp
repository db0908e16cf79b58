#include "core/project/formalism.h"
#include "core/project/toml/comments.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {
namespace {

// Calls `visit(path, comments)` for the project and each of its items that keeps comments.
template <typename AnyProject, typename Visit>
void visitItems(AnyProject& project, Visit visit) {
  visit(KeyPath(), project.comments);
  forEachList(project, [&](const std::string& key, auto& items) {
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

}  // namespace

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
      path.insert(path.end(), relative.begin(), relative.end());
      toml_text::merge(all[path], comment);
    }
  });
  return all;
}

}  // namespace sojourn::file_format
