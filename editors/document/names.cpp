#include "editors/document/names.h"

#include <QCoreApplication>

#include "core/language/lexer.h"
#include "core/project/formalism.h"
#include "core/renaming/free_names.h"
#include "core/renaming/rename.h"

namespace sojourn::editors {
namespace {

struct Names {
  Q_DECLARE_TR_FUNCTIONS(Names)
};

bool hasNamesake(const ModelDefinition& owner, const std::string& name) {
  bool found = false;
  forEachInner(owner.body, [&](const InnerModel& inner) {
    found |= inner.name == name && inner.model == name;
  });
  return found;
}

// A part starts with its model's name, and goes on sharing it where it can.
std::vector<Rename> namesakeParts(const Project& project, const ItemPath& item,
                                  const std::string& name) {
  std::vector<Rename> renames;
  for (const ModelDefinition& model : project.models) {
    for (const ItemList& list : model.body.formalism().lists) {
      const ItemPath parts{"models", model.name, std::string(list.key)};
      if (item.size() == 2 && item[0] == "models" && list.kind == NameKind::Part &&
          hasNamesake(model, item[1]) && nameProblem(project, parts / item[1], name).isEmpty()) {
        renames.push_back({parts / item[1], parts / name});
      }
    }
  }
  return renames;
}

// Naming a part that was just made names its model too, while that is still blank.
std::optional<Rename> blankNamesake(const Project& project, const ItemPath& item,
                                    const std::string& name) {
  const ItemList* list = item.size() == 4 ? listAt(project, item) : nullptr;
  if (list == nullptr || list->kind != NameKind::Part ||
      !hasNamesake(*findNamed(project.models, item[1]), item[3])) {
    return {};
  }
  const ModelDefinition* inner = findNamed(project.models, item[3]);
  if (inner == nullptr || inner->body.formalism().forEachInner || !inner->body.isBlank() ||
      !nameProblem(project, {"models", item[3]}, name).isEmpty()) {
    return {};
  }
  return Rename{{"models", item[3]}, {"models", name}};
}

}  // namespace

QString nameProblem(const Project& project, const ItemPath& item, const std::string& name) {
  if (item.empty() || item.back() == name) {
    return {};
  }
  const QString shown = QString::fromStdString(name);
  const ItemPath list(item.begin(), item.end() - 1);
  if (std::binary_search(keywords().begin(), keywords().end(), name)) {
    return Names::tr("“%1” is a keyword of the model language.").arg(shown);
  }
  if (!isName(name)) {
    return Names::tr("A name has letters, digits and underscores, and starts with no digit.");
  }
  if (siblingNames(project, list).contains(name)) {
    return Names::tr("The name “%1” is taken.").arg(shown);
  }
  if (rivalNames(project, list).contains(name)) {
    return Names::tr("“%1” already names a global, a place or a declaration.").arg(shown);
  }
  if (isHiddenByLocal(project, item, name)) {
    return Names::tr("Code that uses “%1” has a local variable called “%2”.")
        .arg(QString::fromStdString(item.back()), shown);
  }
  return {};
}

QString renameItem(Document& document, const ItemPath& item, const std::string& name) {
  QString problem = nameProblem(document.project(), item, name);
  if (problem.isEmpty() && !item.empty()) {
    ItemPath renamed = item;
    renamed.back() = name;
    std::vector<Rename> renames = namesakeParts(document.project(), item, name);
    renames.push_back({item, renamed});
    if (const auto model = blankNamesake(document.project(), item, name)) {
      renames.push_back(*model);
    }
    const auto change = [&](Project& project) {
      for (const Rename& each : renames) {
        rename(project, each.from, name);
      }
    };
    document.edit(Names::tr("Rename %1").arg(QString::fromStdString(item.back())), change,
                  {.renames = renames});
  }
  return problem;
}

}  // namespace sojourn::editors
