#include "core/exchange/summary.h"

#include <map>

#include "core/files/file_name.h"
#include "core/language/phrases.h"

namespace sojourn {

Diagnostics digestOf(const Diagnostics& summary) {
  constexpr std::size_t mostAlike = 3;
  std::map<std::string_view, std::size_t> errorCounts;
  for (const Diagnostic& each : summary) {
    errorCounts[each.message] += each.severity == Severity::Error ? 1 : 0;
  }
  Diagnostics digest;
  for (const Diagnostic& each : summary) {
    std::size_t& count = errorCounts[each.message];
    if (each.severity != Severity::Error || (count > 0 && count <= mostAlike)) {
      digest.push_back(each);
    } else if (count > 0) {
      digest.push_back(each);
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
    text += "\n- " + nameAsText(describe(warnings[i]));  // It may name a file, in any bytes.
  }
  if (warnings.size() > mostKept) {
    text += "\n- " + counted(warnings.size() - mostKept, "other");
  }
}

}  // namespace sojourn
