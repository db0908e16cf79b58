#include "core/exchange/summary.h"

#include <map>

#include "core/language/phrases.h"

namespace sojourn {

Diagnostics digestOf(const Diagnostics& summary) {
  constexpr std::size_t mostAlike = 3;
  std::map<std::pair<Severity, std::string_view>, std::size_t> counts;
  for (const Diagnostic& each : summary) {
    ++counts[{each.severity, each.message}];
  }
  Diagnostics digest;
  for (const Diagnostic& each : summary) {
    std::size_t& count = counts[{each.severity, each.message}];
    if (count > 0) {
      digest.push_back(each);
    }
    if (count > mostAlike) {
      digest.back().message += " (here and in " + counted(count - 1, "other place") + ")";
      count = 0;
    }
  }
  std::ranges::stable_sort(digest, {}, [](const Diagnostic& each) {
    return std::pair(each.severity == Severity::Note || !each.path.empty(), each.severity);
  });
  return digest;
}

void keepWarnings(Imported& imported) {
  constexpr std::size_t mostKept = 200;
  Diagnostics warnings = digestOf(imported.summary);
  std::erase_if(warnings, [](const auto& each) { return each.severity != Severity::Warning; });
  if (warnings.empty()) {
    return;
  }
  std::string& text = imported.project.description;
  text += text.empty() ? "" : "\n\n";
  text += "Warnings of the import:";
  for (std::size_t i = 0; i < std::min(warnings.size(), mostKept); ++i) {
    text += "\n- " + describe(warnings[i]);
  }
  if (warnings.size() > mostKept) {
    text += "\n- " + counted(warnings.size() - mostKept, "other");
  }
}

}  // namespace sojourn
