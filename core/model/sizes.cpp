#include "core/model/sizes.h"

#include <algorithm>

#include <fmt/format.h>

namespace sojourn {
namespace {

// The slots of a child's whole variables that lie in its parent's.
double sharedSlots(const Model& model, const Child& child) {
  const std::vector<Variable>& variables = model.components[child.component].variables;
  double slots = 0;
  for (const Share& share : child.shares) {
    const auto variable = std::ranges::lower_bound(variables, share.to, {}, &Variable::entry);
    if (variable != variables.end() && variable->entry == share.to &&
        variable->storage == Variable::Storage::Whole) {
      slots += variable->type->size;
    }
  }
  return slots;
}

}  // namespace

double instanceSize(const Model& model, const Component& component, std::span<const double> sizes) {
  constexpr double most = 1e8;
  auto size = static_cast<double>(1 + component.actions.size() + component.variables.size());
  for (const Variable& variable : component.variables) {
    size += variable.type->size;
  }
  for (const Child& child : component.children) {
    size += child.count * (sizes[child.component] - sharedSlots(model, child));
  }
  if (size > most) {
    throw ModelError(
        fmt::format("the model is too large: with all its parts and replicas it has "
                    "{:.0f} variables, numbers and activities, and the limit is {:.0f}",
                    size, most),
        component.path);
  }
  return size;
}

double resultCount(const Reward& reward) {
  const std::size_t times = reward.instants.size() + reward.intervals.size() +
                            reward.averages.size() + (reward.steadyState ? 1 : 0) +
                            (reward.firstTime ? 1 : 0);
  const std::size_t statistics =
      1 + (reward.variance ? 1 : 0) + reward.cdf.size() + reward.between.size();
  return static_cast<double>(times) * static_cast<double>(statistics);
}

}  // namespace sojourn
