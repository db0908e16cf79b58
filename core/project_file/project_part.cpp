#include <fmt/format.h>

#include "core/formalisms/formalisms.h"
#include "core/language/slip.h"
#include "core/project/name_finder.h"
#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::Kind;
using toml_text::scalar;
using toml_text::section;
using toml_text::string;

namespace {

constexpr int currentFormat = 1;

// False for a file of another format, whose other keys would only give misleading errors.
bool checkFormat(const Field& root) {
  const Field format = root["format"];
  if (!format) {
    root.fail(fmt::format("a project file must begin with 'format = {}'", currentFormat));
    return true;
  }
  const Code version = format.code();
  if (version == std::to_string(currentFormat)) {
    return true;
  }
  const bool isNewer = version.find_first_not_of("0123456789") == Code::npos && version > "0";
  format.fail(isNewer ? fmt::format("this file has format {} and needs a newer Sojourn; this "
                                    "version reads format {}",
                                    version, currentFormat)
                      : fmt::format("expected 'format = {}'", currentFormat));
  return false;
}

Code impliedType(const Code& value) {
  const Kind kind = scalar(value).kind;
  if (kind == Kind::Boolean) {
    return "bool";
  }
  return kind == Kind::Number && value.find_first_of(".eE") == Code::npos ? "int" : "double";
}

Global readGlobal(const Field& field) {
  if (field.isTable()) {
    field.allow({"type", "value", "unit", "description"});
  }
  const Code value = (field.isTable() ? field.required("value") : field).code();
  return {.name = field.key(),
          .type = field["type"] ? field["type"].text() : impliedType(value),
          .value = value,
          .unit = field["unit"].text(),
          .description = field["description"].text()};
}

Node writeGlobal(const Global& global) {
  Node table;
  if (global.type != impliedType(global.value)) {
    table.add("type", string(global.type));
  }
  table.add("value", scalar(global.value));
  table.addUnlessEmpty("unit", string(global.unit));
  table.addUnlessEmpty("description", string(global.description));
  return table.children.size() == 1 ? scalar(global.value) : table;
}

ModelDefinition readModel(const Field& field) {
  ModelDefinition model{.name = field.key(), .description = field["description"].text()};
  if (const Formalism* formalism = findFormalism(field.required("kind").choice(modelKinds()))) {
    model.body = formalism->read(field);
  } else if (!field.isTable()) {
    field.fail("expected a table, such as [models.NAME]");
  }
  return model;
}

Node writeModel(const ModelDefinition& model) {
  Node table = section();
  table.addUnlessEmpty("description", string(model.description));
  model.body.formalism().write(model.body, table);
  return table;
}

// Entries for models that no longer exist, or whose kind is unknown, are passed over.
void readLayout(const Field& layout, Project& project) {
  NameFinder finder;
  for (const Field& diagram : layout.entries()) {
    ModelDefinition* model = finder.find(project.models, diagram.key());
    if (model != nullptr && model->body.formalism().layout.read) {
      model->body.formalism().layout.read(model->body, diagram);
    } else if (diagram["notes"] && (model == nullptr || model->body != Body())) {
      diagram.fail("these notes would be lost, as no model of this name has a diagram" +
                   didYouMean(diagram.key(), namesOf(project.models)));
    }
  }
}

Node writeLayout(const Project& project) {
  Node layout = section();
  for (const ModelDefinition& model : project.models) {
    Node diagram = section();
    model.body.formalism().layout.write(model.body, diagram);
    layout.addUnlessEmpty(model.name, std::move(diagram));
  }
  return layout;
}

AcceptedSlip readAcceptance(const std::string& slip, const Field& field) {
  if (!field.isTable()) {
    return {slip, field.text()};
  }
  field.allow({"item", "about"});
  return {slip, field.required("item").text(), field["about"].text()};
}

Node writeAcceptance(const AcceptedSlip& entry) {
  if (entry.about.empty()) {
    return string(entry.item);
  }
  Node table;
  table.add("item", string(entry.item));
  table.add("about", string(entry.about));
  return table;
}

std::vector<AcceptedSlip> readAccepted(const Field& table) {
  const std::vector<Field> kinds = table.entries();
  if (table.isTable()) {
    table.allow({slip::all.begin(), slip::all.end()});
  }
  std::vector<AcceptedSlip> accepted;
  for (const Field& kind : kinds) {
    for (const Field& entry : kind.elements()) {
      accepted.push_back(readAcceptance(kind.key(), entry));
    }
  }
  return accepted;
}

}  // namespace

Project readProject(const Field& root, const std::vector<std::string>& optionKeys) {
  if (!checkFormat(root)) {
    return {};
  }
  root.allow({"format", "title", "description", "time_unit", "declarations", "globals", "models",
              "rewards", "studies", "connections", "solvers", "plots", "accepted", "layout"});
  Project project{
      .title = root["title"].text(),
      .description = root["description"].text(),
      .declarations = root["declarations"].text(),
      .globals = transformed(root["globals"].entries(), readGlobal),
      .models = transformed(root["models"].entries(), readModel),
      .rewards = transformed(root["rewards"].entries(), readReward),
      .studies = transformed(root["studies"].entries(), readStudy),
      .connections = transformed(root["connections"].entries(), readConnection),
      .solvers = transformed(root["solvers"].entries(),
                             [&](const Field& solver) { return readSolver(solver, optionKeys); }),
      .accepted = readAccepted(root["accepted"]),
      .timeUnit = root["time_unit"].text(),
      .plots = transformed(root["plots"].entries(), readPlot)};
  readLayout(root["layout"], project);
  return project;
}

Node writeProject(const Project& project) {
  Node root = section();
  root.add("format", scalar(std::to_string(currentFormat)));
  root.addUnlessEmpty("title", string(project.title));
  root.addUnlessEmpty("description", string(project.description));
  root.addUnlessEmpty("time_unit", string(project.timeUnit));
  root.addUnlessEmpty("declarations", string(project.declarations));
  root.addUnlessEmpty("globals", byName(section(), project.globals, writeGlobal));
  root.addUnlessEmpty("models", byName(section(), project.models, writeModel));
  root.addUnlessEmpty("rewards", byName(section(), project.rewards, writeReward));
  root.addUnlessEmpty("studies", byName(section(), project.studies, writeStudy));
  root.addUnlessEmpty("connections", byName(section(), project.connections, writeConnection));
  root.addUnlessEmpty("solvers", byName(section(), project.solvers, writeSolver));
  root.addUnlessEmpty("plots", byName(section(), project.plots, writePlot));
  root.addUnlessEmpty("accepted", writeAccepted(project.accepted));
  root.addUnlessEmpty("layout", writeLayout(project));
  return root;
}

Node writeAccepted(const std::vector<AcceptedSlip>& accepted) {
  Node table = section();
  for (const AcceptedSlip& entry : accepted) {
    if (table.find(entry.slip) == nullptr) {
      table.add(entry.slip, toml_text::list());
    }
    std::ranges::find(table.children, entry.slip, &Node::key)->append(writeAcceptance(entry));
  }
  return table;
}

}  // namespace sojourn::file_format
