#include <algorithm>
#include <set>

#include "core/formalisms/san/net.h"
#include "core/language/lexer.h"
#include "core/project/name_finder.h"
#include "core/project_file/project_file.h"
#include "core/renaming/code_visitor.h"
#include "core/renaming/free_names.h"
#include "core/renaming/rename.h"
#include "editors/san/san_notation.h"

// The clipboard holds a project file with one net, so a copy can be read, mailed and pasted back.
namespace sojourn::editors {
namespace {

// Calls `visit` with the key and the member of each list of named items.
template <typename Visit>
void forEachList(Visit visit) {
  visit("places", &san::Net::places);
  visit("input_gates", &san::Net::inputGates);
  visit("output_gates", &san::Net::outputGates);
  visit("activities", &san::Net::activities);
  visit("groups", &san::Net::groups);
}

void dropLooseLines(san::Net& net) {
  NameFinder finder;
  const auto keepLinesTo = [&](auto& lines, const auto& items) {
    std::erase_if(lines,
                  [&](const auto& line) { return finder.find(items, line.name) == nullptr; });
  };
  for (auto* gates : {&net.inputGates, &net.outputGates}) {
    for (san::Gate& gate : *gates) {
      keepLinesTo(gate.places, net.places);
    }
  }
  for (san::Activity& activity : net.activities) {
    keepLinesTo(activity.inputs, net.places);
    keepLinesTo(activity.inhibitors, net.places);
    keepLinesTo(activity.inputGates, net.inputGates);
    for (san::Case& outcome : activity.cases) {
      keepLinesTo(outcome.outputs, net.places);
      keepLinesTo(outcome.outputGates, net.outputGates);
    }
  }
}

// A group comes along once all its members have.
void addWholeGroups(san::Net& part, const san::Net& whole) {
  const auto copied = [&](const std::string& member) {
    return findNamed(part.activities, member) != nullptr ||
           findNamed(part.groups, member) != nullptr;
  };
  for (std::size_t before = whole.groups.size(); before != part.groups.size();) {
    before = part.groups.size();
    for (const san::Group& group : whole.groups) {
      if (!copied(group.name) && !group.members.empty() &&
          std::ranges::all_of(group.members, copied)) {
        part.groups.push_back(group);
      }
    }
  }
}

std::optional<Project> fragmentOf(const std::string& text) {
  try {
    Project source = parseProject(text).project;
    for (ModelDefinition& model : source.models) {
      if (auto* net = model.body.getIf<san::Net>()) {
        dropLooseLines(*net);
        return Project{.models = {std::move(model)}};
      }
    }
  } catch (const ModelError&) {
    return std::nullopt;
  }
  return std::nullopt;
}

// A new name also avoids every name in the fragment's code, which would otherwise change meaning.
void avoidClashes(Project& fragment, const std::set<std::string>& taken) {
  const ItemPath model = {"models", fragment.models.front().name};
  std::set<std::string> avoided = takenNames(fragment, model / "places");
  avoided.insert(taken.begin(), taken.end());
  visitCode(fragment, [&](const std::string& /*model*/, Code& code) {
    for (const Token& token : tokenize(code)) {
      avoided.emplace(token.text);
    }
  });
  NameSupply supply(std::move(avoided));
  forEachList([&](const char* kind, auto list) {
    NewNames names;
    for (const auto& item : findBody<san::Net>(fragment, model[1])->*list) {
      if (taken.contains(item.name)) {
        names[item.name] = supply.take(item.name);
      }
    }
    renameInList(fragment, model / kind, names);
  });
}

}  // namespace

std::string SanNotation::copy(const Project& project, const std::string& model,
                              const std::vector<ItemPath>& items) const {
  const san::Net* whole = findBody<san::Net>(project, model);
  if (whole == nullptr) {
    return {};
  }
  const std::set<ItemPath> chosen(items.begin(), items.end());
  san::Net part;
  forEachList([&](const char* kind, auto list) {
    for (const auto& item : whole->*list) {
      if (chosen.contains({"models", model, kind, item.name})) {
        (part.*list).push_back(item);
      }
    }
  });
  for (std::size_t i = 0; i < whole->notes.size(); ++i) {
    if (chosen.contains({"models", model, "notes", std::to_string(i)})) {
      part.notes.push_back(whole->notes[i]);
    }
  }
  dropLooseLines(part);
  addWholeGroups(part, *whole);
  return formatProject({.models = {{.name = model, .body = std::move(part)}}});
}

std::vector<ItemPath> SanNotation::paste(Project& project, const std::string& model,
                                         const std::string& text) const {
  std::optional<Project> fragment = fragmentOf(text);
  return fragment ? addFragment(project, model, *fragment) : std::vector<ItemPath>();
}

std::vector<ItemPath> addFragment(Project& project, const std::string& model, Project& fragment) {
  san::Net* net = findBody<san::Net>(project, model);
  if (net == nullptr) {
    return {};
  }
  avoidClashes(fragment, takenNames(project, {"models", model, "places"}));
  const san::Net& part = fragment.models.front().body.get<san::Net>();
  std::vector<ItemPath> added;
  forEachList([&](std::string_view kind, auto list) {
    for (const auto& item : part.*list) {
      (net->*list).push_back(item);
      if (kind != "groups") {
        added.push_back(ItemPath{"models", model} / kind / item.name);
      }
    }
  });
  for (const Note& note : part.notes) {
    added.push_back({"models", model, "notes", std::to_string(net->notes.size())});
    net->notes.push_back(note);
  }
  return added;
}

}  // namespace sojourn::editors
