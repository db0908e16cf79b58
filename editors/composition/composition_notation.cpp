#include "editors/composition/composition_notation.h"

#include <map>

#include "core/formalisms/composition/composition.h"
#include "core/project_file/project_file.h"
#include "core/renaming/free_names.h"
#include "editors/canvas/stored_drawing.h"
#include "editors/composition/following_rewards.h"
#include "editors/composition/structure.h"
#include "editors/document/names.h"

namespace sojourn::editors {
namespace {

using composition::Join;

template <typename Items>
void copyNamed(const Items& from, const std::string& name, Items& to) {
  if (const auto* item = findNamed(from, name); item != nullptr && findNamed(to, name) == nullptr) {
    to.push_back(*item);
  }
}

// A copy's lines lead only to the parts that were pasted with it.
template <typename Items>
void pasteLinked(Project& project, const ItemPath& list, Items copies, Items& into,
                 const std::map<std::string, std::string>& parts, std::vector<ItemPath>& pasted) {
  NameSupply supply(takenNames(project, list));
  for (auto& item : copies) {
    std::erase_if(item.members,
                  [&](const auto& member) { return !parts.contains(partOf(member)); });
    for (std::string& member : item.members) {
      member = parts.at(partOf(member)) + "." + withinPart(member);
    }
    item.name = supply.take(item.name);
    into.push_back(item);
    pasted.push_back(list / item.name);
  }
}

std::optional<Join> joinIn(const std::string& text) {
  try {
    const Project project = parseProject(text).project;
    const Join* join = findBody<Join>(project, "clipboard");
    return join == nullptr ? std::nullopt : std::optional(*join);
  } catch (const ModelError&) {
    return {};
  }
}

}  // namespace

std::vector<Tool> CompositionNotation::tools() const {
  constexpr auto node = Tool::Kind::Node;
  return {
      {"part", node, tr("Part"), "P",
       tr("Click to add a part like the last one. The inspector changes its model."), Shape::Box},
      {"shared", node, tr("Shared Variable"), "E",
       tr("Click to add, then connect it to the parts that share it.")},
      {"timed", node, tr("Synchronised Action"), "T",
       tr("Click to add, then connect it to the parts that act together."), Shape::Bar, Tone::Ink},
      {"note", node, tr("Note"), "N", tr("Click to add a note for the model's readers."),
       Shape::Note, Tone::Yellow}};
}

QString CompositionNotation::emptyHint() const {
  return tr(
      "Compose your model here\n"
      "Choose Add Part for each model that belongs in it.\n"
      "Drag a blue handle from one part to another to share a variable.");
}

ItemPath CompositionNotation::add(Project& project, const std::string& model, const QString& tool,
                                  QPointF position) const {
  Join* join = findBody<Join>(project, model);
  if (join == nullptr) {
    return {};
  }
  const Placement placement{storedPoint(position)};
  ItemPath added;
  if (tool == "part") {
    const std::vector<std::string> possible = possibleParts(project, model);
    const std::string first = possible.empty() ? "" : possible.front();
    const std::string like = join->parts.empty() ? first : join->parts.back().model;
    restructure(project, [&] { added = addPart(project, model, like); });
    join->parts.back().placement = placement;
  } else if (tool == "shared") {
    added = {"models", model, "shared"};
    added.push_back(uniqueName(project, added, "V1"));
    join->shared.push_back({added.back(), {}, placement});
  } else if (tool == "timed") {
    added = addSynchronized(project, model);
    join->synchronized.back().placement = placement;
  } else {
    added = {"models", model, "notes", std::to_string(join->notes.size())};
    join->notes.push_back({tr("Note").toStdString(), storedPoint(position)});
  }
  return added;
}

void CompositionNotation::remove(Project& project, const std::vector<ItemPath>& items) const {
  const std::set<ItemPath> chosen(items.begin(), items.end());
  std::vector<ItemPath> removed;
  for (const ItemPath& id : items) {
    // What lies in a part that goes is another model's, and stays as it is.
    bool held = false;
    for (ItemPath outer = id; outer.size() > 3 && !held;) {
      outer.pop_back();
      held = chosen.contains(outer);
    }
    if (!held) {
      removed.push_back(ownPath(project, id));
    }
  }
  restructure(project, [&] { removeFromCompositions(project, removed); });
}

std::string CompositionNotation::copy(const Project& project, const std::string& /*model*/,
                                      const std::vector<ItemPath>& items) const {
  Join copied;
  for (const ItemPath& id : items) {
    const ItemPath item = ownPath(project, id);
    const Join* join = item.size() == 4 ? findBody<Join>(project, item[1]) : nullptr;
    if (join == nullptr) {
      const std::string model = modelIn(project, item);
      if (!model.empty() && findNamed(copied.parts, model) == nullptr) {
        copied.parts.push_back({model, model});
      }
    } else if (item[2] == "notes") {
      copied.notes.push_back(join->notes.at(std::stoul(item[3])));
    } else {
      copyNamed(join->parts, item[3], copied.parts);
      copyNamed(join->shared, item[3], copied.shared);
      copyNamed(join->synchronized, item[3], copied.synchronized);
    }
  }
  return formatProject({.models = {{.name = "clipboard", .body = copied}}});
}

std::vector<ItemPath> CompositionNotation::paste(Project& project, const std::string& model,
                                                 const std::string& text) const {
  Join* join = findBody<Join>(project, model);
  const std::optional<Join> copied = joinIn(text);
  if (join == nullptr || !copied) {
    return {};
  }
  const ItemPath path = {"models", model};
  std::vector<ItemPath> pasted;
  std::map<std::string, std::string> names;
  const std::set<std::string> containers = containersOf(project, model);
  NameSupply supply(takenNames(project, path / "parts"));
  restructure(project, [&] {
    for (composition::Part part : copied->parts) {
      if (!containers.contains(part.model)) {
        std::string& name = names[part.name];
        name = part.name = supply.take(part.name);
        join->parts.push_back(part);
        pasted.push_back(path / "parts" / name);
      }
    }
  });
  pasteLinked(project, path / "shared", copied->shared, join->shared, names, pasted);
  pasteLinked(project, path / "synchronized", copied->synchronized, join->synchronized, names,
              pasted);
  for (const Note& note : copied->notes) {
    pasted.push_back(path / "notes" / std::to_string(join->notes.size()));
    join->notes.push_back(note);
  }
  return pasted;
}

QString CompositionNotation::setText(Document& document, const ItemPath& item,
                                     const QString& text) const {
  ItemPath own = ownPath(document.project(), item);
  if (own.size() == 3) {
    own = {"models", modelIn(document.project(), own)};
  }
  if (own.size() == 4 && own[2] == "notes") {
    setNoteText(document, own, text);
    return {};
  }
  return renameItem(document, own, text.toStdString());
}

}  // namespace sojourn::editors
