#include "core/project/accepted.h"

#include <algorithm>
#include <set>
#include <tuple>

#include <fmt/format.h>
#include <fmt/ranges.h>

namespace sojourn {
namespace {

std::string withoutSpaces(std::string code) {
  std::erase_if(code, [](char c) { return c == ' ' || c == '\t' || c == '\n'; });
  return code;
}

}  // namespace

std::string dotted(const KeyPath& path) { return fmt::format("{}", fmt::join(path, ".")); }

bool liesIn(const AcceptedSlip& entry, const KeyPath& path) {
  return (entry.item + '.').starts_with(dotted(path) + '.');
}

AcceptedSlip acceptanceOf(const Diagnostic& warning) {
  // Down to the last key that is a name. Below it, cases are numbered and may move.
  KeyPath item = warning.path;
  const std::size_t depth = !item.empty() && item[0] == "models" ? 4 : 2;
  item.resize(std::min(item.size(), depth));
  return {warning.slip, dotted(item), warning.about};
}

void accept(Project& project, const AcceptedSlip& entry) {
  std::vector<AcceptedSlip>& all = project.accepted;
  if (isIn(entry, all)) {
    return;
  }
  const auto lastOfKind =
      std::ranges::find(all.rbegin(), all.rend(), entry.slip, &AcceptedSlip::slip);
  all.insert(lastOfKind == all.rend() ? all.end() : lastOfKind.base(), entry);
}

void dropAccepted(const Project& project, Diagnostics& diagnostics) {
  if (project.accepted.empty() || diagnostics.empty()) {
    return;
  }
  std::set<std::tuple<std::string, std::string, std::string>> entries;
  for (const AcceptedSlip& entry : project.accepted) {
    entries.emplace(entry.slip, entry.item, withoutSpaces(entry.about));
  }
  std::erase_if(diagnostics, [&](const Diagnostic& each) {
    for (KeyPath item = each.path; !each.slip.empty() && !item.empty(); item.pop_back()) {
      if (entries.contains({each.slip, dotted(item), ""}) ||
          entries.contains({each.slip, dotted(item), withoutSpaces(each.about)})) {
        return true;
      }
    }
    return false;
  });
}

}  // namespace sojourn
