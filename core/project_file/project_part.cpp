#include <fmt/format.h>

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
    field.allow({"type", "value"});
  }
  const Code value = (field.isTable() ? field.required("value") : field).code();
  return {field.key(), field["type"] ? field["type"].text() : impliedType(value), value};
}

Node writeGlobal(const Global& global) {
  if (global.type == impliedType(global.value)) {
    return scalar(global.value);
  }
  Node table;
  table.add("type", string(global.type));
  table.add("value", scalar(global.value));
  return table;
}

ModelDefinition readModel(const Field& field) {
  ModelDefinition model{.name = field.key(), .description = field["description"].text()};
  const std::string kind = field.required("kind").choice({"san", "pepa", "rep", "join", "graph"});
  if (kind == "san") {
    model.body = readNet(field);
  } else if (kind == "pepa") {
    field.allow({"kind", "description", "source"});
    model.body = PepaModel{field["source"].text()};
  } else if (kind == "rep") {
    model.body = readRep(field);
  } else if (!kind.empty()) {
    model.body = readJoin(field);
  } else if (!field.isTable()) {
    field.fail("expected a table, such as [models.NAME]");
  }
  return model;
}

void writeBody(Node& model, const PepaModel& pepa) {
  model.add("kind", string("pepa"));
  model.addUnlessEmpty("source", string(pepa.source));
}

}  // namespace

Project readProject(const Field& root) {
  if (!checkFormat(root)) {
    return {};
  }
  root.allow({"format", "title", "description", "declarations", "globals", "models", "rewards",
              "studies", "connections", "solvers", "accepted", "layout"});
  Project project{.title = root["title"].text(),
                  .description = root["description"].text(),
                  .declarations = root["declarations"].text(),
                  .globals = readEach(root["globals"].entries(), readGlobal),
                  .models = readEach(root["models"].entries(), readModel),
                  .rewards = readEach(root["rewards"].entries(), readReward),
                  .studies = readEach(root["studies"].entries(), readStudy),
                  .connections = readEach(root["connections"].entries(), readConnection),
                  .solvers = readEach(root["solvers"].entries(), readSolver),
                  .accepted = readAccepted(root["accepted"])};
  readLayout(root["layout"], project);
  return project;
}

Node writeProject(const Project& project) {
  const auto writeModel = [](const ModelDefinition& model) {
    Node table = section();
    table.addUnlessEmpty("description", string(model.description));
    std::visit([&](const auto& body) { writeBody(table, body); }, model.body);
    return table;
  };
  Node root = section();
  root.add("format", scalar(std::to_string(currentFormat)));
  root.addUnlessEmpty("title", string(project.title));
  root.addUnlessEmpty("description", string(project.description));
  root.addUnlessEmpty("declarations", string(project.declarations));
  root.addUnlessEmpty("globals", byName(section(), project.globals, writeGlobal));
  root.addUnlessEmpty("models", byName(section(), project.models, writeModel));
  root.addUnlessEmpty("rewards", byName(section(), project.rewards, writeReward));
  root.addUnlessEmpty("studies", byName(section(), project.studies, writeStudy));
  root.addUnlessEmpty("connections", byName(section(), project.connections, writeConnection));
  root.addUnlessEmpty("solvers", byName(section(), project.solvers, writeSolver));
  root.addUnlessEmpty("accepted", writeAccepted(project.accepted));
  root.addUnlessEmpty("layout", writeLayout(project));
  return root;
}

}  // namespace sojourn::file_format
