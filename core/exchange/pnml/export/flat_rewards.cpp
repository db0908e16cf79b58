#include "core/exchange/pnml/export/flat_rewards.h"

#include <utility>

#include <fmt/format.h>
#include <fmt/ranges.h>

#include "core/exchange/pnml/export/expressions.h"

namespace sojourn::pnml {
namespace {

Code sumOf(std::vector<Code> terms) {
  if (terms.size() == 1) {
    return terms[0];
  }
  std::ranges::transform(terms, terms.begin(), asExpression);
  return fmt::format("({})", fmt::join(terms, ") + ("));
}

}  // namespace

RewardDefinition flatReward(RewardDefinition reward, const FlatNames& names,
                            const std::vector<CaseTransition>& cases) {
  for (Code* code : {&reward.rate, &reward.firstTime, &reward.whileHolds}) {
    *code = names.rewrite(*code, 0);
  }
  std::vector<Code> rates;
  for (const NamedCode& rate : std::exchange(reward.rateByModel, {})) {
    for (const std::uint32_t part : names.partsOf(rate.name)) {
      rates.push_back(names.rewrite(rate.code, part));
    }
  }
  if (!rates.empty()) {
    reward.rate = sumOf(rates);
  }
  const std::vector<NamedCode> impulses = std::exchange(reward.impulses, {});
  for (const CaseTransition& each : cases) {
    std::vector<Code> earned;
    for (const NamedCode& impulse : impulses) {
      if (std::ranges::count(each.keys, impulse.name) > 0) {
        earned.push_back(names.rewrite(impulse.code, each.part));
      }
    }
    if (!earned.empty()) {
      reward.impulses.push_back({each.transition, sumOf(earned)});
    }
  }
  reward.model.clear();
  return reward;
}

}  // namespace sojourn::pnml
