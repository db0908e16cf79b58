#include "core/exchange/mobius/import_mobius.h"

#include <span>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/project_index.h"
#include "core/exchange/mobius/steps.h"
#include "core/formalisms/san/net.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::mobius {
namespace {

std::string titleOf(Category category, const std::string& name) {
  constexpr auto nouns = std::to_array<std::string_view>(
      {"atomic model", "composed model", "reward model", "study", "generator", "solver"});
  return fmt::format("the {} '{}'", nouns[static_cast<std::size_t>(category)], name);
}

class ProjectReader {
 public:
  explicit ProjectReader(const std::filesystem::path& source)
      : files_(findProject(source, conversion_.summary)) {}

  Imported read() {
    readIndexFile();
    for (const ComponentFile& file : files_.components) {
      conversion_.attempt(titleOf(file.category, file.name), [&] { load(file); });
    }
    readStudiesAndGlobals();
    readModels();
    if (files_.oneNet && conversion_.project.models.empty()) {
      throw ModelError(conversion_.summary);
    }
    const RewardModels rewards = readRewards(loaded_[Category::Reward], conversion_);
    readSolvers(loaded_[Category::Solver], loaded_[Category::Transformer], studies_, rewards,
                conversion_);
    std::ranges::move(checkProject(conversion_.project), std::back_inserter(conversion_.summary));
    conversion_.summary.insert(conversion_.summary.begin(), {Severity::Note, overview()});
    return {std::move(conversion_.project), std::move(conversion_.summary)};
  }

 private:
  const ListedComponent* listed(const ComponentFile& file) const {
    return findIf(index_.components, [&](const ListedComponent& each) {
      return each.category == file.category && each.name == file.name;
    });
  }

  void readIndexFile() {
    Project& project = conversion_.project;
    const bool indexed = !files_.index.empty() && conversion_.attempt("the project's list", [&] {
      index_ = readIndex(files_.read(files_.index), files_.index);
    });
    std::ranges::copy(index_.warnings, std::back_inserter(conversion_.summary));
    project.title = index_.title.empty() || files_.oneNet ? files_.title : index_.title;
    if (!index_.ownCode.empty()) {
      conversion_.warn(
          fmt::format("the project's own C++ ({}) was not read; write the functions "
                      "and constants that the models use as declarations",
                      fmt::join(index_.ownCode, ", ")));
    }
    if (!indexed || files_.oneNet) {
      return;
    }
    project.description = index_.description;
    if (!index_.author.empty()) {
      project.description = trimmed(project.description + "\nAuthor: " + index_.author);
    }
    warnOfMissingFiles();
    for (const ComponentFile& file : files_.components) {
      if (listed(file) == nullptr) {
        conversion_.note(
            fmt::format("{} is not listed in {}, but was read", file.path, files_.index));
      }
    }
  }

  void load(const ComponentFile& file) {
    if (hasExtension(file.path, ".adv")) {
      throw ModelError(fmt::format("{}: ADVISE models are not supported", file.path), {});
    }
    const auto unsupported = [&](std::string_view otherwise) {
      const ListedComponent* entry = listed(file);
      return ModelError(fmt::format("{}: this kind of file ({}) is not supported", file.path,
                                    entry != nullptr ? entry->formalism : otherwise),
                        {});
    };
    const bool isAtomic = file.category == Category::Atomic;
    if (isAtomic && !hasExtension(file.path, ".san")) {
      throw unsupported(std::filesystem::path(file.path).extension().string());
    }
    Component component{file.name, Stored::parse(files_.read(file.path), file.path)};
    if (!component.root.isClass()) {
      component.root.fail("this is not a file that Möbius wrote");
    }
    if (isAtomic && component.root.id() != "SanInterface") {
      throw unsupported(component.root.id());
    }
    std::ranges::copy(component.root.fileWarnings(), std::back_inserter(conversion_.summary));
    if (file.category <= Category::Study && (!files_.oneNet || isAtomic)) {
      reportUnknownFields(component.root, conversion_);
    }
    if (!file.generatedCode.empty()) {
      conversion_.attempt(file.generatedCode,
                          [&] { component.generatedCode = files_.read(file.generatedCode); });
    }
    loaded_[file.category].push_back(std::move(component));
  }

  void readStudiesAndGlobals() {
    Conversion aboutOthers;
    Conversion& ofStudies = files_.oneNet ? aboutOthers : conversion_;
    for (const Component& file : loaded_[Category::Study]) {
      ofStudies.attempt(titleOf(Category::Study, file.name), [&] {
        const Study& study = studies_.emplace_back(readStudy(file, ofStudies));
        if (study.definition) {
          ofStudies.project.studies.push_back(*study.definition);
        } else {
          ofStudies.note(
              fmt::format("the study '{}' sets no global, so it is not needed", file.name));
        }
      });
    }
    std::vector<const Component*> models;
    for (const Category category : {Category::Atomic, Category::Composed, Category::Reward}) {
      for (const Component& file : loaded_[category]) {
        models.push_back(&file);
      }
    }
    addGlobals(models, studies_, !files_.oneNet, conversion_);
  }

  // One warning for each kind, so that many of one do not bury the others.
  void warnOfMissingFiles() {
    constexpr std::size_t mostNamed = 30;
    std::map<Category, std::vector<const ListedComponent*>> missing;
    for (const ListedComponent& each : index_.components) {
      if (std::ranges::none_of(files_.components,
                               [&](const ComponentFile& file) { return listed(file) == &each; })) {
        missing[each.category].push_back(&each);
      }
    }
    for (const auto& [category, all] : missing) {
      const std::string others = firstFew(std::span(all).subspan(1), mostNamed,
                                          [](const auto* each) { return "'" + each->name + "'"; });
      conversion_.warn(fmt::format("{} lists {} ({}), but its file is not there{}", files_.index,
                                   titleOf(category, all[0]->name), all[0]->formalism,
                                   others.empty() ? "" : "; nor are those of " + others));
    }
  }

  // Also those that are left out get names, so that their uses are not taken for another's.
  void nameModels() {
    for (const ComponentFile& file : files_.components) {
      if (file.category <= Category::Composed) {
        conversion_.modelNames.expect(file.name);
      }
    }
    for (const ComponentFile& file : files_.components) {
      if (file.category <= Category::Composed) {
        (file.category == Category::Atomic ? conversion_.atomicModels
                                           : conversion_.composedModels)[file.name] =
            conversion_.modelNames.add(file.name);
      }
    }
    if (const std::optional<Diagnostic> note = conversion_.modelNames.note()) {
      conversion_.summary.push_back(*note);
    }
  }

  void readModels() {
    nameModels();
    TypeDeclarations declarations(conversion_);
    for (const Component& file : loaded_[Category::Atomic]) {
      const std::string& name = conversion_.atomicModels.at(file.name);
      conversion_.attempt(titleOf(Category::Atomic, file.name), [&] {
        san::Net net = readNet(file, name, index_.types, declarations, conversion_);
        conversion_.project.models.push_back({.name = name, .body = std::move(net)});
      });
    }
    const std::vector<Component>& composed = loaded_[Category::Composed];
    for (const Component& file : composed) {
      conversion_.attempt(titleOf(Category::Composed, file.name), [&] {
        readComposition(file, conversion_.composedModels.at(file.name), composed.size() > 1,
                        conversion_);
      });
    }
    reconcileSharedPlaces(conversion_);
  }

  std::string overview() const {
    const Project& project = conversion_.project;
    const std::string release = index_.version.substr(0, index_.version.find('.', 2));
    return fmt::format(
        "read {}, {}, {}, {} and {} from Möbius{}", counted(project.models.size(), "model"),
        counted(project.globals.size(), "global"), counted(project.rewards.size(), "reward"),
        counted(project.studies.size(), "study", "studies"),
        counted(project.solvers.size(), "solver"), release.empty() ? "" : " " + release);
  }

  Conversion conversion_;
  ProjectFiles files_;
  ProjectIndex index_;
  std::map<Category, std::vector<Component>> loaded_;
  std::vector<Study> studies_;
};

}  // namespace

bool isMobiusSource(const std::filesystem::path& source) {
  std::error_code absent;
  return std::filesystem::is_directory(source, absent) || hasExtension(source, ".prj") ||
         hasExtension(source, ".san") || isArchiveName(source);
}

Imported importSource(const std::filesystem::path& source) { return ProjectReader(source).read(); }

}  // namespace sojourn::mobius
