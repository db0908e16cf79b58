#include "core/exchange/mobius/project_files.h"

#include <array>
#include <memory>
#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/mobius/archive.h"
#include "core/files/file_error.h"
#include "core/files/file_name.h"
#include "core/files/named_file.h"
#include "core/language/phrases.h"

namespace sojourn::mobius {
namespace {

namespace fs = std::filesystem;
using Paths = std::set<std::string>;

constexpr auto folders = std::to_array<std::string_view>(
    {"Atomic", "Composed", "Reward", "Study", "Transformer", "Solver"});

bool hasAnyExtension(const fs::path& path, std::initializer_list<std::string_view> extensions) {
  return std::ranges::any_of(extensions, [&](auto each) { return hasExtension(path, each); });
}

bool isKnownComponent(const fs::path& path) {
  return hasAnyExtension(path, {".san", ".adv", ".cmp", ".pvm", ".rsd", ".ssd", ".ssg", ".sim",
                                ".trs", ".ars", ".iss", ".dss"});
}

// Other formalisms have other extensions, so a file that has its folder's name counts too.
bool mayBeComponent(const fs::path& path) {
  const bool generated =
      hasAnyExtension(path, {"",     ".cpp", ".h",   ".o",    ".a",   ".d",   ".exe",
                             ".txt", ".csv", ".xml", ".html", ".png", ".jpg", ".pdf",
                             ".svg", ".eps", ".ps",  ".bak",  ".old", ".log", ".svtopo"});
  return isKnownComponent(path) || (!generated && path.stem() == path.parent_path().filename() &&
                                    !path.string().ends_with('~'));
}

std::optional<Category> categoryOf(const fs::path& path) {
  const auto* found =
      std::ranges::find(folders, path.parent_path().parent_path().filename().string());
  return found == folders.end() ? std::nullopt
                                : std::optional(static_cast<Category>(found - folders.begin()));
}

bool isWanted(const std::string& path) {
  if (fs::path(path).filename().string().starts_with("._")) {
    return false;
  }
  return hasExtension(path, ".prj") ||
         (categoryOf(path) && (mayBeComponent(path) || path.ends_with("SAN.cpp")));
}

// Links to folders are not followed.
Paths listFolder(const fs::path& folder, int deepest) {
  constexpr int mostEntries = 500'000;
  Paths paths;
  int seen = 0;
  std::error_code failure;
  fs::recursive_directory_iterator at(folder, fs::directory_options::skip_permission_denied,
                                      failure);
  for (; !failure && at != fs::recursive_directory_iterator(); at.increment(failure)) {
    if (++seen > mostEntries) {
      throw ModelError("this folder holds more than " + counted(mostEntries, "file") +
                           ", too many to search; name the project's own",
                       {});
    }
    if (at.depth() >= deepest || at->path().filename().string().starts_with('.')) {
      at.disable_recursion_pending();
    }
    std::error_code absent;
    if (at->is_regular_file(absent) || at->is_other(absent)) {
      if (std::string path = at->path().lexically_relative(folder).string(); isWanted(path)) {
        paths.insert(std::move(path));
      }
    }
  }
  if (failure) {
    throw ModelError(fmt::format("the folder cannot be read: {}", failure.message()), {});
  }
  return paths;
}

fs::path rootOf(const fs::path& component) {
  return component.parent_path().parent_path().parent_path();
}

fs::path onlyRoot(const Paths& paths) {
  Paths roots;
  for (const std::string& path : paths) {
    if (categoryOf(path) && mayBeComponent(path)) {
      roots.insert(rootOf(path).string());
    }
  }
  if (roots.empty()) {
    throw ModelError("there is no Möbius project here: no file such as Atomic/NAME/NAME.san", {});
  }
  if (roots.size() > 1 && !roots.contains("")) {
    throw ModelError(fmt::format("there are {} Möbius projects here; import the folder of one: {}",
                                 roots.size(), fmt::join(roots, ", ")),
                     {});
  }
  return *roots.begin();
}

// Authors keep earlier versions beside a component, under other names.
std::string chosenAmong(const std::vector<std::string>& files, Diagnostics& warnings) {
  const auto merit = [](const fs::path& path) {
    return (path.stem() == path.parent_path().filename() ? 1 : 0) +
           (isKnownComponent(path) ? 2 : 0);
  };
  const std::string& chosen = *std::ranges::max_element(files, {}, merit);
  std::vector<std::string> others;
  for (const fs::path other : files) {
    if (other != chosen && isKnownComponent(other)) {
      others.push_back(other.filename().string());
    }
  }
  if (!others.empty()) {
    warnings.push_back(
        {Severity::Warning, fmt::format("{} was read, and not the files beside it: {}", chosen,
                                        fmt::join(others, ", "))});
  }
  return chosen;
}

std::string generatedCodeOf(const fs::path& net, const Paths& paths) {
  const std::string code = (net.parent_path() / net.stem()).string() + "SAN.cpp";
  return paths.contains(code) ? code : "";
}

ProjectFiles projectAt(const fs::path& root, const Paths& paths, Diagnostics& warnings) {
  ProjectFiles files;
  std::map<fs::path, std::vector<std::string>> byFolder;
  for (const fs::path path : paths) {
    if (hasExtension(path, ".prj") && path.parent_path() == root &&
        (files.index.empty() || path.stem() == root.filename())) {
      files.index = path.string();
    } else if (categoryOf(path) && mayBeComponent(path) && rootOf(path) == root) {
      byFolder[path.parent_path()].push_back(path.string());
    }
  }
  for (const auto& [folder, candidates] : byFolder) {
    const std::string path = chosenAmong(candidates, warnings);
    files.components.push_back({categoryOf(path).value_or(Category::Atomic),
                                nameAsText(folder.filename().string()), path,
                                generatedCodeOf(path, paths)});
  }
  return files;
}

// Only the file that the user `named` may be a link to somewhere else.
ProjectFiles inFolder(ProjectFiles files, const fs::path& folder, const fs::path& root,
                      const fs::path& named = {}) {
  const fs::path whole = fs::weakly_canonical(folder / root);
  files.title = nameAsText((whole.has_filename() ? whole : whole.parent_path()).filename());
  files.read = [folder, named](const std::string& path) {
    try {
      if (folder / path != named && liesOutside(folder / path, folder)) {
        throw FileError("it is a link that leads out of the project's folder; copy the file in");
      }
      return readRegularFile(folder / path);
    } catch (const FileError& error) {
      throw FileError(fmt::format("{}: {}", path, error.what()));
    }
  };
  return files;
}

ProjectFiles oneNet(const fs::path& file) {
  constexpr int componentDepth = 2;
  const bool inProject = categoryOf(file) == Category::Atomic;
  const fs::path folder = inProject ? rootOf(file) : file.parent_path();
  const Paths paths = inProject ? listFolder(folder, componentDepth) : Paths{};
  Diagnostics aboutOthers;
  ProjectFiles files = inFolder(projectAt({}, paths, aboutOthers), folder, {}, file);
  std::erase_if(files.components,
                [](const ComponentFile& each) { return each.category != Category::Study; });
  const fs::path path = file.lexically_relative(folder);
  files.title = nameAsText(file.stem().string());
  files.components.push_back(
      {Category::Atomic, files.title, path.string(), generatedCodeOf(path, paths)});
  files.oneNet = true;
  return files;
}

ProjectFiles inArchive(const fs::path& file, Diagnostics& warnings) {
  const auto contents =
      std::make_shared<std::map<std::string, std::string>>(readArchive(file, isWanted, warnings));
  Paths paths;
  for (const auto& entry : *contents) {
    paths.insert(entry.first);
  }
  const fs::path root = onlyRoot(paths);
  ProjectFiles files = projectAt(root, paths, warnings);
  files.title = nameAsText((root.empty() ? file.stem().stem() : root.filename()).string());
  files.read = [contents](const std::string& path) { return contents->at(path); };
  return files;
}

}  // namespace

std::string_view folderOf(Category category) { return folders[static_cast<std::size_t>(category)]; }

bool isArchiveName(const fs::path& file) {
  return hasAnyExtension(file, {".zip", ".tar", ".tgz", ".tbz2", ".txz"}) ||
         (hasAnyExtension(file, {".gz", ".bz2", ".xz"}) && hasExtension(file.stem(), ".tar"));
}

ProjectFiles findProject(const fs::path& source, Diagnostics& warnings) {
  constexpr int deepest = 8;
  std::error_code failure;
  if (fs::is_directory(source, failure)) {
    const Paths paths = listFolder(source, deepest);
    const fs::path root = onlyRoot(paths);
    return inFolder(projectAt(root, paths, warnings), source, root);
  }
  if (!fs::is_regular_file(source, failure)) {
    throw ModelError(fmt::format("cannot read the file: {}",
                                 failure ? failure.message() : "it is not an ordinary file"),
                     {});
  }
  if (isArchiveName(source)) {
    return inArchive(source, warnings);
  }
  const fs::path file = fs::absolute(source).lexically_normal();
  if (hasExtension(file, ".san")) {
    return oneNet(file);
  }
  const Paths paths = listFolder(file.parent_path(), 2);
  ProjectFiles files =
      inFolder(projectAt(onlyRoot(paths), paths, warnings), file.parent_path(), {}, file);
  files.index = file.filename().string();
  return files;
}

}  // namespace sojourn::mobius
