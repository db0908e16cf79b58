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
  std::vector<std::string> options = optionKeys;
  std::vector<std::string> keys{"description", "study", "connection", "rewards"};
  for (const Field& entry :
       optionKeys.empty() && field.isTable() ? field.entries() : std::vector<Field>()) {
    if (std::ranges::count(keys, entry.key()) == 0) {
      options.push_back(entry.key());
    }
  }
  keys.insert(keys.end(), options.begin(), options.end());
  field.allow(keys);
  SolverDefinition solver{.name = field.key(),
                          .description = field["description"].text(),
                          .study = field["study"].text(),
                          .connection = field["connection"].text(),
                          .rewards = readEach(field["rewards"].elements(), readSolvedReward)};
  // What an option means, and which values it takes, is the solvers' business.
  for (const Field& entry : field.isTable() ? field.entries() : std::vector<Field>()) {
    if (std::ranges::count(options, entry.key()) != 0) {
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
