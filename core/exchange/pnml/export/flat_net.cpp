#include "core/exchange/pnml/export/flat_net.h"

#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/petri/formula.h"
#include "core/exchange/pnml/export/gate_arcs.h"
#include "core/language/code_tokens.h"
#include "core/language/parser.h"
#include "core/lowering/lower.h"
#include "core/model/written_properties.h"
#include "core/project/formalism.h"

namespace sojourn::pnml {
namespace {

using syntax::Expression;

Code rateOf(const Expression& delay, const Code& code) {
  const std::vector<Expression>& operands = delay.operands;
  if (delay.kind == Expression::Kind::Conditional) {
    return fmt::format("({}) ? ({}) : ({})", textOf(operands[0], code), rateOf(operands[1], code),
                       rateOf(operands[2], code));
  }
  if (delay.kind != Expression::Kind::Call || operands[0].text != "exponential") {
    throw Inexpressible("PNML's timing knows only exponential and immediate transitions");
  }
  return textOf(operands[1], code);
}

// Where any case says `relative(w)`, all are weights and are divided by their sum.
Code shareOf(std::vector<Code> probabilities, std::size_t index) {
  bool relative = false;
  for (Code& code : probabilities) {
    const Code written = petri::grouped(code);
    const CodeTokens tokens(written);
    CodeRewriter text(written);
    for (std::size_t i = 1; i < tokens.end(); ++i) {
      if (tokens.matches(i, {"relative", "("})) {
        text.replace(tokens[i].range, "(double)");
        relative = true;
      }
    }
    code = text.finish();
  }
  return relative ? fmt::format("({} / (double)({}))", probabilities[index],
                                fmt::join(probabilities, " + "))
                  : probabilities[index];
}

// Where one case of an activity went.
struct CaseTransition {
  std::uint32_t part = 0;
  std::vector<std::string> keys;  ///< By which a reward's impulses may name it.
  std::string transition;
};

Code sumOf(std::vector<Code> terms) {
  if (terms.size() == 1) {
    return terms[0];
  }
  std::ranges::transform(terms, terms.begin(), asExpression);
  return fmt::format("({})", fmt::join(terms, ") + ("));
}

// The same reward, on the flat net. Throws Inexpressible.
RewardDefinition flatReward(RewardDefinition reward, const FlatNames& names,
                            const std::vector<CaseTransition>& cases) {
  for (Code* code : {&reward.rate, &reward.firstTime, &reward.whileHolds}) {
    *code = names.rewrite(*code, 0);
  }
  std::vector<Code> rates;
  for (const NamedCode& rate : std::exchange(reward.rateByModel, {})) {
    for (const std::uint32_t part : names.partsOf(rate.name)) {
      rates.push_back(names.rewrite(rate.code, part));
    }
  }
  if (!rates.empty()) {
    reward.rate = sumOf(rates);
  }
  const std::vector<NamedCode> impulses = std::exchange(reward.impulses, {});
  for (const CaseTransition& each : cases) {
    std::vector<Code> earned;
    for (const NamedCode& impulse : impulses) {
      if (isIn(impulse.name, each.keys)) {
        earned.push_back(names.rewrite(impulse.code, each.part));
      }
    }
    if (!earned.empty()) {
      reward.impulses.push_back({each.transition, sumOf(earned)});
    }
  }
  reward.model.clear();
  return reward;
}

UniqueNames namesBeside(const Project& project) {
  UniqueNames names;
  names.reserveNamesOf(project.globals);
  return names;
}

class Flattener {
 public:
  Flattener(const Project& project, const std::string& top, const Instance& instance,
            Symbols& symbols, Diagnostics& summary)
      : project_(project),
        instance_(instance),
        symbols_(symbols),
        summary_(summary),
        taken_(namesBeside(project)),
        names_(instance, taken_),
        gateArcs_(project, top, instance, names_, symbols) {}

  FlatNet run(const std::string& top) {
    for (std::uint32_t part = 0; part < instance_.components.size(); ++part) {
      const ModelDefinition& model = *findNamed(project_.models, instance_.componentOf(part).name);
      path_ = {"models", model.name};
      part_ = part;
      if (const auto* net = model.body.getIf<san::Net>()) {
        add(*net);
      } else if (model.body.formalism().forEachInner) {
        addComposition(model.body);
      } else {
        refuse(path_, fmt::format("{} is not a net", model.body.formalism().noun));
      }
    }
    if (!hasErrors(summary_)) {
      refuseWhatIsLeft();
    }
    for (const RewardDefinition& reward : project_.rewards) {
      if (reward.model == top || (reward.model.empty() && topModels(project_)[0] == top)) {
        addReward(reward);
      }
    }
    return std::move(made_);
  }

 private:
  // Replicas would say the same.
  void sayOnce(const Diagnostic& diagnostic) { addUnique(summary_, diagnostic); }

  void refuse(const KeyPath& path, const std::string& reason) {
    sayOnce({Severity::Error, reason, path});
  }

  // Errors that stop a run of the model would pass unnoticed in the net.
  void warnOfLostChecks(const san::Case& outcome, bool waitsForMore, const KeyPath& path) {
    if (waitsForMore) {
      sayOnce({Severity::Warning,
               "a gate takes tokens that may be missing; that stops a run here, but in the net the "
               "transition just waits",
               path});
    }
    if (symbols_.readsMarking(parseInitializer(expressionOr1(outcome.probability)))) {
      sayOnce({Severity::Warning,
               "its cases depend on the marking, and the net cannot check that they add up to 1",
               path});
    }
  }

  // A composition may share places, and do nothing else. Its constants shape the net.
  void addComposition(Body body) {
    const Component& component = instance_.componentOf(part_);
    const auto skip = [](Code&) {};
    body.formalism().forEachCode(body, {skip, [this](Code& code) { symbols_.fix(code); }, skip});
    if (const auto* computed = component.properties.find<ComputedVariables>()) {
      for (const KeyPath& path : computed->paths) {
        refuse(path, "a place cannot be computed from others");
      }
    }
    for (const auto* actions : {&component.actions, &component.absorbed}) {
      for (const Action& action : *actions) {
        refuse(action.path, "synchronised activities are not exported");
      }
    }
  }

  // Other kinds of composition may do what no check above has seen.
  void refuseWhatIsLeft() {
    for (const Component& component : instance_.model->components) {
      const bool starts = component.initialize || !component.initialCases.empty();
      if ((starts && !component.children.empty()) ||
          std::ranges::count(component.variables, Variable::Storage::Computed, &Variable::storage) >
              0) {
        refuse(component.path, "as composed, this model is not a net");
      }
    }
  }

  void add(const san::Net& net) {
    if (isSaid(net.initialize) || !net.initialCases.empty()) {
      refuse(path_, "a net starts in one stated marking, so it has no initial code or cases");
    }
    for (const san::Group& group : net.groups) {
      refuse(path_ / "groups" / group.name, "a net has no preselection groups");
    }
    startDrawing(net);
    bool usable = true;
    for (const san::Place& place : net.places) {
      usable = addPlace(place) && usable;
    }
    for (const san::Activity& activity : net.activities) {
      try {
        for (std::size_t i = 0; usable && i < activity.cases.size(); ++i) {
          addCase(net, activity, i);
        }
      } catch (const Inexpressible& error) {
        refuse(path_ / "activities" / activity.name, error.what());
      }
    }
    for (const Note& note : net.notes) {
      made_.net.notes.push_back({note.text, moved(note.position), note.width});
    }
  }

  // Each instance's drawing goes below those before it.
  void startDrawing(const san::Net& net) {
    constexpr double gap = 160;
    std::vector<double> heights;
    const auto collect = [&](const auto& items) {
      for (const auto& item : items) {
        if (item.placement.position) {
          heights.push_back(item.placement.position->y);
        }
      }
    };
    collect(net.places);
    collect(net.activities);
    if (!heights.empty()) {
      drop_ = bottom_ ? *bottom_ + gap - std::ranges::min(heights) : 0;
      bottom_ = std::ranges::max(heights) + drop_;
    }
  }

  Point moved(Point point) const { return {point.x, point.y + drop_}; }

  Placement moved(Placement placement, double further = 0) const {
    if (placement.position) {
      placement.position = moved(Point{placement.position->x, placement.position->y + further});
    }
    return placement;
  }

  bool addPlace(const san::Place& place) {
    const KeyPath path = path_ / "places" / place.name;
    const Variable& variable = *findNamed(instance_.componentOf(part_).variables, place.name);
    const std::string* name = names_.placeOf(part_, place.name);
    if (name == nullptr) {
      return false;
    }
    const std::uint32_t slot = instance_.slotOf(variable, instance_.hostOf(part_), 0);
    const std::int64_t tokens = instance_.initial[slot].integer;
    if (!variable.type->isInteger() || tokens < 0 || isUnsigned(variable.type->scalar)) {
      refuse(path, fmt::format("a place holds a count of tokens, and this one {}",
                               variable.type->isInteger() && tokens < 0
                                   ? "starts negative"
                                   : "has the type " + describe(*variable.type)));
      return false;
    }
    if (drawnBy_.emplace(*name, part_).second) {
      const bool stated = !instance_.fixed[slot] && isSaid(place.initial);
      Code initial = stated ? place.initial : std::to_string(tokens);
      if (stated && !place.type.empty()) {
        symbols_.fix(initial);
        initial = std::to_string(tokens);
      }
      made_.net.places.push_back({*name, "", initial, moved(place.placement)});
      made_.origins[*name] = path;
      symbols_.addPlace(*name, *name);
    }
    return true;
  }

  Code flat(const Code& code) const { return names_.rewrite(code, part_); }

  Code expressionOr1(const Code& code) const {
    return isSaid(code) ? asExpression(flat(code)) : "1";
  }

  std::vector<san::Arc> flat(const std::vector<san::Arc>& arcs) const {
    std::vector<san::Arc> made;
    for (const san::Arc& arc : arcs) {
      const std::string& place = *names_.placeOf(part_, arc.name);
      if (findNamed(made, place) != nullptr) {
        throw Inexpressible(fmt::format("two of its arcs end at the shared place '{}'", place));
      }
      made.push_back({place, expressionOr1(arc.multiplicity)});
      for (std::size_t i = 0; i < arc.bends.size() && drawnBy_.at(place) == part_; ++i) {
        made.back().bends.push_back(moved(arc.bends[i]));
      }
    }
    return made;
  }

  Code weightOf(const san::Activity& activity, std::size_t index) const {
    if (activity.timed && (isSaid(activity.policy) || isSaid(activity.effort))) {
      throw Inexpressible("a net has no execution policies");
    }
    const Code delay = activity.timed ? asExpression(flat(activity.delay)) : "";
    Code whole =
        activity.timed ? rateOf(parseInitializer(delay), delay) : expressionOr1(activity.weight);
    if (activity.cases.size() == 1) {
      return whole;
    }
    std::vector<Code> probabilities = transformed(activity.cases, [&](const san::Case& outcome) {
      return expressionOr1(outcome.probability);
    });
    return petri::grouped(whole) + " * " + shareOf(std::move(probabilities), index);
  }

  void addCase(const san::Net& net, const san::Activity& activity, std::size_t index) {
    constexpr double caseSpacing = 80;
    const san::Case& outcome = activity.cases[index];
    const std::string number = std::to_string(index + 1);
    const std::string name = taken_.invent(instanceName(instance_, part_) + " " + activity.name +
                                           (activity.cases.size() > 1 ? "_" + number : ""));
    san::Activity made{
        .name = name,
        .timed = activity.timed,
        .inputs = flat(activity.inputs),
        .inhibitors = flat(activity.inhibitors),
        .cases = {{.outputs = flat(outcome.outputs)}},
        .rank = activity.timed ? "1" : expressionOr1(activity.rank),
        .weight = weightOf(activity, index),
        .placement = moved(activity.placement, caseSpacing * static_cast<double>(index))};
    GateArcs::Gates gates{part_};
    for (const Link& link : activity.inputGates) {
      gates.inputs.push_back(findNamed(net.inputGates, link.name));
    }
    for (const Link& link : outcome.outputGates) {
      gates.outputs.push_back(findNamed(net.outputGates, link.name));
    }
    const bool waitsForMore = gateArcs_.addTo(made, gates);
    made_.net.activities.push_back(std::move(made));
    made_.origins[name] = path_ / "activities" / activity.name;
    warnOfLostChecks(outcome, waitsForMore, made_.origins[name]);
    const std::string key = path_[1] + "." + activity.name;
    cases_.push_back({part_, {key, key + "." + number}, name});
    if (part_ == 0) {
      cases_.back().keys.insert(cases_.back().keys.end(),
                                {activity.name, activity.name + "." + number});
    }
  }

  void addReward(const RewardDefinition& reward) {
    try {
      made_.rewards.push_back(flatReward(reward, names_, cases_));
    } catch (const std::exception& error) {
      summary_.push_back({Severity::Warning,
                          fmt::format("it was left out: {}", error.what()),
                          {"rewards", reward.name}});
    }
  }

  const Project& project_;
  const Instance& instance_;
  Symbols& symbols_;
  Diagnostics& summary_;
  UniqueNames taken_;
  FlatNames names_;
  GateArcs gateArcs_;
  FlatNet made_;
  std::map<std::string, std::uint32_t> drawnBy_;
  std::vector<CaseTransition> cases_;
  KeyPath path_;
  std::uint32_t part_ = 0;
  double drop_ = 0;
  std::optional<double> bottom_;
};

}  // namespace

FlatNet flatten(const Project& project, const std::string& model, Symbols& symbols,
                Diagnostics& summary) {
  const Instance instance = instantiate(lowerWithRewards(project, model));
  return Flattener(project, model, instance, symbols, summary).run(model);
}

}  // namespace sojourn::pnml
