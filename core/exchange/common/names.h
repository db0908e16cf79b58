#pragma once

#include <map>
#include <optional>
#include <set>
#include <string>
#include <string_view>
#include <vector>

#include "core/language/diagnostic.h"

namespace sojourn {

/// The nearest identifier to any UTF-8 text: "Größe 2" gives "Groesse_2", "λ" "lambda", "1st"
/// "_1st" and "int" "int_". `fallback` stands in where nothing of the text can be kept.
std::string legalName(std::string_view foreign, std::string_view fallback = "item");

struct Renaming {
  std::string foreign;
  std::string name;
  bool operator==(const Renaming&) const = default;
};

/// Hands out identifiers for another tool's names, no two alike. One object is one scope; copy it
/// to open an inner scope in which the outer names stay taken.
class UniqueNames {
 public:
  /// Keeps a name from being handed out.
  void reserve(std::string name) { taken_.insert(std::move(name)); }

  template <typename Items>
  void reserveNamesOf(const Items& items) {
    for (const auto& item : items) {
      reserve(item.name);
    }
  }

  /// Says that `foreign` will be added later, so that no changed name takes its spelling first.
  void expect(std::string foreign) { expected_.insert(std::move(foreign)); }

  /// A new identifier at each call: `foreign` itself if that is legal and free.
  std::string add(std::string_view foreign, std::string_view fallback = "item");

  /// Likewise for an item that the importer makes up, which is not listed as changed.
  std::string invent(std::string_view wanted);

  /// What `foreign` became when it was first added, or null.
  const std::string* find(std::string_view foreign) const;

  const std::vector<Renaming>& changed() const { return changed_; }

  /// A note for the summary that lists the changed names, if there are any.
  std::optional<Diagnostic> note(KeyPath item = {}) const;

 private:
  std::string take(const std::string& stem, bool ownSpelling);

  std::set<std::string> taken_;
  std::set<std::string> expected_;
  std::map<std::string, int> lastNumber_;
  std::map<std::string, std::string, std::less<>> given_;
  std::vector<Renaming> changed_;
};

}  // namespace sojourn
