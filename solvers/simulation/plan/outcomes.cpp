#include "solvers/simulation/plan/outcomes.h"

#include <unordered_map>

#include <fmt/format.h>

namespace sojourn {

KeyPath Outcome::path() const {
  return action != nullptr ? action->path : component->path / "initial_cases";
}

std::string Outcome::name() const {
  if (action == nullptr) {
    return fmt::format("initial case {} of '{}'", chosenCase.value() + 1, component->name);
  }
  return chosenCase ? fmt::format("case {} of '{}'", *chosenCase + 1, action->name)
                    : fmt::format("'{}'", action->name);
}

Outcomes::Outcomes(const Instance& instance) {
  const auto addCases = [&](const Component& component, const Action* action, std::size_t count) {
    for (std::uint32_t chosen = 0; count > 1 && chosen < count; ++chosen) {
      all.push_back({&component, action, chosen});
    }
  };
  std::unordered_map<const Action*, std::uint32_t> numbers;
  for (const Component& component : instance.model->components) {
    ofStart.push_back(static_cast<std::uint32_t>(all.size()));
    addCases(component, nullptr, component.initialCases.size());
    for (const Action& action : component.actions) {
      numbers[&action] = static_cast<std::uint32_t>(all.size());
      all.push_back({&component, &action});
      addCases(component, &action, action.cases.size());
    }
  }
  ofAction.reserve(instance.actions.size());
  for (const ActionInstance& action : instance.actions) {
    ofAction.push_back(numbers.at(action.action));
  }
}

}  // namespace sojourn
