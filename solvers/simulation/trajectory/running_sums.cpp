#include "solvers/simulation/trajectory/running_sums.h"

#include <utility>

namespace sojourn {

RunningSums::RunningSums(const Plan& plan)
    : plan_(&plan),
      trees_(plan.model.sums.size()),
      nodes_(2 * plan.terms.size()),
      failed_(plan.terms.size()) {
  for (auto term = static_cast<std::uint32_t>(plan.terms.size()); term-- > 0;) {
    Tree& tree = trees_[plan.terms[term].sum];
    tree = {term, tree.count + 1};
  }
}

bool RunningSums::refresh(Engine& engine, std::uint32_t term) {
  const auto& [sum, routine, host] = plan_->terms[term];
  const std::optional<Slot> value = engine.term(sum, routine, host);
  const Tree& tree = trees_[sum];
  Slot* nodes = &nodes_[2 * std::size_t{tree.firstTerm}];
  std::size_t node = tree.count + (term - tree.firstTerm);
  if (value == nodes[node] && !failed_[term]) {
    return false;
  }
  SumValue& total = engine.sums()[sum];
  total.failedTerms += (value ? 0 : 1) - (failed_[term] ? 1 : 0);
  failed_[term] = !value;
  const Slot before = std::exchange(nodes[node], value.value_or(Slot{}));
  if (plan_->model.sums[sum].type == Scalar::Long) {
    total.value.integer += nodes[node].integer - before.integer;
    return true;
  }
  for (double partial = nodes[node].real(); node > 1; node /= 2) {
    partial += nodes[node ^ 1].real();
    nodes[node / 2] = Slot::ofReal(partial);
  }
  total.value = nodes[1];
  return true;
}

}  // namespace sojourn
