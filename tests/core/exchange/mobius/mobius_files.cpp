#include "tests/core/exchange/mobius/mobius_files.h"

#include <fstream>

#include <fmt/format.h>

#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "solvers/solve.h"
#include "solvers/study/plan.h"

namespace sojourn::test::mobius {
namespace {

std::string whole(const std::string& id, std::size_t value) {
  return field("int", id, std::to_string(value));
}

std::string point(const std::string& id, Point at) {
  return field(
      "point", id,
      field("int", "x", fmt::format("{}", at.x)) + field("int", "y", fmt::format("{}", at.y)));
}

std::string vertex(const std::string& name, Point at = {}) {
  return object(
      "BaseClasses.BaseVertexClass",
      object("BaseClasses.BasePanelObjectClass", text("Name", name)) + point("CenterPoint", at));
}

std::string activity(const std::string& name, const Texts& cases) {
  return object("San.ActivityPanelObject", vertex(name) + whole("NumberOfCases", cases.size()) +
                                               texts("CaseDistributions", cases));
}

Texts typesOf(const std::vector<NamedCode>& globals) {
  Texts types;
  for (const NamedCode& global : globals) {
    types.push_back(global.code);
  }
  return types;
}

std::string component(const std::string& kind, const std::string& fields) {
  return "<?xml version=\"1.0\" encoding=\"ISO-8859-1\"?>\n" +
         object(kind, object("BaseClasses.BaseInterfaceClass", text("ModelName", "any") + fields));
}

std::string editor(const std::string& objects, const std::vector<NamedCode>& globals = {}) {
  return object("BaseClasses.BaseEditorClass", object("BaseClasses.BasePanelClass", objects) +
                                                   texts("LocalGlobalNamesList", namesOf(globals)) +
                                                   texts("LocalGlobalTypesList", typesOf(globals)));
}

std::string studyFields(const std::string& rewards, const std::vector<NamedCode>& globals,
                        const Texts& active) {
  return object("Studies.BaseStudyEditor", text("PVModelName", rewards) +
                                               texts("ActiveExpVector", active) +
                                               texts("GVNameVector", namesOf(globals)) +
                                               texts("GVTypeStringVector", typesOf(globals)));
}

}  // namespace

std::string field(const std::string& tag, const std::string& id, const std::string& value) {
  return fmt::format("\t<{0} id=\"{1}\">{2}</{0}>\n", tag, id, value);
}

std::string text(const std::string& id, const std::string& value) {
  constexpr std::size_t width = 60;
  const std::map<char, std::string> escapes = {{'\n', "\\n"}, {'\t', "\\t"}, {'\\', "\\\\"},
                                               {'<', "&lt;"}, {'>', "&gt;"}, {'&', "&amp;"}};
  std::string escaped;
  for (const char c : value) {
    escaped += escapes.contains(c) ? escapes.at(c) : std::string(1, c);
  }
  std::string cut;
  for (std::size_t at = 0; at < escaped.size(); at += width) {
    cut += "\n\t\t" + escaped.substr(at, width);
  }
  return field("string", id, escaped.size() > width ? cut + "\n\t" : escaped);
}

std::string texts(const std::string& id, const Texts& values) {
  std::string elements;
  for (std::size_t i = 0; i < values.size(); ++i) {
    elements += text(std::to_string(i), values[i]);
  }
  return field("vector", id, elements);
}

std::string object(const std::string& id, const std::string& fields) {
  return field("class", "Mobius." + id, "\n" + whole("ClassVersion", 1) + fields);
}

std::string place(const std::string& name, const std::string& initial, Point at) {
  return object("San.PlacePanelObject", vertex(name, at) + text("InitialState", initial));
}

std::string extendedPlace(const std::string& name, const std::string& type, const Texts& values) {
  std::string fields = place(name, "0") + text("type", type) + whole("fieldCount", values.size());
  for (std::size_t i = 0; i < values.size(); ++i) {
    fields += text(std::to_string(i), values[i]);
  }
  return object("San.ExtendedPlacePanelObject", fields);
}

std::string arrayType(const std::string& name, const std::string& element,
                      const std::string& size) {
  return object("San.SanArrayTypedefinition",
                object("BaseTypedefinitionClass", text("name", name)) +
                    text("FieldCountStr", size) + field("boolean", "CommonInitialValue", "true") +
                    text("baseType", element));
}

std::string structType(const std::string& name, const std::vector<NamedCode>& members) {
  std::string fields = object("BaseTypedefinitionClass", text("name", name));
  for (const NamedCode& member : members) {
    fields += object("San.SanStructTypedefinition$StructField",
                     text("type", member.code) + text("name", member.name));
  }
  return object("San.SanStructTypedefinition", fields);
}

std::string inputGate(const std::string& name, const Code& predicate, Point at) {
  return object("San.InputGatePanelObject",
                vertex(name, at) + text("Predicate", predicate) + text("Function", ";"));
}

std::string outputGate(const std::string& name, const Code& function) {
  return object("San.OutputGatePanelObject", vertex(name) + text("Function", function));
}

std::string timed(const std::string& name, const std::string& distribution, const Texts& parameters,
                  const Texts& cases, const Code& reactivation) {
  return object("San.TimedActivityPanelObject",
                activity(name, cases) +
                    object("Distributions.DistributionFunction",
                           text("Name", distribution) + texts("Parameters", parameters)) +
                    text("Activation", reactivation) + text("Reactivation", reactivation));
}

std::string instantaneous(const std::string& name, const Texts& cases) {
  return object("San.InstantaneousActivityPanelObject", activity(name, cases));
}

std::string textBox(const std::string& message, Point at) {
  return object("BaseClasses.TextBox",
                vertex("TextBox1", at) + text("Text Message", message) + point("Size", {40, 200}));
}

std::string arc(const std::string& from, const std::string& to, const std::vector<Point>& points,
                int lineType) {
  std::string list;
  for (std::size_t i = 0; i < points.size(); ++i) {
    list += point(std::to_string(i), points[i]);
  }
  return object("BaseClasses.BaseEdgeClass",
                whole("LineType", lineType) + text("StartVertex", from) + text("FinishVertex", to) +
                    field("vector", "PointList", list));
}

std::string net(const std::string& objects, const NetExtras& extras) {
  return component("San.SanInterface",
                   object("San.SanInfoClass", object("San.SanTypeManager", extras.types) +
                                                  text("CustomInitialization", extras.initialize)) +
                       editor(objects, extras.globals));
}

std::string submodel(const std::string& node, const std::string& model) {
  return object("Common.AtomicPanelObject", vertex(node) + text("Model Name", model));
}

std::string rep(const std::string& node, const std::string& count, const Texts& shared) {
  std::string fields = vertex(node) + text("RepCount", count);
  for (const std::string& variable : shared) {
    fields += text("RepSharingInfoElement", variable);
  }
  return object("RepJoin.RepPanelObject", fields);
}

std::string join(const std::string& node, const std::map<std::string, Texts>& shared) {
  std::string fields = vertex(node);
  for (const auto& [name, members] : shared) {
    fields += text("NewSharedObjName", name) + text("Function", "") +
              field("boolean", "actionFlag", "false") + texts("FullAccessPathStrings", members);
  }
  return object("Common.JoinPanelObject", fields);
}

std::string composed(const std::string& objects, const std::string& kind) {
  return component(kind, editor(objects));
}

std::string rewardModel(const std::string& model, const std::vector<Variable>& variables) {
  std::string fields;
  for (const Variable& each : variables) {
    fields += object("pvs.VariableInfo",
                     text("Name", each.name) + texts("AffectingModelList", each.submodels) +
                         texts("AffectingActionsList", namesOf(each.impulses)) +
                         texts("ImpulseFunctionsList", typesOf(each.impulses)) +
                         text("RewardFunction", each.rate) + whole("Type", each.type) +
                         texts("StartTimes", each.starts) + texts("StopTimes", each.stops) +
                         each.statistics + whole("ConfidenceLevel", 4) +
                         field("double", "ConfidenceInterval", "0.05") +
                         field("boolean", "ConfidenceIntervalIsRelative", "true"));
  }
  return component("pvs.PVInterface", object("pvs.PVInfo", fields + text("ModelName", model)));
}

std::string rangeStudy(const std::string& rewards, const std::vector<Range>& ranges,
                       const Texts& active) {
  std::vector<NamedCode> globals;
  std::string entered;
  std::string expanded;
  for (const Range& range : ranges) {
    globals.push_back({range.name, range.type});
    entered += texts("e", {range.kind});
    expanded += texts("g", range.values);
  }
  return component(
      "RangeStudyInterface",
      object("RangeStudyEditor", studyFields(rewards, globals, active) + entered + expanded));
}

std::string setStudy(const std::string& rewards, const std::vector<NamedCode>& globals,
                     const std::map<std::string, Texts>& rows) {
  std::string fields = studyFields(rewards, globals, {});
  for (const auto& [label, values] : rows) {
    fields += text("Name", label) + texts("GVValueVector", values);
  }
  return component("SetStudyInterface", object("SetStudyEditor", fields));
}

std::string simulator(const std::string& study, bool terminating, int least, int most) {
  return component(
      "Simulators.SimInterfaceClass",
      object("Simulators.SimInfoClass",
             whole("RandomNumberSeed", 31415) + whole("MaximumBatches", most) +
                 whole("MinimumBatches", least) + text("StudyName", study) +
                 field("boolean", "TerminatingSimulation", terminating ? "true" : "false")));
}

std::string generator(const std::string& study) {
  return component("StateSpaceGeneratorInterface", text("StudyName", study));
}

std::string numericalSolver(const std::string& kind, const std::string& generator) {
  return component("Analytical." + kind, whole("Accuracy", 9) + text("SSGName", generator));
}

Files repairProject() {
  const Code up = "if (unit->Up->Mark() > 0) return 1;";
  return {
      {"Repair.prj",
       R"(<models:Project xmlns:models="m" name="Repair shop" lastSavedVersion="2.5.10">
<atomic key="unit"><value type="SAN Model"/></atomic><reward key="measures"/><study key="rates"/>
<transformer key="chain"/><solver key="soon"/><solver key="ever"/><solver key="sampled"/>
</models:Project>)"},
      {"Atomic/unit/unit.san",
       net(place("Up", "1", {40, 60}) + place("Down", "0") +
               timed("fail", "Exponential", {"lambda"}) + timed("mend", "Exponential", {"2"}) +
               arc("Up", "fail") + arc("fail", "Down") + arc("Down", "mend") +
               arc("mend", "Up", {{}, {20, 90}, {40, 60}}) + textBox("One crew", {5, 10}),
           {{{"lambda", "double"}}})},
      {"Reward/measures/measures.pvm",
       rewardModel("unit", {{"now", {"unit"}, up, 0, {"0.5"}, {"0.5"}}, {"always", {"unit"}, up}})},
      {"Study/rates/rates.rsd", rangeStudy("measures", {{"lambda", "double", {"1", "3.0"}}})},
      {"Transformer/chain/chain.ssg", generator("rates")},
      {"Solver/soon/soon.trs", numericalSolver("Transient.TransientSolverInterface", "chain")},
      {"Solver/ever/ever.iss", numericalSolver("IterativeSSSolverInterface", "chain")},
      {"Solver/sampled/sampled.sim", simulator("rates", true, 3000, 4000)}};
}

void writeFiles(const Files& files, const std::filesystem::path& folder) {
  for (const auto& [path, bytes] : files) {
    std::filesystem::create_directories((folder / path).parent_path());
    std::ofstream(folder / path, std::ios::binary) << bytes;
  }
}

Imported imported(const Files& files) {
  const ScratchFolder folder;
  writeFiles(files, folder.path());
  Imported made = importProject(folder.path());
  made.project = parseProject(formatProject(made.project)).project;
  return made;
}

std::string summaryOf(const Imported& made) {
  constexpr auto words = std::to_array({"error", "warning", "note"});
  std::string lines;
  for (const Diagnostic& each : made.summary) {
    lines +=
        fmt::format("{}: {}\n", words[static_cast<std::size_t>(each.severity)], describe(each));
  }
  return lines;
}

Experiment solved(const Project& project, const std::string& solver, std::size_t experiment) {
  const RunPlan plan = planRun(project, requestOf(project, solver));
  Diagnostics warnings;
  const LoweringOptions lowering{settingOf(plan.table, experiment), namesOf(plan.request.rewards)};
  return solve(lowerProject(project, lowering, warnings), plan.request.options);
}

double meanOf(const Experiment& experiment, const std::string& reward) {
  for (const Result& result : experiment.results) {
    if (result.reward == reward && result.statistic == Statistic::Mean) {
      return result.value;
    }
  }
  throw std::out_of_range("no mean of " + reward);
}

}  // namespace sojourn::test::mobius
