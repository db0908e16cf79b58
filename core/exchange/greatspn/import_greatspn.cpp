#include "core/exchange/greatspn/import_greatspn.h"

#include <set>

#include <fmt/format.h>

#include "core/exchange/common/text.h"
#include "core/exchange/greatspn/steps.h"

namespace sojourn::greatspn {
namespace {

using namespace petri;

std::string typeOf(pugi::xml_node parameter) {
  return attributeOf(parameter, "consttype") + attributeOf(parameter, "type");
}

// Each page has names of its own. Those that pages define alike become one global.
class ParameterReader {
 public:
  ParameterReader(Project& project, Findings& findings) : project_(project), findings_(findings) {}

  void read(Page& page) {
    waiting_.clear();
    const int refusedBefore = findings_.refusals();
    const pugi::xml_node nodes = page.node.child("nodes");
    for (const pugi::xml_node node : nodes.children()) {
      const std::string_view kind = node.name();
      if ((kind == "constant" && attributeOf(node, "domain").empty()) || kind == "template") {
        // A second one of a name, or one of an unknown type, stays unread.
        const std::string type = typeOf(node);
        if (!waiting_.emplace(attributeOf(node, "name"), node).second) {
          continue;
        }
        findings_.marks().mark(node,
                               {"name", "domain", kind == "constant" ? "value" : "last-binding"});
        if (type == "INTEGER" || type == "REAL") {
          findings_.marks().mark(node, {"consttype", "type"});
        }
      }
    }
    for (const pugi::xml_node node : nodes.children()) {
      define(attributeOf(node, "name"), page, 0);
    }
    page.complete = findings_.refusals() == refusedBefore;
  }

  const UniqueNames& names() const { return names_; }
  const std::vector<NamedCode>& open() const { return open_; }

 private:
  void defineThoseIn(const Term& term, Page& page, int depth) {
    if (term.kind == Term::Kind::Name) {
      define(term.text, page, depth);
    }
    for (const Term& operand : term.operands) {
      defineThoseIn(operand, page, depth + 1);
    }
  }

  // A global may name only those before it, so what it names is defined first.
  void define(const std::string& foreign, Page& page, int depth) {
    constexpr int deepest = 500;
    const auto found = waiting_.find(foreign);
    if (found == waiting_.end() || depth > deepest) {
      return;
    }
    const pugi::xml_node node = found->second;
    waiting_.erase(found);
    const bool whole = typeOf(node) == "INTEGER";
    const ValueType type = whole ? ValueType::Integer : ValueType::Real;
    const std::string text = valueOf(node, page);
    Global global{.type = whole ? "int" : "double", .value = ""};
    std::string problem;
    try {
      if (!text.empty()) {
        const Term term = parseFormula(text);
        defineThoseIn(term, page, depth + 1);
        const Formula value = page.translate(term, type);
        global.value = value.code + (type != value.type && numberIn(value.code) ? ".0" : "");
      }
    } catch (const FormulaError& error) {
      problem = error.what();
      global.value = text;
    }
    const auto [entry, isNew] = shared_.try_emplace({foreign, global.type + ' ' + global.value});
    if (isNew) {
      const bool taken = names_.find(foreign) != nullptr;
      entry->second = taken ? names_.invent(page.model + "_" + foreign) : names_.add(foreign);
      global.name = entry->second;
      add(std::move(global), node, problem, taken);
    }
    page.parameters[foreign] = {{entry->second}, type};
  }

  void add(Global global, pugi::xml_node node, const std::string& problem, bool renamed) {
    const Origin origin{node, {"globals", global.name}};
    if (!problem.empty()) {
      global.value = findings_.refuse(origin, problem, global.value);
    } else if (global.value.empty()) {
      findings_.warn(origin, "the file gives it no value; give it one before solving");
      open_.push_back({global.name, "1"});
    }
    if (renamed) {
      findings_.add({Severity::Note,
                     fmt::format("stands for '{}', which another net defines differently",
                                 attributeOf(node, "name")),
                     origin.item});
    }
    project_.globals.push_back(std::move(global));
  }

  static std::string valueOf(pugi::xml_node node, const Page& page) {
    if (std::string_view(node.name()) == "constant") {
      return attributeOf(node, "value");
    }
    const std::string assigned = assignedValue(page.node, attributeOf(node, "name"));
    return assigned.empty() ? attributeOf(node, "last-binding") : assigned;
  }

  Project& project_;
  Findings& findings_;
  UniqueNames names_ = namesForCode();
  std::map<std::string, pugi::xml_node> waiting_;
  std::map<std::pair<std::string, std::string>, std::string> shared_;
  std::vector<NamedCode> open_;
};

std::vector<Page> pagesOf(pugi::xml_node root, Findings& findings) {
  const std::set<std::string_view> handledElsewhere = {"measures", "resource-list", ""};
  UniqueNames names;
  std::vector<Page> pages;
  for (const pugi::xml_node node : root.children()) {
    const std::string_view kind = node.name();
    if (kind == "gspn") {
      Page& page = pages.emplace_back(Page{node, names.add(attributeOf(node, "name"), "net")});
      for (const pugi::xml_node measures : root.children("measures")) {
        const bool isAbout = attributeOf(measures, "gspn-name") == attributeOf(node, "name");
        for (const pugi::xml_node formula : measures.child("formulas").children()) {
          const std::string language = attributeOf(formula, "language");
          page.measured |= isAbout && (language == "ALL" || language == "PERFORMANCE_INDEX");
        }
        page.simulated |= isAbout && simulates(measures);
      }
    } else if (!handledElsewhere.contains(kind)) {
      findings.warn({node}, fmt::format("the page '{}' was left out: <{}> pages are not supported",
                                        attributeOf(node, "name"), kind));
    }
  }
  return pages;
}

}  // namespace

bool isProjectFile(const std::filesystem::path& file) { return hasExtension(file, ".pnpro"); }

Imported importFile(const std::filesystem::path& file) {
  const XmlFile xml(file);
  const pugi::xml_node root = xml.root();
  if (localName(root) != "project") {
    xml.fail(root, fmt::format("a GreatSPN project starts with <project>, not <{}>", root.name()));
  }
  Findings findings(xml);
  std::vector<Page> pages = pagesOf(root, findings);
  if (pages.empty()) {
    xml.fail(root, "the project holds no Petri net");
  }
  limitNets(xml, pages.size());
  Project project{.title = attributeOf(root, "name")};
  ParameterReader reader(project, findings);
  for (Page& page : pages) {
    reader.read(page);
  }
  const Project parameters = project;
  UniqueNames taken = namesForCode();
  taken.reserveNamesOf(project.globals);
  const auto assumedRate = [&] {
    UniqueNames unused = taken;
    for (const Page& page : pages) {
      for (const auto* names : {&page.places, &page.transitions}) {
        for (const auto& entry : *names) {
          unused.reserve(entry.second);
        }
      }
    }
    project.globals.push_back({unused.invent("assumed_rate"), "double", "1.0"});
    taken.reserve(project.globals.back().name);
    return project.globals.back().name;
  };
  for (Page& page : pages) {
    project.models.push_back(readNet(page, parameters, taken, assumedRate, findings));
  }
  findings.noteRenamed(reader.names());
  readMeasures(root, pages, project, findings);
  return findings.finish(std::move(project), reader.open());
}

}  // namespace sojourn::greatspn
