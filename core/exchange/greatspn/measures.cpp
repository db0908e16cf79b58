#include <set>

#include <fmt/format.h>

#include "core/exchange/greatspn/steps.h"
#include "core/exchange/petri/petri_net.h"
#include "core/formalisms/san/net.h"
#include "core/language/ascii.h"

namespace sojourn::greatspn {
namespace {

using namespace petri;
using enum ValueType;

bool holdsMeasure(const Term& term) {
  return term.kind == Term::Kind::Measure || std::ranges::any_of(term.operands, holdsMeasure);
}

void addTerm(Code& sum, bool negative, const Code& term) {
  if (sum.empty()) {
    sum = negative ? "-" + grouped(term) : term;
  } else {
    sum = fmt::format("{} {} {}", grouped(sum), negative ? '-' : '+', grouped(term));
  }
}

// A sum of probabilities, means and throughputs is the mean of one reward.
void addMeasure(const Term& term, const Page& page, bool negative, const Code& factor,
                RewardDefinition& reward) {
  const std::vector<Term>& sides = term.operands;
  const auto times = [](const Code& left, const Code& right) {
    return left == "1" ? right : right == "1" ? left : grouped(left) + " * " + grouped(right);
  };
  const bool binary = term.kind == Term::Kind::Operator && sides.size() == 2;
  if (binary && (term.text == "+" || term.text == "-")) {
    addMeasure(sides[0], page, negative, factor, reward);
    addMeasure(sides[1], page, negative != (term.text == "-"), factor, reward);
    return;
  }
  if (binary && term.text == "*" && !holdsMeasure(sides[0])) {
    addMeasure(sides[1], page, negative, times(factor, page.translate(sides[0], Real).code),
               reward);
    return;
  }
  if (term.kind != Term::Kind::Measure) {
    throw FormulaError("it is not a sum of P{}, E{} and X{}");
  }
  const Code scale =
      sides.size() == 2 ? times(factor, page.translate(sides[1], Truth).code) : factor;
  if (term.text == "P" || term.text == "E") {
    const Code value = page.translate(sides[0], term.text == "P" ? Truth : Integer).code;
    addTerm(reward.rate, negative, times(scale, value));
    return;
  }
  const auto transition = page.transitions.find(sides[0].text);
  if (term.text != "X" || transition == page.transitions.end()) {
    throw FormulaError(fmt::format("there is no transition '{}'", sides[0].text));
  }
  if (findNamed(reward.impulses, transition->second) == nullptr) {
    reward.impulses.push_back({transition->second});
  }
  addTerm(findNamed(reward.impulses, transition->second)->code, negative, scale);
}

class MeasureReader {
 public:
  MeasureReader(Project& project, Findings& findings) : project_(project), findings_(findings) {}

  void read(pugi::xml_node measures, const Page& page) {
    SolverDefinition solver{.name = solverNames_.invent(attributeOf(measures, "name", "Measures"))};
    reportUnread(measures);
    try {
      const std::optional<Code> time = timeOf(measures, page);
      RangeStudy study = studyOf(measures, page);
      for (const pugi::xml_node formula : measures.child("formulas").children("formula")) {
        addFormula(formula, page, time, solver);
      }
      if (solver.rewards.empty()) {
        return;
      }
      if (!study.values.empty()) {
        solver.study = solver.name;
        project_.studies.push_back({.name = solver.name, .body = std::move(study)});
      }
    } catch (const FormulaError& error) {
      findings_.warn({measures}, fmt::format("the measures '{}' were left out: {}",
                                             attributeOf(measures, "name"), error.what()));
      return;
    }
    if (simulates(measures)) {
      solver.options.push_back({"method", "simulation"});
    }
    findings_.add(
        {Severity::Note,
         fmt::format("repeats the measures '{}', with Sojourn's own precision and confidence",
                     attributeOf(measures, "name")),
         {"solvers", solver.name}});
    project_.solvers.push_back(std::move(solver));
  }

  // The names of the net's standard rewards, which several pages of measures may share.
  std::vector<std::string> addStandard(const Page& page, const std::optional<Code>& time,
                                       const std::string& owner) {
    const auto [entry, isNew] = standard_.try_emplace({page.model, time.value_or("")});
    if (!isNew) {
      return entry->second;
    }
    const std::string prefix = time                         ? owner + "_"
                               : project_.models.size() > 1 ? page.model + "_"
                                                            : "";
    // Places and activities that the import has added stand behind the file's own.
    ModelDefinition written = *findNamed(project_.models, page.model);
    written.body.get<san::Net>().places.resize(page.places.size());
    written.body.get<san::Net>().activities.resize(page.transitions.size());
    for (RewardDefinition& reward : standardRewards(written, prefix, rewardNames_)) {
      if (!time || reward.impulses.empty()) {
        entry->second.push_back(reward.name);
        add(std::move(reward), time);
      }
    }
    return entry->second;
  }

 private:
  // The settings of GreatSPN's solvers and their stored results are passed over.
  void reportUnread(pugi::xml_node measures) {
    ReadMarks& marks = findings_.marks();
    marks.mark(measures, {"name", "gspn-name", "rapid-type", "simplified-UI", "log-uuid"});
    for (const char* tool : {"greatspn", "mc4cslta", "rgmedd", "rgmedd2", "nsolve", "cosmos"}) {
      marks.markWhole(measures.child(tool));
    }
    marks.mark(measures.child("assignments"));
    for (const pugi::xml_node node : measures.child("assignments").children("assignment")) {
      marks.mark(node, {"varname", "type", "bind-model", "single-val", "multiple-vals",
                        "range-from", "range-to", "range-step"});
    }
    marks.mark(measures.child("formulas"));
    for (const pugi::xml_node node : measures.child("formulas").children("formula")) {
      marks.mark(node, {"language", "expr", "comment", "comment-shown"});
      marks.markTextIn(node);
      marks.markWhole(node.child("result-table"));
    }
    findings_.reportUnread(measures, [](const Unread&) { return Verdict::Warn; });
  }

  static std::optional<Code> timeOf(pugi::xml_node measures, const Page& page) {
    for (const pugi::xml_node tool : measures.children()) {
      const std::string when = attributeOf(tool, "sol-time") + attributeOf(tool, "index-time");
      if (when == "TRANSIENT") {
        return page.translate(parseFormula(attributeOf(tool, "time-T", "1.0")), Real).code;
      }
      if (!when.empty() && when != "STEADY_STATE" && when != "SIMULATED") {
        throw FormulaError(fmt::format("the time of solution '{}' is not known", when));
      }
    }
    return {};
  }

  RangeStudy studyOf(pugi::xml_node measures, const Page& page) {
    RangeStudy study;
    for (const pugi::xml_node node : measures.child("assignments").children("assignment")) {
      const auto found = page.parameters.find(attributeOf(node, "varname"));
      if (found == page.parameters.end()) {
        findings_.warn({node},
                       fmt::format("the net has no template '{}', so its assignment was left out",
                                   attributeOf(node, "varname")));
        continue;
      }
      const auto code = [&](const Term& term) {
        return page.translate(term, found->second.type).code;
      };
      const auto value = [&](const char* key) {
        return code(parseFormula(attributeOf(node, key)));
      };
      const std::string binding = attributeOf(node, "bind-model");
      StudyValues values;
      if (binding == "RANGE") {
        values.emplace_back(
            NumberRange{value("range-from"), value("range-to"), value("range-step")});
      } else if (binding == "MULTIPLE_VALUES") {
        const Term list = parseFormula("List[" + attributeOf(node, "multiple-vals") + "]");
        std::ranges::transform(list.operands, std::back_inserter(values), code);
      } else if (!binding.empty() && binding != "SINGLE_VALUE") {
        throw FormulaError(fmt::format("the kind of assignment '{}' is not known", binding));
      } else if (!attributeOf(node, "single-val").empty()) {
        values.emplace_back(value("single-val"));
      } else {
        continue;
      }
      if (findNamed(study.values, found->second.code) != nullptr) {
        throw FormulaError(fmt::format("'{}' is assigned twice", found->first));
      }
      study.values.push_back({found->second.code, std::move(values)});
    }
    return study;
  }

  void addFormula(pugi::xml_node node, const Page& page, const std::optional<Code>& time,
                  SolverDefinition& solver) {
    // These ask for pictures and statistics of the run, and not for results.
    const std::set<std::string> views = {"STAT", "RG", "TRG", "DD", "INC"};
    const std::string language = attributeOf(node, "language");
    const std::string text = attributeOf(node, "expr", trimmedText(node).c_str());
    if (language == "ALL") {
      const std::vector<std::string> names = addStandard(page, time, solver.name);
      for (const std::string& name : names) {
        solver.rewards.push_back({name});
      }
      if (names.empty()) {
        findings_.warn({node}, "the net is too large for a reward on every place and transition");
      } else if (time) {
        findings_.warn({node}, "the throughputs at an instant were left out");
      }
    } else if (language == "PERFORMANCE_INDEX") {
      addIndex(node, text, page, time, solver);
    } else if (!views.contains(language)) {
      findings_.warn({node}, fmt::format("the {} formula '{}' was left out: no reward expresses it",
                                         language, text));
    }
  }

  void addIndex(pugi::xml_node node, const std::string& text, const Page& page,
                const std::optional<Code>& time, SolverDefinition& solver) {
    RewardDefinition reward{.description = trimmed(attributeOf(node, "comment") + " " + text),
                            .model = page.model};
    try {
      addMeasure(parseFormula(text), page, false, "1", reward);
      if (time && !reward.impulses.empty()) {
        throw FormulaError("a throughput at an instant is not supported");
      }
    } catch (const FormulaError& error) {
      findings_.warn({node}, fmt::format("the measure '{}' was left out: {}", text, error.what()));
      return;
    }
    reward.name = rewardNames_.invent(fmt::format("MEASURE{}", indexes_++));
    solver.rewards.push_back({reward.name});
    add(std::move(reward), time);
  }

  void add(RewardDefinition reward, const std::optional<Code>& time) {
    reward.steadyState = !time;
    if (time) {
      reward.instant = {*time};
    }
    project_.rewards.push_back(std::move(reward));
  }

  Project& project_;
  Findings& findings_;
  UniqueNames rewardNames_;
  UniqueNames solverNames_;
  std::map<std::pair<std::string, Code>, std::vector<std::string>> standard_;
  int indexes_ = 0;
};

}  // namespace

void readMeasures(pugi::xml_node root, const std::vector<Page>& pages, Project& project,
                  Findings& findings) {
  MeasureReader reader(project, findings);
  for (const pugi::xml_node measures : root.children("measures")) {
    const std::string net = attributeOf(measures, "gspn-name");
    const auto* page =
        findBy(pages, net, [](const Page& each) { return attributeOf(each.node, "name"); });
    if (page != nullptr && page->complete) {
      reader.read(measures, *page);
    } else {
      findings.warn({measures},
                    fmt::format("the measures '{}' were left out, as the net '{}' is {}",
                                attributeOf(measures, "name"), net,
                                page == nullptr ? "not there" : "incomplete"));
    }
  }
  // With several nets, a reward on each would make every solve take in all of them.
  if (project.rewards.empty() && pages.size() == 1 && pages[0].complete &&
      !reader.addStandard(pages[0], {}, {}).empty()) {
    findings.add({Severity::Note, standardRewardsNote});
  }
}

std::string assignedValue(pugi::xml_node net, const std::string& name) {
  for (const pugi::xml_node measures : net.parent().children("measures")) {
    const pugi::xml_node node =
        measures.child("assignments").find_child_by_attribute("varname", name.c_str());
    const std::string binding = attributeOf(node, "bind-model");
    const std::string list = attributeOf(node, "multiple-vals");
    std::string value = binding == "MULTIPLE_VALUES"
                            ? list.substr(0, list.find(','))
                            : attributeOf(node, binding == "RANGE" ? "range-from" : "single-val");
    if (attributeOf(measures, "gspn-name") == attributeOf(net, "name") && !value.empty()) {
      return value;
    }
  }
  return {};
}

}  // namespace sojourn::greatspn
