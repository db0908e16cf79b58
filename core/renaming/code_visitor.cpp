#include "core/renaming/code_visitor.h"

#include "core/language/parse_number.h"
#include "core/project/formalism.h"

namespace sojourn {
namespace {

using Visit = TextVisitor::Visit;

void visitAll(std::initializer_list<Code*> codes, const Visit& visit) {
  for (Code* code : codes) {
    visit(*code);
  }
}

void visitNumbers(NumberList& numbers, const Visit& visit) {
  for (auto& entry : numbers) {
    if (auto* range = std::get_if<NumberRange>(&entry)) {
      visitAll({&range->from, &range->to, &range->step}, visit);
    } else {
      visit(std::get<Code>(entry));
    }
  }
}

void visitReward(RewardDefinition& reward, const std::string& top, const CodeVisitor& visit) {
  visitAll({&reward.rate, &reward.firstTime, &reward.whileHolds},
           [&](Code& code) { visit(top, code); });
  for (NamedCode& rate : reward.rateByModel) {
    visit(rate.name, rate.code);
  }
  for (NamedCode& impulse : reward.impulses) {
    visit(ImpulseTarget::parse(impulse.name, top).model, impulse.code);
  }
  const Visit constant = [&](Code& code) { visit({}, code); };
  visitNumbers(reward.instant, constant);
  visitNumbers(reward.cdf, constant);
  for (auto* pairs : {&reward.interval, &reward.average, &reward.between}) {
    for (NumberPair& pair : *pairs) {
      visitAll({&pair.low, &pair.high}, constant);
    }
  }
}

void visitChoice(ResultChoice& choice, const Visit& visit) {
  std::for_each(choice.time.begin(), choice.time.end(), visit);
  std::for_each(choice.at.begin(), choice.at.end(), visit);
}

void visitStudy(RangeStudy& study, const Visit& visit) {
  for (VariedGlobal& varied : study.values) {
    for (auto& entry : varied.values) {
      if (auto* added = std::get_if<NumberRange>(&entry)) {
        visitAll({&added->from, &added->to, &added->step}, visit);
      } else if (auto* multiplied = std::get_if<FactorRange>(&entry)) {
        visitAll({&multiplied->from, &multiplied->to, &multiplied->factor}, visit);
      } else if (auto* spaced = std::get_if<SpacedRange>(&entry)) {
        visitAll({&spaced->from, &spaced->to, &spaced->points}, visit);
      } else {
        visit(std::get<Code>(entry));
      }
    }
  }
}

void visitStudy(SetStudy& study, const Visit& visit) {
  for (SetRow& row : study.rows) {
    std::for_each(row.values.begin(), row.values.end(), visit);
  }
}

void visitStudy(DesignStudy& study, const Visit& visit) {
  for (Factor& factor : study.factors) {
    visitAll({&factor.low, &factor.high}, visit);
  }
  visitAll({&study.levels, &study.runs, &study.centerPoints, &study.replicates, &study.seed},
           visit);
  visitChoice(study.response, visit);
}

void visitStudy(SensitivityStudy& study, const Visit& visit) { visit(study.step); }

}  // namespace

void visitCode(Project& project, const CodeVisitor& visit) {
  const Visit constant = [&](Code& code) { visit({}, code); };
  constant(project.declarations);
  for (Global& global : project.globals) {
    constant(global.value);
  }
  for (ModelDefinition& model : project.models) {
    const Visit inModel = [&](Code& code) { visit(model.name, code); };
    model.body.formalism().forEachCode(model.body, {inModel, constant, [](Code&) {}});
  }
  for (RewardDefinition& reward : project.rewards) {
    visitReward(reward, measuredModel(project, reward), visit);
  }
  for (StudyDefinition& study : project.studies) {
    std::visit([&](auto& body) { visitStudy(body, constant); }, study.body);
  }
  for (ConnectionDefinition& connection : project.connections) {
    visitAll({&connection.damping, &connection.tolerance, &connection.maxIterations}, constant);
    for (Feed& feed : connection.feeds) {
      visitChoice(feed.source, constant);
      constant(feed.value);
    }
  }
}

std::string measuredModel(const Project& project, const RewardDefinition& reward) {
  if (!reward.model.empty()) {
    return reward.model;
  }
  const std::vector<std::string> tops = topModels(project);
  return tops.size() == 1 ? tops.front() : std::string();
}

ImpulseTarget ImpulseTarget::parse(const std::string& key, const std::string& measuredModel) {
  ImpulseTarget target{measuredModel, key};
  if (const std::size_t dot = key.rfind('.'); dot != std::string::npos) {
    if (const int number = parseNumber<int>(key.substr(dot + 1)).value_or(0); number > 0) {
      target.caseNumber = number;
      target.action.resize(dot);
    }
  }
  if (const std::size_t dot = target.action.find('.'); dot != std::string::npos) {
    target.model = target.action.substr(0, dot);
    target.action.erase(0, dot + 1);
    target.prefixed = true;
  }
  return target;
}

std::string ImpulseTarget::key() const {
  return (prefixed ? model + "." : "") + action +
         (caseNumber > 0 ? "." + std::to_string(caseNumber) : "");
}

void retargetImpulses(Project& project, const std::function<bool(ImpulseTarget&)>& change) {
  for (RewardDefinition& reward : project.rewards) {
    const std::string top = measuredModel(project, reward);
    std::vector<NamedCode> kept;
    for (const NamedCode& impulse : reward.impulses) {
      ImpulseTarget target = ImpulseTarget::parse(impulse.name, top);
      if (change(target)) {
        kept.push_back({target.key(), impulse.code});
      }
    }
    reward.impulses = std::move(kept);
  }
}

}  // namespace sojourn
