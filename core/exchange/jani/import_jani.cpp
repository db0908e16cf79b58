#include "core/exchange/jani/import_jani.h"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/common/text.h"
#include "core/exchange/jani/import_steps.h"
#include "core/files/text_file.h"
#include "core/formalisms/san/net.h"
#include "core/language/phrases.h"
#include "core/lowering/lower.h"

namespace sojourn::jani {
namespace {

// Says whether edges may be immediate.
bool checkKind(const Json& root) {
  if (!root.is(JsonTree::Kind::Object) || !root["jani-version"]) {
    root.fail("this is JSON, but not a JANI model: it has no 'jani-version'");
  }
  if (root["jani-version"].number() != 1) {
    root["jani-version"].fail("only version 1 of JANI is supported");
  }
  const std::string& type = root.required("type").text();
  if (type == "dtmc") {
    root["type"].fail(
        "this model runs in discrete time ('dtmc'); only continuous-time Markov "
        "chains ('ctmc') can be imported");
  }
  if (type != "ctmc" && type != "ma") {
    const std::set<std::string> others = {"lts", "mdp", "ctmdp", "ta", "pta",
                                          "sta", "ha",  "pha",   "sha"};
    root["type"].fail(fmt::format(
        "the model type '{}' {}; only continuous-time Markov chains ('ctmc') can be imported", type,
        others.contains(type) ? "has nondeterminism" : "is unknown"));
  }
  root.allow({"jani-version", "name", "metadata", "type", "features", "actions", "constants",
              "variables", "restrict-initial", "properties", "automata", "system", "functions"});
  return type == "ma";
}

void warnOfExtensions(const JsonTree& tree, Diagnostics& summary) {
  const std::set<std::string> features = {"arrays",
                                          "datatypes",
                                          "derived-operators",
                                          "edge-priorities",
                                          "functions",
                                          "hyperbolic-functions",
                                          "multi-objective-properties",
                                          "named-expressions",
                                          "nondet-selection",
                                          "state-exit-rewards",
                                          "tradeoff-properties",
                                          "trigonometric-functions"};
  // What a known feature adds is read, or refused where it is used.
  for (const Json& feature : tree.root()["features"].elements()) {
    if (!features.contains(feature.text())) {
      summary.push_back(
          feature.remark(Severity::Warning,
                         fmt::format("the feature '{}' is not known; the model was read without it",
                                     feature.text())));
    }
  }
  constexpr std::size_t mostNamed = 8;
  if (const std::vector<Json> found = tree.extensions(); !found.empty()) {
    summary.push_back(found[0].remark(
        Severity::Warning,
        "another tool's extensions were left out: " +
            firstFew(found, mostNamed, [](const Json& each) { return "'" + each.key() + "'"; })));
  }
}

std::string descriptionOf(const Json& metadata) {
  std::vector<std::string> lines;
  for (const std::string_view key : {"description", "author", "version", "doi", "url"}) {
    if (metadata[key].is(JsonTree::Kind::Text)) {
      lines.push_back(key == "description" ? metadata[key].text()
                                           : fmt::format("{}: {}", key, metadata[key].text()));
    }
  }
  return fmt::format("{}", fmt::join(lines, "\n"));
}

std::string definitionOf(const Function& function, CodeWriter& write) {
  const std::vector<std::string> parameters =
      transformed(function.parameters, [&](const Expr& each) {
        return fmt::format("{} {}{}", localTypeName(each), each->name, dimensionsOf(each, write));
      });
  return fmt::format(
      "{} {}({}) {{\n  return {};\n}}\n",
      function.sort == Sort::Int ? "long" : typeName(function.sort), function.name,
      fmt::join(parameters, ", "),
      function.sort == Sort::Real ? write.asReal(function.body) : write(function.body));
}

// A function must stand before a constant that calls it, and a table before code that reads it.
class DeclarationWriter {
 public:
  DeclarationWriter(const Network& network, CodeWriter& write) : network_(network), write_(write) {}

  std::string all() {
    for (const Constant& constant : network_.constants) {
      add(constant.name);
    }
    for (const Function& function : network_.functions) {
      add(function.name);
    }
    return text_;
  }

 private:
  void addNeeds(const Expr& expression) {
    std::set<std::string> needs = namesIn(expression, Operator::Constant);
    addNames(expression, Operator::Call, needs);
    if (constexpr int longestChain = 1000; ++chain_ > longestChain) {
      throw TooLarge(longestChain, "definitions in a chain");
    }
    for (const std::string& name : needs) {
      add(name);
    }
    --chain_;
  }

  void add(const std::string& name) {
    if (!seen_.insert(name).second) {
      return;
    }
    if (const Function* function = findNamed(network_.functions, name)) {
      addNeeds(function->body);
      text_ += definitionOf(*function, write_);
    } else if (const Expr& value = findNamed(network_.constants, name)->value) {
      addNeeds(value);
      if (value->rank > 0) {
        text_ += fmt::format("const {} {}{} = {};\n",
                             typeName(findNamed(network_.constants, name)->type.sort), name,
                             dimensionsOf(value, write_), write_(value));
      }
    }
  }

  const Network& network_;
  CodeWriter& write_;
  std::set<std::string> seen_;
  int chain_ = 0;
  std::string text_;
};

Global globalOf(const Constant& constant, CodeWriter& write) {
  Global global{constant.name, typeName(constant.type.sort), ""};
  const Expr& value = constant.value;
  if (!value) {
    global.comments[{}].beside = "# open: give it a value here, with --set or in a study";
  } else if (constant.type.sort == Sort::Real) {
    global.value = write.asReal(value->op == Operator::Literal ? real(*value->value) : value);
  } else {
    global.value = write(value);
    global.type = value->value && std::abs(*value->value) > INT32_MAX ? "long" : global.type;
  }
  return global;
}

// Converters often write a constant's value in its place, and changing it would then do nothing.
std::vector<Global> globalsOf(Reading& reading, CodeWriter& write) {
  const std::vector<Constant>& constants = reading.network.constants;
  std::set<std::string> used = write.constants();
  std::for_each(constants.rbegin(), constants.rend(), [&](const Constant& each) {
    if (used.contains(each.name)) {
      addNames(each.value, Operator::Constant, used);
    }
  });
  std::vector<Global> globals;
  std::vector<std::string> idle;
  for (const Constant& constant : constants) {
    if (constant.type.rank > 0) {
      continue;
    }
    globals.push_back(globalOf(constant, write));
    if (!used.contains(constant.name)) {
      globals.back().comments[{}].beside = "# nothing read it when it was imported";
      idle.push_back(constant.name);
    }
  }
  if (!idle.empty()) {
    reading.summary.push_back(
        {Severity::Warning,
         fmt::format("nothing reads these constants, so changing them has no effect: {}",
                     fmt::join(idle, ", "))});
  }
  return globals;
}

Project projectOf(Reading& reading) {
  const Json& root = reading.root;
  CodeWriter write;
  Project project{.title = root["name"] ? root["name"].text() : "",
                  .description = descriptionOf(root["metadata"])};
  project.models.push_back(
      {.name = legalName(project.title, "model"), .body = buildNet(reading, write)});
  project.rewards = readProperties(reading, write);
  const std::string declarations = DeclarationWriter(reading.network, write).all();
  project.globals = globalsOf(reading, write);
  project.declarations = write.helpers() + declarations;
  return project;
}

Diagnostics overviewOf(const Reading& reading, const Project& project) {
  const auto& net = project.models[0].body.get<san::Net>();
  Diagnostics overview = {
      {Severity::Note,
       fmt::format("read {} as one net; places: {}, activities: {}, rewards: {}",
                   reading.automata.size() == 1
                       ? "1 automaton"
                       : fmt::format("{} automata", reading.automata.size()),
                   net.places.size(), net.activities.size(), project.rewards.size())}};
  std::vector<std::string> open;
  for (const Global& global : project.globals) {
    if (global.value.empty()) {
      open.push_back(global.name);
    }
  }
  if (!open.empty()) {
    overview.push_back(
        {Severity::Warning,
         fmt::format("the file leaves constants open: {}. They are globals without a value; give "
                     "each one in the project, or solve with --set {}=VALUE",
                     fmt::join(open, ", "), open[0])});
  }
  if (!reading.network.starts.empty()) {
    overview.push_back(
        {Severity::Warning,
         fmt::format("there are {} initial states; each was given the same probability",
                     reading.network.starts.size())});
  }
  if (auto note = reading.names.note()) {
    overview.push_back(std::move(*note));
  }
  return overview;
}

// What the net's own checks find, such as a negative rate, is reported at once.
void addProblems(Imported& made) {
  for (Diagnostic& problem : checkProject(made.project)) {
    const Global* global = problem.path.size() == 2 && problem.path[0] == "globals"
                               ? findNamed(made.project.globals, problem.path[1])
                               : nullptr;
    if (global == nullptr || !global->value.empty()) {
      made.summary.push_back(std::move(problem));
    }
  }
}

}  // namespace

bool isJaniFile(const std::filesystem::path& file) { return hasExtension(file, ".jani"); }

Imported importText(std::string text) {
  const JsonTree tree(std::move(text));
  Reading reading{tree.root()};
  const bool allowsImmediate = checkKind(reading.root);
  warnOfExtensions(tree, reading.summary);
  Imported made;
  try {
    readDeclarations(reading);
    findInitialStates(reading);
    readTransitions(reading, allowsImmediate);
    made.project = projectOf(reading);
  } catch (const TooLarge& excess) {
    reading.root.fail("the model's expressions grow too large when they are put together: " +
                      excess.limit);
  }
  made.summary = overviewOf(reading, made.project);
  std::ranges::stable_sort(reading.summary, {}, &Diagnostic::severity);
  std::ranges::move(reading.summary, std::back_inserter(made.summary));
  if (!hasErrors(made.summary)) {
    addProblems(made);
  }
  return made;
}

Imported importFile(const std::filesystem::path& file) {
  DecodedText decoded = readTextFile(file);
  Imported made = importText(std::move(decoded.text));
  if (!decoded.warning.empty()) {
    made.summary.push_back({Severity::Warning, decoded.warning});
  }
  return made;
}

}  // namespace sojourn::jani
