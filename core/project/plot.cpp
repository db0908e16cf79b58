#include "core/project/plot.h"

#include <algorithm>

namespace sojourn {
namespace {

// In "loss" or "loss, at 2".
void renameLeadingReward(const NewNames& names, std::string& text) {
  const std::size_t end = std::min(text.find(','), text.size());
  std::string reward = text.substr(0, end);
  replaceName(names, reward);
  text.replace(0, end, reward);
}

// In "K = 2".
void renameSetGlobal(const NewNames& names, std::string& text) {
  if (const std::size_t end = text.find(" = "); end != std::string::npos) {
    std::string global = text.substr(0, end);
    replaceName(names, global);
    text.replace(0, end, global);
  }
}

}  // namespace

void followRenaming(PlotDefinition& plot, std::string_view list, const NewNames& names) {
  if (list == "globals") {
    replaceName(names, plot.against);
    replaceName(names, plot.curves);
    replaceNames(names, plot.held);
    if (plot.kind == PlotKind::Rounds) {
      replaceName(names, plot.show);
    }
    for (NamedCode& label : plot.labels) {
      renameSetGlobal(names, label.name);
    }
  } else if (list == "rewards") {
    replaceNames(names, plot.rewards);
    renameLeadingReward(names, plot.result);
    for (NamedCode& label : plot.labels) {
      renameLeadingReward(names, label.name);
    }
  } else if (list == "studies") {
    replaceName(names, plot.study);
  } else if (list == "connections") {
    replaceName(names, plot.connection);
  } else if (list == "solvers") {
    replaceName(names, plot.solver);
  } else if (list == "plots") {
    replaceName(names, plot.name);
  }
  // The label of a curve that is gone may have the new name already, and a file holds a key once.
  for (std::vector<NamedCode>* entries : {&plot.held, &plot.labels}) {
    std::set<std::string> seen;
    std::erase_if(*entries,
                  [&](const NamedCode& entry) { return !seen.insert(entry.name).second; });
  }
}

}  // namespace sojourn
