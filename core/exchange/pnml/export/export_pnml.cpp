#include "core/exchange/pnml/export/export_pnml.h"

#include <cmath>
#include <set>

#include <fmt/format.h>

#include "core/exchange/pnml/export/flat_net.h"
#include "core/exchange/pnml/export/net_writer.h"
#include "core/formalisms/san/net.h"
#include "core/language/parser.h"
#include "core/lowering/lower.h"

namespace sojourn::pnml {
namespace {

Project withValues(Project project, const std::vector<NamedCode>& globals) {
  for (const NamedCode& set : globals) {
    if (Global* global = findNamed(project.globals, set.name)) {
      global->value = set.code;
    }
  }
  return project;
}

// Priorities are whole numbers from 1, so other ranks are replaced by their order.
void numberRanks(FlatNet& flat, Symbols& symbols, Diagnostics& summary) {
  std::set<double> ranks;
  for (const san::Activity& activity : flat.net.activities) {
    try {
      ranks.insert(symbols.fix(activity.rank));
    } catch (const Inexpressible&) {
      summary.push_back({Severity::Error, "a priority cannot depend on the marking",
                         flat.origins.at(activity.name) / "rank"});
    }
  }
  if (hasErrors(summary)) {
    return;
  }
  const bool usable = std::ranges::all_of(
      ranks, [](double rank) { return rank >= 1 && rank <= 127 && rank == std::floor(rank); });
  for (san::Activity& activity : flat.net.activities) {
    const double rank = symbols.valueOf(activity.rank);
    activity.rank = usable ? fmt::format("{}", rank)
                           : std::to_string(1 + std::distance(ranks.begin(), ranks.find(rank)));
  }
}

// An arc has a weight of at least 1.
void dropEmptyArcs(FlatNet& flat, Symbols& symbols, Diagnostics& summary) {
  const auto isEmpty = [&](const san::Arc& arc) {
    return !symbols.readsMarking(parseInitializer(arc.multiplicity)) &&
           symbols.valueOf(arc.multiplicity) == 0 && symbols.fix(arc.multiplicity) == 0;
  };
  for (san::Activity& activity : flat.net.activities) {
    try {
      std::erase_if(activity.inputs, isEmpty);
      std::erase_if(activity.cases[0].outputs, isEmpty);
      if (std::ranges::any_of(activity.inhibitors, isEmpty)) {
        throw Inexpressible("an inhibitor arc of weight 0 means something else in other tools");
      }
    } catch (const Inexpressible& error) {
      summary.push_back({Severity::Error, error.what(), flat.origins.at(activity.name)});
    }
  }
}

// A global that has shaped the net must not look as if it could still be varied.
void turnGlobalsIntoConstants(Project& project) {
  Diagnostics none;
  Code constants;
  for (const GlobalValue& global : evaluateGlobals(project, {}, none)) {
    constants += fmt::format(
        "const {} {} = {};\n", findNamed(project.globals, global.name)->type, global.name,
        std::visit([](auto value) { return fmt::format("{}", value); }, global.value));
  }
  project.declarations = constants + project.declarations;
  project.globals.clear();
}

void describeRest(const Project& project, const FlatNet& flat, Diagnostics& summary) {
  summary.insert(summary.begin(),
                 {Severity::Note,
                  fmt::format("wrote {} places and {} transitions; other tools read the present "
                              "values of the globals, and no rewards",
                              flat.net.places.size(), flat.net.activities.size())});
  if (!project.studies.empty() || !project.solvers.empty() || !project.connections.empty()) {
    summary.push_back({Severity::Warning, "studies, solvers and connections were left out"});
  }
}

Exported exportAs(Dialect dialect, const Project& written, const std::string& model,
                  const std::vector<NamedCode>& globals) {
  const Project project = withValues(written, globals);
  Diagnostics summary;
  Symbols symbols(project);
  FlatNet flat = flatten(project, model, symbols, summary);
  dropEmptyArcs(flat, symbols, summary);
  numberRanks(flat, symbols, summary);
  Project own{.title = project.title,
              .description = project.description,
              .declarations = project.declarations,
              .globals = project.globals,
              .rewards = flat.rewards};
  if (symbols.globalsAreFixed()) {
    turnGlobalsIntoConstants(own);
    summary.push_back({Severity::Warning,
                       "the shape of the net depends on the globals, so they became constants"});
  }
  std::string text = writeNet(flat, model, own, dialect, symbols, summary);
  if (hasErrors(summary)) {
    std::erase_if(summary, [](const Diagnostic& each) { return each.severity != Severity::Error; });
    throw ModelError(std::move(summary));
  }
  describeRest(project, flat, summary);
  return {std::move(text), std::move(summary)};
}

}  // namespace

Exported exportStandard(const Project& project, const std::string& model,
                        const std::vector<NamedCode>& globals) {
  return exportAs(Dialect::Standard, project, model, globals);
}

Exported exportForPipe(const Project& project, const std::string& model,
                       const std::vector<NamedCode>& globals) {
  return exportAs(Dialect::Pipe, project, model, globals);
}

}  // namespace sojourn::pnml
