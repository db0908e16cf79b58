#include "core/project_file/parts.h"

namespace sojourn::file_format {

using toml_text::scalar;
using toml_text::string;

namespace {

SolvedReward readSolvedReward(const Field& field) {
  if (!field.isTable()) {
    return {field.text()};
  }
  field.allow({"reward", "as"});
  return {field.required("reward").text(), field["as"].text()};
}

Node writeSolvedReward(const SolvedReward& reward) {
  if (reward.reportedAs.empty()) {
    return string(reward.name);
  }
  Node table;
  table.add("reward", string(reward.name));
  table.add("as", string(reward.reportedAs));
  return table;
}

}  // namespace

SolverDefinition readSolver(const Field& field, const std::vector<std::string>& optionKeys) {
  const std::vector<std::string> ownKeys{"description", "study", "connection", "rewards"};
  if (!optionKeys.empty()) {
    std::vector<std::string> keys = ownKeys;
    appendAll(keys, optionKeys);
    field.allow(keys);
  }
  SolverDefinition solver{.name = field.key(),
                          .description = field["description"].text(),
                          .study = field["study"].text(),
                          .connection = field["connection"].text(),
                          .rewards = transformed(field["rewards"].elements(), readSolvedReward)};
  // What an option means, and which values it takes, is the solvers' business.
  for (const Field& entry : field.entries()) {
    if (!isIn(entry.key(), ownKeys)) {
      solver.options.push_back({entry.key(), entry.code()});
    }
  }
  return solver;
}

Node writeSolver(const SolverDefinition& solver) {
  Node table = toml_text::section();
  table.addUnlessEmpty("description", string(solver.description));
  table.addUnlessEmpty("study", string(solver.study));
  table.addUnlessEmpty("connection", string(solver.connection));
  table.addUnlessEmpty("rewards", listOf(solver.rewards, writeSolvedReward));
  for (const NamedCode& option : solver.options) {
    table.add(option.name, scalar(option.code));
  }
  return table;
}

}  // namespace sojourn::file_format
