#include "editors/composition/following_rewards.h"

#include <utility>

#include "core/lowering/lower.h"
#include "core/renaming/code_names.h"
#include "core/renaming/code_visitor.h"
#include "editors/composition/structure.h"

namespace sojourn::editors {
namespace {

// How a piece of a reward's code reaches the marking.
enum class Reach { AnyTop, Directly, Mixed };

Reach reachOf(const Project& project, const std::string& model, const Code& code) {
  bool sums = false;
  bool direct = false;
  for (const NameUse& use : nameUses(project, model, code)) {
    sums = sums || use.kind == NameUse::Kind::Model;
    direct = direct || use.model == model;
  }
  if (!sums) {
    return code.empty() ? Reach::AnyTop : Reach::Directly;
  }
  return direct ? Reach::Mixed : Reach::AnyTop;
}

// A sum cannot hold another, or statements.
bool moveOutwards(const Project& project, const std::string& model, RewardDefinition& reward) {
  RewardDefinition moved = reward;
  for (Code* code : {&moved.rate, &moved.firstTime, &moved.whileHolds}) {
    const Reach reach = reachOf(project, model, *code);
    const bool plain = code->find(';') == Code::npos && code->find("//") == Code::npos;
    if (reach == Reach::AnyTop) {
      continue;
    }
    if (reach == Reach::Mixed || (code != &moved.rate && !plain)) {
      return false;
    }
    if (code == &moved.rate) {
      moved.rateByModel = {{model, std::exchange(*code, {})}};
    } else if (code == &moved.firstTime) {
      *code = "sum(" + model + ", " + *code + ") != 0";
    } else {
      *code = "sum(" + model + ", !(" + *code + ")) == 0";
    }
  }
  for (NamedCode& impulse : moved.impulses) {
    ImpulseTarget target = ImpulseTarget::parse(impulse.name, model);
    target.prefixed = true;
    impulse.name = target.key();
  }
  reward = moved;
  return true;
}

}  // namespace

std::vector<std::string> restructure(Project& project, const std::function<void()>& change) {
  const std::vector<std::string> formerTops = topModels(project);
  change();
  const std::vector<std::string> tops = topModels(project);
  std::vector<std::string> moved;
  for (RewardDefinition& reward : project.rewards) {
    const std::string former =
        reward.model.empty() && formerTops.size() == 1 ? formerTops[0] : reward.model;
    if (tops == formerTops || !isIn(former, formerTops)) {
      continue;
    }
    std::vector<std::string> wholes = tops;
    const std::set<std::string> containers = containersOf(project, former);
    std::erase_if(wholes, [&](const std::string& top) { return !containers.contains(top); });
    reward.model = former;
    if (wholes.size() == 1 && wholes[0] != former && moveOutwards(project, former, reward)) {
      reward.model = wholes[0];
      moved.push_back(reward.name);
    }
    if (tops == std::vector{reward.model}) {
      reward.model.clear();
    }
  }
  return moved;
}

}  // namespace sojourn::editors
