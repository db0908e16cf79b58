#pragma once

#include <filesystem>
#include <string_view>
#include <vector>

#include "core/exchange/common/outcome.h"

// Other tools' files, as projects. A new kind takes one entry in importers.cpp.
namespace sojourn {

struct Importer {
  std::string_view title;     ///< "PEPA models".
  std::string_view patterns;  ///< For a file dialog: "*.pepa", with spaces between several.
  bool (*recognizes)(const std::filesystem::path& source);
  /// Throws ModelError or FileError if nothing can be made of it.
  Imported (*read)(const std::filesystem::path& source);
  /// False where errors are best mended in the source, so that the command line writes nothing.
  bool worthSavingWithErrors = true;
};

const std::vector<Importer>& importers();

/// The first that recognises the file or folder, or null.
const Importer* importerFor(const std::filesystem::path& source);

/// Throws ModelError if no importer recognises it, or nothing can be made of it.
Imported importProject(const std::filesystem::path& source);

/// Whether opening it means importing it.
bool isForeign(const std::filesystem::path& source);

/// The project in a file of any kind, for those who have no use for a summary. Throws ModelError.
Project loadOrImport(const std::filesystem::path& source);

}  // namespace sojourn
