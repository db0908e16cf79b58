#include "core/exchange/mobius/project_index.h"

#include "core/language/ascii.h"

namespace sojourn::mobius {
namespace {

constexpr auto categories = {Category::Atomic, Category::Composed,    Category::Reward,
                             Category::Study,  Category::Transformer, Category::Solver};

// Up to Möbius 2.4.
ProjectIndex fromContainer(const Stored& root) {
  ProjectIndex index{
      .title = root.at("TheProjectName").text(),
      .version = root.textOr("LastSavedByMobius"),
      .ownCode = {root.textOr("UserDefinedHeader"), root.textOr("UserDefinedLibrary")},
      .types = userTypesIn(root)};
  for (const Category category : categories) {
    const std::string folder(folderOf(category));
    const auto names = root.find(folder + "Names");
    const auto formalisms = root.find(folder + "FormalismTypes");
    if (names && formalisms) {
      for (const Stored& name : names->children()) {
        index.components.push_back({category, name.text(), formalisms->textOr(name.id())});
      }
    }
  }
  return index;
}

ProjectIndex fromXmi(pugi::xml_node root) {
  ProjectIndex index{root.attribute("name").value(), root.attribute("lastSavedVersion").value(),
                     root.attribute("author").value(), root.attribute("description").value()};
  for (const Category category : categories) {
    std::string tag(folderOf(category));
    tag[0] = ascii::toLower(tag[0]);
    for (const pugi::xml_node entry : root.children(tag.c_str())) {
      index.components.push_back({category, entry.attribute("key").value(),
                                  entry.child("value").attribute("type").value()});
    }
  }
  for (const char* tag : {"userDefinedHeader", "userDefinedLibrary"}) {
    for (const pugi::xml_node entry : root.children(tag)) {
      index.ownCode.emplace_back(entry.attribute("path").value());
    }
  }
  return index;
}

}  // namespace

ProjectIndex readIndex(std::string bytes, const std::string& fileName) {
  const Stored root = Stored::parse(std::move(bytes), fileName);
  if (!root.isClass() && localName(root.node()) != "Project") {
    root.fail("this is not the .prj of a Möbius project");
  }
  ProjectIndex index = root.isClass() ? fromContainer(root) : fromXmi(root.node());
  std::erase(index.ownCode, "");
  index.warnings = root.fileWarnings();
  return index;
}

}  // namespace sojourn::mobius
