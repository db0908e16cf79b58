#include "core/exchange/importers.h"

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/greatspn/import_greatspn.h"
#include "core/exchange/jani/import_jani.h"
#include "core/exchange/mobius/import_mobius.h"
#include "core/exchange/pepa/import_pepa.h"
#include "core/exchange/pnml/import_pnml.h"
#include "core/files/file_error.h"
#include "core/project_file/project_file.h"

namespace sojourn {

const std::vector<Importer>& importers() {
  static const std::vector<Importer> all = {
      {"PEPA models", "*.pepa", pepa::isPepaFile, pepa::importFile, false},
      {"JANI models", "*.jani", jani::isJaniFile, jani::importFile},
      {"Möbius projects", "*.prj *.san *.zip *.tar *.tar.gz *.tgz *.tar.bz2 *.tar.xz",
       mobius::isMobiusSource, mobius::importSource},
      {"GreatSPN projects", "*.PNPRO *.pnpro", greatspn::isProjectFile, greatspn::importFile},
      {"PNML nets", "*.pnml *.xml *.tapn", pnml::isPnmlFile, pnml::importFile},
  };
  return all;
}

const Importer* importerFor(const std::filesystem::path& source) {
  return findIf(importers(), [&](const Importer& each) { return each.recognizes(source); });
}

Imported importProject(const std::filesystem::path& source) {
  if (std::error_code absent; !std::filesystem::exists(source, absent)) {
    throw ModelError(
        "cannot read the file: " + (absent ? absent.message() : "No such file or directory"), {});
  }
  const Importer* importer = importerFor(source);
  if (importer == nullptr) {
    const std::vector<std::string> kinds = transformed(importers(), [&](const Importer& each) {
      return fmt::format("{} ({})", each.title, each.patterns);
    });
    throw ModelError(fmt::format("this is not a kind of file that can be imported; those are {}",
                                 fmt::join(kinds, ", ")),
                     {});
  }
  try {
    return importer->read(source);
  } catch (const FileError& error) {
    throw ModelError(error.what(), {});
  }
}

bool isForeign(const std::filesystem::path& source) {
  std::error_code absent;
  return std::filesystem::is_directory(source, absent) ||
         (!hasExtension(source, ".sojourn") && importerFor(source) != nullptr);
}

Project loadOrImport(const std::filesystem::path& source) {
  return isForeign(source) ? importProject(source).project : loadProject(source).project;
}

}  // namespace sojourn
