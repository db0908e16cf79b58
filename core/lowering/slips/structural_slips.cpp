#include "core/lowering/slips/structural_slips.h"

#include <algorithm>
#include <iterator>

#include "core/language/slip.h"
#include "core/lowering/slips/dead_actions.h"
#include "core/lowering/slips/unshared_places.h"

namespace sojourn {
namespace {

std::vector<std::string> variedBy(const StudyDefinition& study, const Project& project) {
  if (const auto* range = std::get_if<RangeStudy>(&study.body)) {
    return namesOf(range->values);
  }
  if (const auto* design = std::get_if<DesignStudy>(&study.body)) {
    return namesOf(design->factors);
  }
  if (const auto* set = std::get_if<SetStudy>(&study.body)) {
    return set->file.empty() ? set->columns : namesOf(project.globals);
  }
  return std::get<SensitivityStudy>(study.body).globals;
}

// The globals that are there to be changed. One that is false, true or 0 is taken for a switch.
NameUses::Names openGlobals(const Project& project, const std::vector<NamedCode>& set,
                            Environment& environment) {
  NameUses::Names open;
  const auto add = [&](const std::vector<std::string>& names) {
    open.insert(names.begin(), names.end());
  };
  add(namesOf(set));
  for (const StudyDefinition& study : project.studies) {
    add(variedBy(study, project));
  }
  for (const ConnectionDefinition& connection : project.connections) {
    add(namesOf(connection.feeds));
  }
  for (const Global& global : project.globals) {
    const Symbol& symbol = environment.symbols().at(global.name);
    if (symbol.kind != Symbol::Kind::Variable || symbol.type->scalar == Scalar::Bool ||
        environment.program().constants[symbol.location.index].integer == 0) {
      open.insert(global.name);
    }
  }
  return open;
}

// Actions that are no items of their model are made by the lowering, which has warnings of its own.
bool isUsersActivity(const Action& action) { return action.path.size() == 4; }

// Such an activity is seldom more than a stray click, and no solver gets past it.
void addTimelessTraps(const Model& model, const Program& program, Diagnostics& warnings) {
  for (const Component& component : model.components) {
    for (const Action& action : component.actions) {
      const Node& enabled = program.routines[action.enabled].body;
      if (action.isInstantaneous() && isUsersActivity(action) && component.groups.empty() &&
          enabled.op == Op::Constant && enabled.value.integer != 0) {
        addUnique(warnings,
                  {Severity::Warning,
                   "this instantaneous activity is always enabled, so time can never pass; "
                   "give it an input, or delete it",
                   action.path});
      }
    }
  }
}

}  // namespace

StructuralSlips::StructuralSlips(const Project& project, const std::vector<NamedCode>& set,
                                 Environment& environment)
    : environment_(environment), knownConstants_(environment.program().constants.size()) {
  if (hasMetErrors()) {
    return;
  }
  open_ = environment.uses().needing(openGlobals(project, set, environment));
  for (const auto& [name, symbol] : environment.symbols()) {
    if (symbol.kind == Symbol::Kind::Variable && !open_.contains(name)) {
      std::fill_n(knownConstants_.begin() + symbol.location.index, symbol.location.extent, true);
    }
  }
}

bool StructuralSlips::hasMetErrors() {
  const Diagnostics& diagnostics = environment_.diagnostics();
  for (; diagnosticsSeen_ < diagnostics.size(); ++diagnosticsSeen_) {
    metErrors_ = metErrors_ || diagnostics[diagnosticsSeen_].severity == Severity::Error;
  }
  return metErrors_;
}

void StructuralSlips::examine(const Model& model) {
  constexpr std::int64_t stepsPerAction = 5000;
  constexpr std::int64_t searchStepsPerAction = 300;
  if (hasMetErrors()) {
    return;
  }
  addTimelessTraps(model, environment_.program(), found_);
  const std::int64_t actions = sumOver<std::int64_t>(
      model.components, [&](const Component& component) { return std::ssize(component.actions); });
  slips::StepBudget budget{stepsLeft_ + stepsPerAction * actions};
  slips::StepBudget searches{searchStepsLeft_ + searchStepsPerAction * actions};
  try {
    const slips::Outline outline(model, environment_.program(), environment_.uses(), open_,
                                 knownConstants_, budget);
    std::ranges::move(slips::findUnsharedPlaces(outline, model, budget),
                      std::back_inserter(found_));
    std::vector<std::string> reasons = slips::findDeadActions(outline, budget, searches);
    for (std::size_t i = 0; i < reasons.size(); ++i) {
      record(*outline.instance.actions[i].action, std::move(reasons[i]));
    }
  } catch (const slips::OutOfSteps&) {
    for (const Component& component : model.components) {
      for (const Action& action : component.actions) {
        record(action, "");
      }
    }
  }
  stepsLeft_ = std::max<std::int64_t>(budget.left, 0);
  searchStepsLeft_ = searches.left;
}

void StructuralSlips::record(const Action& action, std::string reason) {
  if (isUsersActivity(action) && (reason.empty() || !whyDead_.contains(action.path))) {
    whyDead_[action.path] = std::move(reason);
  }
}

Diagnostics StructuralSlips::warnings() const {
  // A model with an error may be the one in which the activity is enabled.
  if (metErrors_) {
    return {};
  }
  Diagnostics all = found_;
  for (const auto& [path, reason] : whyDead_) {
    if (!reason.empty()) {
      all.push_back({.severity = Severity::Warning,
                     .message = "this activity can never be enabled: " + reason,
                     .path = path,
                     .slip = slip::neverEnabled});
    }
  }
  return all;
}

}  // namespace sojourn
