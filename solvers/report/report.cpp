#include "solvers/report/report.h"

#include <set>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/formalisms/formalisms.h"
#include "core/project_file/parts.h"
#include "solvers/option_table.h"
#include "solvers/output/table.h"
#include "solvers/output/units.h"
#include "solvers/report/html.h"
#include "solvers/results/names.h"
#include "solvers/results/result_key.h"
#include "solvers/results/version.h"

namespace sojourn {
namespace {

using html::element;
using toml_text::Node;

constexpr std::string_view aside = R"(p class="aside")";
constexpr std::string_view warning = R"(p class="warning")";

// Items are listed from the keys that the project file gives them, so that none is ever missing.
std::string textOf(const Node& node) {
  if (node.isScalar()) {
    return node.text.substr(0, node.text.find_last_not_of('\n') + 1);
  }
  const bool isList = node.kind == toml_text::Kind::List;
  const bool flat = std::ranges::all_of(node.children, &Node::isScalar);
  std::vector<std::string> parts;
  for (const Node& child : node.children) {
    const bool bare = child.isScalar() || (isList && child.kind == toml_text::Kind::Table);
    parts.push_back((isList ? "" : child.key + " = ") +
                    (bare ? textOf(child) : "[" + textOf(child) + "]"));
  }
  return fmt::format("{}", fmt::join(parts, flat || !isList ? ", " : "\n"));
}

std::string spoken(std::string key) {
  std::ranges::replace(key, '_', ' ');
  return key;
}

// A row for each item, and a column for each key that any has.
std::string itemTable(const Node& items, const std::string& title, const std::string& loneKey) {
  TextTable table{title, {"name"}};
  for (const Node& item : items.children) {
    TextRow row{item.key};
    const auto put = [&](const std::string& heading, const Node& value) {
      const std::size_t column =
          std::find(table.header.begin() + 1, table.header.end(), heading) - table.header.begin();
      if (column == table.header.size()) {
        table.header.push_back(heading);
      }
      row.resize(table.header.size());
      row[column] = textOf(value);
    };
    if (item.kind != toml_text::Kind::Table) {
      put(loneKey, item);
    } else {
      std::ranges::for_each(item.children,
                            [&](const Node& entry) { put(spoken(entry.key), entry); });
    }
    table.rows.push_back(std::move(row));
  }
  return html::table(table, "code");
}

std::string itemSection(const Node& item, const std::string& pictures = {}) {
  const Node* kind = item.find("kind");
  const Formalism* formalism = kind == nullptr ? nullptr : findFormalism(kind->text);
  TextTable properties{.header = {"property", "value"}};
  std::string details;
  for (const Node& entry : item.children) {
    if (entry.key == ownLanguageKey) {
      details += element("pre", entry.text);
    } else if (entry.section && !entry.children.empty()) {
      const ItemList* list = formalism == nullptr ? nullptr : formalism->list(entry.key);
      details += itemTable(entry, spoken(entry.key),
                           std::string(list == nullptr ? "value" : list->bareKey));
    } else if (entry.key != "description" && entry.key != "kind") {
      properties.rows.push_back({spoken(entry.key), textOf(entry)});
    }
  }
  const Node* description = item.find("description");
  return element("h3", item.key + (kind == nullptr ? "" : " (" + spoken(kind->text) + ")")) +
         element("p", description == nullptr ? "" : description->text) + pictures +
         html::table(properties, "code") + details;
}

std::string itemSections(const Node* items, const std::vector<Picture>& diagrams = {}) {
  std::string text;
  for (const Node& item : items == nullptr ? std::vector<Node>() : items->children) {
    const Picture* diagram = findNamed(diagrams, item.key);
    text += itemSection(
        item, diagram == nullptr ? "" : html::figure(diagram->svg, "The model " + item.key));
  }
  return text;
}

std::string parameters(const Project& project) {
  TextTable table{.header = {"global", "type", "value", "unit", "description"}};
  for (const Global& global : project.globals) {
    table.rows.push_back({global.name, global.type, global.value, global.unit, global.description});
  }
  return html::table(table, "code") + element("pre", project.declarations);
}

std::string acceptedWarnings(const Project& project) {
  TextTable table{.header = {"warning", "item", "about"}};
  for (const AcceptedSlip& entry : project.accepted) {
    table.rows.push_back({spoken(entry.slip), entry.item, entry.about});
  }
  return html::table(table, "code");
}

// For each result, a row for each experiment.
std::string studyTables(const RunResults& results, const Units& units) {
  TextRow varied;
  for (const std::string& global : results.varied) {
    varied.push_back(labelWithUnit(global, units.ofGlobal(global)));
  }
  std::string text;
  for (const Result& question : distinctResults(results.experiments)) {
    TextTable table{describeResult(question),
                    rowOf({TextRow{"no.", "label"},
                           varied,
                           {labelWithUnit("value", units.of(question)), "interval", ""}})};
    for (const Experiment& experiment : results.experiments) {
      const Result* result = findResult(experiment, question);
      if (result == nullptr) {
        continue;
      }
      const TextRow cells = resultTable({.results = {*result}}).rows[0];
      table.rows.push_back(rowOf({{std::to_string(experiment.number), experiment.label},
                                  globalCells(experiment, results.varied),
                                  TextRow(cells.end() - 3, cells.end())}));
    }
    constexpr std::size_t mostShownAtOnce = 60;
    text +=
        table.rows.size() <= mostShownAtOnce && text.size() < 30'000
            ? html::table(table)
            : "<details>" +
                  element("summary", fmt::format("{}: {} rows", table.title, table.rows.size())) +
                  html::table(table) + "</details>\n";
  }
  return text;
}

std::string provenance(const KeptRun& run) {
  std::vector<std::string> parts{"Started " + run.header.started,
                                 "solved by Sojourn " + describeVersions(run.results.versions),
                                 "model " + run.header.hash,
                                 fmt::format("seed {}", run.header.request.options.seed)};
  for (const NamedCode& option : optionsAsText(run.header.request.options)) {
    if (option.name != "seed" && option.name != "method" && option.name != "threads") {
      parts.push_back(spoken(option.name) + " " + option.code);
    }
  }
  std::set<std::string> methods;
  for (const Experiment& experiment : run.results.experiments) {
    if (experiment.errors.empty()) {
      methods.insert(fmt::format(
          "{} with {}", experiment.method,
          experiment.confidence
              ? fmt::format("{:.10g} % confidence intervals", *experiment.confidence * 100)
              : "error estimates"));
    }
  }
  appendAll(parts, methods);
  return element(aside, fmt::format("{}.", fmt::join(parts, "; ")));
}

std::string cautions(const ReportedRun& reported) {
  const RunResults& results = reported.run.results;
  std::string text =
      element(warning, reported.stale ? "Stale: the project has changed since this run, so these "
                                        "are not the results of the model shown here."
                                      : "");
  if (!isThisVersion(results.versions)) {
    text += element(warning,
                    fmt::format("From another version: {} by Sojourn {}, and this report by {}, "
                                "whose results may differ. Solve it again to be sure.",
                                results.versions.size() > 1 ? "these results were made in turns"
                                                            : "these results were made",
                                describeVersions(results.versions), programVersion()));
  }
  text += element(warning, results.stopped ? "The run was stopped before its end." : "");
  std::set<std::string> said;
  std::size_t unconverged = 0;
  for (const Experiment& experiment : results.experiments) {
    unconverged += std::ranges::count(experiment.results, false, &Result::converged);
    if (!experiment.errors.empty()) {
      text += element(warning, fmt::format("Experiment {} failed, with {}: {}", experiment.number,
                                           describeGlobals(experiment.globals),
                                           ModelError(experiment.errors).what()));
    }
    for (const Diagnostic& diagnostic : experiment.warnings) {
      text +=
          element(warning, said.insert(describe(diagnostic)).second ? describe(diagnostic) : "");
    }
  }
  return text +
         element(warning, unconverged > 0
                              ? fmt::format("{} of the results did not converge.", unconverged)
                              : "");
}

TextTable resultsWithUnits(const Experiment& experiment, const Units& units) {
  TextTable table = resultTable(experiment);
  // Before the last column, which holds the remarks.
  table.header.insert(table.header.end() - 1, "unit");
  for (std::size_t i = 0; i < table.rows.size(); ++i) {
    table.rows[i].insert(table.rows[i].end() - 1, units.of(experiment.results[i]));
  }
  return table;
}

std::string globalsWithUnits(const Experiment& experiment, const Units& units) {
  std::vector<std::string> settings;
  for (const GlobalValue& global : experiment.globals) {
    settings.push_back(global.name + " = " +
                       valueWithUnit(formatValue(global), units.ofGlobal(global.name)));
  }
  return fmt::to_string(fmt::join(settings, ", "));
}

// What must be known to trust the numbers, then the numbers, and then where they come from.
std::string runSection(const ReportedRun& reported, const Units& units) {
  const RunResults& results = reported.run.results;
  const RunHeader& header = reported.run.header;
  const std::string request = describeRequest(header.request);
  const Experiment* only = results.experiments.size() == 1 ? results.experiments.data() : nullptr;
  std::string text =
      element("h3", header.name.empty() ? "Run of " + request : header.name + ": " + request) +
      cautions(reported);
  if (only != nullptr) {
    text +=
        html::table(resultsWithUnits(*only, units)) + element("p", globalsWithUnits(*only, units));
  }
  for (const Picture& plot : reported.plots) {
    text += html::figure(plot.svg, plot.name);
  }
  for (const TextTable& table : analysisTables(results.analysis)) {
    text += html::table(table);
  }
  text += only == nullptr ? studyTables(results, units) : "";
  for (const TextTable& table : solverTables(results.experiments)) {
    text += html::table(table);
  }
  if (only != nullptr && !only->rounds.empty()) {
    text += "<details>" + element("summary", fmt::format("{} rounds", only->rounds.size())) +
            html::table(roundTable(*only)) + "</details>\n";
  }
  const std::string reuse = fmt::format(
      "Reused from kept run {}, and not solved again for this report.", reported.keptAs);
  return text +
         element(aside, only == nullptr ? "" : describeWork(*only) + ". " + only->explanation) +
         element(aside, reported.keptAs == 0 ? "" : reuse) + provenance(reported.run);
}

}  // namespace

std::string formatReport(const Report& report) {
  const Node root = file_format::writeProject(report.project);
  const Units units(report.project);
  std::string runs;
  for (const ReportedRun& run : report.runs) {
    runs += runSection(run, units);
  }
  std::string links;
  std::string sections;
  const auto add = [&](std::string_view title, const std::string& content) {
    if (!content.empty()) {
      links += fmt::format(R"(<a href="#{0}">{0}</a>)", title);
      sections += fmt::format("<h2 id=\"{0}\">{0}</h2>\n{1}", title, content);
    }
  };
  add("Results", runs);
  add("Parameters", parameters(report.project));
  add("Models", itemSections(root.find("models"), report.diagrams));
  add("Rewards", itemSections(root.find("rewards")));
  add("Studies", itemSections(root.find("studies")));
  add("Connections", itemSections(root.find("connections")));
  add("Solvers", itemSections(root.find("solvers")));
  add("Accepted", acceptedWarnings(report.project));
  const std::string title = report.project.title.empty() ? report.fileName : report.project.title;
  return html::page(title, element("h1", title) + element("p", report.project.description) +
                               element(aside, "Written by Sojourn " + programVersion() + "." +
                                                  (units.ofTime().empty()
                                                       ? ""
                                                       : " Times are in " + units.ofTime() + ".")) +
                               "<nav>" + links + "</nav>\n" + sections);
}

}  // namespace sojourn
