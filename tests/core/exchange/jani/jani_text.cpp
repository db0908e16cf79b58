#include "tests/core/exchange/jani/jani_text.h"

#include <algorithm>
#include <stdexcept>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/jani/import_jani.h"
#include "core/lowering/lower.h"
#include "core/project_file/project_file.h"
#include "solvers/solve.h"

namespace sojourn::test {
namespace {

std::string list(const Texts& items) { return fmt::format("[{}]", fmt::join(items, ", ")); }

}  // namespace

std::string op(const std::string& left, const std::string& symbol, const std::string& right) {
  return fmt::format("{{'op': '{}', 'left': {}, 'right': {}}}", symbol, left, right);
}

std::string op(const std::string& symbol, const std::string& operand) {
  return fmt::format("{{'op': '{}', 'exp': {}}}", symbol, operand);
}

std::string element(const std::string& array, const std::string& index) {
  return fmt::format("{{'op': 'aa', 'exp': {}, 'index': {}}}", array, index);
}

std::string bounded(const std::string& name, int lower, const std::string& upper, int initial) {
  return fmt::format(
      "{{'name': '{}', 'initial-value': {}, 'type': {{'kind': 'bounded', 'base': 'int', "
      "'lower-bound': {}, 'upper-bound': {}}}}}",
      name, initial, lower, upper);
}

std::string transient(const std::string& name, const std::string& type,
                      const std::string& initial) {
  return fmt::format("{{'name': '{}', 'type': '{}', 'transient': true, 'initial-value': {}}}", name,
                     type, initial);
}

std::string set(const std::string& name, const std::string& value, int index) {
  return fmt::format("{{'ref': {}, 'value': {}, 'index': {}}}",
                     name.starts_with('{') ? name : "'" + name + "'", value, index);
}

std::string goTo(const Texts& assignments, const std::string& probability,
                 const std::string& location) {
  return fmt::format("{{'location': '{}', 'probability': {{'exp': {}}}, 'assignments': {}}}",
                     location, probability, list(assignments));
}

std::string edge(const std::string& guard, const std::string& rate, const Texts& destinations,
                 const std::string& action) {
  return fmt::format("{{'location': 'l', {}{}'guard': {{'exp': {}}}, 'destinations': {}}}",
                     action.empty() ? "" : "'action': '" + action + "', ",
                     rate.empty() ? "" : "'rate': {'exp': " + rate + "}, ", guard,
                     list(destinations));
}

std::string automaton(const std::string& name, const Texts& edges, const Texts& transientValues) {
  return fmt::format(
      "{{'name': '{}', 'locations': [{{'name': 'l', 'transient-values': {}}}], "
      "'initial-locations': ['l'], 'edges': {}}}",
      name, list(transientValues), list(edges));
}

std::string property(const std::string& name, const std::string& values,
                     const std::string& function) {
  return fmt::format(
      "{{'name': '{}', 'expression': {{'op': 'filter', 'fun': '{}', 'values': {}, "
      "'states': {{'op': 'initial'}}}}}}",
      name, function, values);
}

std::string JaniFile::text() const {
  Texts instances;
  for (const std::string& name : elements) {
    instances.push_back("{'automaton': '" + name + "'}");
  }
  std::string made = fmt::format(
      "{{'jani-version': 1, 'type': '{}', 'name': 'm', {} 'actions': [{{'name': 'a'}}, {{'name': "
      "'b'}}], 'variables': {}, 'automata': [\n{}\n], 'system': {{'elements': {}, 'syncs': {}}}, "
      "'properties': {}}}",
      type, more, list(variables), fmt::join(automata, ",\n"), list(instances), list(syncs),
      list(properties));
  std::ranges::replace(made, '\'', '"');
  return made;
}

Imported imported(const JaniFile& file) { return jani::importText(file.text()); }

Experiment solved(const Project& project, const std::vector<NamedCode>& globals,
                  const Texts& rewards) {
  Diagnostics warnings;
  return solve(
      lowerProject(parseProject(formatProject(project)).project, {globals, rewards}, warnings),
      {.method = "numerical"});
}

double valueOf(const Experiment& experiment, std::string_view reward, Statistic statistic) {
  for (const Result& result : experiment.results) {
    if (result.reward == reward && result.statistic == statistic && result.converged) {
      return result.value;
    }
  }
  throw std::out_of_range("no such converged result of " + std::string(reward));
}

std::string linesOf(const Diagnostics& diagnostics) {
  std::string lines;
  for (const Diagnostic& each : diagnostics) {
    if (each.filePosition) {
      lines += fmt::format("{}:{}: ", each.filePosition->line, each.filePosition->column);
    }
    lines += each.severity == Severity::Error     ? "error: "
             : each.severity == Severity::Warning ? "warning: "
                                                  : "";
    lines += describe(each) + "\n";
  }
  return lines;
}

}  // namespace sojourn::test
